package org.analab.analysis;

import java.util.List;
import java.util.function.IntPredicate;
import org.analab.core.Internal;
import org.analab.observation.Status;

/** One step of quality control. It prints as a script spells it. */
public interface Check {
    /**
     * What a check found of one observation.
     *
     * @param observation its number in the setup that was examined
     * @param status suspect or rejected
     * @param reason a clause that gives the figures, such as "it is 12.3 sigma from the background, and 5 is the limit"
     */
    @Internal
    record Verdict(int observation, Status status, String reason) {}

    /** The word for it. */
    String name();

    /** How it is approximated for this many observations, as a sentence; empty if it is exact. */
    @Internal
    default String approximation(int observations) {
        return "";
    }

    /** Whether it rejects a value, in its set's own units, whatever else is observed. */
    @Internal
    default boolean rejects(double value) {
        return false;
    }

    /** Judges the observations that it applies to. The others stay, and count as evidence. */
    @Internal
    List<Verdict> examine(Setup setup, IntPredicate applies);
}
