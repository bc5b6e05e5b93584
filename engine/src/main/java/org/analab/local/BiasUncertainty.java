package org.analab.local;

import java.util.function.UnaryOperator;
import org.analab.core.Monitor;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;

/**
 * What is still unknown of the global biases, as independent modes. With S₀ = S − E Eᵀ for their loadings E, Woodbury's
 * formula gives S⁻¹ = S₀⁻¹ − Σ w wᵀ over the modes, so every local result takes one exact correction for each.
 *
 * @param loadings what each mode adds to the observations
 * @param weights S⁻¹ times that
 */
public record BiasUncertainty(double[][] loadings, double[][] weights) {
    public static BiasUncertainty of(LocalCovariance local, UnaryOperator<double[]> solver) {
        double[][] loadings = local.biasLoadings().toArray(double[][]::new);
        double[][] weights = new double[loadings.length][];
        for (int k = 0; k < weights.length; k++) {
            Monitor.step("uncertainty of the biases", k, weights.length, Double.NaN);
            weights[k] = solver.apply(loadings[k]);
        }
        Cholesky left = Cholesky.of(weights.length, (k, l) -> (k == l ? 1 : 0) - Vectors.dot(loadings[k], weights[l]));
        left.whiten(loadings);
        left.whiten(weights);
        return new BiasUncertainty(loadings, weights);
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
