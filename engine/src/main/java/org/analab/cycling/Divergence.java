package org.analab.cycling;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.core.Monitor;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.model.Clock;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.ensemble.EnsembleFilter;
import org.analab.scheme.ensemble.Particles;
import org.analab.scheme.sequential.SequentialMethod;

/**
 * Warns when a cycle has lost the truth. Its own errors never show that, but its innovations do: 2J/p is near 1 while
 * the errors are as large as it assumes.
 */
final class Divergence {
    /** The median of so many times is not moved by one bad report or one sharp turn of the model. */
    private static final int TIMES = 20;

    private static final int FEWEST = 5;
    private static final double MOST_CHI_SQUARE = 4;

    private Divergence() {}

    private static String advice(AnalysisMethod method) {
        if (method instanceof Particles) {
            return "Use more members:, or a larger jitter:.";
        }
        if (method instanceof EnsembleFilter) {
            return "Raise inflation:, use more members:, or take letkf with a shorter localization:.";
        }
        return method instanceof SequentialMethod
                ? "Raise inflation:, or declare a larger modelError."
                : "Declare a larger backgroundError, or observe more often.";
    }

    static void check(List<Analysis> analyses, List<Instant> times, Clock clock) {
        start(analyses)
                .ifPresent(k -> Monitor.current()
                        .warn(analyses.get(k).getScheme().getName() + " seems to have lost the truth near "
                                + clock.spell(times.get(k))
                                + ": the innovations are over twice as large as its errors allow. "
                                + advice(analyses.get(k).getScheme().method())));
    }

    /** The result near which it first happens, if it does. */
    static Optional<Integer> start(List<Analysis> analyses) {
        int[] counts = analyses.stream()
                .mapToInt(
                        each -> AnalysisDetails.of(each).setup().observations().size())
                .toArray();
        int[] observed = Indices.where(counts.length, k -> counts[k] > 0);
        double[] chiSquares = new double[observed.length];
        Arrays.setAll(chiSquares, k -> 2 * analyses.get(observed[k]).getCost().getTotal() / counts[observed[k]]);
        int span = Math.min(TIMES, observed.length);
        for (int first = 0; span >= FEWEST && first + span <= observed.length; first++) {
            double[] recent = Vectors.slice(chiSquares, first, span);
            Arrays.sort(recent);
            if (recent[span / 2] > MOST_CHI_SQUARE) {
                return Optional.of(observed[first + span / 2]);
            }
        }
        return Optional.empty();
    }
}
