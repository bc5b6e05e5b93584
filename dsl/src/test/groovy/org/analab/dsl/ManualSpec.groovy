package org.analab.dsl

import java.nio.file.Files
import java.nio.file.Path
import org.analab.dsl.session.Installation
import org.analab.dsl.session.Source

/** Runs every script but the benchmarks, and every groovy block of the manual. */
class ManualSpec extends ScriptSpecification {
    static final Path HOME = Installation.home()

    def 'the script #name runs and has something to show'() {
        when:
        interpreter.runScript(Source.read(name, HOME.resolve(name)))

        then:
        out || folder.toFile().list()

        where:
        name << files('scripts', '.groovy').findAll { !it.startsWith('scripts/bench/') }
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
        def prose = Files.readString(HOME.resolve(page)).replaceAll(/(?s)```.*?```|`[^`]*`/, '')
        def targets = (prose =~ /\]\(([^)#:]+)[)#]/).collect { it[1] }

        expect:
        targets.findAll { !Files.exists(HOME.resolve(page).resolveSibling(it)) } == []

        where:
        page << pages()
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
