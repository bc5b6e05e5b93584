package org.analab.local.heldout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.Text;
import org.analab.linear.Indices;
import org.analab.local.BiasUncertainty;
import org.analab.local.Family;
import org.analab.local.IterativeSolver;
import org.analab.local.LocalCovariance;
import org.analab.local.Neighbourhoods;
import org.analab.local.SparseInverse;

/** For small groups of observations that stand close together: each is withheld within its tile. */
final class LocalHeldOut implements HeldOut {
    /** Beyond this many times its expected size, no local variance gives a residual to the promise. */
    private static final double LARGEST_SCORE = 100;

    private final IterativeSolver solver;
    private final BiasUncertainty drift;
    private final GroupBlocks blocks;
    private final double[] departures;
    private final double[] w;
    private final String shortfall;

    /** It is made good enough for these departures. */
    LocalHeldOut(LocalCovariance local, Groups groups, double[] departures) {
        this.departures = departures;
        solver = new IterativeSolver(IterativeSolver.productsForScores(local), SparseInverse.of(local));
        drift = BiasUncertainty.ofDrift(local.whole(), solver::solve);
        w = solve(departures);
        GroupBlocks found = new GroupBlocks(w.length);
        TileResiduals.Source source = new TileResiduals.Source(
                local.entries(),
                BiasUncertainty.of(local, solver::solve).and(drift),
                w,
                i -> true,
                (i, variance, score) ->
                        TileResiduals.PROMISE / Math.max(TileResiduals.USUAL_SCORE, score > LARGEST_SCORE ? 0 : score));
        int unsettled = 0;
        for (Family family : local.families()) {
            unsettled += source.visit(
                    new Neighbourhoods(local.entries(), family),
                    List.of(groups.members()),
                    tile -> IntStream.range(0, tile.groups.size())
                            .forEach(g -> found.put(tile.groups.get(g), tile.inverses.get(g))));
        }
        blocks = found;
        double[] residuals = found.times(w);
        int gross = Indices.where(w.length, i -> Math.abs(residuals[i]) > LARGEST_SCORE * Math.sqrt(found.diagonal(i)))
                .length;
        shortfall = gross > 0
                ? "of " + Text.count(gross, "gross error") + " that quality control should reject first"
                : local.shortfall(unsettled);
    }

    private double[] solve(double[] right) {
        return solver.solve(drift.unexplained(right), new double[right.length], TileResiduals.SOLVED);
    }

    @Override
    public double[] residuals(double[] others) {
        return blocks.times(Arrays.equals(others, departures) ? w : solve(others));
    }

    @Override
    public double variance(int observation) {
        return blocks.diagonal(observation);
    }

    @Override
    public String shortfall() {
        return shortfall;
    }

    @Override
    public String note() {
        return "At this size the residuals are approximate. "
                + (shortfall.isEmpty()
                        ? "Each differs from the exact one by at most 0.2 of its expected size."
                        : "Some may be off by more than 0.2 of their expected size, because " + shortfall + ".");
    }
}
