package org.analab.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.grid.Sites;
import org.jspecify.annotations.Nullable;

/** Finds the rows that repeat another, and the reports that a later one from the same station replaces. */
final class Repeats {
    /** In metres: reports further apart are from different stations, whatever their name (ships, for one). */
    private static final double SAME_PLACE = 10_000;

    private final ObservationSet set;
    private final Grid grid;
    private final Sites at;
    private final Status[] statuses;
    private final List<Column> columns = new ArrayList<>();

    private Repeats(ObservationSet set, Grid grid, Sites at, Status[] statuses) {
        this.set = set;
        this.grid = grid;
        this.at = at;
        this.statuses = statuses;
        set.table().columnNames().forEach(name -> columns.add(set.table().column(name)));
    }

    /** Changes the status of the usable rows that it finds. */
    static void mark(ObservationSet set, Grid grid, Sites at, double[] values, Status[] statuses) {
        Repeats repeats = new Repeats(set, grid, at, statuses);
        repeats.markIdentical(values);
        // An instrument's channels share a station and a time, and are no corrections of each other.
        if (set.operator().isEmpty()) {
            MixedQuantities.check(set, statuses, set.table().has("station") ? repeats.markReplaced() : List.of());
        }
    }

    /** Open addressing, since a million boxed keys would take longer than the analysis. */
    private void markIdentical(double[] values) {
        int bits = 33 - Integer.numberOfLeadingZeros(Math.max(1, values.length));
        int[] slots = new int[1 << bits];
        Arrays.fill(slots, -1);
        Column time = columnOrBlank("time");
        // Rows that share a place, a time and a value, but differ in another column.
        Set<List<Object>> lookalikes = new HashSet<>();
        for (int row = values.length - 1; row >= 0; row--) {
            if (!statuses[row].isUsed()) {
                continue;
            }
            long hash = hash(row, values, time);
            int slot = (int) (hash >>> (64 - bits));
            while (slots[slot] >= 0 && hash(slots[slot], values, time) != hash) {
                slot = (slot + 1) % slots.length;
            }
            if (slots[slot] < 0) {
                slots[slot] = row;
            } else if (cells(slots[slot]).equals(cells(row)) || !lookalikes.add(cells(row))) {
                statuses[row] = Status.REPEAT;
            }
        }
    }

    private long hash(int row, double[] values, Column time) {
        long place = mix(mix(mix(Objects.hashCode(time.get(row)), at.x()[row]), at.y()[row]), at.level()[row]);
        return mix(mix(place, values[row]), 0);
    }

    private List<Object> cells(int row) {
        return columns.stream().map(column -> column.get(row)).toList();
    }

    private static long mix(long hash, double value) {
        long mixed = (hash ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 32);
    }

    private record Report(
            String station, @Nullable Object time, @Nullable Object level, double height) {}

    /** Gives each replaced row with the one that replaces it. */
    private List<int[]> markReplaced() {
        List<int[]> replacements = new ArrayList<>();
        Column time = columnOrBlank("time");
        Column level = columnOrBlank("level");
        Map<Report, int[]> later = new HashMap<>();
        for (int row = statuses.length - 1; row >= 0; row--) {
            String station = statuses[row].isUsed() ? set.station(row) : null;
            if (station == null) {
                continue;
            }
            Report report = new Report(station, time.get(row), level.get(row), at.level()[row]);
            int[] kept = later.getOrDefault(report, new int[0]);
            int earlier = row;
            OptionalInt replacing = Arrays.stream(kept)
                    .filter(other -> isSamePlace(earlier, other))
                    .findFirst();
            if (replacing.isPresent()) {
                replacements.add(new int[] {row, replacing.getAsInt()});
                statuses[row] = Status.SUPERSEDED;
            } else {
                // Only the latest few places are kept, so that one name on a whole swath stays linear.
                int[] places = new int[Math.min(32, kept.length + 1)];
                places[0] = row;
                System.arraycopy(kept, 0, places, 1, places.length - 1);
                later.put(report, places);
            }
        }
        return replacements;
    }

    private boolean isSamePlace(int a, int b) {
        Points two =
                grid.embed(new double[] {at.x()[a], at.x()[b]}, new double[] {at.y()[a], at.y()[b]}, new double[2]);
        double reach = grid.isBare() ? 0 : SAME_PLACE;
        return two.squaredDistance(0, two, 1) <= reach * reach;
    }

    private Column columnOrBlank(String name) {
        Table table = set.table();
        return table.has(name) ? table.column(name) : Column.of(Collections.nCopies(table.size(), null));
    }
}
