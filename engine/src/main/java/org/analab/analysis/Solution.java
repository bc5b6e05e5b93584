package org.analab.analysis;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.analab.core.Lazy;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme finds.
 *
 * @param problem the last that it solved
 * @param errorVariables those of the observations' error terms
 * @param run null for a direct scheme
 * @param notes sentences for the summary
 */
record Solution(
        Problem problem,
        double[] increment,
        Supplier<double[]> errorVariables,
        Cost cost,
        Gain gain,
        @Nullable Run run,
        List<String> notes) {
    /** From w = S⁻¹ d. */
    static Solution direct(Problem problem, Solver solver, double[] w) {
        InnovationCovariance s = solver.system();
        return new Solution(
                problem,
                s.background().spread(w),
                new Lazy<>(() -> problem.errorVariables(w)),
                costAtMinimum(s, problem.departures(), w),
                new GlobalGain(problem, solver),
                null,
                List.of());
    }

    /** At the minimum J = ½ wᵀd, and the misfit is R w, so nothing needs an inverse. */
    static Cost costAtMinimum(InnovationCovariance s, double[] departures, double[] w) {
        double observation = Vectors.dot(w, Vectors.addTo(s.shared().apply(w), 1, Vectors.product(s.variances(), w)));
        return new Cost(Math.max(0, Vectors.dot(w, departures) - observation) / 2, observation / 2);
    }

    Solution noting(String note) {
        List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new Solution(problem, increment, errorVariables, cost, gain, run, more);
    }

    Solution with(Run newRun) {
        return new Solution(problem, increment, errorVariables, cost, gain, newRun, notes);
    }

    /** With Jo taken from the operators themselves, instead of their linearization. */
    Solution withTrueCost(Setup setup) {
        if (setup.operator().isLinear() || problem.hasExactObservation()) {
            return this;
        }
        double[] shared = problem.sharedErrors(errorVariables.get());
        double[] linear = Vectors.sum(problem.h().apply(increment), -1, problem.departures());
        double[] actual = Vectors.sum(
                setup.operator().values(increment), -1, setup.observations().values());
        double change = weighted(Vectors.addTo(actual, 1, shared)) - weighted(Vectors.addTo(linear, 1, shared));
        Cost corrected = new Cost(cost.getBackground(), cost.getObservation() + change / 2);
        return new Solution(problem, increment, errorVariables, corrected, gain, run, notes);
    }

    private double weighted(double[] misfit) {
        return Vectors.dot(misfit, Vectors.product(problem.precisions(), misfit));
    }
}
