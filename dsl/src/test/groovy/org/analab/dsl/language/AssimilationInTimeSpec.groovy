package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification
import spock.lang.Requires

class AssimilationInTimeSpec extends ScriptSpecification {
    static final int SIZE = 4
    static final int STEPS = 4
    static final LORENZ = '''model lorenz96(); backgroundError uncorrelated(sigma: 1)
            observations network(), variable: 'x', sigma: 1; twin = simulate(every: 0.05, cycles: 30)\n'''

    /** Declares a random linear problem, and returns the mean and the sigmas of the dense BLUE of all its steps. */
    List<List<Double>> linear(int seed, double q, double bias, List times) {
        def random = new Random(seed)
        def m = (1..SIZE).collect { (1..SIZE).collect { random.nextGaussian() / 2 } }
        def rows = times.collect { [time: it, x: 3 * random.nextDouble(), value: random.nextGaussian()] }
        run """grid x: [0, 3], step: 1; background([1, 2, 0, -1]); backgroundError gaussian(length: 1.5, sigma: 2)
            model(step: 1) { x -> ${m}.collect { row -> (0..3).sum { row[it] * x[it] } } }
            ${q ? "modelError uncorrelated(sigma: $q)" : ''}
            observations(${rows.inspect()}, sigma: 0.5 ${bias ? ", errors: [bias(sigma: $bias)]" : ''})"""
        int all = SIZE * (STEPS + 1)
        def matrix = { r, c, entry ->
            new Dense((0..<r).collect { i -> (0..<c).collect { entry(i, it) } } as double[][])
        }
        // x(k) - M x(k - 1) is the background at the first step, and the model's error at the others.
        def toStates = matrix(all, all) { i, j ->
            i == j ? 1 : i.intdiv(SIZE) == j.intdiv(SIZE) + 1 ? -m[i % SIZE][j % SIZE] : 0
        }.solve(matrix(all, all) { i, j -> i == j ? 1 : 0 })
        def sources = matrix(all, all) { i, j ->
            Math.max(i, j) < SIZE ? Math.exp(-(i - j) * (i - j) / 2.25d) * 4 : i == j ? q * q : 0
        }
        def b = toStates.mult(sources).mult(toStates.transpose())
        def xb = toStates.mult(matrix(all, 1) { i, j -> i < SIZE ? [1, 2, 0, -1][i] : 0 })
        def hat = { Math.max(0d, 1 - Math.abs(it as double)) }
        def h = matrix(rows.size(), all) { i, j ->
            // Spock would take a bare product of two calls for an interaction.
            double weight = hat(rows[i].time - j.intdiv(SIZE)) * hat(rows[i].x - j % SIZE)
            weight
        }
        def minusR = matrix(rows.size(), rows.size()) { i, j -> -bias * bias - (i == j ? 0.25 : 0) }
        def k = (h.mult(b).mult(h.transpose()) - minusR).solve(h.mult(b)).transpose()
        def xa = xb - k.mult(h.mult(xb) - matrix(rows.size(), 1) { i, j -> rows[i].value })
        def a = b - k.mult(h).mult(b)
        [(0..<all).collect { xa.at(it, 0) }, (0..<all).collect { Math.sqrt(a.at(it, it)) }]
    }

    static double gap(fields, List<Double> expected) {
        def values = fields.collectMany { it.values as List }
        assert values.size() == expected.size()
        [values, expected].transpose().collect { Math.abs(it[0] - it[1]) }.max()
    }

    def 'with a model error of #q, var4d and the smoother are the BLUE of the whole trajectory (seed #seed)'() {
        given:
        def (mean, sigmas) = linear(seed, q, 0, [0, 0, 1, 2, 2, 2, 4, 4])

        when:
        def a = run 'analyze var4d(from: 0, to: 4, tolerance: 1e-8)'
        def smoothed = run 'cycle(scheme: kalman(smooth: true), every: 1)'
        def ends = run '[cycle(scheme: kalman)[-1], cycle(scheme: var4d(window: 4, tolerance: 1e-8))[0]]'

        then:
        gap(a.trajectory, mean) < 1e-7
        gap([a.error], sigmas.take(SIZE)) < 1e-7
        gap(smoothed*.field, mean) < 1e-7
        gap(smoothed*.error, sigmas) < 1e-7
        ends.every { gap([it.field], mean.takeRight(SIZE)) < 1e-7 && gap([it.error], sigmas.takeRight(SIZE)) < 1e-7 }
        ends.every { Math.abs(it.covariance.get(1, 1) - sigmas[-3]**2) < 1e-7 }

        where:
        [seed, q] << [[1, 2], [0d, 0.3d]].combinations()
    }

