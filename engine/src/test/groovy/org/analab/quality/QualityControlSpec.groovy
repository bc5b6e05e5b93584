package org.analab.quality

import static org.analab.linear.Mat.gap

import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Background
import org.analab.analysis.Scheme
import org.analab.analysis.Setup
import org.analab.core.Quantity
import org.analab.local.heldout.LeaveOneOut
import org.analab.observation.Edits

class QualityControlSpec extends AnalysisSpecification {
    static final NEVER = Double.POSITIVE_INFINITY

    def 'leaveOneOut gives the reference column #column exactly'() {
        given:
        def a = sample().withQualityControl('', [Checks.leaveOneOut(2, 4, alone)]).analyze(Scheme.oi())

        expect:
        a.observations*.flag == reference('observations')*.get(column)*.intValue()

        where:
        column                | alone
        'flag'                | false
        'flag_analysis_scale' | true
    }

    def 'its residuals and variances are those of whole analyses, after a withdrawal too'() {
        given:
        def rows = (0..<12).collect { [x: it * 7 % 19, value: Math.sin(it)] }
        def problem = Setup.of(experiment(line(19), observed(rows, 0.5), 0, gaussian(3, 1))).problem()
        def heldOut = LeaveOneOut.of(problem.atStations(), new LeaveOneOut.Concern({ true }, 0, false))
        heldOut.withdrawWorst([3] as int[], new double[12], 0, 0)
        def residuals = heldOut.residuals(problem.departures())

        expect:
        ((0..<12) - 3).each { i ->
            def without = experiment(line(19), observed(rows - rows[3] - rows[i], 0.5), 0, gaussian(3, 1)).analyze()
            assert gap([residuals[i], heldOut.variance(i)],
                    [rows[i].value - without.field[rows[i].x], without.error[rows[i].x]**2 + 0.25]) < 1e-10
        }
    }

    def 'with background #background, the analysis equals that of the rows that were not rejected'() {
        given:
        def planted = sample().withBackground(background).withEdits(Edits.NONE.perturbing('', ['ALB'], 9000))
        def a = planted.withQualityControl('', checks).analyze(Scheme.oi())
        def kept = a.observations.findAll { it.flag < 2 }.collect { it.subMap('station', 'lat', 'lon', 'value') }

        expect:
        a.observations.findAll { it.flag == 2 }*.station.with { it.containsAll('ALB', 'HVN') && it.size() < 8 }
        a.field.values == sample().withBackground(background).withObservations(observed(kept, 1))
                .analyze(Scheme.oi()).field.values

        where:
        background                                 | checks
        Background.mean()                          | [Checks.leaveOneOut(2, 4, false)]
        Background.mean()                          | [Checks.firstGuess(NEVER, 5)]
        Background.trend(['lat', 'lon'])           | [Checks.range(-60, 50), Checks.leaveOneOut(2, 4, false)]
        Background.smooth(Quantity.km(1000), null) | [Checks.firstGuess(3, 5), Checks.leaveOneOut(2, 4, false)]
    }

    def 'firstGuess scores in units of sqrt(sigma_b^2 + sigma_o^2), and range allows its bounds'() {
        given:
        def rows = [9.9, -10.1, 19.9, 20.1, 30, 30.1].withIndex().collect { value, x -> [x: x, value: value] }
        def flags = { experiment(line(6), observed(rows, 3), 0, gaussian(1, 4)).withQualityControl('', [it]) }

        expect:
        flags(Checks.firstGuess(2, 4)).analyze().observations*.flag == [0, 1, 1, 2, 2, 2]
        flags(Checks.range(-10, 30)).analyze().observations*.flag == [0, 2, 0, 0, 0, 2]
    }

    def 'a check named like a set applies to that set alone, in its own units'() {
        given:
        def a = experiment(line(3), observed([[x: 0, value: 280]], 1, 'T', 'K'), 280, gaussian(1, 4))
                .withObservations(observed([[x: 1, value: 7], [x: 2, value: 51]], 1, 'TA', 'degC').named('crowd'))
                .withQualityControl('crowd', [Checks.range(-60, 50)]).analyze()

        expect:
        a.observations*.flag == [0, 0, 2]
    }
}
