package org.analab.local.heldout;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;
import org.analab.local.BiasUncertainty;
import org.analab.local.Family;
import org.analab.local.LocalCovariance;
import org.analab.local.Neighbourhoods;
import org.analab.local.SiteTile;
import org.analab.observation.ErrorSource;
import org.analab.observation.InnovationCovariance;

/** The weight of each observation in the analysis of itself: the diagonal of H K = H B Hᵀ S⁻¹. */
public final class Influences {
    /** An influence is within this share of the exact one, or within the other amount. */
    private static final double RELATIVE = 0.1;

    private static final double ABSOLUTE = 0.001;

    private Influences() {}

    public static boolean areExact(InnovationCovariance s) {
        return s.rows() <= HeldOut.MOST_EXACT;
    }

    /** The solver gives S⁻¹ times a vector. */
    public static double[] of(InnovationCovariance s, UnaryOperator<double[]> solver) {
        return areExact(s) ? exact(s) : local(LocalCovariance.closely(s), solver);
    }

    static double[] exact(InnovationCovariance s) {
        double[] influences = new double[s.rows()];
        double[][] inverse = s.factor().inverse();
        // H B Hᵀ = S − R − E C Eᵀ, and the last two are quicker.
        Parallel.blocks(influences.length, 64, (from, to) -> {
            for (int i = from; i < to; i++) {
                influences[i] = 1 - s.variances()[i] * inverse[i][i] - shared(s, i, inverse[i]);
            }
        });
        return influences;
    }

    private static double shared(InnovationCovariance s, int i, double[] row) {
        double sum = 0;
        for (ErrorSource source : s.sources()) {
            for (int j = 0; j < row.length; j++) {
                sum += source.covariance(i, j) * row[j];
            }
        }
        return sum;
    }

    static double[] local(LocalCovariance local, UnaryOperator<double[]> solver) {
        InnovationCovariance s = local.entries();
        double[] influences = new double[s.rows()];
        int unsettled = 0;
        for (Family family : local.families()) {
            unsettled += SiteTile.settleAll(
                    "influences",
                    s,
                    new Neighbourhoods(s, family),
                    List.of(Groups.single(s.rows()).members()),
                    i -> true,
                    (tile, choice) -> InTile.of(s, choice, tile.targets()),
                    (tile, answer) -> IntStream.range(0, tile.solves())
                            .forEach(m -> influences[tile.groups().get(m)[0]] = answer.influence(m)));
        }
        for (double[] mode : BiasUncertainty.of(local, solver).weights()) {
            Vectors.addTo(
                    influences,
                    -1,
                    Vectors.product(mode, local.whole().background().operator().apply(mode)));
        }
        String shortfall = local.shortfall(unsettled);
        if (!shortfall.isEmpty()) {
            Monitor.current().warn("The influences may be more than 10% too high, because " + shortfall + ".");
        }
        return influences;
    }

    /** @param weights of each member in the analysis at each of the tile's own */
    private record InTile(double[][] weights, TilePrecision precision) implements Neighbourhoods.Answer<InTile> {
        static InTile of(InnovationCovariance s, Neighbourhoods.Choice choice, int[] own) {
            Cholesky factor = choice.factor(s);
            double[][] weights =
                    s.background().covariances(choice.members(), s.background().select(own));
            factor.whiten(weights);
            factor.backSubstitute(weights);
            return new InTile(weights, new TilePrecision(choice.members(), factor.lastColumnsOfInverse(own.length)));
        }

        double influence(int own) {
            return weights[weights.length - weights[0].length + own][own];
        }

        private double tolerated(int own) {
            return Math.max(RELATIVE * influence(own), ABSOLUTE) / 2;
        }

        @Override
        public double changeFrom(InTile coarser) {
            return IntStream.range(0, weights[0].length)
                    .mapToDouble(own -> Math.abs(coarser.influence(own) - influence(own)) / tolerated(own))
                    .max()
                    .orElse(0);
        }

        /** With error terms, the analysis at an observation draws on others than its prediction does. */
        @Override
        public double[] sensitivities() {
            double[] sensitivities = precision.sensitivities(this::tolerated);
            for (int own = 0; own < weights[0].length; own++) {
                double scale = precision.among(own, own) / tolerated(own);
                for (int m = 0; m < weights.length; m++) {
                    sensitivities[m] = Math.max(sensitivities[m], weights[m][own] * weights[m][own] * scale);
                }
            }
            return sensitivities;
        }
    }
}