    def 'var4d by #minimizer takes observations between steps, with a bias that they share'() {
        given:
        def (mean, sigmas) = linear(3, 0.2, 0.7, [0.25, 1, 1.5, 2.9, 3.5, 4])

        when:
        def a = run "a = analyze var4d(from: 0, to: 4, tolerance: 1e-8, minimizer: $minimizer)"

        then:
        gap(a.trajectory, mean) < 1e-7
        gap([a.error], sigmas.take(SIZE)) < 1e-7
        a.errorTerms[0].uncertainty < 0.7
        Math.abs(run('explain(a, x: 1)').findAll { it.weight != null }*.share.sum() - (mean[1] - 2)) < 1e-7
        run('checkGradient(var4d(from: 0, to: 4))')*.passed == [true, true]

        where:
        minimizer << ['conjugateGradient', 'newton']
    }

    def 'var4d finds the minimum of a cost with a nonlinear model and operator'() {
        when:
        def x = run('''grid x: [0, 1], step: 1; background 1, name: 'T'; backgroundError uncorrelated(sigma: 0.2)
            model(step: 1) { x -> x.collect { it * it } }
            observations([[time: 1, x: 0, value: 2]], sigma: 0.5, operator: { s -> s.T**2 })
            analyze var4d(from: 0, to: 1, tolerance: 1e-7)''').field[0]

        then:
        Math.abs((x - 1) / 0.04 + 4 * x**3 * (x**4 - 2) / 0.25) < 1e-5
    }

    def 'inflation multiplies the standard deviation, and Q is added at each step'() {
        expect:
        Math.abs(run('''grid x: [0, 1], step: 1; background 0; backgroundError uncorrelated(sigma: 1)
            model(step: 1) { it }; modelError uncorrelated(sigma: 0.5)
            observations([[time: 0, x: 0, value: 1], [time: 2, x: 0, value: 1]], sigma: 1)
            cycle(scheme: kalman(inflation: 2))[1].error[1]''') - Math.sqrt(4 + 2 * 0.25)) < 1e-9
    }

    def 'windows use each observation once, and end at #ends'() {
        when:
        def series = run LORENZ + "cycle(scheme: var4d($options), to: 0.5)"

        then:
        series.scores*.time == ends*.doubleValue()
        series.scores*.used.sum() == 11 * 40
        series.every { (it.field - it.trajectory[-1]).maxAbs < 1e-12 }

        where:
        options                    | ends
        'window: 0.2'              | [0.2, 0.4, 0.5]
        'window: 0.3, shift: 0.1'  | [0.3, 0.4, 0.5]
    }

    def 'quality control holds each observation of a window against the forecast for its time'() {
        when:
        def a = run '''grid x: [0, 1], step: 1; background 0; backgroundError uncorrelated(sigma: 1)
            model(step: 1) { x -> x.collect { it + 50 } }; qualityControl firstGuess()
            observations([[0, 0], [1, 0], [2, 100]].collect { [time: it[0], x: 0, value: it[1]] }, sigma: 1)
            analyze var4d'''

        then:
        a.observations*.flag == [0, 2, 0]
        a.observations*.background == [0d, 50d, 100d]
    }

    def 'a twin observes its true run with the declared errors, and can be drawn again'() {
        when:
        def twin = run LORENZ + 'twin = simulate(every: 0.1, cycles: 50, seed: 2)'
        def noise = twin.rows.collect { it.value - it.truth }

        then:
        twin.rows*.truth == twin.truth.collectMany { it.values as List }
        Math.abs(noise.sum { it * it } / noise.size() - 1) < 0.1
        run('(forecast(twin.truth[0], steps: 2)[-1] - twin.truth[1]).maxAbs') == 0
    }

