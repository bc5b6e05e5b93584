package org.analab.scheme

import static org.analab.linear.Mat.gap

import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Experiment
import org.analab.analysis.Minimization
import org.analab.analysis.Scheme
import org.analab.analysis.preconditioner.Preconditioner
import org.analab.covariance.Filter
import org.analab.linear.DenseMatrix
import org.analab.linear.Mat
import org.analab.linear.Minimizer

class MinimizationSpec extends AnalysisSpecification {
    static final ROWS = scattered(10, 7, 6, 4)
    static final Mat B = gaussianMatrix(7, 6, 1.5, 1)
    static final Mat H = hats(ROWS, 7, 6)
    static final Mat D = Mat.column(ROWS*.value)
    static final Experiment CASE = experiment(plane(7, 6), observed(ROWS, 1), 0, gaussian(1.5, 1))

    static Minimization fixed(step, int iterations) {
        DEFAULTS.by(Minimizer.steepestDescent(step)).withIterations(iterations)
    }

    static double[] eigenvalues(Mat m) {
        DenseMatrix.symmetric(m.data.numRows, m::get).eigenvalues()
    }

    static Mat filter(int orderX, int orderY, boolean window) {
        def weight = { steps, order ->
            double t = Math.PI * steps / (order / 2 + 1)
            Math.abs(steps) > order / 2 ? 0 : window && steps ? Math.sin(t) / t : 1
        }
        Mat.of(42, 42) { p, q ->
            return B.get(p, q) * weight(p % 7 - q % 7, orderX) * weight(p.intdiv(7) - q.intdiv(7), orderY)
        }
    }

    def "with a fixed step the iterates of #scheme are the paper's, kept or not"() {
        given:
        def a = CASE.analyze(scheme)
        def z = Mat.column([0] * 42)

        expect:
        (1..20).each { n ->
            z -= g * (z + H.transposed * (H * g * z - D)) * 0.01
            def misfit = H * g * z - D
            assert gap(a.iterate(n).field.values, (g * z).values) < 1e-12
            assert gap([a.history[n].Jb, a.history[n].Jo, a.history[n].gradient**2],
                    [z.transposed * g * z * 0.5, misfit.transposed * misfit * 0.5,
                     (g * (z + H.transposed * misfit)).with { it.transposed * it }]*.get(0, 0)) < 1e-11
        }

        where:
        g                   | scheme
        B                   | Scheme.van(fixed(0.01, 20).keeping([1, 10] as Set), true)
        B                   | Scheme.vaf(fixed(0.01, 20), new Filter(12, 10, false, null))
        filter(4, 2, true)  | Scheme.vaf(fixed(0.01, 20), new Filter(4, 2, true, null))
        filter(2, 6, false) | Scheme.vaf(fixed(0.01, 20), new Filter(2, 6, false, null))
    }

    def 'vaf at full order with no window equals van iterate for iterate by conjugate gradients too'() {
        given:
        def van = CASE.analyze(Scheme.van(DEFAULTS, true))
        def vaf = CASE.analyze(Scheme.vaf(DEFAULTS, new Filter(12, 12, false, null)))

        expect:
        vaf.iterations == van.iterations
        (0..van.iterations).every { (vaf.iterate(it).field - van.iterate(it).field).maxAbs < 1e-10 }
    }

    def "a cut filter converges to its stationary point, and a.error is what the filter's own gain leaves"() {
        given:
        def a = CASE.analyze(Scheme.vaf(DEFAULTS.by(minimizer), new Filter(4, 4, true, null)))
        def r = Mat.diagonal([1] * 10)
        def k = gain(filter(4, 4, true), H, r)
        def rest = Mat.diagonal([1] * 42) - k * H
        def covariance = rest * B * rest.transposed + k * k.transposed

        expect:
        gap(a.field.values, (k * D).values) < 1e-4
        gap(a.error.values.collect { it * it }, covariance.diagonal) < 1e-10
        (Mat.of(a.covariance) - covariance).largest < 1e-10

        where:
        minimizer << [Minimizer.conjugateGradient(), Minimizer.newton(), Minimizer.lbfgs(10)]
    }

