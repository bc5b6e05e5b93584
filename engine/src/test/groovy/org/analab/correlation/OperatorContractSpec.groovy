package org.analab.correlation

import static org.analab.correlation.OperatorCases.KM
import static org.analab.correlation.OperatorCases.gap
import static org.analab.correlation.OperatorCases.product
import static org.analab.correlation.Shape.EXPONENTIAL
import static org.analab.correlation.Shape.GASPARI_COHN
import static org.analab.correlation.Shape.GAUSSIAN
import static org.analab.correlation.Shape.SOAR

import org.analab.core.Parallel
import org.analab.correlation.choice.OperatorChoice
import org.analab.grid.Points
import org.analab.linear.LinearOperator
import org.analab.linear.Vectors
import spock.lang.Specification

/** What every operator owes, against the formula. Where nothing counts as small, the large methods are taken. */
class OperatorContractSpec extends Specification {
    static final double NONE = Double.POSITIVE_INFINITY
    static final OperatorChoice LARGE = new OperatorChoice(0, new Accuracy(1e-8, 1))
    static final OperatorChoice NEIGHBOURS = new OperatorChoice(0, new Accuracy(1e-8, 0))
    static final OperatorChoice LATTICES = new OperatorChoice(0, new Accuracy(1e-8, 40))

