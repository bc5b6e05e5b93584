package org.analab.quality;

import java.util.ArrayList;
import java.util.List;
import org.analab.analysis.Check;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.observation.Observations;
import org.analab.observation.Status;

/** The scores above which an observation is suspect, and rejected. */
record Limits(double suspect, double reject) {
    Limits {
        if (!(suspect > 0 && reject > 0) || (Double.isFinite(suspect) && suspect > reject)) {
            throw new AnalabException(
                    "The limits suspect: " + Text.number(suspect) + " and reject: " + Text.number(reject)
                            + " make no sense together.",
                    "Both are above zero, and suspect: is the smaller.");
        }
    }

    /** The verdict on a score past a limit: the gap from the {@code reference}, over the gap that is expected. */
    Check.Verdict verdict(Observations all, int observation, double gap, double expected, String reference) {
        double value = all.values()[observation];
        double score = Math.abs(gap) / expected;
        boolean rejected = score > reject;
        return new Check.Verdict(
                observation,
                rejected ? Status.REJECTED : Status.SUSPECT,
                (all.setOf(observation).transform().isIdentity() ? "its " : "after the transform, its ")
                        + Text.number(value, 5) + " is " + Text.number(Math.abs(gap), 3) + " from " + reference + ", "
                        + Text.number(value - gap, 5) + "; that is " + Text.number(score, 3) + " times the expected "
                        + Text.number(expected, 3) + ", and the limit is " + Text.number(rejected ? reject : suspect));
    }

    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        if (Double.isFinite(suspect)) {
            parts.add("suspect: " + Text.number(suspect));
        }
        if (Double.isFinite(reject)) {
            parts.add("reject: " + Text.number(reject));
        }
        return String.join(", ", parts);
    }
}
