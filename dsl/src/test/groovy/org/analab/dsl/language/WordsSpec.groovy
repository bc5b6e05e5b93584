package org.analab.dsl.language

import java.nio.file.Files
import org.analab.dsl.ScriptSpecification
import org.analab.dsl.session.Installation

class WordsSpec extends ScriptSpecification {
    def 'the methods of the vocabularies are exactly the declared words'() {
        expect:
        Lexicon.words().collectMany { [it.name()] + it.aliases() }.sort() == Lexicon.names() as List
    }

    def 'the example of #name uses it and runs'() {
        given:
        def word = Lexicon.find(name).get()

        when:
        run "demo\n${word.example()}\nhelp $name"

        then:
        word.example().contains(name)
        word.optionNames() == word.optionNames().toUnique()
        word.optionNames().every { out.contains("  $it:") }

        where:
        name << Lexicon.words()*.name()
    }

    def 'every option says what it takes'() {
        expect:
        Lexicon.words().collectMany { word ->
            word.options().findAll { it.type().toString() ==~ /(?i)null|(any|a value|an object)\b.*|/ }
                    .collect { "${word.name()} ${it.name()}:" }
        } == []
    }

    def 'the reference page is up to date'() {
        given:
        def page = Installation.home().resolve('docs/reference.md')
        if (Boolean.getBoolean('analab.update')) {
            Files.writeString(page, ReferencePage.text())
        }
        boolean current = Files.readString(page).normalize() == ReferencePage.text()

        expect:
        assert current, "Run: $ReferencePage.UPDATE"
    }

    def 'help names a word without running it'() {
        when:
        run 'demo; help reset; help; t = readTable("surface-1995-03-18T03.csv"); help t'

        then:
        session.experiment.missing() == []
        out.contains('reset: Starts again')
        Lexicon.words().every { out.contains(it.name()) }
        out.contains('Columns     station lat lon')
    }

    def 'a bare word is a call in #script'() {
        expect:
        run(script).toString() == run('van()').toString()

        where:
        script << ['van', '[1].collect { van }[0]', 'def f() { van }; f()', '[scheme: van].scheme']
    }

    def 'a variable hides a bare word but not its call'() {
        expect:
        run('mean = 3; range = 4; range(0, 9); background mean(); demo; [mean, range]') == [3, 4]
        failure('blue = analyze blue; analyze blue').contains('blue is your variable here; blue() is the word')
        failure('def range = 3; range(0, 9)').contains('If its variable hides a word')
    }

    def 'an assignment that was meant to declare draws a warning'() {
        when:
        run 'grid = 1; println grid\nbackground = 20.5'

        then:
        err.readLines() == ['Warning: test.groovy, line 2: background = ... makes a variable and declares nothing. ' +
                                    'To declare, leave out the =.']
    }

    def 'undo takes back a declaration, demo or reset'() {
        given:
        def first = run 'grid x: [0, 9], step: 1; experiment'

        expect:
        run('background 1; undo; demo; undo; reset; undo; experiment').is(first)
        failure('undo; undo').contains('no declaration to undo')
    }

    def '#script is #text'() {
        expect:
        run(script).toString() == text

        where:
        script                                        | text
        '2 * 100.km + 500.m'                          | '200.5.km'
        '1.day / 6.hours'                             | '4.0'
        '[850.hPa, 30.minutes]'                       | '[850.hPa, 30.minutes]'
        'demo; (1 - 2 * analyze(oi).increment * 0).max' | '1.0'
    }

    def 'a table prints as a table in #script'() {
        when:
        run "t = Table.of([[n: 1], [n: 22]]); $script"

        then:
        out.stripTrailing() == ' n\n 1\n22'

        where:
        script << ['println t', 'print "$t"', "println('' + t)", '[1].each { println t }', "printf '%s', t"]
    }

    def "a table's own properties come before its columns"() {
        expect:
        run('demo; c = compare blue, psas; [c.analyses.size(), c.scheme.size()]') == [2, 2]
    }
}
