package org.analab.plot.chart;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Column;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.plot.axis.Measure;
import org.analab.plot.drawing.Span;
import org.analab.plot.option.Options;

/** Reads a table's columns as values along an axis. */
public final class Columns {
    private final Table table;

    public Columns(Table table) {
        this.table = table;
    }

    private Stream<Object> cells(String name) {
        Column column = table.column(name);
        return IntStream.range(0, table.size()).<Object>mapToObj(column::get).filter(Objects::nonNull);
    }

    /** Whether it holds numbers, quantities or times, and nothing else. */
    public boolean isNumeric(String name) {
        return cells(name).findAny().isPresent()
                && cells(name).allMatch(cell -> cell instanceof Number || !Double.isNaN(Measure.number(cell)));
    }

    public List<String> texts(String name) {
        Column column = table.column(name);
        return IntStream.range(0, table.size())
                .mapToObj(row -> Measure.text(column.get(row)))
                .toList();
    }

    List<String> categories(String name) {
        return texts(name).stream().distinct().toList();
    }

    /** Numbers in their base units, or for names the order in which they first appear. */
    double[] places(String name) {
        if (isNumeric(name)) {
            return numbers(name);
        }
        Map<String, Integer> order = new HashMap<>();
        return texts(name).stream()
                .mapToDouble(text -> order.computeIfAbsent(text, first -> order.size()))
                .toArray();
    }

    /** The places on an axis of names that another table has set. */
    double[] placesAmong(String name, List<String> names) {
        return isNumeric(name)
                ? numbers(name)
                : texts(name).stream()
                        .mapToDouble(text -> names.indexOf(Options.chosen("over", text, names)))
                        .toArray();
    }

    double[] numbers(String name) {
        Column column = table.column(name);
        return cells(name).findFirst().filter(Instant.class::isInstance).isPresent()
                ? IntStream.range(0, table.size())
                        .mapToDouble(row -> Measure.number(column.get(row)))
                        .toArray()
                : table.numbers(name);
    }

    public String units(String name) {
        return table.column(name).units();
    }

    /** The axis for these columns together. */
    Measure measure(List<String> names) {
        String first = names.get(0);
        if (!isNumeric(first) && cells(first).findAny().isPresent()) {
            return Measure.categories(first, categories(first));
        }
        String name = names.size() <= 3 ? String.join(", ", names) : "";
        Span span = names.stream().map(each -> Span.of(numbers(each))).reduce(Span.EMPTY, Span::union);
        Object sample = cells(first).findFirst().orElse(0);
        if (sample instanceof Instant) {
            return Measure.times(name, span);
        }
        if (sample instanceof Quantity quantity) {
            return Measure.of(name, new Quantity(span.reach(), quantity.kind()));
        }
        String label =
                Measure.label(name, names.stream().map(this::units).distinct().count() == 1 ? units(first) : "");
        boolean whole = names.stream()
                .allMatch(each -> Arrays.stream(numbers(each)).noneMatch(value -> Math.abs(value % 1) > 0));
        return whole && (span.length() > 1 || (span.length() == 1 && first.equals("iteration")))
                ? Measure.whole(label)
                : Measure.plain(label);
    }

    /** The rows of each group under its name, in the order of first appearance. One group if there is no column. */
    public Map<String, int[]> groups(List<String> by) {
        List<List<String>> keys = by.stream()
                .map(name -> {
                    boolean bare = cells(name)
                            .findFirst()
                            .filter(cell -> cell instanceof Number || cell instanceof Boolean)
                            .isPresent();
                    return texts(name).stream()
                            .map(text -> bare ? name + " " + text : text)
                            .toList();
                })
                .toList();
        Map<String, IntStream.Builder> rows = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            List<String> parts = new ArrayList<>();
            for (List<String> key : keys) {
                parts.add(key.get(row));
            }
            rows.computeIfAbsent(String.join(", ", parts), name -> IntStream.builder())
                    .add(row);
        }
        Map<String, int[]> groups = new LinkedHashMap<>();
        rows.forEach((name, builder) -> groups.put(name, builder.build().toArray()));
        return groups;
    }
}
