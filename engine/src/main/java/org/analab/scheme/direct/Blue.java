package org.analab.scheme.direct;

import org.analab.problem.Problem;
import org.analab.scheme.Solution;

/** Solves S w = d by Cholesky's factorization, with B on the grid and bilinear H; δx = B Hᵀ w. */
public final class Blue extends DirectScheme {
    @Override
    public String getName() {
        return "blue";
    }

    @Override
    Solution solve(Problem problem) {
        double[] w = problem.onGrid().factor().solve(problem.departures());
        return Solution.direct(problem, problem.solverOnGrid(), w);
    }
}
