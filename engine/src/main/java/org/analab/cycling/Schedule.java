package org.analab.cycling;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.observation.TimeWindow;
import org.jspecify.annotations.Nullable;

/**
 * When a cycle analyzes, and which rows each time takes.
 *
 * @param every null for each time that the observations have
 * @param window the span about each time whose rows it takes; {@code every} if null
 */
public record Schedule(
        @Nullable Duration every,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable Duration window) {
    private static final long MOST_TIMES = 1_000_000;

    List<Instant> times(SortedSet<Instant> observed, Function<Instant, String> spelling) {
        List<Instant> times = steps(observed);
        if (times.stream()
                .map(this::around)
                .allMatch(span ->
                        observed.subSet(span.from(), span.to().plusNanos(1)).isEmpty())) {
            throw new AnalabException(
                    "No observation falls on the cycle's times.",
                    "They run from " + spelling.apply(observed.first()) + " to " + spelling.apply(observed.last())
                            + ": check from:, to: and window:.");
        }
        return times;
    }

    /** With {@code every}, only the first and the last of the observed times matter. */
    public List<Instant> steps(SortedSet<Instant> observed) {
        Instant first = from == null ? observed.first() : from;
        Instant last = to != null
                ? to
                : every == null
                        ? observed.last()
                        : observed.last().plus(every.dividedBy(2)).minusNanos(1);
        if (every == null) {
            return observed.stream()
                    .filter(time -> !time.isBefore(first) && !time.isAfter(last))
                    .toList();
        }
        if (Duration.between(first, last).dividedBy(every) > MOST_TIMES) {
            throw new AnalabException(
                    "There would be more than " + Text.count(MOST_TIMES, "time") + ".",
                    "Give a longer every:, or a shorter span with from: and to:.");
        }
        return Stream.iterate(first, time -> !time.isAfter(last), time -> time.plus(every))
                .toList();
    }

    /** Open at its start, so that windows which touch share no row. */
    public TimeWindow around(Instant time) {
        Duration span = window != null ? window : every;
        return span == null || span.isZero()
                ? TimeWindow.at(time)
                : new TimeWindow(time.minus(span.dividedBy(2)).plusNanos(1), time.plus(span.dividedBy(2)));
    }
}
