package org.analab.io.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.analab.core.Monitor;
import org.analab.core.Text;

/** Turns a zone's clock times into instants. The order of the rows settles the hour that autumn repeats. */
public final class WallClock {
    private record Night(Object series, ZoneOffsetTransition change) {}

    private final ZoneId zone;
    private final IntFunction<Object> series;
    private final IntFunction<String> places;

    /** {@code series} gives the same object for the rows of one station; {@code places} names a row. */
    public WallClock(ZoneId zone, IntFunction<Object> series, IntFunction<String> places) {
        this.zone = zone;
        this.series = series;
        this.places = places;
    }

    /** Corrects the {@code local} rows, whose milliseconds since 1970 were counted as if the clock showed UTC. */
    public void toUtc(long[] millis, BitSet local) {
        Map<Night, List<Integer>> repeated = new LinkedHashMap<>();
        List<Integer> skipped = new ArrayList<>();
        for (int row = local.nextSetBit(0); row >= 0; row = local.nextSetBit(row + 1)) {
            LocalDateTime clock = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis[row]), ZoneOffset.UTC);
            ZoneOffsetTransition change = zone.getRules().getTransition(clock);
            millis[row] = clock.atZone(zone).toInstant().toEpochMilli();
            if (change != null) {
                (change.isGap()
                                ? skipped
                                : repeated.computeIfAbsent(
                                        new Night(series.apply(row), change), k -> new ArrayList<>()))
                        .add(row);
            }
        }
        boolean backwards = !repeated.isEmpty() && runsBackwards(millis, local, repeated);
        List<Integer> open = new ArrayList<>();
        repeated.forEach((night, rows) -> {
            if (!settle(millis, rows, night.change, backwards)) {
                open.addAll(rows);
            }
        });
        warn(
                open,
                "comes twice in " + zone + ", and the order of the rows does not show which is meant. The first is"
                        + " taken");
        warn(
                skipped,
                "does not exist in " + zone + ", whose clocks skip it. If the file keeps winter time all year,"
                        + " give an offset like timeZone: '+01:00'");
    }

    /** Whether the stations' latest rows mostly come first. */
    private boolean runsBackwards(long[] millis, BitSet local, Map<Night, List<Integer>> repeated) {
        BitSet sure = (BitSet) local.clone();
        repeated.values().forEach(rows -> rows.forEach(sure::clear));
        Map<Object, Long> last = new HashMap<>();
        long rises = 0;
        for (int row = sure.nextSetBit(0); row >= 0 && Math.abs(rises) < 100; row = sure.nextSetBit(row + 1)) {
            Long before = last.put(series.apply(row), millis[row]);
            rises += before == null ? 0 : Long.signum(millis[row] - before);
        }
        return rises < 0;
    }

    /** One station's rows in the repeated hour: the second round starts at the one place where the clock falls back. */
    private static boolean settle(long[] millis, List<Integer> rows, ZoneOffsetTransition change, boolean backwards) {
        int sign = backwards ? -1 : 1;
        int turn = 0;
        int turns = 0;
        for (int i = 1; i < rows.size(); i++) {
            if (sign * (millis[rows.get(i)] - millis[rows.get(i - 1)]) <= 0) {
                turn = i;
                turns++;
            }
        }
        if (turns == 1) {
            for (int row : backwards ? rows.subList(0, turn) : rows.subList(turn, rows.size())) {
                millis[row] -= change.getDuration().toMillis();
            }
        }
        return turns == 1;
    }

    private void warn(List<Integer> rows, String what) {
        if (!rows.isEmpty()) {
            String more = rows.size() == 1 ? "" : " (and " + Text.count(rows.size() - 1, "more row") + ")";
            Monitor.current().warn(places.apply(rows.get(0)) + more + ": the time " + what + ".");
        }
    }
}
