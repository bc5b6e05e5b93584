package org.analab.correlation

import static org.analab.correlation.OperatorCases.KM
import static org.analab.correlation.OperatorCases.gap
import static org.analab.correlation.OperatorCases.product

import java.util.concurrent.CancellationException
import org.analab.core.AnalabException
import org.analab.core.Monitor
import org.analab.core.Parallel
import org.analab.correlation.choice.OperatorChoice
import org.analab.grid.Axis
import org.analab.grid.Grid
import org.analab.linear.DenseMatrix
import org.analab.linear.LinearOperator
import org.analab.linear.PolynomialRoot
import org.analab.linear.Vectors
import spock.lang.Specification

/** What shows only at size: work in many blocks, interpolated spectra, and the last resorts. */
class OperatorScaleSpec extends Specification {
    static final double NONE = Double.POSITIVE_INFINITY
    static final Grid PLANE = Grid.plane(Axis.regular(0, KM, 210), Axis.regular(0, KM, 190), false)
    static final Grid REGIONAL = Grid.latLon(Axis.regular(40, 0.02, 240), Axis.regular(0, 0.03, 110))
    static final Grid GLOBAL = Grid.latLon(Axis.regular(-90, 1.5, 121), Axis.regular(0, 2.5, 144))
    static final Grid PROJECTED = OperatorCases.projected(100, 90, KM)

    def 'sampled rows match the formula, on any number of threads: #shape of #length km by #method'() {
        given:
        def terrain = vertical == NONE ? null : OperatorCases.terrain(grid)
        def c = Correlation.on(grid, shape, length * KM, length * KM, 0, vertical)
        def points = OperatorCases.points(grid, terrain)
        def x = Vectors.scaled(1 / Math.sqrt(grid.size()), Vectors.normal(grid.size(), new SplittableRandom(1)))
        int[] rows = [0, grid.size() - 1] + new Random(4).ints(12, 0, grid.size()).toArray().toList()
        def h = OperatorCases.observer(3500, grid.size())
        def w = Vectors.scaled(0.01, Vectors.normal(3500, new SplittableRandom(2)))
        def operator = OperatorChoice.USUAL.onGrid(c, grid, terrain)

        when:
        def y = Parallel.withThreads(3) { operator.apply(x) }

        then:
        operator.method() == method
        gap(Vectors.select(y, rows), product(c, points.select(rows), points, x)) < 3e-8
        gap(y, Parallel.withThreads(1) { OperatorChoice.USUAL.onGrid(c, grid, terrain).apply(x) }) == 0
        gap(operator.seenBy(h).apply(w), h.around(operator).apply(w)) < 3e-8

        where:
        grid      | shape              | length | vertical | method
        PLANE     | Shape.GAUSSIAN     | 15     | NONE     | 'separable'
        PLANE     | Shape.SOAR         | 4      | NONE     | 'FFT'
        REGIONAL  | Shape.GAUSSIAN     | 20     | NONE     | 'FFT along rows'
        REGIONAL  | Shape.GASPARI_COHN | 20     | NONE     | 'FFT along rows'
        GLOBAL    | Shape.SOAR         | 200    | NONE     | 'FFT along rows'
        PROJECTED | Shape.GAUSSIAN     | 15     | 300      | 'lattices and neighbours'
        PROJECTED | Shape.SOAR         | 15     | 300      | 'multipoles'
        PROJECTED | Shape.GASPARI_COHN | 9      | NONE     | 'lattices and neighbours'
    }

    def 'the polynomial root of a chain with correlation #memory warns: #warns'() {
        given:
        def matrix = DenseMatrix.symmetric(30) { i, j -> Math.pow(memory, i - j) }
        def x = Vectors.unit(30, 7)
        def warnings = []

        when:
        LinearOperator root = ([warn: { warnings << it }] as Monitor).watch { PolynomialRoot.of(matrix) }

        then:
        gap(root.apply(root.adjoint(x)), matrix.apply(x)) < error
        warnings.any { it.contains('exact only to about') } == warns

        where:
        memory | error | warns
        0.8d   | 1e-7  | false
        1d     | 1e-4  | true
    }

    def 'a root too long for the memory is refused'() {
        when:
        ControlVectors.beside([LinearOperator.identity(2_000_000_000)] * 500)

        then:
        def refusal = thrown(AnalabException)
        refusal.message.contains('needs about 32 TB of memory')
        refusal.message.contains('Use psas')
    }

    def 'a length that would go round a periodic grid without end is refused'() {
        when:
        Correlation.on(OperatorCases.grid('periodic'), Shape.SOAR, 2e5 * KM, 2e5 * KM, 0, NONE)

        then:
        def refusal = thrown(AnalabException)
        refusal.message.contains('several times the size of the periodic grid')
    }

    def 'a cancelled product can be tried again'() {
        given:
        def c = Correlation.on(grid, Shape.GAUSSIAN, 9 * KM, 9 * KM, 0, NONE)
        def operator = OperatorChoice.USUAL.onGrid(c, grid, null)
        def x = Vectors.unit(grid.size(), 5)

        when:
        ([cancelled: { true }] as Monitor).watch { operator.apply(x) }

        then:
        thrown(CancellationException)
        Math.abs(operator.apply(x)[5] - 1) < 3e-8

        where:
        grid << [PLANE, REGIONAL, PROJECTED]
    }
}
