package org.analab.dsl.word;

import groovy.lang.Closure;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.analab.core.Quantity;
import org.analab.core.Spelling;
import org.analab.core.Summarized;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Ensemble;
import org.analab.linear.DenseMatrix;
import org.jspecify.annotations.Nullable;

/** Scripts' values, as the engine takes them and as messages name them. */
public final class Values {
    private static final Pattern LITERAL =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)[. ]?([a-zA-Z]*)");
    private static final int SHOWN_ITEMS = 6;

    private Values() {}

    /** The value with no Groovy left in it: a GString becomes a String and a BigDecimal a Double, at any depth. */
    public static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof CharSequence) {
            return value.toString();
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.doubleValue();
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, item) -> copy.put(String.valueOf(key), plain(item)));
            return copy;
        }
        if (value instanceof Collection<?> items && !(value instanceof Summarized)) {
            List<@Nullable Object> copy = new ArrayList<>(items.size());
            items.forEach(item -> copy.add(plain(item)));
            return copy;
        }
        return value;
    }

    /** The items of a collection or array. */
    public static Optional<List<?>> items(Object value) {
        if (value.getClass().isArray()) {
            return Optional.of(IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList());
        }
        if (value instanceof List<?> list) {
            return Optional.of(list);
        }
        return value instanceof Collection<?> items ? Optional.of(new ArrayList<>(items)) : Optional.empty();
    }

    /** The BigDecimal or quantity that a text such as {@code 2.5}, {@code 100.km} or {@code 100km} spells. */
    public static Optional<Object> parse(String text) {
        Matcher literal = LITERAL.matcher(text.strip());
        if (!literal.matches() || !Double.isFinite(Double.parseDouble(literal.group(1)))) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(literal.group(1));
        return literal.group(2).isEmpty()
                ? Optional.of(number)
                : Optional.ofNullable(UnitSuffixes.ALL.get(literal.group(2))).map(unit -> unit.multiply(number));
    }

    /** A value as a script would spell it if it is short, and otherwise its kind. */
    public static String describe(@Nullable Object value) {
        if (value == null || value instanceof Boolean || value instanceof Quantity || value instanceof Enum) {
            return String.valueOf(value);
        }
        if (value instanceof Number number) {
            return Text.number(number.doubleValue(), 10);
        }
        if (value instanceof CharSequence) {
            return Text.quote(value.toString());
        }
        if (value instanceof List<?> items && !(value instanceof Summarized)) {
            return items.size() > SHOWN_ITEMS || items.stream().anyMatch(item -> item == items)
                    ? "a list of " + Text.count(items.size(), "item")
                    : items.stream().map(Values::describe).toList().toString();
        }
        return kind(value.getClass());
    }

    /** A class in plain words: "a field", "an analysis". */
    public static String kind(Class<?> type) {
        if (Closure.class.isAssignableFrom(type)) {
            return "a closure";
        }
        if (type == DenseMatrix.class) {
            return "a matrix";
        }
        if (type.isArray()) {
            return "an array";
        }
        if (CharSequence.class.isAssignableFrom(type)) {
            return "a text";
        }
        for (Class<?> common : List.of(Ensemble.class, Table.class, Map.class, List.class)) {
            if (common.isAssignableFrom(type)) {
                return Spelling.kind(common);
            }
        }
        return Spelling.kind(type);
    }
}
