package org.analab.scheme.direct;

import java.util.List;
import org.analab.core.Lazy;
import org.analab.problem.Gain;
import org.analab.problem.Problem;
import org.analab.scheme.Solution;

/** Optimal interpolation from the observations near each place, as operational systems did it. */
abstract class LocalOi extends DirectScheme {
    /** The local analyses of one problem. */
    interface Analyses extends Gain {
        double[] increment();

        /** Each observation's entry of S⁻¹ d, as the analysis around it finds it. */
        double[] ownWeights();

        String description();
    }

    abstract Analyses analyses(Problem problem);

    @Override
    public final String getName() {
        return "oi";
    }

    /** No one place can tell a bias, so the error terms come from the global system, and only if asked for. */
    @Override
    final Solution solve(Problem problem) {
        Analyses local = analyses(problem);
        double[] increment = local.increment();
        return new Solution(
                problem,
                increment,
                new Lazy<>(() -> problem.sources().isEmpty()
                        ? new double[0]
                        : problem.errorVariables(problem.solverAtStations().solve(problem.departures()))),
                Solution.costAtMinimum(problem.atStations(), problem.departures(), local.ownWeights()),
                local,
                null,
                List.of(local.description()));
    }
}
