package org.analab.analysis;

import java.util.List;
import java.util.Objects;
import org.analab.core.AnalabException;
import org.analab.core.Text;

/** Goes back to an earlier iteration of a minimization. */
final class Iterates {
    private Iterates() {}

    static Solution at(Outcome outcome, Run run, int iteration) {
        Solution last = outcome.solution;
        if (iteration < 0 || iteration > run.iterations()) {
            throw new AnalabException(
                    "There is no iteration " + iteration + ": " + outcome.scheme.getName() + " stopped after "
                            + Text.count(run.iterations(), "iteration") + ".",
                    "Ask for one from 0 to " + run.iterations() + ", or allow more iterations:.");
        }
        if (!outcome.setup.operator().isUnchanged()) {
            throw new AnalabException(
                    "An operator: now gives other values than it did in this analysis.",
                    "Set the variables that it reads back, or ask for the iterate before changing them.");
        }
        Run source = run.kept().containsKey(iteration)
                ? run
                : Objects.requireNonNull(((IterativeScheme) outcome.scheme)
                        .solveKeeping(outcome.setup, iteration)
                        .run());
        Form.Iterate then = Objects.requireNonNull(source.kept().get(iteration));
        List<Run.Step> steps = run.steps().subList(0, iteration + 1);
        return new Solution(
                last.problem(),
                then.increment(),
                then::errorVariables,
                steps.get(iteration).cost(),
                last.gain(),
                new Run(
                        run.form(),
                        steps,
                        run.kept(),
                        "This is iteration " + iteration + " of " + run.iterations() + "."),
                last.notes());
    }
}
