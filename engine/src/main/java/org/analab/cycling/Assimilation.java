package org.analab.cycling;

import java.time.Instant;
import java.util.List;
import java.util.SortedSet;
import org.analab.analysis.Analysis;
import org.analab.analysis.Experiment;
import org.analab.observation.ObservationSet;

/** How a kind of scheme gets from one analysis of a cycle to the next. Each is used for one cycle. */
interface Assimilation {
    /** The times of the results, given those of the observations. */
    List<Instant> times(SortedSet<Instant> observed);

    /** The observations for the result at a time. */
    ObservationSet observations(Timetable set, Instant time);

    /** The experiment with the background, and any B, that follow from the last result. */
    Experiment forecast(Experiment declared, Analysis previous, Instant from, Instant time);

    Analysis analyze(Experiment now, Instant time);

    /** The results once all are known. */
    default List<Analysis> finished(List<Analysis> analyses) {
        return analyses;
    }
}
