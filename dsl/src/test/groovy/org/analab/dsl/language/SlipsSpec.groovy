package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

/** Scripts that are valid, but could give something other than what was meant. */
class SlipsSpec extends ScriptSpecification {
    def setup() {
        run '''
            F = 'surface-1995-03-18T03.csv'
            demo
            qualityControl none
            five = { Map more -> (1..5).collect { [lat: 39 + it, lon: -75, x: 9 * it, y: 7 * it] + more } }'''
        run 'observations F, variable: "T", units: "degC", sigma: 1'
    }

    def 'two quantities are not analyzed as one: #first and #second'() {
        given:
        run "observations F, variable: '$first', sigma: 2"
        run "observations F, variable: '$second', sigma: 2, name: 'other'"

        expect:
        failure('analyze()').contains("'$first' and of '$second' would be analyzed as one variable")
        run("background mean, name: '$second'; analyze().variables") as Set == [first, second] as Set
        run("background none, name: '$second'\n" +
                "observations F, variable: '$second', sigma: 2, name: 'other', of: '$first'\n" +
                'analyze().variables') == [first]

        where:
        first | second
        'u'   | 'v'
        'T'   | 'wind_speed'
    }

    def 'a warning says that #script has no effect'() {
        when:
        run "$script\nanalyze()"

        then:
        err.contains(warning)

        where:
        script                                              | warning
        "drift 'lat'"                                       | 'line 1: drift does nothing'
        'isolation radius: 90.km, neighbours: 1'            | 'Write qualityControl isolation('
        's = barnes(length: 200.km, passes: 1, gamma: 0.5)' | 'changes nothing'
        'bounds 3, 7; simulate()'                           | 'passes its bounds'
    }

    def 'a refusal of #script names what serves'() {
        expect:
        failure(script).contains(advice)

        where:
        script                          | advice
        "save crossValidate(), 'a.csv'" | 'Cannot save a cross validation.'
        "save crossValidate(), 'a.csv'" | '.rows, .sets'
        'analyze() - analyze()'         | 'a.field - b.field'
        'analyze().field.values.sort()' | 'toList().sort'
    }

    def 'the summary doubts #script'() {
        expect:
        !(run('analyze().toString()') =~ /one variable|Nothing observes|times as large|metres|per kilometre/)
        run("$script; analyze().toString()").replaceAll(/\s+/, ' ').contains(note)

        where:
        script                                                                                       | note
        "observations five(TA: 5), variable: 'TA', sigma: 1, name: 'b'"                              | 'of T, TA are taken as one variable'
        "background 5, name: 't2m'"                                                                  | 'Nothing observes t2m'
        "observations five(P: 0).each { it.P = 1e5 + 300 * (it.lat % 2) }, variable: 'P', units: 'Pa', sigma: 1" | 'that of B is in Pa'
        "grid x: [0.km, 50.km], y: [0.km, 50.km], step: 5.km; observations five(T: 1), variable: 'T', sigma: 1" | 'x and y are in metres'
        "terrain { p -> 0 }; observations F, variable: 'T', units: 'degC', sigma: 1, lapseRate: -0.0065" | 'per kilometre'
        "observations F, variable: 'wind_direction', sigma: 10"                                      | "Analyze 'u' and 'v'"
    }

    def 'declared degrees Celsius are not taken for Fahrenheit because the background is cold'() {
        expect:
        run('background { p -> 10 - 0.5 * p.lat }; analyze().background.max') == 10 - 0.5 * 38.5
        failure('background 42; analyze()').contains("'degC' against 'degF'")
    }

    def 'a result keeps what its operator gave, though a variable that the operator reads has changed'() {
        when:
        run '''
            factor = 1
            background 5, name: 'T'
            observations five(R: 7), variable: 'R', sigma: 1, operator: { s -> factor * s.T }
            a = analyze van, quiet: true
            twin = analyze van, quiet: true
            expected = [twin.toString(), twin.observations*.analysis, twin.diagnostics.toString()]
            factor = 3'''

        then:
        run('[a.toString(), a.observations*.analysis, a.diagnostics.toString()] == expected')
        failure('a.iterate(1)').contains('now gives other values')
        run('factor = 1; a.iterate(1).iterations') == 1
    }

    def 'a table sorts into a new list, and says why it cannot be changed'() {
        when:
        run 't = analyze().observations'

        then:
        run('t.sort { -(it.value ?: 0) }[0].value == t*.value.max()')
        run('t.unique { it.flag }*.flag.sort()') == [0, 3, 4]
        run('t[0].station') == 'ALB'
        failure('t[0].value = 3').contains('Change a copy')
        failure('t.remove(0)').contains('Change a copy')
    }

    def 'save does not overwrite the declared observations, unless it wrote them itself'() {
        given:
        def text = 'lat,lon,value\n41,-75,3\n'
        folder.resolve('mine.csv').toFile().text = text
        run "observations 'mine.csv', sigma: 1; a = analyze()"

        expect:
        failure("save a.observations, './mine.csv'").contains('contains the declared observations')
        folder.resolve('mine.csv').toFile().text == text
        run("2.times { save a.observations, 'b.csv'; observations 'b.csv', sigma: 1 }; readTable('b.csv').size()") == 1
    }

    def "grid none goes back to the background's grid"() {
        expect:
        run('''background analyze()
            grid lat: [40, 42], lon: [-76, -74], dlat: 1, dlon: 1
            grid none
            analyze().field.values.length''') == 441
    }

    def '#script is shown how to write it'() {
        expect:
        failure(script).contains(fix)

        where:
        script                          | fix
        'analyze oi, nearest: 5'        | 'analyze oi(nearest: ...)'
        'analyze().field.at(41, -74)'   | 'at(lat: 41, lon: -74)'
        'sweep(length: 100.km..300.km)' | '(100..300).step(50)*.km'
    }

    def 'a cycle keeps every level of an ascent whose rows have times of their own'() {
        expect:
        run('''grid levels: [1000.hPa, 500.hPa]
            background 270
            backgroundError gaussian(length: 2.km, sigma: 2)
            ascent = (0..2).collect { [station: 'A', pressure: 900 - 100 * it, time: 3600 + 60 * it, T: 271] }
            observations ascent, variable: 'T', sigma: 1
            cycle(every: 1.hours).scores*.used''') == [3]
    }
}
