package org.analab.dsl.language

class TransformSpec extends StationSpecification {
    static final String FEW = 'grid x: [0.km, 100.km], y: [0.km, 100.km], step: 20.km'
    static final String B = 'backgroundError soar(length: 15.km, sigma: 0.8)'

    /** Rain from 0 to about 40, in the column rain, and what the function makes of it in z. */
    void gauges(Closure forward = { it }) {
        declare(25, '0')
        rows.each { it.rain = Math.pow(Math.max(0d, it.T + 1), 2); it.z = forward(it.rain as double) }
        run "$FEW\n$B\nobservations rows, variable: 'rain', sigma: 0.3"
    }

    def '#transform is the plain analysis of the transformed values, turned back'() {
        given:
        gauges(forward)
        def plain = run """whatIf(scheme: oi) {
                               observations rows, variable: 'z', sigma: 0.3
                               background(${forward(2d)})
                           }"""
        def a = run "background 2\ntransform $transform\nanalyze oi"
        def at = { Closure statistic -> (0..<36).collect { statistic(plain.field[it], plain.error[it]) } }
        def some = [0, 14, 29]
        def (mean, square) = [1, 2].collect { power ->
            some.collect { point -> expectation { inverse(plain.field[point] + plain.error[point] * it)**power } }
        }

        expect:
        near a.field.values.toList(), at { z, sigma -> inverse(z) }
        near a.background.values.toList(), [2] * 36
        near a.increment.values.toList(), at { z, sigma -> inverse(z) - 2 }
        near a.quantile(0.9).values.toList(), at { z, sigma -> inverse(z + 1.2815515655446004 * sigma) }
        near some.collect { a.mean[it] }, mean, 1e-6
        near some.collect { a.error[it] }, (0..2).collect { Math.sqrt(square[it] - mean[it]**2) }, 1e-6
        near([a.probability(above: a.quantile(0.9)[14])[14], a.probability(below: a.quantile(0.001)[9])[9]],
                [0.1, 0.001])
        near a.observations*.value, rows*.rain
        near a.observations*.analysis, plain.observations*.analysis.collect(inverse)
        near run('predict([[x: 2e4, y: 4e4]])[0]').with { [analysis, error] }, [a.field[13], a.error[13]]

        where:
        transform                | forward                           | inverse
        'boxCox(0.5)'            | { 2 * Math.sqrt(it) - 2 }         | { Math.max(0d, 1 + it / 2)**2 }
        'logarithm(offset: 0.5)' | { Math.log(it + 0.5) }            | { Math.exp(it) - 0.5 }
        'logit(-1, 99)'          | { Math.log((it + 1) / (99 - it)) } | { 100 / (1 + Math.exp(-it)) - 1 }
    }

    def 'cross-validation scores in the units of the variable'() {
        given:
        gauges { 2 * Math.sqrt(it) - 2 }
        def plain = run "observations rows, variable: 'z', sigma: 0.3\nbackground drift('x')\ncrossValidate()"
        def found = run "observations rows, variable: 'rain', sigma: 0.3\ntransform boxCox(0.5)\ncrossValidate()"

        expect:
        near found.rows*.predicted, plain.rows*.predicted.collect { Math.max(0d, 1 + it / 2)**2 }
        near found.rows*.value, rows*.rain
        near([found.ratio], [plain.ratio])
    }

    def 'a cycle carries the rain, and scores it, in its own units'() {
        given:
        gauges()
        def series = run '''observations([1, 2].collectMany { h -> rows.collect { it + [time: "2024-01-01T0$h:00Z"] } },
                                variable: 'rain', sigma: 0.3)
                            background 2
                            transform boxCox(0.5)
                            cycle(scheme: blue)'''

        expect:
        near series[1].background.values.toList(), series[0].field.values.toList()
        near([series.scores[0].ombMean], [rows*.rain.average() - 2])
    }

    def 'sigmas are not converted with the units'() {
        given:
        gauges()
        def script = "transform boxCox(0.5)\nbackground 2, units: 'mm'\nanalyze(oi).field"

        expect:
        (run(script) - run("observations rows, variable: 'rain', sigma: 0.3, scale: 0.1, units: 'cm'\n$script"))
                .maxAbs < 1e-10
    }

