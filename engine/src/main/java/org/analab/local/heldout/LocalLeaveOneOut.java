package org.analab.local.heldout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.analab.core.Parallel;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.local.BiasUncertainty;
import org.analab.local.InverseBlocks;
import org.analab.local.IterativeSolver;
import org.analab.local.LocalCovariance;
import org.analab.local.Neighbourhoods;
import org.analab.local.SparseInverse;
import org.analab.local.Superobservation;
import org.analab.observation.InnovationCovariance;

/**
 * Quality control of many observations. A score is |wᵢ| √vᵢ, and any few neighbours give an upper bound on the variance
 * vᵢ. So most observations are shown to pass at once, and only the rest get a tile.
 */
final class LocalLeaveOneOut implements LeaveOneOut {
    /** So many neighbours give each other their bounds. */
    private static final int RUN = 16;

    /** One gross error may change the score of an observation that is no neighbour by this share of its own. */
    private static final double FAINT = 0.02;

    /** The factor on a pull, since each withdrawal changes the weights, and may unmask a third gross error. */
    private static final double SAFETY = 4;

    /** Withdrawn neighbours that raise a variance by less than this share do not call for a new tile. */
    private static final double SLIGHT = 0.005;

    /** After a score above this, w is so large that the next solve starts afresh. */
    private static final double HUGE_SCORE = 100;

    private static final int MOST_REFITS = 50;

    private final LocalCovariance local;
    private final Concern concern;
    private final LinearOperator products;
    private final BiasUncertainty biases;
    private final BiasUncertainty drift;
    /** What the drift takes of each departure, as it was last fitted. */
    private final double[] drifted;

    private final List<Neighbourhoods> families;
    private final BitSet withdrawn = new BitSet();
    private final double[] variances;

    /** Of each observation that has had a tile; null for the others. */
    private final Neighbours[] neighbours;

    private InverseBlocks inverse;
    private double[] w;
    private int unsettled;

    LocalLeaveOneOut(LocalCovariance local, Concern concern) {
        this.local = local;
        this.concern = concern;
        products = IterativeSolver.productsForScores(local);
        inverse = SparseInverse.ofEntries(local);
        IterativeSolver solver = new IterativeSolver(products, local.withBiases(inverse));
        drift = BiasUncertainty.ofDrift(local.whole(), solver::solve);
        drifted = new double[products.rows()];
        biases = BiasUncertainty.of(local, solver::solve).and(drift);
        families = local.families().stream()
                .map(family -> new Neighbourhoods(local.entries(), family))
                .toList();
        w = new double[products.rows()];
        variances = new double[w.length];
        neighbours = new Neighbours[w.length];
    }

    /** Those of observations that are sure to pass, or are not judged, are only upper bounds. */
    @Override
    public double[] residuals(double[] departures) {
        solve(departures);
        TileResiduals.Source source =
                new TileResiduals.Source(local.entries(), biases, w, i -> !withdrawn.get(i), this::tolerated);
        for (Neighbourhoods near : families) {
            int[] present = Arrays.stream(near.order()).filter(source.present()).toArray();
            bound(present);
            List<int[]> doubted = Arrays.stream(present)
                    .filter(i -> neighbours[i] == null && concern.judged().test(i))
                    .filter(i -> concern.byAnalysisErrorAlone()
                            || !(Math.abs(w[i]) * Math.sqrt(variances[i])
                                    < concern.lowestLimit() - TileResiduals.PROMISE))
                    .mapToObj(i -> new int[] {i})
                    .toList();
            unsettled += source.visit(near, doubted, this::keep);
        }
        return Vectors.product(w, variances);
    }

    /** The drift is fitted again by steps along its first modes, which a few withdrawals hardly change. */
    private void solve(double[] departures) {
        IterativeSolver solver = new IterativeSolver(products, local.withBiases(inverse));
        for (int round = 0; round < MOST_REFITS; round++) {
            double[] kept = Vectors.sum(departures, -1, drifted);
            withdrawn.stream().forEach(i -> kept[i] = 0);
            w = solver.solve(kept, w, TileResiduals.SOLVED);
            double[] steps = Stream.of(drift.loadings())
                    .mapToDouble(loading -> Vectors.dot(loading, w))
                    .toArray();
            if (Vectors.norm(steps) <= TileResiduals.SOLVED) {
                return;
            }
            for (int mode = 0; mode < steps.length; mode++) {
                Vectors.addTo(drifted, steps[mode], drift.loadings()[mode]);
                Vectors.addTo(w, -steps[mode], drift.weights()[mode]);
            }
            withdrawn.stream().forEach(i -> w[i] = 0);
        }
    }

