package org.analab.scheme.variational;

import java.util.List;
import java.util.Objects;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.problem.FullProblem;
import org.analab.scheme.CostFunction;
import org.analab.scheme.MinimizationRun;
import org.analab.scheme.Solution;

/** Goes back to an earlier iteration of a minimization. */
public final class Iterates {
    private Iterates() {}

    public static Solution at(IterativeScheme scheme, FullProblem full, Solution last, int iteration) {
        MinimizationRun run = Objects.requireNonNull(last.run());
        if (iteration < 0 || iteration > run.iterations()) {
            throw new AnalabException(
                    "There is no iteration " + iteration + ": " + scheme.getName() + " stopped after "
                            + Text.count(run.iterations(), "iteration") + ".",
                    "Ask for one from 0 to " + run.iterations() + ", or allow more iterations:.");
        }
        if (!full.operator().isUnchanged()) {
            throw new AnalabException(
                    "An operator: now gives other values than it did in this analysis.",
                    "Set the variables that it reads back, or ask for the iterate before changing them.");
        }
        MinimizationRun source = run.kept().containsKey(iteration)
                ? run
                : Objects.requireNonNull(scheme.solveKeeping(full, iteration).run());
        CostFunction.Iterate then = Objects.requireNonNull(source.kept().get(iteration));
        List<MinimizationRun.Step> steps = run.steps().subList(0, iteration + 1);
        return new Solution(
                last.problem(),
                then.increment(),
                then::errorVariables,
                steps.get(iteration).cost(),
                last.gain(),
                new MinimizationRun(
                        run.form(),
                        steps,
                        run.kept(),
                        "This is iteration " + iteration + " of " + run.iterations() + "."),
                last.notes());
    }
}
