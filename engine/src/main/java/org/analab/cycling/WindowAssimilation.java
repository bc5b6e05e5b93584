package org.analab.cycling;

import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.model.Clock;
import org.analab.model.ForecastModel;
import org.analab.observation.ObservationSet;
import org.analab.observation.TimeWindow;
import org.analab.scheme.variational.Var4d;

/**
 * 4D-Var in one window after another. Each starts from the last one's analyzed trajectory, and uses the observations
 * that no earlier one reached. The last window stops at the last observation.
 */
final class WindowAssimilation implements Assimilation {
    private final Scheme scheme;
    private final Schedule schedule;
    private final Clock clock;
    private final int length;
    private final int shift;
    /** The start of the window that ends at each time. */
    private final NavigableMap<Instant, Instant> starts = new TreeMap<>();

    WindowAssimilation(ForecastModel model, Scheme scheme, Schedule schedule) {
        this.scheme = scheme;
        this.schedule = schedule;
        clock = new Clock(model.step());
        Var4d.Times times = ((Var4d) scheme.method()).times();
        if (times.length() == null || times.from() != null || times.to() != null) {
            throw new AnalabException(
                    "In a cycle, var4d takes the length of its windows, and not the ends of one.",
                    "Write it like cycle(scheme: var4d(window: " + model.step().multiply(8)
                            + ")), and give from: and to: to cycle.");
        }
        if (schedule.every() != null || schedule.window() != null) {
            throw new AnalabException(
                    "every: and window: of cycle do not go with var4d, whose own windows set the times.",
                    "Give var4d its window: and shift:.");
        }
        length = clock.stepsIn(times.length(), () -> "window: of var4d");
        shift = times.shift() == null ? length : clock.stepsIn(times.shift(), () -> "shift: of var4d");
        if (shift > length) {
            throw new AnalabException(
                    "shift: is longer than window:, so no window would reach some of the observations.",
                    "Give a shift: of at most the window:.");
        }
    }

    @Override
    public List<Instant> times(SortedSet<Instant> observed) {
        List<Instant> within = schedule.times(observed, clock::spell);
        Instant first = Objects.requireNonNullElse(schedule.from(), within.get(0));
        int last = clock.reaching(first, Objects.requireNonNullElse(schedule.to(), within.get(within.size() - 1)));
        for (int start = 0; start == 0 || start - shift + length < last; start += shift) {
            starts.put(clock.after(first, Math.min(last, start + length)), clock.after(first, start));
        }
        return List.copyOf(starts.keySet());
    }

    private Instant start(Instant end) {
        return Objects.requireNonNull(starts.get(end));
    }

    @Override
    public ObservationSet observations(Timetable set, Instant time) {
        Instant reached = starts.lowerKey(time);
        Instant until = schedule.to() != null && schedule.to().isBefore(time) ? schedule.to() : time;
        return set.within(new TimeWindow(reached == null ? start(time) : reached.plusNanos(1), until));
    }

    @Override
    public Experiment forecast(Experiment declared, Analysis previous, Instant from, Instant time) {
        return declared.startingFrom(AnalysisDetails.of(previous).fieldsAt(shift));
    }

    @Override
    public Analysis analyze(Experiment now, Instant time) {
        return Setup.over(now, new TimeWindow(start(time), time), starts.lowerKey(time) == null)
                .analyze(scheme);
    }
}
