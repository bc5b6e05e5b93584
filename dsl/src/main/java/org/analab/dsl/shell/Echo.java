package org.analab.dsl.shell;

import groovy.lang.Closure;
import groovy.lang.Range;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.analab.core.Summarized;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.dsl.word.Values;
import org.jspecify.annotations.Nullable;

/** The value of an input, kept short however large it is. */
final class Echo {
    private static final int MOST_ITEMS = 24;
    private static final int KEPT_AT_EACH_END = 3;
    private static final int DEEPEST = 3;
    private static final int MOST_CHARACTERS = 20_000;
    private static final int LINE = 79;

    private Echo() {}

    static String of(Object value) {
        String text = isRows(value) ? rows(value).toString() : brief(value, 0);
        String cut = text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + " ..." : text;
        return cut.lines().map(line -> Text.safe(line.replace('\t', ' '))).collect(Collectors.joining("\n"));
    }

    static Object asTableIfRows(Object value) {
        return isRows(value) ? rows(value) : value;
    }

    /** What findAll or collect makes of a table. */
    private static boolean isRows(Object value) {
        return value instanceof List<?> list
                && !(value instanceof Summarized)
                && !list.isEmpty()
                && list.stream()
                        .allMatch(row -> row instanceof Map<?, ?> cells
                                && !cells.isEmpty()
                                && cells.values().stream()
                                        .allMatch(cell -> cell == null || cell instanceof Comparable));
    }

    @SuppressWarnings("unchecked") // Values.plain makes every key a String.
    private static Table rows(Object value) {
        return Table.of(((List<?>) value)
                .stream().map(row -> (Map<String, ?>) Values.plain(row)).toList());
    }

    private static String brief(@Nullable Object value, int depth) {
        if (value instanceof Closure) {
            return "(a closure)";
        }
        if (value == null || value instanceof Summarized || (value instanceof Range && depth == 0)) {
            return String.valueOf(value);
        }
        if (value instanceof Double number && depth > 0) {
            return Text.number(number);
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return entry.getKey() + ": " + brief(entry.getValue(), depth);
        }
        if (value.getClass().isArray()) {
            return items(Array.getLength(value), i -> Array.get(value, i), depth);
        }
        if (value instanceof Map<?, ?> map) {
            return map.isEmpty() ? "[:]" : brief(map.entrySet(), depth);
        }
        if (value instanceof Collection<?> collection) {
            List<?> list = collection instanceof List<?> given ? given : new ArrayList<>(collection);
            return items(list.size(), list::get, depth);
        }
        return value.toString();
    }

    private static String items(int count, IntFunction<@Nullable Object> item, int depth) {
        if (depth >= DEEPEST) {
            return "[...]";
        }
        boolean cut = count > MOST_ITEMS;
        List<String> shown = (cut
                        ? IntStream.concat(
                                IntStream.range(0, KEPT_AT_EACH_END), IntStream.range(count - KEPT_AT_EACH_END, count))
                        : IntStream.range(0, count))
                .mapToObj(i -> brief(item.apply(i), depth + 1))
                .collect(Collectors.toCollection(ArrayList::new));
        if (cut) {
            shown.add(KEPT_AT_EACH_END, "...");
        }
        String oneLine = String.join(", ", shown);
        boolean stacked =
                depth == 0 && (oneLine.contains("\n") || (oneLine.length() > LINE && oneLine.matches(".*[\\[:].*")));
        return "[" + (stacked ? String.join(",\n", shown).replace("\n", "\n ") : oneLine) + "]"
                + (cut ? " (" + Text.count(count, "item") + ")" : "");
    }
}