    private double tolerated(int observation, double variance, double score) {
        double ofAnalysis = 1 - local.entries().variances()[observation] / variance;
        return TileResiduals.PROMISE
                / TileResiduals.USUAL_SCORE
                * (concern.byAnalysisErrorAlone() ? Math.max(0.002, Math.min(1, 2 * ofAnalysis)) : 1);
    }

    /** Gives an upper bound to each variance that no tile has given, or whose tile has lost a neighbour that mattered. */
    private void bound(int[] present) {
        InnovationCovariance s = local.entries();
        Parallel.blocks(present.length, RUN, (from, to) -> {
            int[] run = Arrays.copyOfRange(present, from, to);
            double[] precisions = Superobservation.precisionsAmong(s, run);
            for (int m = 0; m < run.length; m++) {
                int i = run[m];
                if (neighbours[i] == null || neighbours[i].loss(withdrawn::get, variances) > SLIGHT * variances[i]) {
                    neighbours[i] = null;
                    double precision = precisions[m] - biases.correction(i, i);
                    variances[i] = precision > 0 ? 1 / precision : local.whole().get(i, i);
                }
            }
        });
    }

    private void keep(TileResiduals tile) {
        for (int m = 0; m < tile.own.length; m++) {
            variances[tile.own[m]] = tile.variances[m];
            neighbours[tile.own[m]] = Neighbours.of(tile, m);
        }
    }

    @Override
    public double variance(int observation) {
        return variances[observation];
    }

    /**
     * One is withdrawn if it would fail even if all that might go before it had been pulling it away. Within half the
     * promise of the limit either verdict will do, which spares a round for each.
     */
    @Override
    public int[] withdrawWorst(int[] failing, double[] scores, double limit, double drag) {
        double[] residuals = Vectors.product(w, variances);
        double anywhere = (FAINT + drag) * scores[failing[0]];
        double[] throughBiases = pullsThroughBiases(failing, residuals);
        int[] gone = Arrays.stream(failing)
                .filter(i -> {
                    IntPredicate worse = j -> scores[j] > scores[i] || (scores[j] == scores[i] && j < i);
                    // How much of a score may be due to those that go before this one.
                    IntToDoubleFunction doubt = j -> SAFETY
                            * (neighbours[j].pull(worse, residuals) + throughBiases[j])
                            * scores[j]
                            / Math.abs(residuals[j]);
                    double least = scores[i] - doubt.applyAsDouble(i);
                    IntPredicate overtakes =
                            j -> scores[j] > limit && !worse.test(j) && scores[j] + doubt.applyAsDouble(j) > least;
                    double byLesser =
                            SAFETY * neighbours[i].pull(overtakes, residuals) * scores[i] / Math.abs(residuals[i]);
                    return i == failing[0] || least - byLesser - anywhere > limit - TileResiduals.PROMISE / 2;
                })
                .toArray();
        Arrays.stream(gone).forEach(withdrawn::set);
        Stream.concat(Stream.of(biases.weights()), Stream.of(w)).forEach(weights -> {
            Arrays.stream(gone).forEach(i -> neighbours[i].withdraw(i, weights));
            withdrawn.stream().forEach(i -> weights[i] = 0);
        });
        w = scores[failing[0]] > HUGE_SCORE ? new double[w.length] : w;
        inverse = inverse.without(local.entries(), withdrawn::get);
        return gone;
    }

    /** For each that fails: the most that worse ones can add to its residual through a bias. */
    private double[] pullsThroughBiases(int[] failing, double[] residuals) {
        double[] pulls = new double[w.length];
        for (double[] mode : biases.weights()) {
            double shift = 0;
            for (int i : failing) {
                pulls[i] += variances[i] * Math.abs(mode[i]) * shift;
                shift += Math.abs(mode[i] * residuals[i]);
            }
        }
        return pulls;
    }

    @Override
    public String shortfall() {
        return local.shortfall(unsettled);
    }

    @Override
    public String note() {
        return "At this size leaveOneOut is approximate. Its scores may be off by more than 0.2, because " + shortfall()
                + ".";
    }
}
