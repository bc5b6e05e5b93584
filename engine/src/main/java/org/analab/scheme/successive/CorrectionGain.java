package org.analab.scheme.successive;

import java.util.List;
import org.analab.core.AnalabException;
import org.analab.observation.InnovationCovariance;
import org.analab.problem.ExplicitMatrices;
import org.analab.problem.Gain;
import org.analab.problem.Problem;
import org.analab.problem.Solver;

/** The weights that all the passes together give, and the error that they leave if a declared B and R are right. */
record CorrectionGain(Problem problem, List<Correction> corrections, String scheme) implements Gain {
    private static final double MOST_OPERATIONS = 2e11;

    @Override
    public Solver solver() {
        problem.b().require("The error of " + scheme);
        return problem.solverOnGrid();
    }

    @Override
    public double[] weights(int stateIndex) {
        int points = problem.b().state().grid().size();
        return corrections.get(stateIndex / points).weights(stateIndex % points, problem.departures().length);
    }

    @Override
    public double[] variances() {
        InnovationCovariance s = solver().system();
        if (problem.b().rows() * Math.pow(s.rows(), 2) > MOST_OPERATIONS) {
            throw new AnalabException(
                    "The error of " + scheme + " takes a product with S for each grid point, and there are too many.",
                    "Use a coarser grid, or score it with crossValidate(scheme: ...).");
        }
        return ExplicitMatrices.variances(problem.b(), s, this::weights);
    }
}
