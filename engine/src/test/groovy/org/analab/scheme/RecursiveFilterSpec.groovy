package org.analab.scheme

import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Background
import org.analab.analysis.Experiment
import org.analab.analysis.Minimization
import org.analab.analysis.Scheme
import org.analab.core.Quantity
import org.analab.correlation.Shape
import org.analab.covariance.BackgroundCovariance
import org.analab.covariance.Filter
import org.analab.covariance.Kernel
import org.analab.covariance.MatrixModel
import org.analab.grid.Axis
import org.analab.grid.Grid
import org.analab.grid.State
import org.analab.linear.DenseMatrix
import org.analab.linear.LinearOperator
import org.analab.linear.Vectors

class RecursiveFilterSpec extends AnalysisSpecification {
    static LinearOperator filter(Grid grid, Kernel kernel, int passes) {
        def state = new State(grid, ['T'], [''], null)
        Filter.recursive(passes, null)
                .of(new BackgroundCovariance(state, [new BackgroundCovariance.Declared(kernel, 0)]))
    }

    /** The plain recursion on a line that is long enough to have no ends, with a response of 1 at its middle. */
    static double[] response(double moment, int passes) {
        double e = passes / moment
        double alpha = 1 + e - Math.sqrt(e * (e + 2))
        double[] line = Vectors.unit(1201, 600)
        passes.times {
            for (int i = 1; i < 1201; i++) {
                line[i] += alpha * line[i - 1]
            }
            for (int i = 1199; i >= 0; i--) {
                line[i] += alpha * line[i + 1]
            }
        }
        Vectors.scaled(1 / line[600], line)
    }

    def 'with #passes passes and L of #length steps it is the endless recursion, right up to the edges'() {
        given:
        def x = Axis.regular(0, 1000, 9)
        def grid = Grid.plane(periodic ? x.periodic(9000) : x, Axis.regular(0, 2000, 7), false)
        def g = DenseMatrix.of(filter(grid, Kernel.of(Shape.GAUSSIAN, Quantity.km(length), 3), passes))
        def (alongX, alongY) = [1, 2].collect { response((length / it)**2 / 2 as double, passes) }
        def inX = { int i -> (periodic ? -50..50 : [0]).sum { alongX[600 + i + 9 * it] } }
        def expected = { p, q -> 9 * inX(p % 9 - q % 9) / inX(0) * alongY[600 + p.intdiv(9) - q.intdiv(9)] }

        expect:
        [[0, 4, 31, 62], 0..<63].combinations().collect { p, q -> Math.abs(g.get(p, q) - expected(p, q)) }.max() < 1e-11

        where:
        passes | length | periodic
        1      | 3      | false
        4      | 2      | false
        4      | 30     | false
        3      | 4      | true
    }

    def 'on the sphere it is a correlation'() {
        given:
        def grid = Grid.latLon(Axis.regular(70, 2.5, 9), Axis.regular(0, 30, 12).periodic(360))
        def g = DenseMatrix.of(filter(grid, Kernel.of(Shape.GAUSSIAN, Quantity.km(900), 1), 4))

        expect:
        (0..<108).every { Math.abs(g.get(it, it) - 1) < 1e-9 && Math.abs(g.get(it, 40) - g.get(40, it)) < 1e-12 }
        DenseMatrix.symmetric(108, g::get).eigenvalues().min() > -1e-9
    }

    def 'it has the second moment of #shape'() {
        given:
        def grid = Grid.line(Axis.regular(0, 1000, 801), false)
        double[] found = filter(grid, Kernel.of(shape, Quantity.km(15), 1), 3).apply(Vectors.unit(801, 400))
        def moment = { Closure c -> (-400..400).sum { c(it).multiply(it**2) } / (-400..400).sum(c) }

        expect:
        Math.abs(moment { found[400 + it] } / moment { shape.ofSquared(it**2 / 225d) } - 1) < 1e-3

        where:
        shape << Shape.values()
    }

    def 'vaf with it is the BLUE with the filter as its B'() {
        given:
        def grid = Grid.plane(Axis.regular(0, 1000, 9), Axis.regular(0, 1000, 7), false)
        def kernel = Kernel.of(Shape.GAUSSIAN, Quantity.km(3), 2)
        def experiment = Experiment.EMPTY.withGrid(grid).withBackground(Background.constant(0))
                .withBackgroundError(kernel)
                .withObservations(observed([[x: 1200, y: 300, value: 1], [x: 5000, y: 4100, value: -2]], 0.5))
        def a = experiment.analyze(Scheme.vaf(Minimization.DEFAULT.withTolerance(1e-10), Filter.recursive(2, null)))
        def same = experiment.withBackgroundError(new MatrixModel(DenseMatrix.of(filter(grid, kernel, 2)).values))

        expect:
        (a.field - same.analyze(Scheme.blue()).field).maxAbs < 1e-9
        (a.error - experiment.analyze(Scheme.blue()).error).min > 0
        a.scheme.toString().startsWith('vaf(filter: recursive(passes: 2)')
    }
}