    def '95% intervals cover the truth of twin experiments'() {
        given:
        gauges()
        def covered = run '''background 30
                             transform boxCox(0.5)
                             (1..60).collectMany { seed ->
                                 def truth = simulate(seed: seed, quiet: true).truth
                                 def a = analyze blue, quiet: true
                                 def (low, high) = [0.025, 0.975].collect { a.quantile(it) }
                                 (0..<36).collect { low[it] < truth[it] && truth[it] < high[it] ? 1 : 0 }
                             }'''

        expect:
        Math.abs(covered.average() - 0.95) < 0.02
    }

    def 'a dry day stays dry with #transform about #background'() {
        given:
        gauges()
        def a = run """observations rows.collect { it + [rain: 0] }, variable: 'rain', sigma: 0.3
                       background $background
                       transform $transform
                       qualityControl leaveOneOut()
                       tune()
                       analyze()"""

        expect:
        a.field.maxAbs == 0
        a.mean.max < 1
        a.probability(above: 10).max < 1e-3

        where:
        transform                | background
        'boxCox(0.5)'            | '0'
        'boxCox(1 / 3)'          | "drift('x')"
        'logarithm(offset: 0.1)' | 'mean'
    }

    def 'bounds clip the results, and the summary counts the points'() {
        given:
        gauges()
        def free = run 'background 3\nanalyze oi'
        def a = run 'bounds 0, 20\nanalyze oi'
        def changed = (0..<36).count { free.field[it] < 0 || free.field[it] > 20 }

        expect:
        free.toString() =~ /(?s)rain is negative at \d+ points?.*transform.*bounds/
        free.mean.values == free.field.values
        a.field.values.toList() == free.field.values.collect { Math.max(0d, Math.min(20d, it)) }
        a.toString().contains("0, 20; $changed point") && !a.toString().contains('negative')
        a.error.values == free.error.values
        a.quantile(0.01).min == 0 && a.probability(below: 0).max == 0 && a.probability(above: -1).min == 1
        near((0..<36).step(5).collect { a.mean[it] }, (0..<36).step(5).collect { point ->
            expectation { Math.max(0d, Math.min(20d, free.field[point] + free.error[point] * it)) }
        }, 1e-5)
    }

    def 'a saturated humidity has a logit, and a range check may reject what has none'() {
        given:
        gauges()
        def a = run '''observations rows.collect { it + [RH: it.station == 'S3' ? -99 : it.x > 5e4 ? 100 : 60] },
                           variable: 'RH', sigma: 0.1
                       background mean
                       qualityControl range(0, 100)
                       analyze oi
                       transform logit(0, 100)
                       analyze oi'''

        expect:
        out.count('RH is outside 0 to 100') == 1
        a.field.max > 99 && a.field.max < 100
        a.observations[3].status == 'rejected'
    }

    def 'it refuses with the reason: #reason'() {
        given:
        gauges()

        expect:
        failure("transform boxCox(0.5)\n$script").contains(reason)

        where:
        script                                                                   | reason
        "perturb 'S2', by: -1000; analyze()"                                     | 'takes no negative value'
        'transform logarithm(); analyze()'                                       | 'logarithm(offset: 0.1)'
        'background(-0.1); analyze()'                                            | 'declare bounds'
        "transform boxCox(0.5), name: 'snow'; analyze()"                         | "names 'snow'"
        'transform boxCox(-1)'                                                   | '0 or more'
        'bounds 5, 1'                                                            | 'allow nothing'
        'analyze().quantile(90)'                                                 | 'between 0 and 1'
        'analyze().probability(over: 1)'                                         | 'takes above:'
        "observations rows, variable: 'rain', sigma: 1, lapseRate: 1; terrain { 0 }; analyze()" | 'is linear'
    }

    /** Of a function of a standard normal variable, by the trapezoid rule. */
    static double expectation(Closure function) {
        double sum = 0
        for (double x = -8; x < 10; x += 0.004d) {
            sum += (function(x) as double) / Math.exp(x**2 / 2 as double)
        }
        sum / 250 / Math.sqrt(Math.PI + Math.PI)
    }
}
