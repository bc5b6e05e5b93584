package org.analab.local

import static org.analab.analysis.AnalysisSpecification.observed
import static org.analab.core.Quantity.bare
import static org.analab.core.Quantity.km
import static org.analab.core.Quantity.metres

import org.analab.analysis.Background
import org.analab.analysis.Experiment
import org.analab.analysis.Setup
import org.analab.correlation.Shape
import org.analab.covariance.Geostrophic
import org.analab.covariance.Kernel
import org.analab.grid.Axis
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.grid.Levels
import org.analab.linear.Vectors
import org.analab.observation.ErrorTerm
import org.analab.observation.InnovationCovariance

/** A random experiment 400 km wide, with cities, a void and stations of mixed quality. The seed picks the kind. */
class DrawnNetwork {
    static final KINDS = [
        'one scale', 'two scales', 'terrain', 'two lengths', 'unrelated variables', 'balance', 'long error terms',
        'short error terms', 'precise', 'periodic', 'drift', 'coasts', 'steep coasts',
    ]

    final String kind
    final Random random
    final Grid grid
    final Setup setup

    DrawnNetwork(int seed, int count) {
        kind = KINDS[seed % KINDS.size()]
        random = new SplittableRandom(seed).with { new Random(it.nextLong()) }
        grid = drawGrid()
        setup = Setup.of(experiment(count))
    }

    /** Departures that follow S. */
    double[] departures(InnovationCovariance s) {
        double[] noise = Vectors.normal(s.rows(), random)
        double[][] whitened = noise.collect { [it] as double[] }
        s.factor().backSubstitute(whitened)
        s.apply(whitened.collect { it[0] } as double[])
    }

    private double between(double low, double high) {
        low * Math.pow(high / low, random.nextDouble())
    }

    private Grid drawGrid() {
        if (kind == 'balance') {
            return Grid.latLon(Axis.regular(45, 0.2, 19), Axis.regular(0, 0.3, 18))
                    .withLevels(new Levels([0, 700, 1500, 3000].collect { metres(it) }))
        }
        def side = Axis.regular(0, 8000, 50)
        kind == 'periodic' ? Grid.plane(side.periodic(400_000), Axis.regular(0, 8000, 20), false)
                : random.nextBoolean() ? Grid.plane(side, side, false)
                : Grid.latLon(Axis.regular(55, 0.07, 50), Axis.regular(10, 0.13, 50))
    }

    private Kernel kernel(double shortest, double longest, double sigma) {
        def shape = Shape.values()[random.nextInt(Shape.values().length)]
        Kernel.of(shape, km(between(shortest, longest)), sigma)
    }

    private static double ground(double i, double j) {
        700 + 600 * Math.sin(i / 4) * Math.cos(j / 6)
    }

    /** The east of the grid is empty, and most stations stand in three cities. */
    List<Map> stations(int count) {
        def cities = (1..3).collect {
            [random.nextDouble(0.1, 0.6), random.nextDouble(0.1, 0.9), between(0.005, 0.05)]
        }
        (0..<count).collect { n ->
            def city = cities[n % 3]
            def (i, j) = n % 5 < 2 ? [0.7 * random.nextDouble(), random.nextDouble()]
                    : [0, 1].collect { Math.abs(city[it] + city[2] * random.nextGaussian()) % 1 }
            def at = grid.position(i * (grid.nx() - 1) as double, j * (grid.ny() - 1) as double, 0)
            (grid.geographic ? [lon: at.x(), lat: at.y()] : [x: at.x(), y: at.y()]) +
                    (grid.levels().empty ? [elevation: ground(i * 49, j * 49) + 150 * random.nextGaussian()]
                            : [level: random.nextDouble(3000)]) +
                    [value: 0, quality: n % 17 ? between(0.7, 1.4) : 0.1, track: n % 7, seconds: random.nextDouble(9e3)]
        }
    }

