package org.analab.scheme.direct;

import org.analab.problem.FullProblem;
import org.analab.problem.Problem;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.Solution;

/** A scheme that solves one linear problem, and so linearizes any operator about the background. */
public abstract class DirectScheme extends AnalysisMethod {
    abstract Solution solve(Problem problem);

    @Override
    public final Solution solve(FullProblem full) {
        Solution solution = solve(full.problem());
        if (getName().equals("oi") && full.b().hasMatrix()) {
            solution =
                    solution.noting("A part of B has no covariances between grid points, so they were interpolated.");
        }
        return full.operator().isLinear()
                ? solution
                : solution.noting(getName() + " linearizes the operators about the background; psas and cvt iterate.");
    }
}
