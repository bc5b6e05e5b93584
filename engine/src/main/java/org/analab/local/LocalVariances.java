package org.analab.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.analab.core.Parallel;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.ObservedCovariance;
import org.analab.linear.Cholesky;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.observation.ErrorSource;
import org.analab.observation.InnovationCovariance;

/**
 * The analysis error at size: the background's, less what the observations round each tile explain with their biases
 * known, plus what the doubt about those biases puts back.
 */
public final class LocalVariances {
    private static final int BLOCK = 4096;

    private LocalVariances() {}

    public static double[] of(
            BackgroundCovariance b,
            InnovationCovariance s,
            Supplier<InnovationCovariance> atStations,
            UnaryOperator<double[]> solver) {
        Vicinity vicinity = Vicinity.of(s, atStations, Vicinity.ALIKE);
        double[] variances = ofBackground(b);
        for (Vicinity.Family family : vicinity.families()) {
            new TileVariances(b, vicinity, family).reduce(variances);
        }
        if (!vicinity.biases().isEmpty()) {
            addBiases(variances, s, solver, vicinity.biases());
        }
        return variances;
    }

    private static double[] ofBackground(BackgroundCovariance b) {
        double[] variances = new double[b.rows()];
        Parallel.blocks(variances.length, BLOCK, (from, to) -> {
            ObservedCovariance entries = b.entries(IntStream.range(from, to).toArray());
            for (int e = from; e < to; e++) {
                variances[e] = entries.variance(e - from);
            }
        });
        return variances;
    }

    /** Adds the diagonal of G A⁻¹ Gᵀ, for the biases' own error A = I − Eᵀ S⁻¹ E and G = B Hᵀ S⁻¹ E. */
    private static void addBiases(
            double[] variances, InnovationCovariance s, UnaryOperator<double[]> solver, List<ErrorSource> biases) {
        LinearOperator e =
                LinearOperator.beside(biases.stream().map(ErrorSource::loadings).toList());
        int count = e.columns();
        double[][] weights = new double[count][];
        Arrays.setAll(weights, k -> solver.apply(e.apply(Vectors.unit(count, k))));
        List<double[]> explained = new ArrayList<>();
        Arrays.stream(weights).map(e::adjoint).forEach(explained::add);
        Cholesky.of(count, (k, l) -> (k == l ? 1 : 0) - explained.get(k)[l]).whiten(weights);
        for (double[] w : weights) {
            double[] pattern = s.background().spread(w);
            Vectors.addTo(variances, 1, Vectors.product(pattern, pattern));
        }
    }
}
