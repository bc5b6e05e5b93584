package org.analab.analysis

import static org.analab.analysis.AnalysisSpecification.experiment
import static org.analab.analysis.AnalysisSpecification.gaussian
import static org.analab.analysis.AnalysisSpecification.observed
import static org.analab.core.Quantity.km
import static org.analab.core.Quantity.metres

import org.analab.correlation.OperatorCases
import org.analab.correlation.Shape
import org.analab.covariance.Geostrophic
import org.analab.covariance.Kernel
import org.analab.grid.Axis
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.grid.Levels
import org.analab.observation.ErrorTerm

/** Seeded experiments with sigma_b near 1, in which half of the stations crowd into two towns. */
class Networks {
    static final Grid PLANE = Grid.plane(Axis.regular(0, 4000, 60), Axis.regular(0, 4000, 50), false)

    static List<Map> stations(Grid grid, int count, long seed = 1) {
        def random = new Random(seed)
        (0..<count).collect { n ->
            def (i, j) = [grid.nx() - 1, grid.ny() - 1].collect { last ->
                last * (n % 2 ? random.nextDouble() : (n % 4 ? 0.3 : 0.75) + 0.04 * random.nextGaussian())
            }
            def at = grid.position(i as double, j as double, 0)
            (grid.geographic ? [lon: at.x(), lat: at.y()] : grid.ny() > 1 ? [x: at.x(), y: at.y()] : [x: at.x()]) +
                    (grid.levels().empty ? [:] : [level: random.nextDouble(5000)]) +
                    [value: random.nextGaussian(), track: n % 5, platform: n % 3]
        }
    }

    static Experiment on(Grid grid, int count, model, double sigma = 0.5) {
        experiment(grid, observed(stations(grid, count), sigma), 0, model)
    }

    static Experiment named(String name, int count) {
        def usual = gaussian(km(20), 1)
        switch (name) {
            case 'towns': return on(PLANE, count, usual)
            case 'precise': return on(PLANE, count, gaussian(km(30), 1), 0.05)
            case 'soar': return on(PLANE, count, Kernel.of(Shape.SOAR, km(12), 1))
            case 'exponential': return on(PLANE, count, Kernel.of(Shape.EXPONENTIAL, km(40), 1))
            case 'two scales': return on(PLANE, count, gaussian(km(150), 0.8) + gaussian(km(12), 0.6))
            case 'anisotropic': return on(PLANE, count, usual.withLengths(km(45), km(15), 30))
            case 'coarse': return on(PLANE, count, gaussian(km(6), 1))
            case 'global': return on(OperatorCases.grid(name), count, gaussian(km(2000), 1))
            case 'error terms': return withErrorTerms(count, usual)
            case 'terrain': return inHills(count, usual.withVerticalLength(metres(300)))
            case 'balanced': return balanced(count)
        }
        on(OperatorCases.grid(name), count, gaussian(km(30), 1))
    }

    private static Experiment withErrorTerms(int count, Kernel model) {
        def terms = [
            new ErrorTerm.Correlated(gaussian(km(30), 0.5), 'track', null), new ErrorTerm.Bias(2, 'platform', null),
        ]
        on(PLANE, 10, model)
                .withObservations(observed(stations(PLANE, count, 2), 0.3).withErrors(terms).named('satellite'))
    }

    private static Experiment inHills(int count, Kernel model) {
        def height = { x, y -> 600 + 500 * Math.sin(x / 15_000) * Math.cos(y / 25_000) }
        double[] terrain = (0..<PLANE.size()).collect { PLANE.position(it) }.collect { height(it.x(), it.y()) }
        def rows = stations(PLANE, count).collect { it + [elevation: height(it.x, it.y)] }
        experiment(PLANE, observed(rows, 0.5), 0, model).withTerrain(Field.of(PLANE, terrain, 'height', 'm'))
    }

    /** Height and wind in balance, and an unrelated temperature, on levels. */
    private static Experiment balanced(int count) {
        def levels = new Levels([0, 1000, 2500, 5000].collect { metres(it) })
        def grid = Grid.latLon(Axis.regular(40, 0.2, 22), Axis.regular(0, 0.3, 20)).withLevels(levels)
        def kernel = gaussian(km(140), 1).withVerticalLength(metres(1500))
        def whole = Experiment.EMPTY.withGrid(grid).withBackgroundError('T', kernel)
                .withBackgroundError(new Geostrophic(kernel, 'Z', 'u', 'v', 0.9, null))
        [Z: 'm', u: 'm/s', v: 'm/s', T: 'K'].eachWithIndex { name, units, seed ->
            whole = whole.withBackground(name, Background.values([0] as double[]), units)
                    .withObservations(observed(stations(grid, count.intdiv(4), seed), 0.4, name, units).named(name))
        }
        whole
    }
}