    private set(int count, double sigma, String variable = 'T', String units = '') {
        observed(stations(count), sigma, variable, units).withSigmaColumn('quality').named("$variable$count")
    }

    private Experiment experiment(int count) {
        def plain = Experiment.EMPTY.withGrid(grid).withBackground(Background.constant(0))
                .withBackgroundError(kernel(15, 120, 1))
        def usual = plain.withObservations(set(count, between(0.2, 1.5)))
        switch (kind) {
            case 'two scales': return usual.withBackgroundError(kernel(100, 400, 1) + kernel(8, 25, between(0.2, 1)))
            case 'coasts': return amongIslands(usual, kernel(15, 100, 1))
            case 'steep coasts': return amongIslands(inHills(usual), kernel(15, 100, 1).withVerticalLength(metres(900)))
            case 'terrain': return inHills(usual)
            case 'two lengths': return usual.withBackgroundError(kernel(1, 1, 1).withLengths(km(150), km(25), 40))
            case 'unrelated variables': return usual.withBackground('P', Background.constant(0), '')
                    .withBackgroundError('P', kernel(100, 300, 5)).withObservations(set(30, 0.3, 'P'))
            case 'balance': return balanced(count)
            case 'long error terms': return withTerms(plain, count, new ErrorTerm.Bias(2, 'track', null),
                    new ErrorTerm.Correlated(kernel(150, 400, 0.7), null, null))
            case 'short error terms': return withTerms(plain, count,
                    new ErrorTerm.Correlated(kernel(10, 40, 0.5), 'track', null),
                    new ErrorTerm.Correlated(Kernel.of(Shape.EXPONENTIAL, bare(600), 0.2), null, 'seconds'))
            case 'drift': return withTerms(plain, count, new ErrorTerm.Bias(0.5, 'track', null))
                    .withBackground(Background.drift(['elevation', 'quality', grid.geographic ? 'lon' : 'x']))
            case 'precise': return plain.withObservations(set(count, between(0.02, 0.1)))
            case 'periodic': return usual.withBackgroundError(Kernel.of(Shape.GAUSSIAN, km(between(15, 30)), 1))
        }
        usual
    }

    private Experiment inHills(Experiment flat) {
        double[] heights = (0..<grid.size()).collect { ground(it % 50, it.intdiv(50)) }
        def steep = kernel(15, 100, 1).withVerticalLength(metres(between(200, 600)))
        flat.withTerrain(Field.of(grid, heights, 'height', 'm'))
                .withBackgroundError(random.nextBoolean() ? steep : kernel(30, 200, 2) + steep)
    }

    private Experiment amongIslands(Experiment plain, Kernel near) {
        double[] land = (0..<grid.size()).collect {
            Math.max(0, Math.min(1, (ground(it.intdiv(50), it % 50) - 800) / 90))
        }
        def parted = near.withAcross('shore', between(0.3, 1))
        plain.withCovariate('shore', Field.of(grid, land, 'shore', ''))
                .withBackgroundError(random.nextBoolean() ? parted : kernel(30, 200, 2) + parted)
    }

    private Experiment withTerms(Experiment plain, int count, ErrorTerm... terms) {
        plain.withObservations(set(25, 0.2)).withObservations(set(count, 0.4).withErrors(terms as List))
    }

    private Experiment balanced(int count) {
        def model = Kernel.of(Shape.GAUSSIAN, km(between(90, 160)), 1).withVerticalLength(metres(1500))
        def whole = Experiment.EMPTY.withGrid(grid)
                .withBackgroundError(new Geostrophic(model, 'Z', 'u', 'v', 0.9, null))
        [Z: 'm', u: 'm/s', v: 'm/s'].each { name, units ->
            whole = whole.withBackground(name, Background.constant(0), units)
                    .withObservations(set(name == 'Z' ? 15 : count.intdiv(5), 0.4, name, units))
        }
        whole
    }
}
