package org.analab.tuning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Coordinates;
import org.analab.observation.Observations;
import org.jspecify.annotations.Nullable;

/** The columns and the prose that the results of this package share. */
final class Listing {
    private static final int WIDTH = 79;

    private Listing() {}

    /** A row for each observation: its set if there are several, its station and its position. */
    static Table of(Observations observations) {
        int count = observations.size();
        Table table = observations.sets().size() == 1
                ? Table.EMPTY
                : Table.EMPTY.with(
                        "set",
                        Column.computed(count, i -> observations.setOf(i).set().label()));
        table = table.with(
                "station",
                Column.computed(
                        count,
                        i -> observations.setOf(i).set().station(observations.rows()[i])));
        for (String name : Coordinates.names(observations.state().grid())) {
            table = table.with(
                    name,
                    Column.computed(
                            count, i -> Coordinates.get(observations.sites().position(i), name)));
        }
        return table;
    }

    /** Names and cells in turn. */
    static Map<String, Object> row(@Nullable Object... cells) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (int i = 0; i < cells.length; i += 2) {
            Object cell = cells[i + 1];
            row.put(String.valueOf(cells[i]), cell instanceof Double number && number.isNaN() ? null : cell);
        }
        return row;
    }

    static String spell(@Nullable Object value) {
        return value instanceof Double number ? Text.number(number) : String.valueOf(value);
    }

    /** These columns alone. */
    static Table only(Table table, String... names) {
        Map<String, Column> columns = new LinkedHashMap<>();
        Stream.of(names).filter(table::has).forEach(name -> columns.put(name, table.column(name)));
        return Table.ofColumns(columns);
    }

    /** The parts that are not empty, each from a new line. Sentences are wrapped, and tables are left alone. */
    static String lines(Object... parts) {
        return Stream.of(parts)
                .flatMap(part -> part instanceof String text
                        ? text.lines().map(String::strip).map(Listing::wrap)
                        : Stream.of(part.toString()))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String wrap(String line) {
        int gap = line.length() <= WIDTH ? -1 : line.lastIndexOf(' ', WIDTH);
        return gap <= 0 ? line : line.substring(0, gap) + "\n" + wrap(line.substring(gap + 1));
    }

    /** The numbers of the sets that have an observation in use. */
    static int[] setsInUse(Observations observations) {
        return Arrays.stream(observations.setNumbers()).distinct().toArray();
    }
}
