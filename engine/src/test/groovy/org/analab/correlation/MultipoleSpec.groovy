package org.analab.correlation

import static org.analab.correlation.OperatorCases.KM
import static org.analab.correlation.OperatorCases.gap
import static org.analab.correlation.OperatorCases.product
import static org.analab.correlation.Shape.EXPONENTIAL
import static org.analab.correlation.Shape.GASPARI_COHN
import static org.analab.correlation.Shape.GAUSSIAN
import static org.analab.correlation.Shape.SOAR

import groovy.transform.CompileStatic
import java.util.concurrent.CancellationException
import java.util.concurrent.atomic.AtomicInteger
import org.analab.core.Monitor
import org.analab.core.Parallel
import org.analab.correlation.choice.OperatorChoice
import org.analab.correlation.multipole.MultipoleSum
import org.analab.correlation.multipole.SparseShortcut
import org.analab.grid.Axis
import org.analab.grid.Grid
import org.analab.grid.Points
import org.analab.linear.LinearOperator
import org.analab.linear.SparseMatrix
import org.analab.linear.Vectors
import spock.lang.Specification

/** Networks that are crowded enough for boxes to meet through polynomials, against the formula. */
class MultipoleSpec extends Specification {
    static final double NONE = Double.POSITIVE_INFINITY
    static final Map<String, Grid> GRIDS = [
        plane: Grid.plane(Axis.regular(0, 4 * KM, 150), Axis.regular(0, 4 * KM, 100), false),
        line: Grid.line(Axis.regular(0, KM, 900), false),
        regional: Grid.latLon(Axis.regular(58, 0.04, 120), Axis.regular(175, 0.08, 120)),
        polar: Grid.latLon(Axis.regular(86, 0.1, 41), Axis.regular(0, 4, 90)),
        global: Grid.latLon(Axis.regular(-90, 2, 91), Axis.regular(0, 4, 90)),
    ]

    def 'among #count stations on the #name grid, #shape of #lengths km is within #bound'() {
        given:
        def c = Correlation.on(GRIDS[name], shape, lengths[0] * KM, lengths[-1] * KM, 30, vertical)
        def points = network(GRIDS[name], count, count)
        def operator = { choice.atPoints(c, points, new int[count]).seenBy(identity(count)) }
        def x = draw(count, 1)
        def other = draw(count, 2)
        def first = operator()

        when:
        def y = Parallel.withThreads(3) { first.apply(x) }

        then:
        choice.atPoints(c, points, new int[count]).method() == 'multipoles'
        worstEntry(first, c, points, identity(count)) < bound
        worstRow(y, c, points, points, x) < bound
        Math.abs(Vectors.dot(y, other) - Vectors.dot(x, first.apply(other))) < 1e-12
        gap(y, Parallel.withThreads(1) { operator().apply(x) }) == 0

        where:
        name       | shape        | lengths  | vertical | count | rough
        'regional' | SOAR         | [120]    | NONE     | 9000  | true
        'regional' | EXPONENTIAL  | [12]     | 400      | 9000  | true
        'regional' | GAUSSIAN     | [9000]   | NONE     | 3000  | true
        'regional' | GASPARI_COHN | [150]    | 900      | 3000  | true
        'regional' | SOAR         | [0.01]   | 0.001    | 1025  | true
        'plane'    | GAUSSIAN     | [40, 15] | NONE     | 3000  | true
        'line'     | SOAR         | [30]     | NONE     | 3000  | true
        'polar'    | EXPONENTIAL  | [300]    | NONE     | 3000  | true
        'global'   | SOAR         | [3000]   | NONE     | 3000  | true
        'global'   | EXPONENTIAL  | [900]    | NONE     | 4500  | false
        'plane'    | SOAR         | [90, 50] | NONE     | 4097  | false
        'regional' | SOAR         | [60]     | 500      | 4500  | false

        choice = rough ? OperatorChoice.ROUGH : OperatorChoice.USUAL
        bound = rough ? 3e-5 : 3e-8
    }

