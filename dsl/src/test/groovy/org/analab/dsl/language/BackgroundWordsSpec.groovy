package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

class BackgroundWordsSpec extends ScriptSpecification {
    def setup() {
        run '''
            grid x: [0, 4], step: 1
            observations([[x: 0, T: 1], [x: 1, T: 3], [x: 4, T: 9], [x: 9, T: 100]], variable: 'T', sigma: 1)
            backgroundError gaussian(length: 0.01, sigma: 1)'''
    }

    def 'the summary gives the time and the conversion of a file in #own'() {
        when:
        run """
            grid lat: [50, 51], lon: [5, 6], dlat: 1, dlon: 1
            f = field(name: 'tp', units: '$own') { $value }
            save f.withTime(java.time.Instant.parse('2024-01-15T12:00:00Z')), 'f.nc'
            background 'f.nc', units: '$wanted', time: '2024-01-15 13:00', timeZone: 'Europe/Oslo'
            observations([[lat: 50, lon: 5, value: 2]], sigma: 1)
            backgroundError gaussian(length: 50.km, sigma: 1)
            a = analyze oi
            """

        then:
        run('a.background.max').round(9) == 3.6
        out.replaceAll(/\s+/, ' ').contains("tp from f.nc for 2024-01-15T12:00Z$conversion B ")
        err.contains('Its numbers are taken as they stand') == warns

        where:
        own          | value  | wanted | conversion                            | warns
        'm'          | 0.0036 | 'mm'   | ', converted from m to mm'            | false
        'kg m-2 s-1' | 0.001  | 'mm/h' | ', converted from kg m-2 s-1 to mm/h' | false
        'kg m-2 s-1' | 3.6    | 'mm'   | ''                                    | true
        'rain'       | 3.6    | 'mm'   | ''                                    | false
    }

    def '#declaration'() {
        expect:
        run("$declaration; analyze()").background.values*.round(9) == expected.collect { (it as double).round(9) }

        where:
        declaration                                     | expected
        'background 2.5'                                | [2.5] * 5
        'background mean'                               | [13d / 3] * 5
        "background trend('x')"                         | [1, 3, 5, 7, 9]
        'background { p -> p.x ** 2 }'                  | [0, 1, 4, 9, 16]
        'background([5, 4, 3, 2, 1])'                   | [5, 4, 3, 2, 1]
        'background field { p -> -p.x - 1 }'            | [-1, -2, -3, -4, -5]
        'background 1; background analyze()'            | [1, 2, 1, 1, 5]
        'background smooth(length: 0.01)'               | [8d / 3, 11d / 3, 13d / 3, 13d / 3, 20d / 3]
        'background smooth(length: 0.01, sigma: 2)'     | [5d / 3, 49d / 15, 13d / 3, 13d / 3, 121d / 15]
    }

    def "a trend on elevation follows the terrain on the grid, and the stations' own heights at the stations"() {
        when:
        def a = run '''
            observations([[x: 0, elevation: 0, T: 10], [x: 1, elevation: 1000, T: 4], [x: 3, elevation: 500, T: 7]],
                    variable: 'T', sigma: 1)
            terrain { p -> 100 * p.x }
            background trend('elevation')
            analyze()'''

        then:
        a.field.values*.round(9) == [10, 9.4, 8.8, 8.2, 7.6]*.doubleValue()
        a.observations*.background*.round(9) == [10, 4, 7]
    }

    def 'masked points stay masked, and a station on one is set aside'() {
        when:
        def a = run 'background field([0, Double.NaN, 0, 0, 0] as double[]); analyze()'

        then:
        [a.field, a.increment, a.error].every { it.values*.isNaN() == [false, true, false, false, false] }
        a.observations*.status == ['correct', 'on masked points', 'correct', 'outside the grid']
    }

    def 'each of several variables has its own background, error and observations, and a result gives them all'() {
        when:
        def a = run '''
            background 0, name: 'T'
            background 10, name: 'q'
            backgroundError gaussian(length: 0.01, sigma: 2), name: 'q'
            observations([[x: 2, humidity: 15]], name: 'wet', variable: 'humidity', of: 'q', sigma: 1)
            first = analyze()
            background none, name: 'T'
            background none, name: 'q'
            background first
            analyze()'''

        then:
        a.variables == ['T', 'q']
        a['T'].background.values*.round(9) == [0.5, 1.5, 0, 0, 4.5]
        a['q'].background.values*.round(9) == [10, 10, 14, 10, 10]
        a['q'].observations*.value == [15]
        failure('first.field').contains("Choose one, like a['T'].field")
    }

    def 'a model prints its formula'() {
        expect:
        run('gaussian(length: 500.km, sigma: 2) + soar(length: 40.km, sigma: 1)').toString().readLines() == [
            'gaussian(length: 500.km, sigma: 2) + soar(length: 40.km, sigma: 1)',
            'sigma^2 exp(-(r/L)^2) + sigma^2 (1 + r/L) exp(-r/L)',
        ]
    }

    def '#model has the correlation #expected at two steps'() {
        expect:
        run("""
            observations([[x: 0, T: 1]], variable: 'T', sigma: 0)
            background 0
            backgroundError $model
            analyze()""").field[2].round(9) == (expected as double).round(9)

        where:
        model                                | expected
        'gaussian(length: 4, sigma: 1)'      | Math.exp(-0.25)
        'soar(length: 4, sigma: 1)'          | 1.5 * Math.exp(-0.5)
        'exponential(length: 4, sigma: 1)'   | Math.exp(-0.5)
        'gaspariCohn(length: 2, sigma: 1)'   | 5d / 24
        'gaspariCohn(length: 1, sigma: 1)'   | 0
    }
}
