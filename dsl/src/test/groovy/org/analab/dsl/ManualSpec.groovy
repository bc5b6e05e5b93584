package org.analab.dsl

import java.nio.file.Files
import java.nio.file.Path
import org.analab.dsl.session.Installation
import org.analab.dsl.session.Source

/** Runs every script but the benchmarks, and every groovy block of the manual. */
class ManualSpec extends ScriptSpecification {
    static final Path HOME = Installation.home()

    def 'the script #name runs and draws a picture'() {
        when:
        interpreter.runScript(Source.read(name, HOME.resolve(name)))

        then:
        folder.toFile().list().any { it ==~ /.*\.(png|svg|pdf|gif)/ }

        where:
        name << scripts()
    }

    def 'no parameter can fail an assertion of #name'() {
        given:
        def (String open, String guarded) = Files.readString(HOME.resolve(name)).split(/if \(param\(\)\)/, 2) + ['']

        expect: 'assertions follow the line: if (param()) { return }'
        !(open =~ /\bparam\(/ && open =~ /(?m)^\s*assert /)
        !(guarded =~ /\bparam\(|\bplot\b/)

        where:
        name << scripts()
    }

    def 'the blocks of #page run in order'() {
        when:
        interpreter.runScript(new Source(page, blocksOf(page), folder))

        then:
        noExceptionThrown()

        where:
        page << pages().findAll { blocksOf(it).trim() }
    }

    def 'the links of #page lead somewhere'() {
        given:
        def links = proseOf(HOME.resolve(page)).findAll(/\]\(([^):]+)\)|src="([^":]+)"/) { it[1] ?: it[2] }

        expect:
        links.findAll { !leadsSomewhere(HOME.resolve(page), it) } == []

        where:
        page << pages() + 'docs/reference.md' + 'samples/README.md'
    }

    def 'the index lists every page'() {
        given:
        def index = Files.readString(HOME.resolve('docs/README.md'))

        expect:
        (files('docs', '.md') - 'docs/README.md').findAll { !index.contains("](${it - 'docs/'})") } == []
    }

    static List<String> scripts() {
        files('scripts', '.groovy').findAll { !it.startsWith('scripts/bench/') }
    }

    static String proseOf(Path page) {
        Files.readString(page).replaceAll(/(?s)```.*?```|`[^`]*`/) { it.startsWith('```') ? '' : it.replace('](', '') }
    }

    /** Whether the file exists, and has the heading that follows a #. */
    static boolean leadsSomewhere(Path page, String link) {
        def (String file, String anchor) = link.split('#').toList()
        Path target = file ? page.resolveSibling(file) : page
        Files.exists(target) && (!anchor || anchor in proseOf(target).findAll(/(?m)^#+ (.*)/) {
            it[1].toLowerCase(Locale.ROOT).replaceAll(/[^\p{L}\d _-]/, '').replace(' ', '-')
        })
    }

    /** The examples of the reference page are run one by one, from the words themselves. */
    static List<String> pages() {
        (['README.md'].findAll { Files.exists(HOME.resolve(it)) } + files('docs', '.md')) - 'docs/reference.md'
    }

    static List<String> files(String top, String ending) {
        Files.walk(HOME.resolve(top)).withCloseable { paths ->
            paths.toList().collect { HOME.relativize(it).join('/') }.findAll { it.endsWith(ending) }.sort()
        }
    }

    /** The page with all but its groovy blocks blanked, so that an error names the page's own line. */
    static String blocksOf(String page) {
        boolean inside = false
        Files.readAllLines(HOME.resolve(page)).collect { line ->
            boolean fence = line.trim().startsWith('```')
            inside = fence ? line.trim() == '```groovy' : inside
            inside && !fence ? line : ''
        }.join('\n')
    }
}