    def 'any network, length and height is within the rough bound: seed #seed'() {
        given:
        def random = new Random(31L * seed)
        def grid = GRIDS.values()[random.nextInt(GRIDS.size())]
        double length = Math.pow(10, random.nextDouble(3, 7))
        double vertical = random.nextBoolean() ? NONE : Math.pow(10, random.nextDouble(1, 4))
        def c = Correlation.on(grid, Shape.values()[seed % 4], length, length, 0, vertical)
        def points = network(grid, 2500, seed)
        def operator = new OperatorChoice(0, new Accuracy(1e-5, 30)).atPoints(c, points, new int[2500])

        expect:
        worstEntry(operator.seenBy(identity(2500)), c, points, identity(2500)) < 3e-5

        where:
        seed << (1..16)
    }

    def 'the errors of #shape do not pile up where they would matter beside an observation error'() {
        given: 'a field that is rough within the cities, so that C x is small'
        def c = Correlation.on(GRIDS.regional, shape, length * KM, length * KM, 0, vertical)
        def points = network(GRIDS.regional, 6000, 7)
        def x = draw(6000, 3)
        def rough = OperatorChoice.ROUGH.atPoints(c, points, new int[6000]).apply(x)
        def usual = OperatorChoice.USUAL.atPoints(c, points, new int[6000]).apply(x)

        expect:
        Vectors.norm(Vectors.sum(rough, -1, usual)) < 2e-4

        where:
        shape       | length | vertical
        SOAR        | 120    | NONE
        EXPONENTIAL | 12     | 400
    }

    def 'between two networks, #shape matches the formula both ways'() {
        given:
        def c = Correlation.on(GRIDS.regional, shape, 50 * KM, 50 * KM, 0, vertical)
        def targets = network(GRIDS.regional, 9000, 1)
        def sources = network(GRIDS.regional, 4000, 2)
        def operator = OperatorChoice.USUAL.between(c, targets, sources)
        def x = draw(4000, 1)
        def y = draw(9000, 2)

        expect:
        worstRow(operator.apply(x), c, targets, sources, x) < 3e-8
        worstRow(operator.adjoint(y), c, sources, targets, y) < 3e-8

        where:
        shape       | vertical
        SOAR        | NONE
        EXPONENTIAL | 700
    }

    def 'H C Hᵀ of #rows stations over terrain matches the formula on a grid of the kind #grid.kind()'() {
        given:
        def terrain = OperatorCases.terrain(grid)
        def c = Correlation.on(grid, EXPONENTIAL, 9 * KM, 9 * KM, 0, 400)
        def h = stations(grid, rows)
        def seen = OperatorChoice.USUAL.onGrid(c, grid, terrain).seenBy(h)

        expect:
        MultipoleSum.gainsBy(TouchedPoints.of(h).weights()) == folded
        worstEntry(seen, c, OperatorCases.points(grid, terrain), h) < 3e-8

        where:
        grid                                  | rows | folded
        GRIDS.regional                        | 700  | true
        GRIDS.regional                        | 9000 | false
        OperatorCases.projected(100, 90, KM)  | 512  | true
        OperatorCases.projected(100, 90, KM)  | 513  | true
        OperatorCases.projected(100, 90, KM)  | 6000 | false
        OperatorCases.projected(300, 200, KM) | 6000 | true
    }

    def 'a long soar on a latitude-longitude grid, whose table is large, is right from a few points and from all'() {
        given:
        def grid = Grid.latLon(Axis.regular(55, 0.05, 300), Axis.regular(0, 0.3, 40))
        def c = Correlation.on(grid, SOAR, 150 * KM, 150 * KM, 0, NONE)
        def points = OperatorCases.points(grid, null)
        def operator = OperatorChoice.USUAL.onGrid(c, grid, null)
        def h = stations(grid, 700)

        expect:
        operator instanceof SparseShortcut
        worstEntry(operator.seenBy(h), c, points, h) < 3e-8
        [h.adjoint(draw(700, 1)), draw(grid.size(), 2)].every {
            worstRow(operator.apply(it), c, points, points, it) < 3e-8
        }
    }

