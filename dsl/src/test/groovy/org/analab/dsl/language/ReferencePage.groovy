package org.analab.dsl.language

import org.analab.dsl.word.Option
import org.analab.dsl.word.Values
import org.analab.dsl.word.Word

/** Makes docs/reference.md from the words' declarations. */
class ReferencePage {
    static final String UPDATE = 'mvn test -Dquick -Dtest=WordsSpec,ReleasedInterfaceSpec ' +
            '-Dsurefire.failIfNoSpecifiedTests=false -Danalab.update=true'

    static String text() {
        def topics = Lexicon.words().groupBy { it.topic().title() }
        def index = topics.collect { title, words ->
            "| $title | ${words.collect { "[`${it.name()}`](#${it.name().toLowerCase()})" }.join(' ')} |"
        }
        def introduction = [
            '# Language reference',
            'Every word, as `help WORD` shows it. Each example runs after `demo`. ' +
                    'The rules that all words share are in [Scripts and the command line](reference/scripts.md).',
            "<!-- Made from the words' declarations. Update it with the command that WordsSpec prints. -->",
            (['| topic | words |', '|---|---|'] + index).join('\n'),
        ]
        (introduction + topics.collectMany { title, words -> ["## $title"] + words.collectMany { parts(it) } })
                .join('\n\n') + '\n'
    }

    private static List<String> parts(Word word) {
        def aliases = word.aliases().collect { "Also spelt `$it`." }
        def options = word.options().collect { row(it) }
        [
            "### ${word.name()}",
            ([word.summary(), word.details()] + aliases).findAll().join(' '),
            fenced('text', word.equation()),
            fenced('text', word.forms().join('\n')),
            options ? (['| option | takes | default | meaning |', '|---|---|---|---|'] + options).join('\n') : '',
            fenced('groovy', word.example()),
        ].findAll()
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
