package org.analab.plot.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Summarized;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.plot.axis.Measure;
import org.jspecify.annotations.Nullable;

/** Recognises the things that scripts use as tables. */
public final class TableShapes {
    private TableShapes() {}

    /** A table, a list of rows, a map of equally long lists, or a list of numbers or of pairs of them. */
    public static Optional<Table> of(@Nullable Object subject) {
        if (subject instanceof Table table) {
            return Optional.of(table);
        }
        if (subject instanceof Map<?, ?> columns) {
            return ofColumns(columns);
        }
        List<?> items = items(subject);
        if (items.isEmpty()) {
            return Optional.empty();
        }
        if (items.stream()
                .allMatch(item -> item instanceof Map<?, ?> row && !row.isEmpty() && areCells(row.values()))) {
            return Table.picked(items)
                    .or(() -> Optional.of(Table.of(
                            items.stream().map(row -> named((Map<?, ?>) row)).toList())));
        }
        if (items.stream().allMatch(Number.class::isInstance)) {
            List<Integer> indices = IntStream.range(0, items.size()).boxed().toList();
            return Optional.of(Table.EMPTY.with("index", Column.of(indices)).with("value", Column.of(items)));
        }
        if (items.stream().map(TableShapes::items).allMatch(pair -> pair.size() == 2 && areCells(pair))) {
            return Optional.of(Table.EMPTY.with("x", nth(items, 0)).with("y", nth(items, 1)));
        }
        return Optional.empty();
    }

    private static Column nth(List<?> pairs, int n) {
        return Column.of(pairs.stream().map(pair -> items(pair).get(n)).toList());
    }

    private static Optional<Table> ofColumns(Map<?, ?> columns) {
        Table table = Table.EMPTY;
        for (Map.Entry<String, Object> column : named(columns).entrySet()) {
            List<?> cells = items(column.getValue());
            if (cells.isEmpty() || !areCells(cells)) {
                return Optional.empty();
            }
            if (!table.isEmpty() && cells.size() != table.size()) {
                throw new AnalabException(
                        "The column " + Text.quote(column.getKey()) + " has " + Text.count(cells.size(), "value")
                                + ", but those before it have " + table.size() + ".",
                        "Give every column the same length.");
            }
            table = table.with(column.getKey(), Column.of(cells));
        }
        return table.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    private static Map<String, Object> named(Map<?, ?> row) {
        Map<String, Object> named = new LinkedHashMap<>();
        row.forEach((name, cell) -> named.put(Measure.text(name), cell));
        return named;
    }

    private static List<?> items(@Nullable Object subject) {
        if (subject instanceof Summarized && !(subject instanceof Table)) {
            return List.of();
        }
        if (subject instanceof double[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        return subject instanceof List<?> list
                ? list
                : subject instanceof Collection<?> items ? new ArrayList<>(items) : List.of();
    }

    /** Whether the first is a plain value, so that the whole is data and no list of things to plot. */
    private static boolean areCells(Collection<?> cells) {
        return cells.stream()
                .anyMatch(cell ->
                        cell instanceof CharSequence || cell instanceof Boolean || !Double.isNaN(Measure.number(cell)));
    }
}
