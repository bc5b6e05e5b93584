package org.analab.dsl.language

import org.analab.core.Parallel

class EnsembleFilterSpec extends EnsembleSpecification {
    static final LORENZ = '''model lorenz96(); backgroundError uncorrelated(sigma: 1)
            observations network(), variable: 'x', sigma: 1; twin = simulate(every: 0.05, cycles: 30)\n'''

    def "with #count members and #observations observations, the filters give the BLUE of the members' covariance"() {
        given:
        declare(count, observations)
        def (field, error) = blue(p)

        when:
        def (etkf, letkf, enkf, turned) =
                run '[etkf(), letkf(localization: 1e9), enkf(), etkf(rotate: true)].collect { analyze it }'

        then:
        [etkf, letkf, enkf, turned].every { gap(state(it, 'field'), field) < 1e-12 }
        [etkf, letkf, turned].every { gap(state(it, 'spread'), error) < 1e-12 }
        (0..<count).every { (etkf.members['q'][it] - letkf['q'].members[it]).maxAbs < 1e-12 }
        (etkf.members['T'].mean - etkf['T'].field).maxAbs < 1e-13
        (etkf.members['T'].spread - etkf['T'].spread).maxAbs < 1e-13
        (etkf.members['T'][0] - turned.members['T'][0]).maxAbs > 0.01
        gap(etkf.backgroundMembers.fields(1).collectMany { it.values as List }, members[1] as List) < 1e-13
        Math.abs(etkf.cost.total - run('backgroundError ensemble(); analyze blue').cost.total) < 1e-10

        where:
        count | observations
        3     | 1
        6     | 13
        15    | 3
    }

    def "with a taper, a point's value is the BLUE with R / taper, and explain adds up to it"() {
        given:
        declare(6, 13)
        def (b, seen) = [p, h]
        def (letkf, enkf) = run '[a = analyze(letkf(localization: 2)), analyze(enkf(localization: 2))]'

        expect:
        [0, 8, 22, 44, POINTS + 31].each { entry ->
            def (field, error) = blue(b, { i, j ->
                i == j ? SIGMA * SIGMA / Math.max(1e-30, taper(entry, rows[i].x, rows[i].y, 2)) : 0
            }, seen)
            assert Math.abs(state(letkf, 'field')[entry] - field[entry]) < 1e-12
            assert Math.abs(state(enkf, 'field')[entry] - field[entry]) < 1e-12
            assert Math.abs(state(letkf, 'spread')[entry] - error[entry]) < 1e-12
        }
        run("explain(a, x: 3.5, y: 2, variable: 'q')").every { it.weight != null }
    }

    def 'the global filters take error terms, and estimate a bias'() {
        given:
        declare(6, 13, 'errors: [bias(sigma: 0.5)]')
        def (field, error) = blue(p) { i, j -> 0.25 + (i == j ? SIGMA * SIGMA : 0) }

        when:
        def (a, b) = run 'a = analyze etkf; backgroundError ensemble(); [a, analyze(blue)]'

        then:
        gap(state(a, 'field'), field) < 1e-12
        gap(state(a, 'error'), error) < 1e-12
        (a.gain - b.gain).maxAbs < 1e-12
        (a.covariance - b.covariance).maxAbs < 1e-12
        Math.abs(a.errorTerms[0].estimate - b.errorTerms[0].estimate) < 1e-12
        failure('analyze letkf(localization: 2)').contains('ties them together')
    }

    def 'each member goes through a nonlinear operator, and the particles get the weights of Bayes'() {
        given:
        declare(30, 1)
        run 'observations([[x: 0, y: 0, value: 12]], sigma: 3, operator: { s -> s.T * s.q })'
        def y = members.collect { it[0] * it[POINTS] }
        def x = members*.getAt(5)
        def covariance = { a, b -> ([a, b].transpose().sum { it[0] * it[1] } - a.sum() * b.average()) / 29 }
        def weights = y.collect { Math.exp(-(12 - it)**2 / 18) }

        expect:
        Math.abs(run('analyze etkf')['T'].field[5] - x.average() -
                covariance(x, y) / (covariance(y, y) + 9) * (12 - y.average())) < 1e-12
        Math.abs(run('analyze particles')['T'].field[5] -
                [x, weights].transpose().sum { it[0] * it[1] } / weights.sum()) < 1e-12
    }

