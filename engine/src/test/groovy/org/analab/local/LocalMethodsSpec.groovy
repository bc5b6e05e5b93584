package org.analab.local

import static org.analab.linear.Mat.gap

import org.analab.analysis.AnalysisDetails
import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Networks
import org.analab.analysis.Scheme
import org.analab.analysis.Setup
import org.analab.linear.Vectors
import org.analab.quality.Checks
import org.analab.quality.ExactHeldOut
import org.analab.quality.LocalHeldOut

class LocalMethodsSpec extends AnalysisSpecification {
    def 'the local error is within 0.02 sigma_b of the dense formula at every point: #network'() {
        given:
        def problem = Setup.of(Networks.named(network, count)).problem()
        def entries = problem.b().entries((0..<problem.b().rows()) as int[])
        double[] exact = SubsetAnalysis.whole(problem.onGrid()).variances(entries)
        double[] local = LocalVariances.of(problem.b(), problem.onGrid(), problem::atStations,
                problem.solverOnGrid()::solve)
        def worst = (0..<exact.length).collect {
            (Math.sqrt(local[it]) - Math.sqrt(exact[it])).abs() / Math.sqrt(entries.variance(it))
        }.max()

        expect:
        worst < 0.02

        where:
        network       | count
        'towns'       | 1100
        'precise'     | 500
        'soar'        | 300
        'exponential' | 300
        'two scales'  | 300
        'anisotropic' | 300
        'coarse'      | 600
        'terrain'     | 300
        'error terms' | 300
        'periodic'    | 150
        'circle'      | 100
        'global'      | 300
        'balanced'    | 160
    }

    def 'local leave-one-out scores follow the exact ones, before and after a withdrawal: #network'() {
        given:
        def s = Setup.of(Networks.named(network, 600)).problem().atStations()
        def (exact, local) = [new ExactHeldOut(s), new LocalHeldOut(s)]
        double[] drawn = s.apply(s.factor().lastColumnsOfInverseRoot(600).collect {
            Vectors.dot(it, Vectors.normal(600, new Random(1)))
        } as double[])

        expect:
        [[], [0, 4]].each { withdrawn ->
            def (a, b) = [exact, local].collect { heldOut ->
                withdrawn.each { heldOut.withdraw(it) }
                double[] residuals = heldOut.residuals(drawn)
                (5..<600).collect { residuals[it] / Math.sqrt(heldOut.variance(it)) } as double[]
            }
            assert Vectors.norm(Vectors.sum(a, -1, b)) < 0.25 * Vectors.norm(a)
        }

        where:
        network << ['towns', 'terrain', 'balanced']
    }

    def 'at size a planted error is rejected, oi still solves the whole system, and the summary says what is local'() {
        given:
        def rows = Networks.stations(Networks.PLANE, 4200).collect { it + [value: it.value / 4] }
        rows[7].value = 9
        def a = Networks.named('towns', 1).withObservations(observed(rows, 0.5))
                .withQualityControl('', [Checks.leaveOneOut(3, 5, false)]).analyze(Scheme.oi())
        def problem = AnalysisDetails.of(a).problem()
        def w = AnalysisDetails.of(a).solver().solve(problem.departures())

        expect:
        a.observations.findIndexValues { it.flag == 2 } == [7L]
        gap(problem.atStations().apply(w), problem.departures()) < 1e-6
        ['leaveOneOut is local', 'a.error is computed locally', 'solved by iteration'].every {
            a.toString().replaceAll(/\s+/, ' ').contains(it)
        }
    }
}
