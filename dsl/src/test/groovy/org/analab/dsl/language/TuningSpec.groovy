package org.analab.dsl.language

class TuningSpec extends StationSpecification {
    private double restricted(List<Double> settings) {
        def covariance = s(rows, *settings)
        def x = design(rows)
        def normal = x.transpose().mult(covariance.solve(x))
        def rest = values(rows) - x.mult(normal.solve(x.transpose().mult(covariance.solve(values(rows)))))
        double logs = Math.log(covariance.determinant() * normal.determinant() / x.transpose().mult(x).determinant())
        -(logs + rest.dot(covariance.solve(rest)) + (rows.size() - 3) * Math.log(2 * Math.PI)) / 2
    }

    def 'the fit is the maximum of the dense restricted likelihood, and its lines declare it'() {
        given:
        declare 70, "trend('elevation', 'x')"
        def before = session.experiment

        when:
        def fit = run 'tune()'
        def best = [fit['length'].value(), fit['sigma'], fit['observationSigma']]

        then:
        near([fit.logLikelihood], [restricted(best)], 1e-3)
        [0..2, [0.9, 1.1]].combinations().every { k, factor ->
            restricted(best.indices.collect { best[it] * (it == k ? factor : 1) }) < restricted(best)
        }

        when:
        session.declare(before)
        run fit.script

        then:
        session.experiment.toString() == fit.experiment.toString()
    }

    def 'the true statistics of #count simulated stations in two sets are found within three standard errors'() {
        when:
        def fit = run """
            grid x: [0.km, 400.km], step: 0.25.km
            random = new Random(3)
            places = { (1..${count / 2}).collect { [x: 250 * random.nextInt(1601), value: 0, id: it] } }
            observations places(), name: 'good', sigma: 0.3
            observations places(), name: 'poor', sigma: 0.9
            background 0
            backgroundError soar(length: 4.km, sigma: 2)
            simulate seed: 5
            backgroundError soar(length: 20.km, sigma: 0.5)
            ['good', 'poor'].each { observationError name: it, sigma: 1 }
            tune()"""
        def number = { it instanceof Number ? it : it.value() }

        then:
        [fit.settings, [4000, 2, 0.3, 0.9]].transpose().every { row, truth ->
            Math.abs(number(row.fitted) - truth) < 3 * number(row.error) && number(row.error) < 0.2 * truth
        }
        out.replace('\n', ' ').contains('likelihood is approximate') == local

        where:
        count | local
        300   | false
        1600  | true
    }

    def 'a balance, the own errors of the winds and an error term are fitted together'() {
        when:
        def fit = run '''
            grid lat: [40, 50], lon: [0, 14], dlat: 0.5, dlon: 0.7
            random = new Random(2)
            ['P', 'u', 'v'].each { name ->
                def places = (1..70).collect {
                    [lat: 40 + random.nextInt(21) / 2, lon: 0.7 * random.nextInt(21), value: 0, id: it % 20]
                }
                observations places, name: name, of: name, sigma: 0.4
                background 0, name: name, units: name == 'P' ? 'hPa' : 'm/s'
            }
            backgroundError geostrophic(gaussian(length: 300.km, sigma: 1), mass: 'P'), name: 'P'
            rough = exponential(length: 100.km, sigma: 1)
            ['u', 'v'].each { backgroundError rough, name: it }
            observationError name: 'u', errors: [bias(sigma: 1.5, by: 'id')]
            simulate seed: 1
            backgroundError geostrophic(gaussian(length: 200.km, sigma: 2), mass: 'P'), name: 'P'
            observationError name: 'u', errors: [bias(sigma: 0.5, by: 'id')]
            tune(errors: true, fix: ['observationSigma', 'exponential.length'])'''
        def number = { it instanceof Number ? it : it.value() }

        then:
        fit.settings*.setting == ['P.length', 'P.sigma', 'u.sigma', 'v.sigma', 'u.errorSigma']
        [fit.settings, [300e3, 1, 1, 1, 1.5]].transpose().every { row, truth ->
            Math.abs(number(row.fitted) - truth) < 3 * number(row.error)
        }
        run('predict([[lat: 45, lon: 7]])[0].v_analysis - analyze(oi)["v"].at(lat: 45, lon: 7)').abs() < 1e-6
    }

