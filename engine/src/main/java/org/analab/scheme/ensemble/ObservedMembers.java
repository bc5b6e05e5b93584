package org.analab.scheme.ensemble;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.core.Text;
import org.analab.linear.Cholesky;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.model.BlowUp;
import org.analab.observation.Observations;
import org.analab.problem.FullProblem;
import org.analab.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The observations against the members, in units of their own errors, so that R is the identity. Each member goes
 * through the operators themselves, and no derivative is used.
 */
final class ObservedMembers {
    /** Of the members' variances over the observations'. Beyond this, rounding would show in the analysis. */
    private static final double MOST_PRECISION = 1e11;

    final Observations observations;
    final int members;
    /** For each observation, what each member would read less the mean of that. */
    final double[][] y;
    /** The observations less that mean. */
    final double[] d;

    /** Of R with its error terms; null if it is diagonal. */
    private final @Nullable Cholesky factor;

    ObservedMembers(FullProblem full, double[][] anomalies, String scheme) {
        Problem problem = full.problem();
        observations = full.observations();
        members = anomalies.length;
        if (problem.hasExactObservation()) {
            int exact = Indices.where(observations.size(), i -> observations.sigmas()[i] == 0)[0];
            throw new AnalabException(tooPrecise(scheme, exact), "Give it a sigma above zero.");
        }
        factor = problem.sources().isEmpty() ? null : factor(problem);
        double[][] readings = new double[members][];
        Arrays.setAll(readings, k -> full.isLinear() ? problem.h().apply(anomalies[k]) : full.values(anomalies[k]));
        double[] mean = Anomalies.centre(readings);
        d = whiten(full.isLinear() ? problem.departures() : Vectors.sum(observations.values(), -1, mean));
        Arrays.setAll(readings, k -> whiten(readings[k]));
        y = new double[d.length][];
        for (int i = 0; i < d.length; i++) {
            y[i] = Anomalies.row(readings, i);
            if (!(Vectors.dot(y[i], y[i]) < MOST_PRECISION * members)) {
                throw new AnalabException(
                        tooPrecise(scheme, i),
                        "Give it a larger sigma. In a cycle the spread may have grown without bound: lower inflation:.",
                        new BlowUp());
            }
        }
    }

    private String tooPrecise(String scheme, int observation) {
        return scheme + " divides by each observation's sigma, and that of " + observations.describe(observation)
                + " is " + Text.number(observations.sigmas()[observation]) + ": too small beside the members' spread.";
    }

    private Cholesky factor(Problem problem) {
        int count = observations.size();
        Memory.require(
                (double) count * count,
                "A filter with error terms on " + Text.count(count, "observation"),
                "Declare backgroundError ensemble(...), and use analyze psas.");
        double[][] r = new double[count][count];
        problem.sources()
                .forEach(source -> source.addAmong(IntStream.range(0, count).toArray(), r, 0, count));
        for (int i = 0; i < count; i++) {
            r[i][i] += Math.pow(observations.sigmas()[i], 2);
        }
        return Cholesky.of(r);
    }

    boolean areIndependent() {
        return factor == null;
    }

    /** L⁻¹ v, where L Lᵀ = R. */
    double[] whiten(double[] v) {
        if (factor != null) {
            return factor.whiten(v);
        }
        double[] white = new double[v.length];
        for (int i = 0; i < v.length; i++) {
            white[i] = v[i] / observations.sigmas()[i];
        }
        return white;
    }

    /** L⁻ᵀ v: from weights on d to weights on the departures themselves. */
    double[] onDepartures(double[] v) {
        if (factor == null) {
            return whiten(v);
        }
        double[][] column =
                Arrays.stream(v).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
        factor.backSubstitute(column);
        return Anomalies.row(column, 0);
    }
}
