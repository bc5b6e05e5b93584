package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

class CyclingSpec extends ScriptSpecification {
    def setup() {
        run '''
            grid x: [0, 1], step: 1
            background 0
            backgroundError matrix([[1, 0], [0, 1]])
            reports = ['00:00': 4, '01:00': 8, '03:00': 2].collect { time, value ->
                [time: "2020-01-01T${time}Z", station: 'A', x: 0, T: value]
            }
            observations reports, variable: 'T', sigma: 1'''
    }

    def 'with a gain of one half, cycle(#options) gives #expected'() {
        expect:
        run("cycle($options).collect { it.field.values[0].round(9) }") == expected

        where:
        options                                                         | expected
        ''                                                              | [2, 5, 3.5]
        'every: 1.hours'                                                | [2, 5, 5, 3.5]
        'every: 3.hours'                                                | [2, 2]
        "from: '2020-01-01T01:00Z', to: '2020-01-01T02:00Z'"            | [4]
        'forecast: { it.field * 2 }'                                    | [2, 6, 7]
        'forecast: { a -> a.field.values.collect { it + 2 } }'          | [2, 6, 5]
        'forecast: { a, time -> [T: time.epochSecond % 86400 / 3600] }' | [2, 4.5, 2.5]
    }

    def 'the series is scored, printed, plotted and saved with its times'() {
        when:
        def series = run "s = cycle(every: 1.hours); save s, 's.nc'; plot s, 's.svg'; s"

        then:
        series.scores*.used == [1, 1, 0, 1]
        series.scores*.ombRms*.round(9) == [4, 6, null, 3]
        run("readField('s.nc', variable: 'T', time: '2020-01-01T02:00Z').values[0].round(9)") == 5
        out.contains('the background was carried on')
        folder.resolve('s.svg').toFile().text.contains('O-B')
    }

    def 'a result lets go of its matrices, and gives the same answers without them (#errors)'() {
        when:
        run '''
            grid x: [0, 99], step: 1
            backgroundError soar(length: 5, sigma: 1)
            rows = [0..2, 0..59].combinations { hour, i ->
                [time: "2020-01-01T0$hour:00Z", station: "S$i", x: 1.6 * i, T: Math.sin(i + hour)]
            }
            observations rows, variable: 'T', sigma: 0.5, ERRORS
            problems = []
            s = cycle(scheme: psas, forecast: { a ->
                problems << new java.lang.ref.WeakReference(org.analab.analysis.AnalysisDetails.of(a).problem())
                a
            })
            s.scores
            s*.observations
            background s[0]
            observations rows, variable: 'T', sigma: 0.5, ERRORS, time: '2020-01-01T01:00Z'
            single = analyze psas'''.replace('ERRORS', errors)
        System.gc()

        then:
        run('problems*.get()') == [null, null]
        ['field.values', 'error.values', 'observations', 'errorTerms', 'iterations', 'cost.total'].every {
            run("s[1].$it") == run("single.$it")
        }

        where:
        errors << ['errors: [bias(sigma: 1)]', 'robust: huber(1)']
    }

    def 'a forecast that gives #result is refused with its time'() {
        expect:
        failure("cycle(forecast: { $result })").with { it.contains('2020-01-01T01:00Z') && it.contains(cause) }

        where:
        result            | cause
        'null'            | 'nothing'
        '[1, 2, 3]'       | '3 values'
        '[Double.NaN, 1]' | 'unstable'
        '[U: 1]'          | "no state variable 'U'"
    }

    def 'a twin has the declared errors, and the same seed repeats it'() {
        when:
        def twin = run '''
            grid x: [0, 3999], step: 1
            background 280, units: 'K'
            backgroundError exponential(length: 1, sigma: 2)
            observations((0..3999).collect { [x: it, T: null, half: it % 2] }, variable: 'T', units: 'degC',
                    sigma: 0.5, errors: [bias(sigma: 3, by: 'half')])
            simulate seed: 4'''
        def biases = twin.errorTerms*.truth
        def noise = twin.rows.collect { it.T - it.truth - biases[it.half as int] }

        then:
        Math.abs((twin.truth - 280).rms - 2) < 0.1
        Math.abs(Math.sqrt(noise*.power(2).average()) - 0.5) < 0.02
        Math.abs(twin.rows[7].truth + 273.15 - twin.truth.values[7]) < 1e-9
        run('simulate(seed: 4).rows*.T') == twin.rows*.T
    }
}
