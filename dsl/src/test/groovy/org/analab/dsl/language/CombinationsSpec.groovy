package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification
import org.analab.grid.Axis
import org.analab.grid.Grid
import org.analab.grid.Projection

/** Declarations that are each right alone, and must not spoil or hide each other. */
class CombinationsSpec extends ScriptSpecification {
    static final LINE = '''
        grid x: [0, 9], step: 1
        rows = [[station: 'A', x: 2, u: 1, v: -1], [station: 'B', x: 6, u: 2, v: 0.5]]
        observations rows, variable: 'u', sigma: 1
        background 0
        backgroundError gaussian(length: 2, sigma: 1)
        '''.stripIndent()

    def setup() {
        run LINE
    }

    def 'an unnamed #word that named ones leave nothing to is reported'() {
        when:
        run "$named\nanalyze()"

        then:
        err.contains("The unnamed $word is not used")

        where:
        word              | named
        'background'      | "background 3, name: 'u'"
        'backgroundError' | "backgroundError gaussian(length: 1, sigma: 3), name: 'u'"
    }

    def 'a matrix over all variables counts once in a sum'() {
        when:
        def a = run '''
            grid x: [0, 0], step: 1
            background 0, name: 'u'
            background 0, name: 'v'
            background none
            observations([[x: 0, u: 1]], variable: 'u', sigma: 1)
            backgroundError matrix([[2, 1], [1, 2]]) + gaussian(length: 1, sigma: 1)
            analyze blue'''

        then: 'B is [[3, 1], [1, 3]]'
        Math.abs(a['u'].field[0] - 3 / 4) < 1e-12
        Math.abs(a['v'].field[0] - 1 / 4) < 1e-12
    }

    def 'a mask, a transform and bounds may be for one variable, and none withdraws them all'() {
        given:
        def plain = run '''
            observations rows, variable: 'v', sigma: 1, name: 'v'
            background 0, name: 'v'
            analyze blue'''
        def a = run '''
            mask({ p -> p.x > 5 }, name: 'u')
            transform logarithm(offset: 5), name: 'u'
            bounds high: 0.1, name: 'u'
            analyze blue'''
        def site = run('predict([[x: 8]])')[0]

        expect:
        Double.isNaN(a['u'].field[8]) && site.u_analysis == null
        Math.abs(a['v'].field[8] - plain['v'].field[8]) < 1e-12 && site.v_analysis != null
        failure("bounds none, name: 'v'").contains('None is declared')
        run("mask none\ntransform none\nbounds none\nanalyze(blue)['u'].field").values == plain['u'].field.values
    }

    def 'a drift on depth is that on the level'() {
        given:
        run '''
            grid x: [0.km, 90.km], step: 10.km, depths: [0.m, 100.m, 500.m]
            observations([0, 50, 300, 400].collect { [x: 100 * it, depth: it, T: 10 - it / 100] },
                    variable: 'T', sigma: 1)
            background drift('depth')
            backgroundError gaussian(length: 20.km, sigma: 1, verticalLength: 100.m)'''

        expect:
        Math.abs(run('analyze(blue).at(x: 90.km, depth: 500)') - 5) < 1e-10
        out.contains('per m of depth')
    }

    def 'a forecast that declares is refused, since the cycle would not see it'() {
        expect:
        failure('''
            observations([[x: 1, u: 1, time: 0], [x: 1, u: 2, time: 60]], variable: 'u', sigma: 1)
            cycle(forecast: { observationError sigma: 9; it })''').contains('changed the experiment')
    }

    def 'a position on #levels is not given by #name'() {
        expect:
        failure("grid levels: $levels\nfield([1, 2]).at($name: 600)").contains("'$name' is not a coordinate")

        where:
        levels                 | name
        '[0.m, 1000.m]'        | 'pressure'
        '[1000.hPa, 500.hPa]'  | 'height'
    }

    def 'a block may give some values by the name of the variable'() {
        expect:
        run('''
            observations(variable: 'u', sigma: 1) {
                at x: 1, value: 3
                at x: 2, u: 4
            }
            analyze().observations*.value''') == [3d, 4d]
    }

    def 'each of two lengths is swept and held on its own'() {
        given:
        run '''
            grid x: [0, 9], y: [0, 9], step: 1
            observations((0..99).collect { [x: it % 10, y: it.intdiv(10), u: 0] }, variable: 'u', sigma: 0.3)
            backgroundError gaussian(length: [4, 2], sigma: 1)
            simulate()'''

        expect:
        run('sweep(crossLength: [1], length: [8]).bestAnalysis.experiment.toString()').contains('length: [8, 1]')
        run("tune(fix: 'crossLength').script") =~ /length: \[[\d.]+, 2]/
    }

    def 'a lapse rate is not added to every variable that an operator reads'() {
        expect:
        failure('''
            terrain { 0 }
            background 0, name: 'u'
            background 0, name: 'v'
            observations([[x: 1, elevation: 500, w: 1]], variable: 'w', sigma: 1, lapseRate: 1,
                operator: { it.u + it.v })
            analyze()''').contains('lapseRate:')
    }

