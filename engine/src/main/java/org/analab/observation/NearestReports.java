package org.analab.observation;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Column;
import org.analab.core.Table;

/** Chooses each station's report nearest to a time. A report is all its rows of one time, such as a sounding's. */
final class NearestReports {
    private NearestReports() {}

    /** Every row of the set has a time. */
    static int[] rows(ObservationSet set, Instant time) {
        Table table = set.table();
        Column times = table.column("time");
        Column values = table.column("value");
        Comparator<Integer> better = Comparator.<Integer, Boolean>comparing(
                        row -> set.isFiltered(row) || values.get(row) == null)
                .thenComparing(
                        row -> Duration.between(time, (Instant) times.get(row)).abs())
                .thenComparing(row -> (Instant) times.get(row));
        List<Column> level = columns(table, "level");
        List<Column> position = columns(table, "lat", "lon", "x", "y", "level");
        Map<Object, Integer> best = new HashMap<>();
        Object[] keys = new Object[table.size()];
        for (int row = 0; row < keys.length; row++) {
            int own = row;
            String station = set.station(row);
            // Ships that hide their call signs are all called SHIP.
            List<Column> telling = station == null || station.equals("SHIP") ? position : level;
            keys[row] = List.of(
                    String.valueOf(station),
                    telling.stream().map(column -> column.get(own)).toList());
            best.merge(keys[row], row, (kept, other) -> better.compare(other, kept) < 0 ? other : kept);
        }
        return IntStream.range(0, keys.length)
                .filter(row -> Objects.equals(times.get(row), times.get(best.getOrDefault(keys[row], row))))
                .toArray();
    }

    private static List<Column> columns(Table table, String... names) {
        return Stream.of(names).filter(table::has).map(table::column).toList();
    }
}
