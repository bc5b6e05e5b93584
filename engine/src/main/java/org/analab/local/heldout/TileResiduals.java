package org.analab.local.heldout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.analab.linear.Vectors;
import org.analab.local.BiasUncertainty;
import org.analab.local.Neighbourhoods;
import org.analab.local.SiteTile;
import org.analab.observation.InnovationCovariance;

/**
 * What a tile's own observations come to when their groups are withheld. A group's residuals are the inverse of its
 * block of S⁻¹, times its part of w = S⁻¹ d. Only the blocks are local: w comes from a global solve, so that every
 * observation and every scale counts.
 */
final class TileResiduals implements Neighbourhoods.Answer<TileResiduals> {
    /** The promise: a residual is within this many of its expected sizes of the exact one. */
    static final double PROMISE = 0.2;

    /** The error of w may use up this much, though it is spread over all observations. */
    static final double SOLVED = 0.1;

    /** No limit of quality control is likely to be larger. */
    static final double USUAL_SCORE = 5;

    final List<int[]> groups;
    final int[] own;
    final Neighbourhoods.Choice choice;
    final TilePrecision precision;
    final List<double[][]> inverses = new ArrayList<>();
    final double[] variances;
    private final double[] residuals;
    private final Tolerance tolerance;

    /** The share by which the variance of an observation's residual may be wrong. */
    interface Tolerance {
        double of(int observation, double variance, double score);
    }

    /** What all tiles share. */
    record Source(
            InnovationCovariance s, BiasUncertainty biases, double[] w, IntPredicate present, Tolerance tolerance) {
        /** Gives each tile of these groups to the user, from several threads. Returns how many did not settle. */
        int visit(Neighbourhoods near, List<int[]> groups, Consumer<TileResiduals> user) {
            return SiteTile.settleAll(
                    "leave-one-out",
                    s,
                    near.bold(),
                    groups,
                    present,
                    (tile, choice) -> new TileResiduals(this, tile, choice),
                    (tile, answer) -> user.accept(answer));
        }
    }

    private TileResiduals(Source source, SiteTile tile, Neighbourhoods.Choice choice) {
        groups = tile.groups();
        own = tile.targets();
        this.choice = choice;
        precision = TilePrecision.of(source.s, choice, own.length);
        tolerance = source.tolerance;
        variances = new double[own.length];
        residuals = new double[own.length];
        int next = 0;
        for (int[] group : groups) {
            int at = next;
            double[][] inverse = GroupBlocks.inverse(
                    group.length,
                    (a, b) -> precision.among(at + a, at + b) - source.biases.correction(group[a], group[b]));
            inverses.add(inverse);
            for (int m = 0; m < group.length; m++, next++) {
                variances[next] = inverse[m][m];
                residuals[next] = Vectors.dot(inverse[m], Vectors.select(source.w, group));
            }
        }
    }

    private double score(int m) {
        return Math.abs(residuals[m]) / Math.sqrt(variances[m]);
    }

    private double tolerated(int m) {
        return tolerance.of(own[m], variances[m], score(m));
    }

    @Override
    public double changeFrom(TileResiduals coarser) {
        double greatest = 0;
        for (int m = 0; m < own.length; m++) {
            double shift = Math.abs(coarser.residuals[m] - residuals[m]) / Math.sqrt(variances[m]);
            double change = Math.max(
                    Math.abs(coarser.variances[m] / variances[m] - 1), shift / Math.max(USUAL_SCORE, score(m)));
            greatest = Math.max(greatest, change / tolerated(m));
        }
        return greatest;
    }

    @Override
    public double[] sensitivities() {
        return precision.sensitivities(this::tolerated);
    }
}