    def 'verify is the mean of the errors, and a filter that is too sure of itself is warned of'() {
        when:
        def (series, twin, scores) = run LORENZ + 's = cycle(scheme: kalman); [s, twin, verify(s, twin, skip: 10)]'

        then:
        Math.abs(scores.rmse - (10..29).collect { (series[it].field - twin.truth[it]).rms }.average()) < 1e-12
        Math.abs(scores.spread - (10..29).collect { series[it].error.rms }.average()) < 1e-12
        !err

        when:
        run 'backgroundError uncorrelated(sigma: 0.001); cycle(scheme: kalman(inflation: 0.5))'

        then:
        err.contains('kalman seems to have lost the truth')
    }

    def "times read as the model's own, and a twin's rows can be declared again"() {
        when:
        def a = run LORENZ + 'analyze var4d(from: 0.1, to: 0.2)'

        then:
        a.toString().contains('of time 0.1 to time 0.2')
        a.experiment.toString().contains('rows of time 0.1 to time 0.2')
        a.observations*.time.unique() == [0.1d, 0.15d, 0.2d]
        !failure('cycle(from: 7)').contains('1970')

        and:
        run("observations $rows, variable: 'x', sigma: 1; analyze(var4d(from: 0.1, to: 0.2)).field.values") ==
                a.field.values

        where:
        rows << ['twin.rows', "{ -> save twin.rows, 'rows.csv'; 'rows.csv' }()"]
    }

    def 'a twin in time keeps the options of its set, and leaves out the rows that where: set aside'() {
        when:
        def twin = run '''model lorenz96(); backgroundError uncorrelated(sigma: 1)
            observations network(), variable: 'x', name: 'few', sigma: 2, where: { it.x < 3 }, errors: [bias(sigma: 1)]
            simulate(cycles: 2)'''

        then:
        twin.rows('few')*.x == [0d, 1d, 2d] * 2
        twin.errorTerms.size() == 1
        twin.experiment.observationSets()*.sigma() == [2d]
    }

    @Requires({ os.linux || os.macOs })
    def 'a program is a model, and its failure or silence is an error'() {
        given:
        run 'grid x: [0, 2], step: 1; background([1, 2, 3.123456789012])'
        run 'using = { model command: it, step: 1, timeout: 1 }'

        expect:
        run("using(['cp']); forecast(steps: 2)[-1].values") == [1, 2, 3.123456789012] as double[]
        failure("using(['sh', '-c', 'echo oops; exit 3']); forecast(steps: 1)") =~ /(?s)time 0.*status 3.*oops/
        failure("using(['true']); forecast(steps: 1)").contains('wrote no file')
        failure("using(['sh', '-c', 'sleep 60']); forecast(steps: 1)").contains('had not ended after')
        failure("using(['./no-such-program']); forecast(steps: 1)").contains('could not be run')
    }

    def '#script is refused'() {
        expect:
        failure(LORENZ + script).replaceAll(/\s+/, ' ').contains(reason)

        where:
        script                                                             | reason
        'model lorenz96(step: 0.5)\nforecast(twin.truth[0], steps: 100)'   | 'The model blew up at time'
        'background 1; model(step: 1) { [1] }; grid x: [0, 2], step: 1; forecast(steps: 1)' | 'gave 1 number'
        'analyze kalman'                                                   | 'Write cycle(scheme: kalman)'
        'cycle(scheme: var4d(window: 0.12))'                               | 'not a whole number'
        'cycle(scheme: var4d(from: 0, to: 1))'                             | 'the length of its windows'
        'cycle(scheme: kalman, forecast: { it })'                          | 'runs the declared model'
        'analyze var4d(from: 5, to: 6)'                                    | 'No observation falls in the window'
        'analyze var4d(from: 0.4, to: 0.2)'                                | 'ends before it starts'
        'analyze(var4d(to: 0.1)).diagnostics.sets'                         | 'those of a whole window'
        "observations twin.rows, time: 0, sigma: 1; crossValidate(scheme: var4d)" | 'one time'
        'model lorenz96(size: 5001); cycle(scheme: kalman)'                | 'Use var4d'
        'model(step: 1, tangent: { x, d -> d }, adjoint: { x, y -> x }) { it }; ' +
                'grid x: [0, 39], step: 1; background 1; checkAdjoint()'   | 'not the transpose'
        'model(step: 1, tangent: { x, d -> x }) { it }; ' +
                'grid x: [0, 39], step: 1; background 1; checkAdjoint()'   | 'derivative is wrong'
    }
}