    def 'many members give #scheme the error of the Kalman filter, with a model error'() {
        when:
        def (filter, kalman) = run """grid x: [0, 1], step: 1; background 0; backgroundError uncorrelated(sigma: 2)
            model advection(velocity: 0, step: 1); modelError uncorrelated(sigma: 0.5)
            observations([[time: 0, x: 0, value: 1], [time: 2, x: 0, value: 2]], sigma: 1)
            [$scheme, kalman()].collect { cycle(scheme: it)[-1] }"""

        then: 'to four standard errors of sampling'
        (0..1).every { Math.abs(filter.spread[it] / kalman.spread[it] - 1) < 4 / Math.sqrt(2 * 500) }
        Math.abs(filter.field[0] - kalman.field[0]) < 4 / Math.sqrt(500)

        where:
        scheme << ['enkf(members: 500)', 'particles(members: 2000, jitter: 0)']
    }

    def 'cycled on a linear model, the etkf is the Kalman filter'() {
        given:
        declare(6, 12)
        def b = p
        run('{ r -> observations r, variable: "T", sigma: 0.7 }')(
                rows.withIndex().collect { r, i -> r + [time: i % 3] })
        run 'model advection(velocity: [0.3, -0.2], step: 0.5)'

        when:
        def etkf = run 'cycle(scheme: etkf(inflation: 1.1))'
        run('{ m -> backgroundError matrix(m) }')(
                (0..<2 * POINTS).collect { i -> (0..<2 * POINTS).collect { b.at(i, it) } })
        def kalman = run 'cycle(scheme: kalman(inflation: 1.1))'

        then:
        gap(state(etkf[2], 'field'), state(kalman[2], 'field')) < 1e-12
        gap(state(etkf[2], 'spread'), state(kalman[2], 'spread')*.multiply(1.1d)) < 1e-12
    }

    def 'levels share their observations unless the taper is vertical too'() {
        when:
        def (whole, tapered, alone) = run '''grid x: [0, 2.km], step: 1.km, levels: [0.m, 1000.m]; background 0
            backgroundError gaussian(length: 2.km, sigma: 1)
            seen = { observations([[x: 0, level: 0, value: 1]], sigma: it) }
            local = { analyze(letkf([members: 5, localization: 5.km] + it)).increment.at(x: 0, level: 1000.m) }
            seen(1); found = [local([:]), local([verticalLocalization: 1000.m])]
            seen(Math.exp(0.5)); found + local([:])'''

        then:
        whole > tapered
        Math.abs(tapered - alone) < 1e-13
    }

    def "quality control holds the observations against the members' spread"() {
        given:
        declare(6, 13)

        expect:
        run("perturb 'S3', by: 30; qualityControl firstGuess(); analyze letkf(localization: 2)").observations
                .findAll { it.flag == 2 }*.station == ['S3']
    }

    def 'a seed gives #scheme the same bits on any number of threads, and another seed others'() {
        given:
        run '''model lorenz96(size: 600); backgroundError uncorrelated(sigma: 1); modelError uncorrelated(sigma: 0.1)
            observations network(every: 60), variable: 'x', sigma: 1; simulate(every: 0.2, cycles: 2)'''
        def last = { threads, seed ->
            Parallel.withThreads(threads) { run("cycle(scheme: ${scheme}seed: $seed))[-1].members[3].values") }
        }

        expect:
        last(1, 1) == last(3, 1)
        last(1, 1) != last(1, 2)

        where:
        scheme << ['letkf(members: 20, localization: 9, rotate: true, ', 'enkf(members: 20, ',
                   'particles(members: 20, ']
    }

    def 'verify scores the members by the definitions of the CRPS and the ranks'() {
        when:
        def (series, twin, scores) = run LORENZ +
                's = cycle(scheme: letkf(members: 5, localization: 4)); [s, twin, verify(s, twin, skip: 28)]'
        def cases = [28..29, 0..39].combinations().collect { k, point ->
            series[k].members.collect { it[point] - twin.truth[k][point] }
        }

        then:
        Math.abs(scores.crps - cases.collect { e ->
            e*.abs().average() - [e, e].combinations().collect { (it[0] - it[1]).abs() }.average() / 2
        }.average()) < 1e-12
        scores.ranks.collect { it.count } ==
                (0..5).collect { rank -> (double) cases.count { it.count { it < 0 } == rank } }
    }

