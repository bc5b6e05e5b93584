package org.analab.local

import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Networks
import org.analab.analysis.Setup
import org.analab.core.Lazy
import org.analab.covariance.Probes
import org.analab.linear.Vectors
import org.analab.local.error.AnalysisErrors
import org.analab.local.heldout.ExactHeldOut
import org.analab.local.heldout.ExactLeaveOneOut
import org.analab.local.heldout.FoldsHeldOut
import org.analab.local.heldout.Groups
import org.analab.local.heldout.Influences
import org.analab.local.heldout.LeaveOneOut
import org.analab.local.heldout.LocalHeldOut
import org.analab.local.heldout.LocalLeaveOneOut
import org.analab.problem.Solver

/**
 * The local way is forced on networks that are small enough for dense algebra. The property analab.seeds draws others,
 * as in -Danalab.seeds=10..99.
 */
class LocalPromisesSpec extends AnalysisSpecification {
    static final SEEDS = Eval.me(System.getProperty('analab.seeds', '0..12'))
    static final int COUNT = Integer.getInteger('analab.stations', 500)

    def 'the error on the grid and at sites is within 5%, or 0.01 sigma_b (seed #seed)'() {
        given:
        def network = new DrawnNetwork(seed, COUNT)
        def problem = network.setup.problem()
        def elsewhere = new DrawnNetwork(seed, COUNT + 100).setup.observations()
        def seen = problem.b().seenAt(Probes.of(problem.b().state(), elsewhere.sites(), new int[elsewhere.size()]))

        expect:
        onGrid(problem) < 1
        misfit(problem.atStations(), seen) { it.atSites(seen, elsewhere.points()) } < 1

        where:
        seed << SEEDS
    }

    def 'so is the error on the grid of the network #name'() {
        expect:
        onGrid(Setup.of(Networks.named(name, count)).problem()) < 1

        where:
        name       | count
        'towns'    | 1100
        'precise'  | 500
        'coarse'   | 600
        'circle'   | 100
        'global'   | 300
        'balanced' | 160
    }

    def 'withheld singly, in pairs or in folds, a residual is within 0.2 of its expected size (seed #seed)'() {
        given:
        def network = new DrawnNetwork(seed, COUNT)
        def s = network.setup.problem().atStations()
        def local = LocalCovariance.of(s)
        double[] d = network.departures(s)
        d[40] += 12 * Math.sqrt(s.variances()[40])
        def order = new Neighbourhoods(s, local.families()[0]).order().toList()
        def pairs = Groups.of((0..<d.length).collect { it in order ? order.indexOf(it).intdiv(2) : 0 } as int[])
        def folds = Groups.of((0..<d.length).collect { it % 3 } as int[])

        expect:
        [[Groups.single(d.length), LocalHeldOut], [pairs, LocalHeldOut], [folds, FoldsHeldOut]].each { groups, type ->
            def exact = new ExactHeldOut(s, groups)
            def near = type == FoldsHeldOut ? new FoldsHeldOut(local, groups) : new LocalHeldOut(local, groups, d)
            def off = Vectors.sum(near.residuals(d), -1, exact.residuals(d))
            assert (0..<d.length).collect { Math.abs(off[it]) / Math.sqrt(exact.variance(it)) }.max() < 0.2
            assert (0..<d.length).collect {
                double size = Math.sqrt(exact.variance(it))
                Math.abs(Math.sqrt(near.variance(it)) - size) / Math.max(0.05 * size, 0.01 * Math.sqrt(s.get(it, it)))
            }.max() < 1
        }

        where:
        seed << SEEDS
    }

    def 'quality control differs only for scores within 0.2 of its limit (seed #seed)'() {
        given:
        def network = new DrawnNetwork(seed, COUNT)
        def s = network.setup.problem().atStations()
        double[] d = network.departures(s)
        (0..<d.length).step(25) { d[it] += network.random.nextDouble(-12, 12) * Math.sqrt(s.get(it, it)) }
        d[7] = 1e7
        def (sure, possible) = [4.2, 3.8].collect { rejected(new ExactLeaveOneOut(s), d, it) }
        def concern = new LeaveOneOut.Concern({ true }, 4, false)
        def found = rejected(new LocalLeaveOneOut(LocalCovariance.of(s), concern), d, 4)

        expect:
        sure.size() > 5
        sure - found == []
        found - possible == []

        where:
        seed << SEEDS
    }

    def 'an influence is within 10%, or 0.001 (seed #seed)'() {
        given:
        def s = new DrawnNetwork(seed, COUNT).setup.problem().onGrid()
        def exact = Influences.exact(s)
        def local = Influences.local(LocalCovariance.closely(s), new Solver(s)::solve)

        expect:
        (0..<exact.length).collect { Math.abs(local[it] - exact[it]) / Math.max(0.1 * exact[it], 0.001) }.max() < 1

        where:
        seed << SEEDS.toList().collate(2)*.first()
    }

    private static double onGrid(problem) {
        misfit(problem.onGrid(), problem.b().entries((0..<problem.b().rows()) as int[])) { it.onGrid(problem.b()) }
    }

    /** The worst error, in units of the promise. */
    private static double misfit(s, targets, Closure job) {
        double[] prior = targets.variances()
        double[] explained = s.factor().quadratics(
                s.background().covariances((0..<s.rows()) as int[], targets), prior.length)
        def local = job(new AnalysisErrors(s, new Solver(s)::solve, new Lazy({ LocalCovariance.of(s) }), true))
        assert !local.exact() && local.shortfall() == ''
        double[] found = local.values()
        (0..<prior.length).collect { int t ->
            double exact = Math.sqrt(Math.max(0, prior[t] - explained[t]))
            Math.abs(Math.sqrt(found[t]) - exact) / Math.max(0.05d * exact, 0.01d * Math.sqrt(prior[t]) + 1e-12d)
        }.max()
    }

    private static List rejected(LeaveOneOut heldOut, double[] d, double limit) {
        def gone = []
        while (true) {
            double[] residuals = heldOut.residuals(d)
            double[] scores = (0..<d.length).collect {
                it in gone ? 0 : Math.abs(residuals[it]) / Math.sqrt(heldOut.variance(it))
            }
            def failing = (0..<d.length).findAll { scores[it] > limit }.sort { -scores[it] }
            if (!failing) {
                return gone
            }
            gone.addAll(heldOut.withdrawWorst(failing as int[], scores, limit, 0).toList())
        }
    }
}
