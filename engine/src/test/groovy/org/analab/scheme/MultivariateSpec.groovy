package org.analab.scheme

import static org.analab.linear.Mat.gap

import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Background
import org.analab.analysis.Experiment
import org.analab.analysis.Scheme
import org.analab.analysis.Setup
import org.analab.core.Quantity
import org.analab.covariance.Geostrophic
import org.analab.covariance.Sigma
import org.analab.grid.Axis
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.grid.Levels
import org.analab.grid.Projection
import org.analab.linear.DenseMatrix
import org.analab.linear.Mat

class MultivariateSpec extends AnalysisSpecification {
    static double coriolis(latitude) {
        return 2 * 7.292115e-5 * Math.sin(Math.toRadians(latitude as double))
    }

    static Experiment balanced(Grid grid, model, String units, Double latitude = null) {
        Experiment.EMPTY.withGrid(grid)
                .withBackground('P', Background.constant(0), units)
                .withBackground('u', Background.constant(0), 'm/s')
                .withBackground('v', Background.constant(0), 'm/s')
                .withBackgroundError(new Geostrophic(model, 'P', 'u', 'v', 0.9, latitude))
    }

    def "the lecture's radiosonde column has its Jacobian, and the adjoint is the transpose"() {
        given:
        def grid = Grid.column(new Levels([0, 1000, 2500, 4000].collect { Quantity.metres(it) }))
        def set = observed([[level: 1600, value: 1], [level: 250, value: 2]], 1)
        def h = Setup.of(experiment(grid, set, 0, gaussian(Quantity.km(1), 1))).problem().h()
        def expected = Mat.of([[0, 0.6, 0.4, 0], [0.75, 0.25, 0, 0]])

        expect:
        (Mat.of(h) - expected).largest < 1e-14
        (Mat.of(h.transpose()) - expected.transposed).largest < 1e-14
    }

    def 'pressure levels are interpolated in log pressure, and a column takes its length upwards'() {
        given:
        def grid = Grid.column(new Levels([1000, 250].collect { Quantity.hectopascals(it) }))
        def a = experiment(grid, observed([[pressure: 500, value: 1]], 1), [10, 20], gaussian(length, 1)).analyze()
        double c = Math.exp(-scaled * scaled)

        expect:
        gap([a.observations[0].background], [15]) < 1e-12
        gap([a.increment[0]], [-14 * (1 + c) / (3 + c)]) < 1e-12

        where:
        length                     | scaled
        Quantity.km(10)            | 0.74 * Math.log(4)
        Quantity.hectopascals(500) | 1.5
    }

    def 'every scheme matches a dense 3-D BLUE of pressure and wind, with sigma by level'() {
        given: 'a 5 x 4 x 3 plane with 100 km steps'
        def (heights, sigmas) = [[0, 1000, 3000], [2, 1.5, 1]]
        def grid = Grid.plane(Axis.regular(0, 1e5, 5), Axis.regular(0, 1e5, 4), false)
                .withLevels(new Levels(heights.collect { Quantity.metres(it) }))
        def at = (0..<60).collect { [i: it % 5, j: it.intdiv(5) % 4, k: it.intdiv(20)] }
        def c = { double steps, double rise -> Mat.of(60, 60) { p, q ->
            Math.exp(-((at[p].i - at[q].i)**2 + (at[p].j - at[q].j)**2) / steps**2 -
                    ((heights[at[p].k] - heights[at[q].k]) / rise)**2)
        } }
        def derivative = { String axis, int last -> Mat.of(60, 60) { p, q ->
            def (high, low) = [Math.min(last, at[p][axis] + 1), Math.max(0, at[p][axis] - 1)]
            (at[q] == at[p] + [(axis): high] ? 1 : at[q] == at[p] + [(axis): low] ? -1 : 0) / ((high - low) * 1e5d)
        } }
        def into = { int variable -> Mat.of(180, 60) { s, p -> s == 60 * variable + p ? 1 : 0 } }
        double wind = 0.9 * 100 / 1.225 / coriolis(50)
        def k = (into(0) - into(1) * derivative('j', 3) * wind + into(2) * derivative('i', 4) * wind) *
                Mat.diagonal(at.collect { sigmas[it.k] })
        def b = k * c(2, 2000) * k.transposed +
                [1, 2].collect { into(it) * c(1, 1500) * into(it).transposed * 4 }.inject { x, y -> x + y }

        and: 'seven observations of each variable'
        def random = new Random(3)
        def rows = (0..<21).collect {
            [x: random.nextDouble(4e5), y: random.nextDouble(3e5), level: random.nextDouble(3000),
             value: 2 * random.nextGaussian()]
        }
        def h = Mat.of(21, 180) { o, s ->
            def level = rows[o].level.with { it < 1000 ? it / 1000 : 1 + (it - 1000) / 2000 }
            s.intdiv(60) == o.intdiv(7) ? at[s % 60].with {
                return hat(rows[o].x / 1e5 - i) * hat(rows[o].y / 1e5 - j) * hat(level - it.k)
            } : 0
        }
        def declared = balanced(grid, gaussian(Quantity.km(200), 1).withSigma(Sigma.of(sigmas as double[]))
                .withVerticalLength(Quantity.km(2)), 'hPa', 50)
        ['P', 'u', 'v'].eachWithIndex { name, v ->
            declared = declared.withObservations(observed(rows.collate(7)[v], 1, name).named(name))
            declared = v ? declared.withBackgroundError(name,
                    gaussian(Quantity.km(100), 2).withVerticalLength(Quantity.metres(1500))) : declared
        }
        def best = gain(b, h, Mat.diagonal([1] * 21))
        def scale = Mat.diagonal(b.diagonal.collect { 1 / Math.sqrt(it) })

        expect:
        (VARIATIONAL + Scheme.blue()).each { scheme ->
            def a = declared.analyze(scheme)
            def increment = Mat.column(a.variables.collectMany { a[it].increment.values as List })
            assert (scale * (increment - best * Mat.column(rows*.value))).largest < 1e-4
            assert gap(a.variables.collectMany { a[it].error.values*.power(2) }, (b - best * h * b).diagonal) < 1e-7
        }
    }

