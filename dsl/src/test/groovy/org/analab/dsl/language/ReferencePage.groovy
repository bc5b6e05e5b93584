package org.analab.dsl.language

import org.analab.dsl.word.Option
import org.analab.dsl.word.Values
import org.analab.dsl.word.Word

/** Makes docs/reference.md from the words' declarations. */
class ReferencePage {
    static final String UPDATE = 'mvn test -Dquick -Dtest=WordsSpec,ReleasedInterfaceSpec ' +
            '-Dsurefire.failIfNoSpecifiedTests=false -Danalab.update=true'

    private static final List<Word> WORDS = Lexicon.words()

    static String text() {
        def topics = WORDS.groupBy { it.topic().title() }
        def index = topics.collect { title, words ->
            "| $title | ${words.collect { link(it) }.join(' ')} |"
        }
        def introduction = [
            '# Language reference',
            'Every word, as `help WORD` shows it. Each example runs after `demo`. ' +
                    '[Results](reference/results.md) lists what you can do with the values that words return. ' +
                    'The [glossary](learn/glossary.md) explains the terms and symbols. ' +
                    "In an equation, `'` marks a transpose and `inv` an inverse.",
            "<!-- Made from the words' declarations. Update it with the command that WordsSpec prints. -->",
            (['| topic | words |', '|---|---|'] + index).join('\n'),
        ]
        (introduction + topics.collectMany { title, words -> ["## $title"] + words.collectMany { parts(it) } })
                .join('\n\n') + '\n'
    }

    private static List<String> parts(Word word) {
        def aliases = word.aliases().collect { "Also spelt `$it`." }
        def shared = sharedWithOthers(word)
        def options = (word.options() - shared.values().flatten()).collect { row(it) }
        def links = shared.collect { owner, same ->
            "It ${options ? 'also ' : ''}takes ${same.collect { "`${it.name()}`" }.join(', ')}, as ${link(owner)} does."
        }
        [
            "### ${word.name()}",
            ([word.summary(), word.details()] + aliases).findAll().join(' '),
            fenced('text', word.equation()),
            fenced('text', word.forms().join('\n')),
            options ? (['| option | takes | default | meaning |', '|---|---|---|---|'] + options).join('\n') : '',
            links.join('\n'),
            fenced('groovy', word.example()),
        ].findAll()
    }

    /** Options that another word explains, by that word. A lone option is repeated, unless very many words have it. */
    private static Map<Word, List<Option>> sharedWithOthers(Word word) {
        def users = { Option option -> WORDS.findAll { it.options().any { isSame(it, option) } } }
        word.options().groupBy { users(it).with { all -> all.find { it.name() == 'readField' } ?: all.first() } }
                .findAll { owner, same -> owner != word && (same.size() > 1 || users(same[0]).size() > 8) }
    }

    private static boolean isSame(Option one, Option other) {
        one.name() == other.name() && row(one) == row(other)
    }

    private static String link(Word word) {
        "[`${word.name()}`](#${word.name().toLowerCase()})"
    }

    private static String row(Option option) {
        def byDefault = option.byDefault() == null ? '' : "`${Values.describe(option.byDefault())}`"
        def cells = ["`${option.name()}`", option.type(), option.isRequired() ? 'required' : byDefault, option.help()]
        "| ${cells.collect { it.toString().replace('|', '\\|').replaceAll(/\s+/, ' ') }.join(' | ')} |"
    }

    private static String fenced(String language, String text) {
        text ? "```$language\n$text\n```" : ''
    }
}
