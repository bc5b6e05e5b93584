package org.analab.scheme.ensemble;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.analab.model.Parameter;
import org.analab.problem.Gain;
import org.analab.problem.Problem;
import org.analab.problem.Solver;

/**
 * What an ensemble filter leaves: its members as anomalies, before and after. Nobody changes the arrays.
 *
 * @param problem with the members' covariance as its B
 * @param parameters the estimate of each unknown parameter of the model; their anomalies follow the state's
 */
public record EnsembleGain(
        Problem problem,
        double[][] before,
        double[][] after,
        IntFunction<double[]> rowOfK,
        Map<String, Parameter> parameters)
        implements Gain {
    @Override
    public Solver solver() {
        return problem.solverOnGrid();
    }

    @Override
    public double[] weights(int stateIndex) {
        return rowOfK.apply(stateIndex);
    }

    @Override
    public double[] variances() {
        return Anomalies.variances(after);
    }

    @Override
    public Optional<double[][]> covariance() {
        return Optional.of(Anomalies.covariance(after, problem.b().rows()));
    }
}
