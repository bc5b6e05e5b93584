package org.analab.scheme

import static org.analab.linear.Mat.gap

import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Experiment
import org.analab.analysis.Scheme
import org.analab.analysis.Setup
import org.analab.core.Quantity
import org.analab.covariance.MatrixModel
import org.analab.grid.Grid
import org.analab.grid.Levels
import org.analab.linear.Mat
import org.analab.observation.PointOperator
import org.analab.validation.AdjointAndGradientTests

class NonlinearSpec extends AnalysisSpecification {
    static final double KAPPA = 5.670374419e-8
    static final Closure FLUX = { s -> return KAPPA * s.T**4 }

    static Experiment radiance(Closure operator = FLUX, Closure jacobian = null) {
        def set = observed([[station: 'SAT', x: 1, value: 420]], 2, 'flux')
                .withOperator(new PointOperator(operator, jacobian))
        experiment(line(2), set, [270, 280], new MatrixModel([[25, 10], [10, 25]] as double[][]))
    }

    /** The root of a rising function, by bisection. */
    static double root(double low, double high, Closure<Double> slope) {
        60.times {
            double middle = (low + high) / 2
            (low, high) = slope(middle) > 0 ? [low, middle] : [middle, high]
        }
        low
    }

    def "the lecture's radiance example has the Jacobian (0, 4 kappa T^3), #how"() {
        given:
        def h = Setup.of(radiance(FLUX, jacobian)).problem().h()

        expect:
        gap(Mat.of(h).values, [0, 4 * KAPPA * 280**3]) < 1e-8
        gap(h.adjoint([1] as double[]), [0, 4 * KAPPA * 280**3]) < 1e-8

        where:
        how              | jacobian
        'by differences' | null
        'as given'       | { s -> 4 * KAPPA * s.T**3 }
        'by name'        | { s -> [T: 4 * KAPPA * s.T**3] }
    }

    def 'outer loops take #scheme to the minimum of the nonlinear cost'() {
        given:
        double t = root(280, 300) { (it - 280) / 25 + (KAPPA * it**4 - 420) * KAPPA * it**3 }
        def a = radiance().analyze(scheme)

        expect:
        a.converged && a.outerLoops > 2
        gap(a.field.values, [270 + 0.4 * (t - 280), t]) < 5e-4
        gap([a.cost.total], [(t - 280)**2 / 50 + (KAPPA * t**4 - 420)**2 / 8]) < 1e-6
        gap([a.observations[0].analysis], [KAPPA * t**4]) < 1e-2

        where:
        scheme << VARIATIONAL + Scheme.fastest()
    }

    def '#scheme linearizes about the background and says so, and one outer loop does the same'() {
        given:
        double slope = 4 * KAPPA * 280**3
        def a = radiance().analyze(scheme)
        def once = radiance().analyze(Scheme.cvt(DEFAULTS.withOuterLoops(1)))

        expect:
        gap([a.increment[1], once.increment[1]], [25 * slope * (420 - KAPPA * 280**4) / (25 * slope**2 + 4)] * 2) < 1e-7
        a.toString().contains('linearizes the operators about the background')
        !once.converged

        where:
        scheme << [Scheme.blue(), Scheme.oi()]
    }

    def 'outer loops that overshoot are damped until they settle'() {
        given:
        def set = observed([[x: 0, value: -1]], 0.5, 'y').withOperator(new PointOperator({ s -> s.T**2 }, null))
        def a = experiment(line(1), set, 1, new MatrixModel([[1]] as double[][])).analyze()

        expect:
        a.converged
        gap(a.field.values, [root(0, 1) { it - 1 + 8 * it * (it * it + 1) }]) < 1e-4
    }

    def 'channels that weigh a column give the dense BLUE, by #scheme'() {
        given:
        def weights = [[0.6, 0.3, 0.1], [0.1, 0.4, 0.5]]
        def operator = { s -> [s.column('T'), weights[s.row.channel]].transpose().sum { t, w -> t * w } }
        def set = observed([[station: 'SAT', channel: 0, value: 1], [station: 'SAT', channel: 1, value: -2]], 0.5, 'y')
                .withOperator(new PointOperator(operator, jacobian))
        def grid = Grid.column(new Levels([0, 1, 2].collect { Quantity.km(it) }))
        def k = gain(gaussianMatrix(3, 1, 1.5, 2), Mat.of(weights), Mat.diagonal([0.25, 0.25]))

        expect:
        gap(experiment(grid, set, 0, gaussian(Quantity.km(1.5), 2)).analyze(scheme).field.values,
                (k * Mat.column([1, -2])).values) < 1e-6

        where:
        scheme                      | jacobian
        Scheme.oi()                 | null
        Scheme.psas(DEFAULTS, null) | { s -> [[0.6, 0.3, 0.1], [0.1, 0.4, 0.5]][s.row.channel] }
    }

    def 'an operator that fails names the observation'() {
        expect:
        refusal { radiance(operator).analyze() } =~ message

        where:
        operator                       | message
        ({ s -> Math.sqrt(-s.T) })     | /gave 'NaN' at station 'SAT' \(the table, row 1\), for \w+ = 280/
        ({ s -> s.T + 1.intdiv(0) })   | /failed at station 'SAT'.*by zero/
        ({ s -> s.T + s.q })           | /station 'SAT'.*reads T, q, and the state has one variable/
        ({ s -> s.T + s.row.gain })    | /station 'SAT'.*no column 'gain'/
        ({ s -> 3 })                   | /reads nothing of the state at station 'SAT'/
    }

    def 'checkGradient passes the right jacobian, and catches one that is 1% off or right only at the background'() {
        given:
        def check = { slope -> AdjointAndGradientTests.gradient(radiance(FLUX, slope), Scheme.van(DEFAULTS, true)) }

        expect:
        check { s -> 4 * KAPPA * s.T**3 }.every { it.error < 1e-6 }
        refusal { check { s -> 4.04 * KAPPA * s.T**3 } }.contains("failed at station 'SAT'")
        refusal { check { s -> 4 * KAPPA * 280**3 } }.contains('Correct jacobian:')
    }
}
