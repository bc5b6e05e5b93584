package org.analab.dsl.language

import org.analab.grid.Axis
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.linear.Vectors

class EnsembleCovarianceSpec extends EnsembleSpecification {
    static final HYBRID = 'backgroundError ensemble(localization: 2, scale: 1.5) + uncorrelated(sigma: 0.5)\n'

    Dense localized(Closure spans = { i, j -> true }) {
        def whole = p
        matrix(2 * POINTS, 2 * POINTS) { i, j ->
            double share = spans(i, j) ? taper(i, j % NX, (j % POINTS).intdiv(NX), 2) : 0
            2.25 * share * whole.at(i, j) + (i == j ? 0.25 : 0)
        }
    }

    def 'a hybrid B gives every static scheme the dense BLUE'() {
        given:
        declare(5, 9)
        def (field, error) = blue(localized())

        expect:
        ['blue', 'oi', *['psas', 'cvt', 'van', 'var3d', 'vaf'].collect { "$it(tolerance: 1e-9)" }].each { scheme ->
            def a = run HYBRID + "analyze $scheme"
            assert gap(state(a, 'field'), field) < 1e-8, scheme
            assert gap(state(a, 'error'), error) < 1e-8, scheme
        }
        run('checkAdjoint()').every { it.passed }
    }

    def 'on a grid too large for a dense taper, and too uneven for a transform, psas is still the dense BLUE'() {
        given:
        def random = new Random(1)
        def axis = Axis.of((0..64).collect { it + 0.3 * (it % 2) } as double[])
        def grid = Grid.plane(axis, axis, true)
        def fields = (1..3).collect { Field.of(grid, Vectors.normal(grid.size(), random), 'T', '') }
        run('{ members -> background members }')(fields)

        when:
        def (a, b, target) = run '''
            observations((1..8).collect { [x: 20 + 1.7 * it, y: 30 - it, T: it] }, variable: 'T', sigma: 1)
            backgroundError ensemble(localization: 4)
            [analyze(psas(tolerance: 1e-9)), analyze(blue), explain(analyze(blue), x: 26, y: 28)]'''

        then: 'explain adds up the covariances one by one'
        (a.field - b.field).maxAbs < 1e-7
        Math.abs(a.increment.at(x: 26, y: 28) - target.findAll { it.weight != null }*.share.sum()) < 1e-7
        a.increment.maxAbs > 1
    }

    def 'a named ensemble term is of its variable alone, and an unnamed one adds to the named errors'() {
        given:
        declare(5, 9)
        run "['T', 'q'].each { backgroundError uncorrelated(sigma: 0.5), name: it }"

        expect:
        gap(state(run('backgroundError ensemble(localization: 2, scale: 1.5); analyze()'), 'field'),
                blue(localized())[0]) < 1e-12
        gap(state(run("backgroundError none\n${HYBRID.trim()}, name: 'T'; analyze()"), 'error'),
                blue(localized { i, j -> Math.max(i, j) < POINTS })[1]) < 1e-12
        !err
    }

    def 'tune finds the greatest likelihood of a hybrid B, and sweep and whatIf take its settings'() {
        given:
        declare(8, 40)
        def seen = h
        def centre = mean
        def d = matrix(40, 1) { i, j -> rows[i].T } - seen.mult(matrix(2 * POINTS, 1) { i, j -> centre[i] })
        def s = seen.mult(localized()).mult(seen.transpose()) - matrix(40, 40) { i, j -> i == j ? -SIGMA * SIGMA : 0 }
        double declared = -(d.dot(s.solve(d)) + Math.log(s.determinant()) + 40 * Math.log(2 * Math.PI)) / 2

        when:
        def (swept, alone) = run HYBRID + '''analyze letkf
            [sweep(scale: [1, 1.5], localization: [2, 3]), crossValidate()]'''

        then:
        swept[2].rmse == alone.rmse
        swept*.rmse.unique().size() == 4
        run('whatIf(scale: 1, localization: 3, scheme: blue)')['q'].field.values == swept.analyses[1]['q'].field.values

        when:
        def fit = run "tune(fix: ['sigma', 'observationSigma'])"
        def b = p
        def best = matrix(2 * POINTS, 2 * POINTS) { i, j ->
            double share = taper(i, j % NX, (j % POINTS).intdiv(NX), fit['localization'])
            fit['scale']**2 * share * b.at(i, j) + (i == j ? 0.25 : 0)
        }
        s = seen.mult(best).mult(seen.transpose()) - matrix(40, 40) { i, j -> i == j ? -SIGMA * SIGMA : 0 }

        then:
        fit.logLikelihood > declared
        Math.abs(fit.logLikelihood + (d.dot(s.solve(d)) + Math.log(s.determinant() * (2 * Math.PI)**40)) / 2) < 0.01
        fit.script.contains('ensemble(localization: ')
    }

    def 'members and runs of several variables are plotted, reported and saved'() {
        given:
        declare(2, 3)

        expect:
        run('''a = analyze etkf; model advection(velocity: [1, 0], step: 1)
            [a.members, forecast(a, steps: 1)].collect {
                report 'r.html', it
                save it, 's.nc'
                assert readField('s.nc', variable: 'q', member: 0, time: '1970-01-01').values == it['q'][0].values
                plot(it, 'p.svg', size: 300).title.count(';')
            }''') == [3, 3]
    }

    def 'members are saved with a dimension of their own, and read back exactly'() {
        given:
        declare(4, 9)

        when:
        def (saved, read) = run '''a = analyze etkf; save a.members, 'm.nc'; save a.members, 'm.csv'
            [a.members['q'], readField('m.nc', variable: 'q', member: 'all')]'''

        then:
        read*.values == saved*.values
        run("readField('m.nc', variable: 'T', member: 2).values == a.members['T'][2].values")
        run("readTable('m.csv')*.q_3") == saved[3].values as List
        run("""['T', 'q'].each { background 'm.nc', variable: it, name: it, member: 'all' }
            (analyze(etkf)['q'].background - a['q'].field).maxAbs""") < 1e-13
        failure("background 'm.nc', variable: 'T'").contains("member: 'all'")
    }
}
