package org.analab.analysis.summary;

import java.util.List;
import org.analab.observation.Finding;
import org.analab.observation.Guess;
import org.analab.observation.ScreenedSet;
import org.analab.observation.Status;
import org.analab.problem.FullProblem;
import org.analab.transform.Distribution;

/** A problem, with the record of how its observations were screened and checked. */
public interface CheckedProblem extends FullProblem {
    /** Each variable's background. */
    List<Guess> guesses();

    /** In the order of the checks; a later finding of a row overrides an earlier one. */
    List<Finding> findings();

    boolean hasQualityControl();

    /** A variable's transform and bounds. */
    Distribution distribution(int variable);

    /** Sentences on how the checks were approximated. */
    List<String> checkNotes();

    /** Whether the stations' elevations matter to a set, beyond a lapse rate. */
    boolean needsHeights(ScreenedSet set);

    /** What became of each row of a set. */
    default Status[] statuses(int set) {
        Status[] statuses = observations().sets().get(set).statuses().clone();
        findings().stream().filter(each -> each.set() == set).forEach(each -> statuses[each.row()] = each.status());
        return statuses;
    }
}
