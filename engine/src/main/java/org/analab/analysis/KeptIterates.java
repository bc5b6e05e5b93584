package org.analab.analysis;

import java.util.Set;
import org.analab.scheme.MinimizationRun;

/** Which iterates {@code keep:} has stored, so that {@link Analysis#iterate} gives them at no cost. */
public final class KeptIterates {
    private KeptIterates() {}

    public static Set<Integer> of(Analysis analysis) {
        MinimizationRun run = analysis.details().solution().run();
        return run == null ? Set.of() : Set.copyOf(run.kept().keySet());
    }
}
