package org.analab.scheme;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;
import org.analab.problem.FullProblem;
import org.analab.problem.Gain;
import org.analab.problem.GlobalGain;
import org.analab.problem.OperatorAccuracy;
import org.analab.problem.Problem;
import org.analab.problem.Solver;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme finds.
 *
 * @param problem the last that it solved
 * @param errorVariables those of the observations' error terms
 * @param run null for a direct scheme
 * @param notes sentences for the summary
 */
public record Solution(
        Problem problem,
        double[] increment,
        Supplier<double[]> errorVariables,
        CostTerms cost,
        Gain gain,
        @Nullable MinimizationRun run,
        List<String> notes) {
    /** In σb: a direct solve that may be further than this from the exact analysis says so. */
    private static final double DIRECT_TOLERANCE = 1e-4;

    /** From w = S⁻¹ d. */
    public static Solution direct(Problem problem, Solver solver, double[] w) {
        InnovationCovariance s = solver.system();
        OperatorAccuracy.doubt(problem, s, w, !solver.isDirect(), DIRECT_TOLERANCE)
                .ifPresent(Monitor.current()::warn);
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
    public static CostTerms costAtMinimum(InnovationCovariance s, double[] departures, double[] w) {
        double observation = Vectors.dot(w, Vectors.addTo(s.shared().apply(w), 1, Vectors.product(s.variances(), w)));
        return new CostTerms(Math.max(0, Vectors.dot(w, departures) - observation) / 2, observation / 2);
    }

    public Solution noting(String note) {
        List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new Solution(problem, increment, errorVariables, cost, gain, run, more);
    }

    public Solution with(MinimizationRun newRun) {
        return new Solution(problem, increment, errorVariables, cost, gain, newRun, notes);
    }

    public Solution with(CostTerms newCost) {
        return new Solution(problem, increment, errorVariables, newCost, gain, run, notes);
    }

    public Solution with(Gain newGain) {
        return new Solution(problem, increment, errorVariables, cost, newGain, run, notes);
    }

    /** Warns of observations whose operator does not change with the state, so that they pull it nowhere. */
    public Solution warningOfFlatOperators(FullProblem full) {
        int[] flat = full.isLinear() ? new int[0] : problem.withoutGradient();
        if (flat.length == 0) {
            return this;
        }
        String note = Text.count(flat.length, "observation") + " had no effect, first "
                + full.observations().describe(flat[0])
                + ". The operator's derivative is zero there, as that of a wind speed is in a calm. Start from another background, or add observations that give the direction.";
        Monitor.current().warn(note);
        return noting(note);
    }

    /** With Jo taken from the operators themselves, instead of their linearization. */
    public Solution withTrueCost(FullProblem full) {
        if (full.isLinear() || problem.hasExactObservation()) {
            return this;
        }
        double[] shared = problem.sharedErrors(errorVariables.get());
        double[] linear = Vectors.sum(problem.observing().apply(increment), -1, problem.departures());
        double[] actual =
                Vectors.sum(full.values(increment), -1, full.observations().values());
        double change = weighted(Vectors.addTo(actual, 1, shared)) - weighted(Vectors.addTo(linear, 1, shared));
        CostTerms corrected = new CostTerms(cost.background(), cost.observation() + change / 2);
        return new Solution(problem, increment, errorVariables, corrected, gain, run, notes);
    }

    private double weighted(double[] misfit) {
        return Vectors.dot(misfit, Vectors.product(problem.precisions(), misfit));
    }
}