    def '#shape of #lengths km on the grid #name, verticalLength #vertical: #method'() {
        given:
        def grid = OperatorCases.grid(name)
        def terrain = vertical == NONE || !grid.levels().empty ? null : OperatorCases.terrain(grid)
        def c = Correlation.on(grid, shape, lengths[0] * KM, lengths[-1] * KM, angle, vertical)
        def points = OperatorCases.points(grid, terrain)
        def operator = choice.onGrid(c, grid, terrain)

        expect:
        operator.method() == method
        keepsContract(operator, c, points, null, 3e-8, 1e-7)
        keepsContract(OperatorChoice.USUAL.onGrid(c, grid, terrain), c, points, null, 1e-12, 1e-10)

        where:
        name               | shape        | lengths     | angle | vertical | choice     | method
        'plane'            | GAUSSIAN     | [70]        | 0     | NONE     | LARGE      | 'separable'
        'plane'            | GAUSSIAN     | [3]         | 0     | NONE     | LARGE      | 'separable'
        'plane'            | GAUSSIAN     | [9000]      | 0     | NONE     | LARGE      | 'separable'
        'plane'            | GAUSSIAN     | [300, 25]   | 90    | NONE     | LARGE      | 'separable'
        'periodic'         | GAUSSIAN     | [60]        | 0     | NONE     | LARGE      | 'separable'
        'periodic'         | GAUSSIAN     | [15]        | 0     | NONE     | LARGE      | 'separable'
        'channel'          | GAUSSIAN     | [900]       | 0     | NONE     | LARGE      | 'separable'
        'uneven line'      | GAUSSIAN     | [70]        | 0     | NONE     | LARGE      | 'separable'
        'flat'             | GAUSSIAN     | [50]        | 0     | NONE     | LARGE      | 'separable'
        'column'           | SOAR         | [50]        | 0     | 300      | LARGE      | 'separable, by vertical modes'
        'levels'           | GAUSSIAN     | [50]        | 0     | 300      | LARGE      | 'separable, by vertical modes'
        'levels'           | GAUSSIAN     | [50]        | 0     | NONE     | LARGE      | 'separable, by vertical modes'
        'plane'            | GAUSSIAN     | [50]        | 0     | 300      | LARGE      | 'separable, by height modes'
        'plane'            | SOAR         | [5]         | 0     | NONE     | LARGE      | 'FFT'
        'plane'            | EXPONENTIAL  | [40]        | 0     | NONE     | LARGE      | 'FFT'
        'plane'            | GAUSSIAN     | [90, 40]    | 30    | NONE     | LARGE      | 'FFT'
        'plane'            | GASPARI_COHN | [30]        | 0     | 900      | LARGE      | 'FFT, by height modes'
        'plane'            | SOAR         | [900]       | 0     | NONE     | LARGE      | 'FFT'
        'periodic'         | SOAR         | [12, 6]     | 60    | NONE     | LARGE      | 'FFT'
        'channel'          | GASPARI_COHN | [90]        | 0     | NONE     | LARGE      | 'FFT'
        'periodic'         | GASPARI_COHN | [30]        | 0     | NONE     | LARGE      | 'FFT'
        'plane'            | GASPARI_COHN | [40, 20]    | 30    | NONE     | LARGE      | 'FFT'
        'line'             | SOAR         | [50]        | 0     | NONE     | LARGE      | 'FFT'
        'circle'           | EXPONENTIAL  | [50]        | 0     | NONE     | LARGE      | 'FFT'
        'regional'         | GAUSSIAN     | [40]        | 0     | 300      | LARGE      | 'FFT along rows, by height modes'
        'regional'         | SOAR         | [20]        | 0     | NONE     | LARGE      | 'FFT along rows'
        'polar cap'        | EXPONENTIAL  | [50]        | 0     | NONE     | LARGE      | 'FFT along rows'
        'global'           | GAUSSIAN     | [3000]      | 0     | NONE     | LARGE      | 'FFT along rows'
        'global'           | SOAR         | [900]       | 0     | NONE     | LARGE      | 'FFT along rows'
        'uneven latitudes' | GASPARI_COHN | [50]        | 0     | NONE     | LARGE      | 'FFT along rows'
        'projected'        | GAUSSIAN     | [40]        | 0     | NONE     | LATTICES   | 'lattices and neighbours'
        'projected'        | GAUSSIAN     | [62]        | 0     | 300      | LATTICES   | 'lattices and neighbours'
        'projected'        | GAUSSIAN     | [20]        | 0     | 300      | NEIGHBOURS | 'lattices and neighbours'
        'projected'        | GAUSSIAN     | [90, 40]    | 30    | NONE     | LATTICES   | 'lattices and neighbours'
        'projected'        | SOAR         | [30]        | 0     | 900      | LATTICES   | 'multipoles'
        'projected'        | EXPONENTIAL  | [30]        | 0     | NONE     | LATTICES   | 'multipoles'
        'projected'        | SOAR         | [200, 90]   | 30    | NONE     | LATTICES   | 'lattices and neighbours'
        'projected'        | GASPARI_COHN | [50]        | 0     | 300      | LARGE      | 'lattices and neighbours'
        'projected levels' | GAUSSIAN     | [50]        | 0     | 300      | LATTICES   | 'lattices and neighbours, by vertical modes'
        'projected levels' | SOAR         | [20]        | 0     | 300      | NEIGHBOURS | 'multipoles, by vertical modes'
        'global'           | GAUSSIAN     | [1500]      | 0     | 3        | NEIGHBOURS | 'lattices and neighbours'
        'periodic'         | SOAR         | [15]        | 0     | 3        | LARGE      | 'lattices and neighbours'
        'uneven'           | SOAR         | [60, 20]    | 30    | NONE     | LATTICES   | 'multipoles'
        'uneven line'      | SOAR         | [60]        | 0     | NONE     | LATTICES   | 'multipoles'
    }

