package org.analab.validation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Sites;
import org.analab.local.heldout.Groups;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;
import org.jspecify.annotations.Nullable;

/** Finds the observations that belong together, such as the reports of one station. */
final class ObservationGroups {
    private ObservationGroups() {}

    /** By the values of a column, in all sets. A row with no value there is a group of its own. */
    static Groups by(String column, Observations observations) {
        List<Table> tables =
                observations.sets().stream().map(set -> set.set().table()).toList();
        if (tables.stream().noneMatch(table -> table.has(column))) {
            List<String> known = tables.stream()
                    .flatMap(table -> table.columnNames().stream())
                    .distinct()
                    .toList();
            throw new AnalabException(
                    "by: names " + Text.quote(column) + ", which is not a column of the observations.",
                    Spelling.advice(column, known));
        }
        tables.stream()
                .filter(table -> !table.has(column))
                .forEach(table -> Monitor.current()
                        .warn(table.source() + " has no column " + Text.quote(column)
                                + ", so its rows are withheld singly."));
        return numbered(observations, i -> cell(observations, i, column));
    }

    private static @Nullable String cell(Observations observations, int i, String column) {
        Table table = observations.setOf(i).set().table();
        Object cell = table.has(column) ? table.column(column).get(observations.rows()[i]) : null;
        // One file may spell a station 1042, and another '1042'.
        String text =
                cell instanceof Number number ? Text.number(number.doubleValue(), 15) : Objects.toString(cell, "");
        return text.isBlank() ? null : text;
    }

    private static Groups numbered(Observations observations, IntFunction<@Nullable Object> key) {
        Map<Object, Integer> numbers = new HashMap<>();
        return Groups.of(IntStream.range(0, observations.size())
                .map(i ->
                        numbers.computeIfAbsent(Objects.requireNonNullElse(key.apply(i), i), absent -> numbers.size()))
                .toArray());
    }

    /** Warns if a station reports the same thing from the same place again, in another of the groups. */
    static void warnOfRepeats(Observations observations, Groups withheld) {
        Sites sites = observations.sites();
        Groups repeats = numbered(observations, i -> {
            ScreenedSet set = observations.setOf(i);
            String station = Objects.toString(cell(observations, i, "station"), "");
            // An instrument's channels share a place, and measure different things.
            return set.variable() == ScreenedSet.NO_VARIABLE
                    ? null
                    : List.of(set.variable(), station, sites.x()[i], sites.y()[i], sites.level()[i]);
        });
        List<int[]> leaking = Stream.of(repeats.members())
                .filter(group ->
                        Arrays.stream(group).anyMatch(i -> withheld.numbers()[i] != withheld.numbers()[group[0]]))
                .toList();
        if (!leaking.isEmpty()) {
            boolean named = cell(observations, leaking.get(0)[0], "station") != null;
            Monitor.current()
                    .warn("At " + Text.count(leaking.size(), "station")
                            + " one report predicts another of the same station, first at "
                            + observations.describe(leaking.get(0)[0])
                            + ". That makes the scores look too good, and favours short lengths. "
                            + (named
                                    ? "Withhold whole stations with by: 'station'."
                                    : "Add a column that names the stations, and give it as by:."));
        }
    }
}