    def "the CRPS of the Kalman filter is the integral that defines it"() {
        when:
        def (a, truth, scores) = run '''grid x: [0, 1], step: 1; background 0; backgroundError uncorrelated(sigma: 1)
            model(step: 1) { it }; observations network(), sigma: 1; twin = simulate(cycles: 1)
            s = cycle(scheme: kalman); [s[0], twin.truth[0], verify(s, twin)]'''
        def integral = { point ->
            double below = 0
            (-4000..<4000).sum { step ->
                double z = (truth[point] + (step + 0.5d) / 500 - a.field[point]) / a.error[point]
                double mass = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / a.error[point] / 500
                below += mass
                (below - mass / 2 - (step < 0 ? 0 : 1))**2 / 500
            }
        }

        then:
        Math.abs(scores.crps - (integral(0) + integral(1)) / 2) < 1e-5
    }

    def 'an unknown parameter is estimated with the state by #scheme, and forecasts use it'() {
        when: 'each step adds a, so the second time observes x + a, with a variance of 4 + 1 beside the first'
        def series = run """grid x: [0, 1], step: 1; background 0; backgroundError uncorrelated(sigma: 1e-6)
            model(step: 1, parameters: [a: unknown(3, sigma: 2), b: 1]) { x, p -> x.collect { p.b * it + p.a } }
            observations([[time: 1, x: 0, value: 8]], sigma: 1); s = cycle(scheme: $scheme, from: 0)"""
        double variance = series[0].parameterErrors.a**2

        then:
        Math.abs(variance - 4) < 3
        Math.abs(series[1].parameters.a - 3 - 5 * variance / (variance + 1)) < 1e-5
        Math.abs(series.parameters[1].a_error - Math.sqrt(variance / (variance + 1))) < 1e-5
        Math.abs(run('forecast(s[1], steps: 1)')[1][0] - series[1].field[0] - series[1].parameters.a) < 1e-12

        where:
        scheme << ['kalman', 'etkf(members: 30)',  'letkf(members: 30, localization: 1e6)']
    }

    def "a twin's start stays the background of a changed model, and its unknown parameters are drawn"() {
        when:
        def (before, after) = run LORENZ + '''start = { forecast(steps: 1)[0].values }
            [start(), { model lorenz96(forcing: unknown(7, sigma: 1)); start() }()]'''
        def twin = run 'twin = simulate(cycles: 2)'

        then:
        before == after
        twin.parameters.forcing != 7
        run('''model lorenz96(forcing: twin.parameters.forcing)
            (forecast(twin.truth[0], steps: 1)[1] - twin.truth[1]).maxAbs''') == 0
    }

    def "a sweep against the truth has verify's scores, and goes on past a row that fails"() {
        when:
        def (swept, alone) = run LORENZ + '''
            [sweep(scheme: letkf(members: 5), inflation: [1.05, 50], localization: [4, 1e3], truth: twin, skip: 9),
             verify(cycle(scheme: letkf(members: 5, inflation: 1.05, localization: 4)), twin, skip: 9)]'''

        then:
        [swept.best.rmse, swept.best.spread, swept.best.crps] == [alone.rmse, alone.spread, alone.crps]
        swept*.remark == ['', 'lost the truth', 'blew up', 'blew up']
        !err
        run('sweep(scheme: cvt, sigma: [0.01, 0.5], truth: twin, skip: 9)').best.sigma == 0.5
    }

    def 'a forecast of members is that of each, and is saved with its times'() {
        when:
        def (later, alone, read) = run(LORENZ + '''a = cycle(scheme: etkf(members: 3), to: 0.1)[-1]
            r = forecast(a.members, steps: 4, every: 0.1); save r, 'r.nc'
            [r, forecast(a.members[2], steps: 4), readField('r.nc', member: 'all', time: '1970-01-01T00:00:00.3Z')]''')

        then:
        later.collect { it[2].values } == [0, 2, 4].collect { alone[it].values }
        read*.values == later[2]*.values
    }

    def 'the legend of spaghetti names the mean, and not each member'() {
        expect:
        run('''grid x: [0, 4], y: [0, 3], step: 1; background 0; backgroundError gaussian(length: 2, sigma: 1)
            observations([[x: 1, y: 1, T: 1]], variable: 'T', sigma: 1); a = analyze etkf(members: 4)
            org.analab.plot.Figure.of(a.members, [show: 'spaghetti']).svg()''')
                .findAll(/>\s*(T|mean)\s*</) { it[1] } == ['mean']
    }

