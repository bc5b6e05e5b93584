package org.analab.analysis;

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
record Run(
        Form form,
        List<Step> steps,
        Map<Integer, Form.Iterate> kept,
        @Nullable String shortfall) {
    /** The cost and the norm of the scheme's own gradient after an iteration. */
    record Step(int outerLoop, int iteration, Cost cost, double gradient) {}

    int iterations() {
        return steps.get(steps.size() - 1).iteration();
    }

    int outerLoops() {
        return steps.get(steps.size() - 1).outerLoop();
    }

    /** This run, then the next outer loop, whose iterations are numbered on from these. */
    Run followedBy(Run next) {
        List<Step> allSteps = new ArrayList<>(steps);
        allSteps.addAll(next.steps.subList(1, next.steps.size()));
        Map<Integer, Form.Iterate> allKept = new HashMap<>(next.kept);
        allKept.putAll(kept);
        return new Run(next.form, allSteps, allKept, next.shortfall);
    }

    Run fallingShort(String warning) {
        return new Run(form, steps, kept, warning);
    }
}
