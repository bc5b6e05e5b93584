package org.analab.local.heldout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.local.BiasUncertainty;
import org.analab.local.IterativeSolver;
import org.analab.local.LocalCovariance;
import org.analab.local.SparseInverse;
import org.analab.local.error.AnalysisErrors;

/** For large or scattered groups. Each takes a global solve without it, and only the variances are local. */
final class FoldsHeldOut implements HeldOut {
    /** In units of a residual's expected size. */
    private static final double TOLERANCE = 0.02;

    private final LocalCovariance local;
    private final Groups groups;
    private final LinearOperator s;
    private final double[] variances;
    private final BitSet done = new BitSet();
    private String shortfall = "";

    FoldsHeldOut(LocalCovariance local, Groups groups) {
        this.local = local;
        this.groups = groups;
        s = IterativeSolver.productsForScores(local);
        variances = new double[s.rows()];
    }

    @Override
    public double[] residuals(double[] departures) {
        double[] residuals = new double[departures.length];
        for (int group = 0; group < groups.count(); group++) {
            Monitor.step("cross-validation", group, groups.count(), Double.NaN);
            double[] own = residuals(departures, group);
            Arrays.stream(groups.members()[group]).forEach(i -> residuals[i] = own[i]);
        }
        return residuals;
    }

    @Override
    public double[] residuals(double[] departures, int group) {
        IntPredicate withheld = i -> groups.numbers()[i] == group;
        LocalCovariance kept = local.keeping(withheld.negate());
        IterativeSolver solver = new IterativeSolver(s, SparseInverse.of(kept));
        BiasUncertainty drift = BiasUncertainty.ofDrift(local.whole(), solver::solve);
        if (!done.get(group)) {
            AnalysisErrors.Variances found = new AnalysisErrors(
                            local.whole(), solver::solve, new Lazy<>(() -> kept), true)
                    .ofWithheld(local, withheld);
            Arrays.stream(groups.members()[group]).forEach(i -> variances[i] = found.values()[i]);
            for (int mode = 0; mode < drift.weights().length; mode++) {
                double[] effect = Vectors.sum(drift.loadings()[mode], -1, s.apply(drift.weights()[mode]));
                Arrays.stream(groups.members()[group]).forEach(i -> variances[i] += effect[i] * effect[i]);
            }
            shortfall = shortfall.isEmpty() ? found.shortfall() : shortfall;
            done.set(group);
        }
        double[] rest = drift.unexplained(departures);
        return Vectors.sum(rest, -1, s.apply(solver.solve(rest, new double[departures.length], TOLERANCE)));
    }

    /** Known once the residuals of its group have been asked for. */
    @Override
    public double variance(int observation) {
        return variances[observation];
    }

    @Override
    public String note() {
        return AnalysisErrors.note("each residual's expected size", shortfall);
    }

    @Override
    public String shortfall() {
        return shortfall;
    }
}
