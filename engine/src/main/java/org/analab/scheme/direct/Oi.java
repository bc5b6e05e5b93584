package org.analab.scheme.direct;

import org.analab.problem.Problem;
import org.analab.problem.Solver;
import org.analab.scheme.Solution;

/** Optimal interpolation: as {@link Blue}, with B Hᵀ and H B Hᵀ taken from the covariance function at the stations. */
public final class Oi extends DirectScheme {
    @Override
    public String getName() {
        return "oi";
    }

    @Override
    Solution solve(Problem problem) {
        Solver solver = problem.solverAtStations();
        Solution solution = Solution.direct(problem, solver, solver.solve(problem.departures()));
        return solver.isDirect()
                ? solution
                : solution.noting(
                        "Too many observations to factorize: the same global system was solved by iteration.");
    }
}