    def 'a gross error is left out, and what is fixed stays'() {
        given:
        declare 60, 'mean'

        when:
        def fit = run "perturb 'S5', by: 30; qualityControl leaveOneOut(reject: 5); tune(fix: 'length')"
        def clean = run "qualityControl none; exclude 'S5'; tune(fix: 'length')"

        then:
        fit.count == 59
        near([fit['sigma']], [clean['sigma']], 0.03)
        fit.script.contains('length: 15.km')
    }

    def 'a length that the stations cannot tell is reported'() {
        given:
        declare 30, 'mean'

        expect:
        'length' in run("backgroundError gaussian(length: 5.km, sigma: 1e-3); tune(fix: 'sigma').unsettled")
        err.contains('cannot determine length')
    }

    def 'the diagnostics are those of the dense formulas'() {
        given:
        declare 30, '0'
        def hk = s(rows).solve(matrix(rows, rows) { p, q -> b(p, q) }).transpose()
        def d = values(rows)
        def w = s(rows).solve(d)

        when:
        def found = run "$GRID; analyze(oi).diagnostics"

        then:
        near found.observations*.influence, rows.indices.collect { hk.at(it, it) }
        near([found.dfs, found.chiSquare], [rows.indices.sum { hk.at(it, it) }, d.dot(w) / 30])
        near([found.sigmaO, found.sigmaB], [0.25 * w.dot(d), hk.mult(d).dot(d)].collect { Math.sqrt(it / 30) })
        near([found.covariances[0].covariance, found.covariances[0].model], [d.dot(d) / 30, 4.74])
        // The 2.5% and 97.5% points of chi-square with 30 degrees of freedom.
        near found.expectedRange, [16.791 / 30, 46.979 / 30], 2e-3
    }

    def 'at size the local estimates are those of an endless first-order autoregression'() {
        given:
        double a = Math.exp(-1 / 2)
        // The mean over all frequencies of the spectrum of B over that of B + R, for sigmas of 1.
        double influence = (1 - a * a) / Math.sqrt(4 - 4 * a * a)

        when:
        run '''grid x: [0, 4099], step: 1
               observations((0..4099).collect { [x: it, value: Math.sin(it)] }, sigma: 1)
               background 0
               backgroundError exponential(length: 2, sigma: 1)'''

        then:
        near([run('analyze().diagnostics').observations[2000].influence], [influence])
        near([run('crossValidate()').rows[2000].expected], [Math.sqrt(1 / (1 - influence))])
        near([run('predict([[x: 2000]])')[0].error], [Math.sqrt(influence)])
        out.contains('the residuals are approximate')
    }

    def 'the diagnostics agree with true statistics, and say when sigma is too small'() {
        given:
        declare 150, '0'

        expect:
        run("$GRID; simulate(seed: 1); analyze(blue).diagnostics").consistent
        run('observationError sigma: 0.2; analyze(blue).diagnostics').verdict.contains('departures are larger')
    }

    def 'the shares of #scheme add up to its increment'() {
        given:
        declare 30, 'mean'

        when:
        def shares = run "$GRID; a = analyze $scheme; explain a, x: 41.km, y: 63.km"
        def undone = shares.find { it.station == '(remainder)' }?.share ?: 0

        then:
        near([shares*.share.sum()], [run('a.increment.at(x: 41.km, y: 63.km)')])
        Math.abs(undone) < 1e-3 == run('a.converged')

        where:
        scheme << ['blue', 'oi', 'oi(nearest: 5)', 'oi(boxes: 4, overlap: 20.km)', 'cvt', 'van(iterations: 1)']
    }

    def 'a flag is explained: #reason'() {
        given:
        declare 30, 'mean'

        expect:
        run("$GRID; $change; explain analyze(), station: 'S1'")[0].reason.contains(reason)

        where:
        change                                                        | reason
        "perturb 'S1', by: 40; qualityControl leaveOneOut(reject: 9)" | 'the limit is 9'
        "exclude 'S1'"                                                | 'exclude names it'
        'qualityControl range(-99, 99)'                               | 'It passed range'
    }
}