    def 'a set whose heights are not needed lists its own beside one with a lapse rate'() {
        expect:
        run('''
            terrain { 0 }
            observations([[x: 1, elevation: 500, u: 1]], name: 'high', variable: 'u', sigma: 1, lapseRate: 1)
            observations([[x: 4, elevation: 70, u: 1]], name: 'low', variable: 'u', sigma: 1)
            analyze().observations*.elevation''') == [null, null, 500d, 70d]
    }

    def 'a sigma that is masked in places leaves smooth as it is, and the summary counts them'() {
        when:
        def whole = run "background smooth(length: 5)\nanalyze()"
        def part = run '''
            backgroundError gaussian(length: 2, sigma: field { it.x < 8 ? 1 : -1 }.map { it < 0 ? Double.NaN : it })
            analyze()'''

        then:
        (whole.background - part.background).maxAbs < 1e-12
        part.toString().contains('2 masked points')
    }

    def 'the balanced wind is masked where its gradient would cross a masked sigma'() {
        when:
        def a = run '''
            reset
            grid x: [0.km, 400.km], y: [0.km, 400.km], step: 100.km
            observations([[x: 0, y: 0, P: 1001]], variable: 'P', units: 'hPa', sigma: 1)
            background 1000, name: 'P'
            background 0
            sigma = field { it.x }.map { it > 350000 ? Double.NaN : 1 }
            backgroundError geostrophic(gaussian(length: 500.km, sigma: sigma), mass: 'P', latitude: 45)
            analyze()'''

        then:
        a['v'].at(x: 300000, y: 0).naN
        !a['v'].at(x: 200000, y: 0).naN
    }

    def 'the balanced wind is the same whichever way a projected grid runs'() {
        given:
        def winds = [1, -1].collect { north ->
            def lat = (0..24).collect { 45 + north * (it.intdiv(5) - 2) } as double[]
            def lon = (0..24).collect { it % 5 } as double[]
            def axis = Axis.regular(0, 1, 5)
            run 'reset'
            def grid = Grid.projected(axis, axis, new Projection(5, 5, lat, lon, [:]))
            session.declare(session.experiment.withGrid(grid))
            run '''
                observations([[lat: 45, lon: 2, P: 1001]], variable: 'P', units: 'hPa', sigma: 1)
                background 1000, name: 'P'
                background 0
                backgroundError geostrophic(gaussian(length: 300.km, sigma: 1), mass: 'P')
                analyze()['u'].at(lat: 46, lon: 2)'''
        }

        expect: 'a westerly north of a high'
        winds[0] > 0
        Math.abs(winds[0] - winds[1]) < 1e-6
    }

    def 'an operator on a column that is masked at one level is set aside, with the levels #levels'() {
        expect:
        run("""
            grid x: [0, 9], step: 1, levels: $levels
            background field { it.x > 5 && it.level == 0 ? -1 : 1 }.map { it < 0 ? Double.NaN : it }, name: 'T'
            background none
            observations rows, variable: 'u', sigma: 1, operator: { it.column('T').sum() }
            analyze().observations*.flag""") == [0, 4]

        where:
        levels << [[0, 1], [1, 0]]
    }

    def 'a field keeps its values when the array that gave them changes'() {
        expect:
        run('''
            values = new double[10]
            fields = [field(values), analyze().field.withValues(values)]
            values[0] = 1
            fields*.max''') == [0d, 0d]
    }

    def 'an error along levels in hPa takes its length in hPa, though the grid has no levels'() {
        when:
        def a = run '''
            observations([[x: 1, level: 500.hPa, u: 1], [x: 1, level: 600.hPa, u: 1]], variable: 'u', sigma: 1,
                errors: [correlated(exponential(length: 100.hPa, sigma: 1), along: 'level')])
            analyze()'''

        then: 'each row of S adds up to 2 B + R + 1 + 1/e'
        Math.abs(a.at(x: 1) - 2 / (4 + Math.exp(-1))) < 1e-12
    }

    def 'among many rows with one place and value, only the identical ones are repeats'() {
        expect:
        run('''
            observations((0..<300).collect { [x: 1, u: it % 2, id: it % 100] }, variable: 'u', sigma: 1)
            analyze().observations*.flag''') == [4] * 200 + [0] * 100
    }

    def 'a seed that no fold would use is refused'() {
        expect:
        failure('sweep(length: [1, 2], seed: 3)').contains('seed')
    }

    def 'beyond 4000 observations the neighbours of a withheld one are those of its own levels'() {
        when: 'a hundred levels at each place, each level with a value of its own'
        def scores = run '''
            grid x: [0, 59], step: 1, levels: (0..99).toList()
            observations((0..<6000).collect { [x: it % 60, level: it.intdiv(60), u: it.intdiv(60) % 2 * 2 - 1] },
                variable: 'u', sigma: 0.1)
            backgroundError gaussian(length: 10, verticalLength: 0.2, sigma: 1)
            crossValidate(folds: 4)'''

        then:
        scores.rmse < 0.1
    }
}
