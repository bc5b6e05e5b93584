package org.analab.cycling;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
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
    private final List<String> coordinates;
    private final NavigableMap<Instant, List<Integer>> rows = new TreeMap<>();

    /** On a grid with levels, a station's rows at different heights or pressures are from different places. */
    Timetable(ObservationSet set, boolean levels) {
        this.set = set;
        coordinates = Stream.concat(
                        Stream.of("station", "lat", "lon", "x", "y", "level"),
                        levels ? Stream.of("pressure", "elevation") : Stream.empty())
                .filter(set.table()::has)
                .toList();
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
        List<Map.Entry<Instant, List<Integer>>> nearestFirst =
                rows.subMap(window.from(), true, window.to(), true).entrySet().stream()
                        .sorted(Comparator.comparing(
                                each -> Duration.between(time, each.getKey()).abs()))
                        .toList();
        Map<List<String>, Instant> reported = new HashMap<>();
        IntStream.Builder chosen = IntStream.builder();
        for (Map.Entry<Instant, List<Integer>> each : nearestFirst) {
            for (int row : each.getValue()) {
                if (nearestFirst.size() == 1
                        || !isReport(row)
                        || reported.computeIfAbsent(place(row), key -> each.getKey())
                                .equals(each.getKey())) {
                    chosen.add(row);
                }
            }
        }
        return set.during(window, chosen.build().sorted().toArray());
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

    private boolean isReport(int row) {
        return set.station(row) != null
                && !set.isFiltered(row)
                && set.table().column("value").get(row) != null;
    }

    private List<String> place(int row) {
        Table table = set.table();
        return coordinates.stream()
                .map(name -> String.valueOf(table.column(name).get(row)))
                .toList();
    }
}
