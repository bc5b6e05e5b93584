package org.analab.core;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;

/** Named columns that act as an unchangeable list of rows, and print as a short aligned summary. */
public class Table extends AbstractList<Map<String, Object>> implements Summarized {
    /** The table with no columns, to which {@link #with} adds. */
    @Internal
    public static final Table EMPTY = new Table(Map.of(), "the table", row -> "row " + (row + 1), List.of());

    private final Map<String, Column> columns;
    private final String source;
    private final IntFunction<String> places;
    private final List<String> conversions;
    private final int size;

    private Table(Map<String, Column> columns, String source, IntFunction<String> places, List<String> conversions) {
        this.conversions = conversions;
        this.columns = Collections.unmodifiableMap(columns);
        this.source = source;
        this.places = places;
        this.size = columns.isEmpty() ? 0 : columns.values().iterator().next().size();
    }

    /** For results that are a table and something more. */
    protected Table(Table content) {
        this(content.columns, content.source, content.places, content.conversions);
    }

    /** A table of these rows. A key that a row lacks is a missing cell. */
    public static Table of(List<? extends Map<String, ?>> rows) {
        return picked(rows).orElseGet(() -> copied(rows));
    }

    private static Table copied(List<? extends Map<String, ?>> rows) {
        Map<String, List<Object>> cells = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            for (Map.Entry<String, ?> cell : rows.get(row).entrySet()) {
                cells.computeIfAbsent(cell.getKey(), name -> new ArrayList<>(Collections.nCopies(rows.size(), null)))
                        .set(row, cell.getValue());
            }
        }
        Map<String, Column> columns = new LinkedHashMap<>();
        cells.forEach((name, column) -> columns.put(name, Column.of(column)));
        return ofColumns(columns);
    }

    /** Rows picked from one table, as by a filter or a sort, with its units and its lines. Empty for any others. */
    @Internal
    public static Optional<Table> picked(Collection<?> rows) {
        List<Row> own = rows.stream()
                .takeWhile(Row.class::isInstance)
                .map(Row.class::cast)
                .toList();
        if (own.isEmpty() || own.size() < rows.size() || !own.stream().allMatch(own.get(0)::isBeside)) {
            return Optional.empty();
        }
        int[] indices = own.stream().mapToInt(Row::index).toArray();
        return Optional.of(own.get(0).table().select(indices));
    }

    /** A table of these columns, which are of one length, in the map's order. */
    @Internal
    public static Table ofColumns(Map<String, Column> columns) {
        return new Table(new LinkedHashMap<>(columns), EMPTY.source, EMPTY.places, List.of());
    }

    /** This table with a column added or replaced. */
    @Internal
    public Table with(String name, Column column) {
        if (!columns.isEmpty() && column.size() != size) {
            throw new IllegalArgumentException(name + " has " + column.size() + " cells for " + size + " rows");
        }
        Map<String, Column> more = new LinkedHashMap<>(columns);
        more.put(name, column);
        return new Table(more, source, places, conversions);
    }

    @Internal
    public Table without(String name) {
        Map<String, Column> fewer = new LinkedHashMap<>(columns);
        fewer.remove(name);
        return new Table(fewer, source, places, conversions);
    }

    /** This table with the name of its source and each row's place there, such as "line 12", for messages. */
    @Internal
    public Table from(String source, IntFunction<String> places) {
        return new Table(columns, source, places, conversions);
    }

    /** This table with the name of its source, whose rows are known by their numbers. */
    @Internal
    public Table from(String source) {
        return from(source, EMPTY.places);
    }

    /** This table with each computed cell worked out, so that it holds on to nothing else. */
    @Internal
    public Table settled() {
        Map<String, Column> settled = new LinkedHashMap<>();
        columns.forEach((name, column) -> settled.put(name, column.settled()));
        return new Table(settled, source, places, conversions);
    }

    /** These rows, in this order. They remember their places. */
    public Table select(int[] rows) {
        Map<String, Column> selected = new LinkedHashMap<>();
        columns.forEach((name, column) -> selected.put(name, column.select(rows)));
        return new Table(selected, source, row -> places.apply(rows[row]), conversions);
    }

    /** This table with a record of how its numbers differ from those in its source, such as "elevation from ft". */
    @Internal
    public Table converted(String how) {
        List<String> more = new ArrayList<>(conversions);
        more.add(how);
        return new Table(columns, source, places, List.copyOf(more));
    }

    /** What {@link #converted} has recorded. */
    @Internal
    public List<String> conversions() {
        return conversions;
    }

    public List<String> columnNames() {
        return List.copyOf(columns.keySet());
    }

    public boolean has(String name) {
        return columns.containsKey(name);
    }

    /** The column of this name, or an error that offers the nearest. */
    public Column column(String name) {
        Column column = columns.get(name);
        if (column == null) {
            throw new AnalabException(
                    "There is no column " + Text.quote(name) + " in " + source + ".",
                    Spelling.advice(name, columns.keySet()));
        }
        return column;
    }

    /** A column as numbers, NaN where missing. A cell that is no number is an error that names its place. */
    public double[] numbers(String name) {
        Column column = column(name);
        double[] numbers = new double[size];
        int row = 0;
        try {
            for (; row < size; row++) {
                numbers[row] = column.number(row);
            }
        } catch (NumberFormatException e) {
            throw new AnalabException(
                    place(row) + ": " + Text.quote(String.valueOf(column.get(row))) + " in column " + Text.quote(name)
                            + " is not a number.",
                    "Correct the cell, or name it with missing: if it marks a missing value.",
                    e);
        }
        return numbers;
    }

    /** Where the table came from, for messages. */
    @Internal
    public String source() {
        return source;
    }

    /** Where a row came from: "synop.csv, line 12". */
    @Internal
    public String place(int row) {
        return source + ", " + places.apply(row);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Map<String, Object> get(int row) {
        return new Row(this, Objects.checkIndex(row, size));
    }

    /** A column's cells as the table prints them. */
    @Internal
    public List<String> printed(String name) {
        return TableLayout.padded(name, column(name)).stream()
                .skip(1)
                .map(String::strip)
                .toList();
    }

    /** Every row, aligned, where {@link #toString} gives only the first and last of a long table. */
    public String inFull() {
        return TableLayout.aligned(this, Integer.MAX_VALUE);
    }

    @Override
    public String toString() {
        return TableLayout.aligned(this, TableLayout.SHORT);
    }
}
