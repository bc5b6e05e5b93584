package org.analab.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.analab.core.Text;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.ObservedCovariance;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;

/**
 * How far the error of B's fast products may move an analysis. That error is tiny for weights of ordinary size, but
 * observations that are far more precise than the background, and disagree, get huge weights.
 */
public final class OperatorAccuracy {
    /** The products of a correlation are about this accurate, or better. */
    private static final double USUAL_ERROR = 1e-9;

    /** A finer tolerance than this is taken to be about convergence alone. */
    private static final double FINEST = 1e-6;

    private static final int SAMPLE = 64;

    private OperatorAccuracy() {}

    /**
     * A warning, if the analysis may be further than the tolerance from the exact one.
     *
     * @param w S⁻¹ d
     * @param iterated whether w itself came from the fast products
     */
    public static Optional<String> doubt(
            Problem problem, InnovationCovariance s, double[] w, boolean iterated, double tolerance) {
        int[] some = IntStream.range(0, Math.min(SAMPLE, s.rows()))
                .map(k -> (int) ((long) k * s.rows() / Math.min(SAMPLE, s.rows())))
                .toArray();
        double size =
                Arrays.stream(some).mapToDouble(s.background()::variance).max().orElse(0);
        double precision = Arrays.stream(some)
                .mapToDouble(i -> s.variances()[i] > 0 ? s.background().variance(i) / s.variances()[i] : 1)
                .max()
                .orElse(1);
        // An error in S w acts like one in the observations. Against dense algebra, the analysis amplified it this
        // much.
        double amplification = iterated ? 2 * Math.pow(Math.max(1, precision), 0.25) : 1;
        if (!(USUAL_ERROR * Math.sqrt(size) * Vectors.norm(w) * amplification > tolerance)) {
            return Optional.empty();
        }
        double shift = amplification * measuredError(problem.b(), s.background(), w);
        return shift <= tolerance
                ? Optional.empty()
                : Optional.of(
                        "The analysis may be " + Text.number(shift, 1)
                                + " sigma_b from the exact one. The observations disagree by far more than their sigma allows, which magnifies the rounding in B. Give them a larger sigma.");
    }

    /** The same for a minimization, from its increment and its error terms' variables. */
    public static Optional<String> doubt(
            Problem problem, double[] increment, double[] errorVariables, double tolerance) {
        if (problem.spansTime()) {
            return Optional.empty();
        }
        double[] misfit = Vectors.sum(problem.departures(), -1, problem.h().apply(increment));
        double[] w =
                Vectors.product(problem.precisions(), Vectors.addTo(misfit, -1, problem.sharedErrors(errorVariables)));
        return doubt(problem, problem.onGrid(), w, true, Math.max(tolerance, FINEST));
    }

    /** Of B Hᵀ w against the formula, at a sample of the state's entries, in units of σb. */
    private static double measuredError(BackgroundCovariance b, ObservedCovariance seen, double[] w) {
        int[] entries = new Random(1).ints(SAMPLE, 0, b.rows()).toArray();
        ObservedCovariance targets = b.entries(entries);
        double[] fast = seen.spread(w);
        double error = 0;
        for (int t = 0; t < SAMPLE; t++) {
            double exact = Vectors.dot(targets.covariances(new int[] {t}, seen)[0], w);
            double variance = targets.variance(t);
            error = Math.max(error, variance > 0 ? Math.abs(fast[entries[t]] - exact) / Math.sqrt(variance) : 0);
        }
        return error;
    }
}
