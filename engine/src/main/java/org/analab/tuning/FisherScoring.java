package org.analab.tuning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.linear.Cholesky;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** Climbs a likelihood by Fisher scoring with the average information, within bounds and a trust region. */
final class FisherScoring {
    private static final int MOST_ITERATIONS = 60;
    private static final double LONGEST_STEP = 1.2;
    private static final double LEAST_DAMPING = 1e-3;

    private final double[] lower;
    private final double[] upper;

    /** Where a climb ended. The errors are the standard errors of the logarithms. */
    record Summit(double[] logs, double logLikelihood, double[] errors, boolean converged) {
        /** The largest difference, in standard errors. */
        double distanceFrom(double[] other) {
            return IntStream.range(0, logs.length)
                    .mapToDouble(k -> Math.abs(logs[k] - other[k]) / errors[k])
                    .max()
                    .orElse(0);
        }
    }

    FisherScoring(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    boolean isAtBound(double[] logs, int k) {
        return logs[k] <= lower[k] || logs[k] >= upper[k];
    }

    /** It stops once the next step would raise the log likelihood by less than the tolerance. */
    Summit climb(Likelihood likelihood, double[] start, double tolerance) {
        Likelihood.Value here = likelihood.at(bounded(start));
        double radius = LONGEST_STEP;
        for (int iteration = 0; ; iteration++) {
            Likelihood.Slope slope = here.slope();
            double promise = Vectors.dot(slope.gradient(), step(here.logs, slope, LONGEST_STEP)) / 2;
            Monitor.step("tuning", iteration, 0, promise);
            Likelihood.Value next = null;
            while (next == null && promise > tolerance && radius > 1e-5 && iteration < MOST_ITERATIONS) {
                double[] step = step(here.logs, slope, radius);
                next = ifHigher(likelihood, bounded(Vectors.sum(here.logs, 1, step)), here);
                boolean good = next != null
                        && next.logLikelihood - here.logLikelihood > Vectors.dot(slope.gradient(), step) / 8;
                radius = good ? Math.min(LONGEST_STEP, 2 * radius) : longest(step) / 2.5;
            }
            if (next == null) {
                return new Summit(here.logs, here.logLikelihood, errors(slope), promise <= 20 * tolerance);
            }
            here = next;
        }
    }

    private static Likelihood.@Nullable Value ifHigher(Likelihood likelihood, double[] logs, Likelihood.Value here) {
        try {
            Likelihood.Value there = likelihood.at(logs);
            return there.logLikelihood > here.logLikelihood ? there : null;
        } catch (Cholesky.Singular e) {
            return null;
        }
    }

    private double[] bounded(double[] logs) {
        return IntStream.range(0, logs.length)
                .mapToDouble(k -> Math.max(lower[k], Math.min(upper[k], logs[k])))
                .toArray();
    }

    /** Damped until it fits the radius. An unknown that presses against its bound stays there. */
    private double[] step(double[] logs, Likelihood.Slope slope, double radius) {
        double[] gradient = slope.gradient();
        int[] moving = Indices.where(logs.length, k -> gradient[k] > 0 ? logs[k] < upper[k] : logs[k] > lower[k]);
        double[] step = new double[logs.length];
        for (double damping = LEAST_DAMPING; damping < Double.MAX_VALUE; damping *= 1.5) {
            double[] found = damped(slope, moving, damping).solve(Vectors.select(gradient, moving));
            if (longest(found) <= radius) {
                IntStream.range(0, moving.length).forEach(k -> step[moving[k]] = found[k]);
                break;
            }
        }
        return step;
    }

    private static double longest(double[] step) {
        return Arrays.stream(step).map(Math::abs).max().orElse(0);
    }

    private static Cholesky damped(Likelihood.Slope slope, int[] chosen, double damping) {
        try {
            return Cholesky.of(
                    chosen.length, (a, b) -> slope.information()[chosen[a]][chosen[b]] + (a == b ? damping : 0));
        } catch (Cholesky.Singular e) {
            if (Double.isInfinite(damping)) {
                throw new AnalabException(
                        "The likelihood overflowed.",
                        "Check the observations for unmarked missing values, and the sigmas.",
                        e);
            }
            return damped(slope, chosen, 10 * damping);
        }
    }

    private static double[] errors(Likelihood.Slope slope) {
        int[] all = IntStream.range(0, slope.gradient().length).toArray();
        double[][] covariance = damped(slope, all, LEAST_DAMPING).inverse();
        return Arrays.stream(all).mapToDouble(k -> Math.sqrt(covariance[k][k])).toArray();
    }
}
