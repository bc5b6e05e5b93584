package org.analab.analysis;

/** A scheme that solves one linear problem, and so linearizes any operator about the background. */
abstract class DirectScheme extends Scheme {
    abstract Solution solve(Problem problem);

    @Override
    final Solution solve(Setup setup) {
        Solution solution = solve(setup.problem());
        if (getName().equals("oi") && setup.b().hasMatrix()) {
            solution = solution.noting("A matrix has no covariances between grid points, so they were interpolated.");
        }
        return setup.operator().isLinear()
                ? solution
                : solution.noting(getName() + " linearizes the operators about the background; psas and cvt iterate.");
    }
}
