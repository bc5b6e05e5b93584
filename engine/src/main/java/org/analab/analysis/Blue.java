package org.analab.analysis;

/** Solves S w = d by Cholesky's factorization, with B on the grid and bilinear H; δx = B Hᵀ w. */
final class Blue extends DirectScheme {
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
