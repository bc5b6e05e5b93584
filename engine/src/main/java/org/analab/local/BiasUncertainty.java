package org.analab.local;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;

/**
 * What is still unknown of the global biases, as independent modes. With S₀ = S − E Eᵀ for their loadings E, Woodbury's
 * formula gives S⁻¹ = S₀⁻¹ − Σ w wᵀ over the modes, so every local result takes one exact correction for each. A drift's
 * coefficients are biases of unbounded size, whose modes come off S⁻¹ in the same way.
 *
 * @param loadings what each mode adds to the observations
 * @param weights S⁻¹ times that
 * @param coefficients what each mode adds to the biases, or to the drift's coefficients
 */
public record BiasUncertainty(double[][] loadings, double[][] weights, double[][] coefficients) {
    /** The solver gives S⁻¹ times a vector. For many biases, one factorization of S may be quicker. */
    public static BiasUncertainty of(LocalCovariance local, UnaryOperator<double[]> solver) {
        InnovationCovariance s = local.whole();
        double count = s.rows();
        boolean direct = local.families().stream().mapToInt(Family::size).sum() == s.rows()
                && count * count / 3 < local.biasCount() * IterativeSolver.OPERATIONS
                && Memory.fits(4 * count * count);
        return modes(local.biasLoadings(), direct ? s.factor()::solve : solver, false);
    }

    /** It has no modes if there is no drift. */
    public static BiasUncertainty ofDrift(InnovationCovariance s, UnaryOperator<double[]> solver) {
        try {
            return modes(s.drift(), solver, true);
        } catch (Cholesky.Singular e) {
            throw new AnalabException(
                    "The observations cannot determine the drift: its predictors are nearly collinear.",
                    "Leave one of them out.",
                    e);
        }
    }

    private static BiasUncertainty modes(List<double[]> columns, UnaryOperator<double[]> solver, boolean unbounded) {
        double[][] loadings = columns.stream().map(double[]::clone).toArray(double[][]::new);
        double[][] weights = new double[loadings.length][];
        double[][] coefficients = new double[loadings.length][];
        for (int k = 0; k < weights.length; k++) {
            Monitor.step(unbounded ? "fitting the drift" : "uncertainty of the biases", k, weights.length, Double.NaN);
            weights[k] = solver.apply(loadings[k]);
            coefficients[k] = Vectors.unit(weights.length, k);
        }
        Cholesky left = Cholesky.of(weights.length, (k, l) -> {
            double seen = Vectors.dot(loadings[k], weights[l]);
            return unbounded ? seen : (k == l ? 1 : 0) - seen;
        });
        Stream.of(loadings, weights, coefficients).forEach(left::whiten);
        return new BiasUncertainty(loadings, weights, coefficients);
    }

    /** The modes of both. */
    public BiasUncertainty and(BiasUncertainty other) {
        return new BiasUncertainty(
                joined(loadings, other.loadings),
                joined(weights, other.weights),
                joined(coefficients, other.coefficients));
    }

    private static double[][] joined(double[][] first, double[][] second) {
        return Stream.concat(Stream.of(first), Stream.of(second)).toArray(double[][]::new);
    }

    /** Of a drift: the departures less their generalized least-squares fit. */
    public double[] unexplained(double[] departures) {
        double[] rest = departures.clone();
        for (int mode = 0; mode < weights.length; mode++) {
            Vectors.addTo(rest, -Vectors.dot(weights[mode], departures), loadings[mode]);
        }
        return rest;
    }

    /** An entry of S₀⁻¹ − S⁻¹. */
    public double correction(int i, int j) {
        double sum = 0;
        for (double[] mode : weights) {
            sum += mode[i] * mode[j];
        }
        return sum;
    }
}
