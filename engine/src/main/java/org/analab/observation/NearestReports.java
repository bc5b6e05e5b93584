package org.analab.observation;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Column;
import org.analab.core.Table;
import org.jspecify.annotations.Nullable;

/** Chooses each station's report nearest to a time. A report is all its rows of one time, such as a sounding's. */
final class NearestReports {
    private NearestReports() {}

    /** Tells stations apart by their names and levels, and those with no name by their positions. */
    static IntFunction<@Nullable Object> byName(ObservationSet set) {
        List<Column> level = columns(set.table(), "level");
        List<Column> position = columns(set.table(), "lat", "lon", "x", "y", "level");
        return row -> {
            String station = set.station(row);
            // Ships that hide their call signs are all called SHIP.
            List<Column> telling = station == null || station.equals("SHIP") ? position : level;
            return List.of(
                    String.valueOf(station),
                    telling.stream().map(column -> column.get(row)).toList());
        };
    }

    /**
     * Tells apart the places of a station that moves, and on a grid with levels also its heights, depths and pressures.
     * Null for a row that is no station's report.
     */
    static IntFunction<@Nullable Object> byPlace(ObservationSet set, boolean levels) {
        Table table = set.table();
        List<Column> place = Stream.concat(
                        columns(table, "station", "lat", "lon", "x", "y", "level").stream(),
                        levels ? columns(table, "pressure", "elevation", "depth").stream() : Stream.empty())
                .toList();
        Column values = table.column("value");
        return row -> set.station(row) == null || set.isFiltered(row) || values.get(row) == null
                ? null
                : place.stream().map(column -> column.get(row)).toList();
    }

    /** Every row of the set has a time. Those for which the function gives null all stay. */
    static int[] rows(ObservationSet set, Instant time, IntFunction<@Nullable Object> station) {
        Table table = set.table();
        Column times = table.column("time");
        Column values = table.column("value");
        Comparator<Integer> better = Comparator.<Integer, Boolean>comparing(
                        row -> set.isFiltered(row) || values.get(row) == null)
                .thenComparing(
                        row -> Duration.between(time, (Instant) times.get(row)).abs())
                .thenComparing(row -> (Instant) times.get(row));
        Map<Object, Integer> best = new HashMap<>();
        @Nullable Object[] keys = new Object[table.size()];
        for (int row = 0; row < keys.length; row++) {
            Object key = station.apply(row);
            keys[row] = key;
            if (key != null) {
                best.merge(key, row, (kept, other) -> better.compare(other, kept) < 0 ? other : kept);
            }
        }
        return IntStream.range(0, keys.length)
                .filter(row -> Objects.equals(times.get(row), times.get(best.getOrDefault(keys[row], row))))
                .toArray();
    }

    private static List<Column> columns(Table table, String... names) {
        return Stream.of(names).filter(table::has).map(table::column).toList();
    }
}