    def 'at latitude #lat the wind about a high in #units is the geostrophic one, by #scheme'() {
        given:
        def grid = Grid.latLon(Axis.regular(lat - 3, 0.1, 61), Axis.regular(-4, 0.125, 65))
        def a = balanced(grid, gaussian(Quantity.km(400), 3), units)
                .withObservations(observed([[lat: lat, lon: 0, value: 2]], 1, 'P')).analyze(scheme)
        def wind = { double metres, latitude ->
            return 0.9 * factor / coriolis(latitude) * 1.8 * 2 * metres / 4e5**2 * Math.exp(-(metres / 4e5)**2)
        }
        double degree = Math.toRadians(6371e3)

        expect: 'eastward on its poleward side, and equatorward on its eastern side'
        Math.abs(a['u'].field.at(lat: lat + 2, lon: 0) / wind(2 * degree, lat + 2) - 1) < 2e-3
        Math.abs(a['v'].field.at(lat: lat, lon: 3) / wind(3 * degree * Math.cos(Math.toRadians(lat)), lat) + 1) < 2e-3

        where:
        lat | units   | factor      | scheme
        45  | 'hPa'   | 100 / 1.225 | Scheme.blue()
        -45 | 'Pa'    | 1 / 1.225   | Scheme.oi()
        60  | 'm'     | 9.80665     | Scheme.psas(DEFAULTS, null)
        -30 | 'm2/s2' | 1           | Scheme.blue()
    }

    def 'across the equator and at the poles B stays finite, symmetric and positive semi-definite'() {
        given:
        def grid = Grid.latLon(Axis.regular(-90, 30, 7), Axis.regular(0, 60, 6))
        def setup = Setup.of(balanced(grid, gaussian(Quantity.km(4000), 3), 'hPa')
                .withObservations(observed([[lat: 5, lon: 0, value: 2]], 1, 'P')))
        def b = Mat.of(setup.b())

        expect:
        (b - b.transposed).largest < 1e-12
        DenseMatrix.of(setup.b()).eigenvalues()[0] > -1e-11
        setup.analyze(Scheme.blue())['v'].field.at(lat: 0, lon: 60) == 0
    }

    def 'on a grid turned by 90 degrees the balanced wind still points east and north'() {
        given:
        def cells = (0..<441).collect { [lat: 44 + it % 21 * 0.1, lon: 1.5 - it.intdiv(21) * 0.15] }
        def turned = Grid.projected(Axis.regular(0, 1, 21), Axis.regular(0, 1, 21),
                new Projection(21, 21, cells*.lat as double[], cells*.lon as double[], [:]))
        def upright = Grid.latLon(Axis.regular(44, 0.1, 21), Axis.regular(-1.5, 0.15, 21))
        def (a, b) = [turned, upright].collect {
            balanced(it, gaussian(Quantity.km(80), 3), 'hPa')
                    .withObservations(observed([[lat: 45, lon: 0, value: 2]], 1, 'P')).analyze()
        }

        expect:
        ['u', 'v'].every { Math.abs(a[it].at(lat: 45.3, lon: 0.6) / b[it].at(lat: 45.3, lon: 0.6) - 1) < 1e-4 }
    }

    def 'two lengths stretch an increment along their angle, and a sigma field scales it'() {
        given:
        def grid = plane(21, 21)
        def sigma = Field.of(grid, (0..<441).collect { 1 + it % 21 / 10 } as double[], 'sigma', '')
        def model = gaussian(1, 1).withLengths(Quantity.bare(6), Quantity.bare(2), 30).withSigma(Sigma.of(sigma))
        def a = experiment(grid, observed([[x: 10, y: 10, value: 5]], 1), 0, model).analyze(scheme)
        def (along, across) = [3 * Math.sqrt(0.75) + 2 * 0.5, 2 * Math.sqrt(0.75) - 3 * 0.5]

        expect:
        gap([a.at(x: 13, y: 12)], [2.3 * 2 * Math.exp(-(along / 6)**2 - (across / 2)**2)]) < 1e-10

        where:
        scheme << [Scheme.blue(), Scheme.oi()]
    }
}
