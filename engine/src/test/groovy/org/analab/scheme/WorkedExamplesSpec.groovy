package org.analab.scheme

import static org.analab.linear.Mat.gap

import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Scheme
import org.analab.core.Quantity
import org.analab.correlation.Shape
import org.analab.covariance.Filter
import org.analab.covariance.Kernel
import org.analab.covariance.MatrixModel
import org.analab.linear.Mat

class WorkedExamplesSpec extends AnalysisSpecification {
    static MatrixModel matrix(rows) {
        new MatrixModel(rows as double[][])
    }

    def "the manual's Example I gives 21.5 with variance 2/3 by #scheme"() {
        when:
        def a = experiment(line(1), observed([[x: 0, value: 22]], 1), 20.5, matrix([[2]])).analyze(scheme)

        then:
        gap(a.field.values, [21.5]) < 1e-12
        gap(a.error.values, [Math.sqrt(2d / 3)]) < 1e-12
        gap([a.cost.background, a.cost.observation], [1d / 4, 1d / 8]) < 1e-12

        where:
        scheme << [Scheme.blue(), Scheme.oi(), Scheme.fastest()] + VARIATIONAL
    }

    def "the manual's Example II, #label"() {
        given:
        def set = observed([[x: 1 - alpha, value: 22]], 1)
        def a = experiment(line(2), set, [20, 21], matrix([[2, 2 * gamma], [2 * gamma, 2]])).analyze(Scheme.blue())
        def departure = 22 - (alpha * 20 + (1 - alpha) * 21)
        double w = departure / (2d * (alpha**2 + 2 * alpha * (1 - alpha) * gamma + (1 - alpha)**2) + 1)

        expect:
        gap(a.increment.values, [2 * (alpha + gamma * (1 - alpha)) * w, 2 * (gamma * alpha + 1 - alpha) * w]) < 1e-12

        where:
        label                             | alpha | gamma
        'on a point, with no correlation' | 1     | 0
        'on a point, with correlation'    | 1     | 0.6
        'between, with no correlation'    | 0.7   | 0
        'the full solution'               | 0.7   | 0.6
    }

    def "the slides' three points and two observations: gain, cost, and the covariance as the inverse Hessian"() {
        given:
        def rows = [[4, 2, 0.5], [2, 3, 1], [0.5, 1, 2]]
        def set = observed([[x: 0.25, value: 12], [x: 1.6, value: 7]], 0.5)
        def a = experiment(line(3), set, [10, 9, 8], matrix(rows)).analyze(Scheme.blue())
        def (b, h, r) = [Mat.of(rows), Mat.of([[0.75, 0.25, 0], [0, 0.4, 0.6]]), Mat.diagonal([0.25, 0.25])]
        def k = gain(b, h, r)
        def d = Mat.column([12, 7]) - h * Mat.column([10, 9, 8])

        expect:
        (Mat.of(a.gain) - k).largest < 1e-12
        gap(a.increment.values, (k * d).values) < 1e-12
        (Mat.of(a.covariance) - (b - k * h * b)).largest < 1e-12
        (Mat.of(a.covariance) - (b.inverse + h.transposed * r.inverse * h).inverse).largest < 1e-12
        gap([2 * a.cost.background], ((k * d).transposed * b.inverse * k * d).values) < 1e-12
        gap([2 * a.cost.total], (d.transposed * (h * b * h.transposed + r).inverse * d).values) < 1e-12
    }

    def 'the reference column #column and its error are met to 1e-9'() {
        given:
        def a = sample(Kernel.of(shape, Quantity.km(km), 2), flat).analyze(scheme)
        def fields = reference('fields')

        expect:
        gap(a.field.values, fields*.get(column)) < 1e-9
        gap(a.error.values, fields*.get(column + '_error')) < 1e-9

        where:
        column      | shape          | km  | flat  | scheme
        'blue'      | Shape.GAUSSIAN | 200 | false | Scheme.blue()
        'oi'        | Shape.GAUSSIAN | 200 | false | Scheme.oi()
        'oi'        | Shape.GAUSSIAN | 200 | false | Scheme.oiInBoxes([1], null)
        'oi'        | Shape.GAUSSIAN | 200 | false | Scheme.oiFromNearest(93)
        'blue_soar' | Shape.SOAR     | 100 | false | Scheme.blue()
        'blue_flat' | Shape.GAUSSIAN | 200 | true  | Scheme.blue()
    }

    def 'vaf at order 20 reaches the reference with tolerance #tolerance'() {
        given:
        def scheme = Scheme.vaf(DEFAULTS.withTolerance(tolerance), new Filter(20, 20, true, Quantity.km(300)))
        def a = sample(gaussian(Quantity.km(200), 2), true).analyze(scheme)

        expect:
        gap(a.field.values, reference('fields')*.vaf20_flat) < 2 * tolerance

        where:
        tolerance << [1e-4, 5e-10]
    }
}