    def 'a filter that makes the system indefinite is refused with advice'() {
        given:
        def dense = experiment(plane(7, 6), observed(scattered(60, 7, 6, 1), 0.05), 0, gaussian(6, 1))

        expect:
        refusal { dense.analyze(Scheme.vaf(DEFAULTS, new Filter(2, 2, false, null))) } =~ /indefinite.*Raise order:/
    }

    def 'Jb and Jo mean the same in #scheme: the two halves of the standard cost of each iterate'() {
        given:
        def b = gaussianMatrix(7, 6, 0.8, 1)
        def a = CASE.withBackgroundError(gaussian(0.8, 1)).analyze(scheme)

        expect:
        a.history.each { row ->
            def x = Mat.column(a.iterate(row.iteration).increment.values)
            def misfit = H * x - D
            assert gap([2 * row.Jb, 2 * row.Jo],
                    [x.transposed * b.inverse * x, misfit.transposed * misfit]*.get(0, 0)) < 1e-9
        }

        where:
        scheme << VARIATIONAL + Scheme.var3d(DEFAULTS.by(Minimizer.conjugateGradient()))
    }

    def 'the condition number of #scheme is that of its dense Hessian'() {
        given:
        def expected = eigenvalues(hessian).with { it[-1] / it[0] }

        expect:
        Math.abs(CASE.analyze(scheme).conditionNumber / expected - 1) < 1e-3

        where:
        scheme                                     | hessian
        Scheme.var3d(DEFAULTS)                     | B.inverse + H.transposed * H
        Scheme.psas(DEFAULTS, Preconditioner.NONE) | H * B * H.transposed + Mat.diagonal([1] * 10)
        Scheme.blue()                              | H * B * H.transposed + Mat.diagonal([1] * 10)
        Scheme.cvt(DEFAULTS)                       | Mat.diagonal([1, 1 + eigenvalues(H * B * H.transposed)[-1]])
        Scheme.van(DEFAULTS, true)                 | Mat.diagonal([1, 1 + eigenvalues(H * B * H.transposed)[-1]])
    }

    def 'divergence stops early with the largest stable step, just below which it converges'() {
        given:
        double limit = 2 / eigenvalues(B + B * H.transposed * H * B)[-1]
        def message = refusal { CASE.analyze(Scheme.van(fixed(1.2 * limit, 100_000), true)) }
        double told = (message =~ /largest stable step here is ([\d.]+\d)/)[0][1] as double

        expect:
        (message =~ /iteration (\d+)/)[0][1].toInteger() < 50
        told <= limit && told > 0.99 * limit
        CASE.analyze(Scheme.van(fixed(told, 500), true)).with {
            Math.abs(largestStableStep / limit - 1) < 1e-6 && history[-1].J < history[0].J
        }
    }

    def 'running out of iterations is a warning'() {
        when:
        def a = null
        def heard = warnings { a = CASE.analyze(Scheme.cvt(DEFAULTS.withIterations(2))) }

        then:
        !a.converged
        a.iterations == 2
        heard.size() == 1 && heard[0].startsWith('cvt has not converged after 2 iterations')
        refusal { a.iterate(3) }.contains('no iteration 3')
    }

    def 'a tolerance of zero ends at rounding, with no NaN, in #scheme.name'() {
        expect:
        (CASE.analyze(scheme).field - CASE.analyze(Scheme.blue()).field).maxAbs < 1e-7

        where:
        scheme << DEFAULTS.withTolerance(0).with {
            [Scheme.var3d(it), Scheme.van(it, true), Scheme.psas(it, null), Scheme.cvt(it)]
        }
    }

    def 'var3d adds to the diagonal of B only where it must, and says so'() {
        expect:
        !CASE.analyze(Scheme.var3d(DEFAULTS)).toString().contains('singular')
        CASE.withBackgroundError(gaussian(6, 1)).analyze(Scheme.var3d(DEFAULTS)).toString() =~ /(?s)singular.*condition/
    }
}
