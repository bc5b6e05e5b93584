package org.analab.scheme

import static org.analab.linear.Mat.gap

import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Experiment
import org.analab.analysis.Scheme
import org.analab.analysis.Setup
import org.analab.core.Parallel
import org.analab.core.Quantity
import org.analab.correlation.Shape
import org.analab.covariance.Kernel
import org.analab.grid.Axis
import org.analab.grid.Coordinates
import org.analab.grid.Grid
import org.analab.linear.DenseMatrix
import org.analab.linear.Mat
import org.analab.linear.Minimizer
import org.analab.linear.Vectors
import org.analab.validation.AdjointAndGradientTests

class SchemePropertySpec extends AnalysisSpecification {
    /** Each with a step of about 100 km. */
    static final List<Closure<Grid>> GRIDS = [
        { nx, ny -> Grid.latLon(Axis.regular(40, 1, ny), Axis.regular(-10, 1.3, nx)) },
        { nx, ny -> Grid.latLon(Axis.regular(-50, 1, ny), Axis.regular(175, 1.3, nx)).withFlatDistance() },
        { nx, ny -> Grid.latLon(Axis.regular(91 - ny, 1, ny), Axis.regular(0, 360d / nx, nx)) },
        { nx, ny -> Grid.plane(Axis.regular(0, 1e5, nx), Axis.regular(0, 1e5, ny), false) },
        { nx, ny -> Grid.plane(*[nx, ny].collect { Axis.regular(0, 1e5, it).periodic(it * 1e5) }, false) },
        { nx, ny -> Grid.line(Axis.regular(0, 1e5, nx * ny), false) },
        { nx, ny -> Grid.line(Axis.regular(0, 1e5, 3 * nx).periodic(3 * nx * 1e5), false) },
    ]

    static Experiment drawn(int seed) {
        def random = new Random(seed * 7919)
        def grid = GRIDS[seed % GRIDS.size()](random.nextInt(4, 12), random.nextInt(4, 10))
        def model = (0..random.nextInt(2)).collect {
            def shape = Shape.values()[random.nextInt(4)]
            Kernel.of(shape, Quantity.km(random.nextInt(80, 400)), random.nextDouble(0.5, 3))
        }.inject { a, b -> a + b }
        def rows = (0..random.nextInt(50)).collect {
            def position = grid.position(*[grid.nx(), grid.ny()].collect { return random.nextDouble() * (it - 1) }, 0)
            Coordinates.named(grid, position) + [value: 2 * random.nextGaussian(), own: random.nextDouble(0.2, 1.5)]
        }
        experiment(grid, observed(rows, 1).withSigmaColumn('own'), 0.5, model)
    }

    def 'every scheme with default options is within 1e-4 sigma_b of blue, and has its cost (seed #seed)'() {
        given:
        def setup = Setup.of(drawn(seed))
        def blue = setup.analyze(Scheme.blue())

        expect:
        (VARIATIONAL + Scheme.fastest()).each { scheme ->
            def a = setup.analyze(scheme)
            assert a.converged
            assert (a.field - blue.field).maxAbs < 1e-4 * setup.b().typicalSigma(0)
            assert gap([a.cost.background, a.cost.observation], [blue.cost.background, blue.cost.observation]) < 0.01
            assert (a.error - blue.error).maxAbs < 1e-9
        }

        where:
        seed << (1..42)
    }

    def 'every operator passes the adjoint test, and every gradient the difference test (seed #seed)'() {
        expect:
        AdjointAndGradientTests.adjoints(drawn(seed)).every { it.error < 1e-12 }
        VARIATIONAL.every { AdjointAndGradientTests.gradient(drawn(seed), it)[0].error < 1e-8 }

        where:
        seed << (1..7)
    }

    def '#minimizer takes every scheme to the dense BLUE'() {
        given:
        def rows = scattered(12, 6, 5, 3)
        def options = DEFAULTS.by(minimizer)
        def k = gain(gaussianMatrix(6, 5, 1, 1.5), hats(rows, 6, 5), Mat.diagonal([0.64] * 12))
        def schemes = [Scheme.var3d(options), Scheme.van(options, true), Scheme.van(options, false),
                       Scheme.vaf(options, UNCUT), Scheme.psas(options, null), Scheme.cvt(options)]

        expect:
        schemes.each {
            def a = experiment(plane(6, 5), observed(rows, 0.8), 0, gaussian(1, 1.5)).analyze(it)
            assert a.converged
            assert gap(a.field.values, (k * Mat.column(rows*.value)).values) < 1.5e-4
        }

        where:
        minimizer << Minimizer.with { [steepestDescent(), conjugateGradient(), newton(), lbfgs(5)] }
    }

    def 'over draws from B and R, the mean of J at the minimum is p/2'() {
        given:
        def (random, rows, draws) = [new Random(11), scattered(20, 7, 6, 5), 300]
        def b = gaussianMatrix(7, 6, 2, 1.5)
        def seen = hats(rows, 7, 6) * Mat.of(DenseMatrix.symmetric(42, b::get).root())
        def set = observed(rows, 0.7)

        when:
        def costs = (1..draws).collect {
            def y = seen * Mat.column(Vectors.normal(seen.data.numCols, random)) +
                    Mat.column(Vectors.normal(20, random)) * 0.7
            experiment(plane(7, 6), set.withValues(y.values), 0, gaussian(2, 1.5)).analyze(Scheme.cvt(DEFAULTS)).cost
        }

        then: '2J is chi-squared with p degrees of freedom, so J has variance p/2'
        Math.abs(costs*.total.average() - 10) < 3 * Math.sqrt(10d / draws)
    }

    def '#scheme gives the same bits on one thread and on three'() {
        given:
        def set = observed(scattered(450, 70, 60, 2), 0.5)
        def run = { experiment(plane(70, 60), set, 0, gaussian(5, 1)).analyze(scheme) }

        expect:
        Parallel.withThreads(1) { run().field.values } == Parallel.withThreads(3) { run().field.values }

        where:
        scheme << [Scheme.blue(), Scheme.fastest(), Scheme.cvt(DEFAULTS), Scheme.oiInBoxes([4], Quantity.bare(6))]
    }
}