    def '#shape of #length km at the points of the grid #name in #count groups: #method'() {
        given:
        def grid = OperatorCases.grid(name)
        def c = Correlation.on(grid, shape, length * KM, length * KM, 0, NONE)
        def random = new Random(2)
        // In no order, and with some points twice.
        def points = grid.points(random.ints(400, 0, grid.size()).toArray(), null)
        int[] groups = random.ints(400, 0, count).map { 2 * it }.toArray()
        def operator = choice.atPoints(c, points, groups)

        expect:
        operator.method() == method
        keepsContract(operator, c, points, groups, 3e-8, 1e-7)
        keepsContract(OperatorChoice.USUAL.atPoints(c, points, groups), c, points, groups, 1e-12, 1e-10)

        where:
        name          | shape        | length | count | choice     | method
        'uneven line' | EXPONENTIAL  | 80     | 1     | LARGE      | 'Markov recursion'
        'uneven line' | EXPONENTIAL  | 80     | 7     | LARGE      | 'Markov recursion'
        'uneven line' | GAUSSIAN     | 80     | 3     | LATTICES   | 'lattices and neighbours, within groups'
        'circle'      | EXPONENTIAL  | 80     | 1     | LARGE      | 'lattices and neighbours'
        'regional'    | GASPARI_COHN | 50     | 40    | LARGE      | 'lattices and neighbours, within groups'
        'global'      | GAUSSIAN     | 700    | 1     | LATTICES   | 'lattices and neighbours'
        'global'      | GAUSSIAN     | 2500   | 1     | LATTICES   | 'lattices and neighbours'
        'global'      | SOAR         | 5000   | 1     | LATTICES   | 'multipoles'
    }

    def '#shape between two sets of points on the grid #name'() {
        given:
        def grid = OperatorCases.grid(name)
        def c = Correlation.on(grid, shape, 40 * KM, 40 * KM, 0, 500)
        def all = OperatorCases.points(grid, OperatorCases.terrain(grid))
        def targets = all.select((0..<250) as int[])
        def sources = all.select((200..<350) as int[])
        def x = draw(150)
        def y = draw(250)

        expect:
        [(LATTICES): 3e-8, (NEIGHBOURS): 3e-8, (OperatorChoice.USUAL): 1e-14].every { choice, tolerance ->
            def operator = choice.between(c, targets, sources)
            assert gap(operator.apply(x), product(c, targets, sources, x)) < tolerance
            gap(operator.adjoint(y), product(c, sources, targets, y)) < tolerance
        }

        where:
        name        | shape
        'plane'     | GAUSSIAN
        'periodic'  | GAUSSIAN
        'projected' | SOAR
        'regional'  | GASPARI_COHN
    }

    private static boolean keepsContract(
            CorrelationOperator operator, Correlation c, Points points, int[] groups, double error, double rootError) {
        int size = points.size()
        def root = operator.root()
        def x = draw(size)
        [x, Vectors.unit(size, 0), Vectors.unit(size, size.intdiv(2) + 1), Vectors.unit(size, size - 1)].each {
            def expected = product(c, points, points, it, groups)
            assert gap(operator.apply(it), expected) < error
            assert gap(root.apply(root.adjoint(it)), expected) < rootError
        }
        def h = OperatorCases.observer(60, size)
        def w = draw(60)
        def seen = operator.seenBy(h)
        assert gap(seen.apply(w), h.apply(product(c, points, points, h.adjoint(w), groups))) < error
        assert operator.seenBy(OperatorCases.observer(1, size)).apply([1] as double[]) == [0] as double[]
        int[] some = (0..<size).step(3)
        def thinned = (0..<size).collect { it % 3 ? 0 : x[it] } as double[]
        assert gap(((FastCorrelation) operator).among(some).apply(Vectors.select(x, some)),
                Vectors.select(product(c, points, points, thinned, groups), some)) < error
        [operator, root, seen].every { isSound(it) }
    }

    /** The adjoint is the transpose, which for C is symmetry; the argument is kept; threads change nothing. */
    private static boolean isSound(LinearOperator operator) {
        def x = draw(operator.columns())
        def y = Vectors.normal(operator.rows(), new SplittableRandom(8))
        def product = Parallel.withThreads(1) { operator.apply(x) }
        assert x == draw(operator.columns())
        assert Math.abs(Vectors.dot(product, y) - Vectors.dot(x, operator.adjoint(y))) < 1e-11
        product == Parallel.withThreads(3) { operator.apply(x) }
    }

    /** A random vector of length 1. */
    private static double[] draw(int size) {
        def x = Vectors.normal(size, new SplittableRandom(size))
        Vectors.scaled(1 / Vectors.norm(x), x)
    }
}
