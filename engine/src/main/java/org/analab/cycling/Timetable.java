package org.analab.cycling;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.observation.ObservationSet;
import org.analab.observation.TimeWindow;

/** A set's rows by time, so that each step of a cycle finds its own without a search through all. */
final class Timetable {
    private final ObservationSet set;
    private final boolean levels;
    private final NavigableMap<Instant, List<Integer>> rows = new TreeMap<>();

    Timetable(ObservationSet set, boolean levels) {
        this.set = set;
        this.levels = levels;
        Table table = set.table();
        if (!table.has("time")) {
            throw new AnalabException(
                    "cycle steps through times, and " + table.source() + " has none.",
                    "Name its column with columns: [time: '...'], or give each row a time. For a twin experiment,"
                            + " use simulate(every: ..., cycles: ...).");
        }
        int timeless = 0;
        for (int row = 0; row < table.size(); row++) {
            if (table.column("time").get(row) instanceof Instant time) {
                rows.computeIfAbsent(time, key -> new ArrayList<>()).add(row);
            } else {
                timeless++;
            }
        }
        if (timeless > 0) {
            Monitor.current()
                    .warn("cycle leaves out " + Text.count(timeless, "row") + " of " + table.source()
                            + " with no time.");
        }
    }

    /** The times of the rows that where: left, though they may have no value. */
    Stream<Instant> times() {
        return rows.keySet().stream()
                .filter(time -> rows.getOrDefault(time, List.of()).stream().anyMatch(row -> !set.isFiltered(row)));
    }

    /** The set within a window. A station that reports several times from one place gives its nearest report. */
    ObservationSet at(Instant time, TimeWindow window) {
        ObservationSet near = within(window);
        boolean oneTime = rows.subMap(window.from(), true, window.to(), true).size() < 2;
        return oneTime ? near : near.nearestAtEachPlace(time, levels);
    }

    /** Every row within a window. */
    ObservationSet within(TimeWindow window) {
        return set.during(
                window,
                rows.subMap(window.from(), true, window.to(), true).values().stream()
                        .flatMap(List::stream)
                        .mapToInt(row -> row)
                        .sorted()
                        .toArray());
    }
}
