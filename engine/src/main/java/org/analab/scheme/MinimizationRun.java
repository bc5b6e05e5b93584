package org.analab.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The course of a minimization.
 *
 * @param steps the first is the start, iteration 0
 * @param kept the iterates that were asked for, by iteration
 * @param shortfall a warning that says why it has not converged; null if it has
 */
public record MinimizationRun(
        CostFunction form,
        List<Step> steps,
        Map<Integer, CostFunction.Iterate> kept,
        @Nullable String shortfall) {
    /** The cost and the norm of the scheme's own gradient after an iteration. */
    public record Step(int outerLoop, int iteration, CostTerms cost, double gradient) {}

    public int iterations() {
        return steps.get(steps.size() - 1).iteration();
    }

    public int outerLoops() {
        return steps.get(steps.size() - 1).outerLoop();
    }

    /** This run, then the next outer loop, whose iterations are numbered on from these. */
    public MinimizationRun followedBy(MinimizationRun next) {
        List<Step> allSteps = new ArrayList<>(steps);
        allSteps.addAll(next.steps.subList(1, next.steps.size()));
        Map<Integer, CostFunction.Iterate> allKept = new HashMap<>(next.kept);
        allKept.putAll(kept);
        return new MinimizationRun(next.form, allSteps, allKept, next.shortfall);
    }

    public MinimizationRun fallingShort(String warning) {
        return new MinimizationRun(form, steps, kept, warning);
    }
}