    def 'a cancelled product can be tried again'() {
        given:
        def c = Correlation.on(GRIDS.plane, SOAR, 9 * KM, 9 * KM, 0, NONE)
        def points = network(GRIDS.plane, 3000, 1)
        def operator = OperatorChoice.ROUGH.atPoints(c, points, new int[3000]).seenBy(identity(3000))
        def checks = new AtomicInteger()

        when:
        ([cancelled: { checks.incrementAndGet() > 500 }] as Monitor).watch { operator.apply(draw(3000, 1)) }

        then:
        thrown(CancellationException)
        worstEntry(operator, c, points, identity(3000)) < 3e-5
    }

    /** Two stations in three are in a few cities, and one in twenty reports from the same place as the first. */
    @CompileStatic
    private static Points network(Grid grid, int count, int seed) {
        Random random = new Random(seed)
        double[] xs = new double[count]
        double[] ys = new double[count]
        double[] heights = new double[count]
        for (int p = 0; p < count; p++) {
            int city = random.nextInt(1 + random.nextInt(6))
            double u = p % 3 == 0 ? random.nextDouble() : 0.2d + 0.12d * city + 0.02d * random.nextGaussian()
            double v = p % 3 == 0 ? random.nextDouble() : 0.8d - 0.02d * city * city + 0.02d * random.nextGaussian()
            boolean again = p % 20 == 19
            xs[p] = again ? xs[0] : grid.xAxis().first() + u * (grid.xAxis().last() - grid.xAxis().first())
            ys[p] = again ? ys[0] : grid.yAxis().first() + v * (grid.yAxis().last() - grid.yAxis().first())
            heights[p] = 600 * (1 + Math.sin(9 * u + 5 * v)) + 100 * random.nextDouble()
        }
        grid.embed(xs, ys, heights)
    }

    /** Each reads the corners of a cell, with weights of either sign. */
    @CompileStatic
    private static SparseMatrix stations(Grid grid, int count) {
        Random random = new Random(6)
        SparseMatrix.Builder h = new SparseMatrix.Builder()
        for (int row = 0; row < count; row++) {
            int cell = random.nextInt(grid.nx() - 1) + grid.nx() * random.nextInt(grid.ny() - 1)
            for (int corner : [0, 1, grid.nx(), grid.nx() + 1]) {
                h.add(cell + corner, random.nextDouble(-0.1d, 0.3d))
            }
            h.endRow()
        }
        h.build(grid.cells())
    }

    /** The largest error in a few columns of H C Hᵀ. */
    private static double worstEntry(LinearOperator seen, Correlation c, Points points, SparseMatrix h) {
        sample(h.rows())[0..4].collect { int column ->
            def unit = Vectors.unit(h.rows(), column)
            gap(seen.apply(unit), h.apply(product(c, points, points, h.adjoint(unit))))
        }.max()
    }

    /** The largest error in a few rows of y = C x. */
    private static double worstRow(double[] y, Correlation c, Points targets, Points sources, double[] x) {
        gap(Vectors.select(y, sample(y.length)), product(c, targets.select(sample(y.length)), sources, x))
    }

    private static SparseMatrix identity(int size) {
        new SparseMatrix(size, (0..size) as int[], (0..<size) as int[], Vectors.filled(size, 1))
    }

    private static int[] sample(int size) {
        [0, 1, size - 1] + new Random(4).ints(20, 0, size).toArray().toList()
    }

    /** A random vector of length 1. */
    private static double[] draw(int size, int seed) {
        def x = Vectors.normal(size, new SplittableRandom(seed))
        Vectors.scaled(1 / Vectors.norm(x), x)
    }
}
