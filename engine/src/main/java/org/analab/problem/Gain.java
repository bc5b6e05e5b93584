package org.analab.problem;

import java.util.Map;
import java.util.Optional;
import org.analab.model.Parameter;

/** The weights K that a scheme gives the departures, δx = K d, and the error that they leave. */
public interface Gain {
    /** Solves with the S whose covariances the scheme uses. */
    Solver solver();

    /** S⁻¹ times a vector. */
    default double[] solveS(double[] right) {
        return solver().solve(right);
    }

    /** The rows of the whole analysis error covariance, where they do not follow from B and the solver's S. */
    default Optional<double[][]> covariance() {
        return Optional.empty();
    }

    /** The row of K for one entry of the state. */
    double[] weights(int stateIndex);

    /** The analysis error variance of every entry of the state. */
    double[] variances();

    /** The estimate of each unknown parameter of the model, if it makes any. */
    default Map<String, Parameter> parameters() {
        return Map.of();
    }

    /** How the variances are approximated, as a sentence; empty if they are exact. */
    default String approximation() {
        return "";
    }
}
