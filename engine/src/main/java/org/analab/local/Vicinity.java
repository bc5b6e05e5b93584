package org.analab.local;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.analab.covariance.ObservedCovariance;
import org.analab.grid.Points;
import org.analab.observation.ErrorSource;
import org.analab.observation.ErrorTerm;
import org.analab.observation.InnovationCovariance;

/**
 * S as local methods need it: cheap entries, and an idea of which observations are near each other.
 *
 * @param entries S, or a close likeness, without the biases
 * @param biases the terms that tie distant observations together, so that no neighbourhood can tell them
 * @param places their heights are {@link ObservedCovariance#altitudes}
 * @param families no two of which are correlated through B
 */
public record Vicinity(InnovationCovariance entries, List<ErrorSource> biases, Points places, List<Family> families) {
    /** Covariances whose variances differ by this share give errors that differ by about 0.01 σb at most. */
    public static final double ALIKE = 0.03;

    /** A bias with more groups than this has small ones, as local as any other error. */
    private static final int MOST_BIASES = 200;

    /** Each bias costs a number for every observation. */
    private static final int MOST_STORED = 40_000_000;

    private static final int FEW_OBSERVATIONS = 1000;
    private static final int SAMPLE = 200;

    /** The observations that feel these {@link ObservedCovariance#terms} of B. */
    public record Family(long terms, int[] members) {}

    /**
     * Takes the entries at the stations, which are 16 or more times cheaper than on the grid, if they are alike.
     *
     * @param tolerance the mean relative difference in variance that still counts as alike
     */
    public static Vicinity of(InnovationCovariance s, Supplier<InnovationCovariance> atStations, double tolerance) {
        ObservedCovariance exact = s.background();
        ObservedCovariance sketch = s.rows() <= FEW_OBSERVATIONS
                ? exact
                : atStations.get().background().sketch();
        ObservedCovariance background = difference(exact, sketch) <= tolerance ? sketch : exact;
        List<ErrorSource> biases = new ArrayList<>();
        int mostBiases = Math.min(MOST_BIASES, MOST_STORED / Math.max(1, s.rows()));
        List<ErrorSource> local = new ArrayList<>();
        for (ErrorSource source : s.sources()) {
            int taken = biases.stream().mapToInt(ErrorSource::size).sum();
            boolean global = source.term() instanceof ErrorTerm.Bias && taken + source.size() <= mostBiases;
            (global ? biases : local).add(source);
        }

        return new Vicinity(
                new InnovationCovariance(s.observations(), background, local),
                biases,
                background.places(s.observations().points()),
                families(background));
    }

    private static double difference(ObservedCovariance exact, ObservedCovariance sketch) {
        int count = Math.min(SAMPLE, exact.size());
        double sum = 0;
        for (int k = 0; k < count; k++) {
            int i = (int) ((k + 0.5) / count * exact.size());
            double variance = exact.variance(i);
            sum += variance > 0 ? Math.abs(sketch.variance(i) / variance - 1) : 0;
        }
        return sum / Math.max(1, count);
    }

    private static List<Family> families(ObservedCovariance background) {
        long[] terms = new long[background.size()];
        List<Long> joined = new ArrayList<>();
        for (int i = 0; i < terms.length; i++) {
            long own = background.terms(i);
            terms[i] = own;
            if (i == 0 || own != terms[i - 1]) {
                long union = joined.stream().filter(each -> meet(each, own)).reduce(own, (a, b) -> a | b);
                joined.removeIf(each -> meet(each, own));
                joined.add(union);
            }
        }
        return joined.stream()
                .map(union -> new Family(
                        union,
                        IntStream.range(0, terms.length)
                                .filter(i -> meet(union, terms[i]))
                                .toArray()))
                .toList();
    }

    private static boolean meet(long a, long b) {
        return a == b || (a & b) != 0;
    }
}
