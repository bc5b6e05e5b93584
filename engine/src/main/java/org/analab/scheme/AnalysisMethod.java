package org.analab.scheme;

import java.util.List;
import org.analab.problem.FullProblem;

/** What a scheme does: it finds the increment of a problem. It never changes, and prints as a script spells it. */
public abstract class AnalysisMethod {
    /** Its word, without options. */
    public abstract String getName();

    public abstract Solution solve(FullProblem full);

    /** The options that differ from the defaults, as a script spells them. */
    public List<String> options() {
        return List.of();
    }

    /** Whether it weighs by B and R. One that does not needs no B. */
    public boolean usesErrors() {
        return true;
    }

    /** The method that does the work. */
    public AnalysisMethod chosenFor(FullProblem full) {
        return this;
    }

    @Override
    public String toString() {
        return getName() + (options().isEmpty() ? "" : "(" + String.join(", ", options()) + ")");
    }
}