    def 'members are drawn as #what'() {
        expect:
        run("""grid x: [0, 4], y: [0, 3], step: 1; background 0; backgroundError gaussian(length: 2, sigma: 1)
            observations([[x: 1, y: 1, value: 1]], sigma: 1); a = analyze etkf(members: 2)
            org.analab.plot.Figure.of(a.members, [show: '$what']).title""") == title

        where:
        what        | title
        'stamps'    | 'member 0; member 1'
        'spaghetti' | 'value, 2 members'
        'spread'    | 'value spread'
    }

    def 'bounds clip each member before its forecast, and probabilities are counted among the members'() {
        when:
        def series = run '''grid x: [0, 1], step: 1; background 0; backgroundError uncorrelated(sigma: 1); bounds low: 0
            model(step: 1) { it }; observations([0, 1].collect { [time: it, x: 0, value: 0.1] }, sigma: 1)
            cycle(scheme: etkf(members: 5))'''
        def values = series[0].members.at(x: 1)

        then:
        values.min() == 0
        gap(series[1].backgroundMembers.at(x: 1), values) < 1e-15
        series[0].probability(above: 0)[1] == values.count { it > 0 } / 5
        series[0].quantile(0.75)[1] == values.toSorted()[3]
        Math.abs(series[0].mean[1] - values.average()) < 1e-15
    }

    def 'a mask hides points of the members, and leaves the others as they were'() {
        when:
        def (whole, masked) = run LORENZ + '''last = { cycle(scheme: letkf(members: 5, localization: 4))[-1] }
            [last(), { mask { it.x > 9 }; last() }()]'''

        then:
        masked.members[2].values[0..9] == whole.members[2].values[0..9]
        [masked.members[2], masked.spread, masked.backgroundMembers.mean].every { it.values[10..39].every { it.naN } }
    }

    def 'a member that has no value masks its point, and the observations beside it'() {
        given:
        declare(6, 13)

        when:
        def a = run '''fields = analyze(etkf).backgroundMembers['T'].toList()
            fields[2] = fields[2].withValues(fields[2].values.tap { it[22] = Double.NaN })
            background fields, name: 'T'; analyze letkf(localization: 2)'''

        then:
        a['T'].members.every { member -> (0..<POINTS).findAll { member[it].naN } == [22] }
        a.observations*.status.count { it.contains('mask') } ==
                rows.count { Math.abs(it.x - 4) < 1 && Math.abs(it.y - 2) < 1 }
    }

    def '#script warns that #words'() {
        when:
        run LORENZ + script

        then:
        err.replaceAll(/\s+/, ' ').contains(words)

        where:
        script                                  | words
        'cycle(scheme: particles(members: 20))' | 'weights of particles collapsed'
        'cycle(scheme: etkf(members: 3))'       | 'etkf seems to have lost the truth'
    }

    def '#script is refused'() {
        expect:
        failure(LORENZ + script).replaceAll(/\s+/, ' ').contains(reason)

        where:
        script                                                                 | reason
        'cycle(scheme: etkf(members: 1))'                                      | 'One member has no spread'
        'cycle(scheme: etkf)'                                                  | 'etkf needs members'
        'background([twin.truth[0]])'                                          | 'at least 2 members'
        'background([twin.truth[0]] * 3); cycle(scheme: etkf)'                 | 'are all alike'
        'background twin.truth[0..1]'                                          | 'member 1 is for'
        'model lorenz63(); background([twin.truth[0], forecast(steps: 1)[0]])' | 'member 1 is on another grid'
        'background twin.truth[0..2]*.withTime(null); cycle(scheme: etkf(members: 5))' | 'has 3 of its own'
        'cycle(scheme: letkf(members: 5, localization: 9.km))'                 | 'localization: 9.km has a unit'
        'observationError sigma: 0; cycle(scheme: enkf(members: 5))'           | 'too small beside'
        'backgroundError ensemble(); cycle(scheme: cvt)'                       | 'Members are needed'
        'transform logit(-99, 99); cycle(scheme: etkf(members: 5))'            | 'transform none'
        'cycle(scheme: cvt)[0].members'                                        | 'has no members'
        'model lorenz96(forcing: unknown(7, sigma: 1)); cycle(scheme: cvt)'    | "does not estimate the model's unknown"
    }
}
