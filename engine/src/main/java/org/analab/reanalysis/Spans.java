package org.analab.reanalysis;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.analab.observation.TimeWindow;

/** Things that each cover a span of time, kept so that those of one window are found without a look at all. */
final class Spans<T> {
    private final List<T> items;
    private final Function<T, TimeWindow> span;
    /** The latest end among the items up to each. */
    private final Instant[] reach;

    Spans(Collection<T> all, Function<T, TimeWindow> span) {
        this.span = span;
        items = all.stream()
                .sorted(Comparator.comparing(item -> span.apply(item).from()))
                .toList();
        reach = items.stream().map(item -> span.apply(item).to()).toArray(Instant[]::new);
        for (int k = 1; k < reach.length; k++) {
            reach[k] = reach[k].isBefore(reach[k - 1]) ? reach[k - 1] : reach[k];
        }
    }

    /** In the order of their starts. */
    List<T> overlapping(TimeWindow window) {
        int first = 0;
        for (int end = reach.length; first < end; ) {
            int middle = (first + end) >>> 1;
            if (reach[middle].isBefore(window.from())) {
                first = middle + 1;
            } else {
                end = middle;
            }
        }
        return items.subList(first, items.size()).stream()
                .takeWhile(item -> !span.apply(item).from().isAfter(window.to()))
                .filter(item -> overlap(span.apply(item), window))
                .toList();
    }

    static boolean overlap(TimeWindow a, TimeWindow b) {
        return !a.to().isBefore(b.from()) && !b.to().isBefore(a.from());
    }

    /** From the first start to the last end; empty if there is no item. */
    Optional<TimeWindow> whole() {
        return items.stream()
                .findFirst()
                .map(item -> new TimeWindow(span.apply(item).from(), reach[reach.length - 1]));
    }
}
