package org.analab.local.error;

import java.util.Arrays;
import java.util.function.Function;
import org.analab.covariance.ObservedCovariance;
import org.analab.linear.Cholesky;
import org.analab.observation.InnovationCovariance;

/**
 * Things whose analysis error is wanted: entries of the state, sites, or withheld observations.
 *
 * @param variances before the analysis
 * @param covariances with some observations, a row for each observation
 */
record Targets(double[] variances, Function<int[], double[][]> covariances) {
    static Targets of(InnovationCovariance s, ObservedCovariance seen) {
        return new Targets(seen.variances(), members -> s.background().covariances(members, seen));
    }

    static Targets withheld(InnovationCovariance s, int[] chosen) {
        return new Targets(
                Arrays.stream(chosen).mapToDouble(i -> s.get(i, i)).toArray(), members -> s.between(members, chosen));
    }

    /** The share of each variance that some observations explain. Their covariances with these are left whitened. */
    double[] explained(double[][] withObservations, Cholesky factor) {
        double[] shares = factor.quadratics(withObservations, variances.length);
        Arrays.setAll(shares, t -> variances[t] > 0 ? Math.min(1, shares[t] / variances[t]) : 0);
        return shares;
    }
}
