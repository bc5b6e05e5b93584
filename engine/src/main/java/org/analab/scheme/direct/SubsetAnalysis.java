package org.analab.scheme.direct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.analab.covariance.ObservedCovariance;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;

/** The direct analysis from some of the observations, at any targets. */
public final class SubsetAnalysis {
    private final InnovationCovariance s;
    private final int[] members;
    private final Cholesky factor;

    private SubsetAnalysis(InnovationCovariance s, int[] members, Cholesky factor) {
        this.s = s;
        this.members = members;
        this.factor = factor;
    }

    public static SubsetAnalysis of(InnovationCovariance s, int[] members) {
        return new SubsetAnalysis(s, members, s.factor(members));
    }

    public static SubsetAnalysis whole(InnovationCovariance s) {
        return new SubsetAnalysis(s, IntStream.range(0, s.rows()).toArray(), s.factor());
    }

    public int[] members() {
        return members;
    }

    /** The members' part of S⁻¹ d, given every observation's departure. */
    public double[] solve(double[] departures) {
        return factor.solve(Vectors.select(departures, members));
    }

    /** A target's covariance with each member. */
    public double[] covariances(ObservedCovariance targets, int target) {
        double[] covariances = new double[members.length];
        for (int m = 0; m < members.length; m++) {
            covariances[m] = targets.covariance(target, s.background(), members[m]);
        }
        return covariances;
    }

    /** The weight of every observation at a target; zero unless it is a member. */
    public double[] weights(ObservedCovariance targets, int target) {
        double[] own = factor.solve(covariances(targets, target));
        double[] all = new double[s.rows()];
        for (int m = 0; m < members.length; m++) {
            all[members[m]] = own[m];
        }
        return all;
    }

    /** The analysis error variance at one target. */
    public double variance(ObservedCovariance targets, int target) {
        double[] whitened = factor.whiten(covariances(targets, target));
        return Math.max(0, targets.variance(target) - Vectors.dot(whitened, whitened));
    }

    /** The analysis error variance at each target, of which about {@link Cholesky#BATCH} are quickest. */
    public double[] variances(ObservedCovariance targets) {
        double[] variances = factor.quadratics(s.background().covariances(members, targets), targets.size());
        Arrays.setAll(variances, target -> Math.max(0, targets.variance(target) - variances[target]));
        return variances;
    }
}
