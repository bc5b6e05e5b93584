package org.analab.dsl.word;

import groovy.lang.Closure;
import groovy.lang.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Quantity.Kind;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/** What an option may hold, and its conversion from a script's value to the engine's. No number is NaN or infinite. */
public final class Type {
    public static final Type NUMBER = number("a number", value -> true);
    public static final Type POSITIVE = number("a positive number", value -> value > 0);
    public static final Type NON_NEGATIVE = number("a number, 0 or more", value -> value >= 0);
    public static final Type INTEGER = integer("a whole number", Integer.MIN_VALUE);
    public static final Type COUNT = integer("a whole number, 1 or more", 1);
    public static final Type INDEX = integer("a whole number, 0 or more", 0);
    public static final Type BOOLEAN = of(Boolean.class, "true or false").offering("true", "false");
    public static final Type TEXT = new Type("text in quotes", List.of(), Type::text);
    public static final Type CLOSURE = of(Closure.class, "a closure in braces");

    /** A bare number passes as {@link Quantity#bare}: only the grid can tell whether it is allowed. */
    public static final Type LENGTH = quantity("a positive length, such as 200.km", value -> value > 0, Kind.LENGTH);

    public static final Type LENGTH_OR_ZERO = quantity("a length, such as 100.km", value -> value >= 0, Kind.LENGTH);
    public static final Type COORDINATE = quantity("a coordinate, such as 50.km", value -> true, Kind.LENGTH);
    public static final Type DURATION = quantity("a duration, such as 6.hours", value -> value > 0, Kind.DURATION);
    public static final Type LEVEL =
            quantity("a level, such as 1500.m or 850.hPa", value -> true, Kind.LENGTH, Kind.PRESSURE);

    public static final Type TIME = unchecked("a time, such as '2018-11-20T12:00Z'");
    public static final Type MODEL_TIME = unchecked("a date, a duration, or a number in the model's unit");

    private final String description;
    private final List<String> offers;
    private final Function<Object, @Nullable Object> conversion;

    private Type(String description, List<String> offers, Function<Object, @Nullable Object> conversion) {
        this.description = description;
        this.offers = offers;
        this.conversion = conversion;
    }

    /** An instance of this class; the description reads like "a minimizer, such as lbfgs". */
    public static Type of(Class<?> type, String description) {
        return new Type(description, List.of(), value -> type.isInstance(value) ? value : null);
    }

    /**
     * Lets every value pass, as {@link Values#plain} leaves it, for the engine to check. The description must still say
     * what the option takes, like "a level, or a list of levels": there is no type for any value.
     */
    public static Type unchecked(String description) {
        return new Type(description, List.of(), Values::plain);
    }

    /** A number that passes a test; the description reads like "a number from 0 to 1". */
    public static Type number(String description, DoublePredicate test) {
        return new Type(description, List.of(), value -> {
            double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
            return Double.isFinite(number) && test.test(number) ? number : null;
        });
    }

    /** One of these texts. */
    public static Type choice(String... choices) {
        List<String> quoted = Stream.of(choices).map(Text::quote).toList();
        return new Type(String.join(" or ", quoted), quoted, value -> {
            return value instanceof CharSequence && List.of(choices).contains(value.toString()) ? text(value) : null;
        });
    }

    /** A list of one or more; a lone value counts as a list of one. */
    public static Type listOf(Type item) {
        return new Type("a list, each " + item, item.offers, value -> {
            List<?> items = Values.items(value).orElse(List.of(value));
            return items.isEmpty() ? null : item.convertAll(items);
        });
    }

    /** A list of two, or the ends of a range. */
    public static Type pairOf(Type item) {
        return new Type("a pair [a, b], each " + item, List.of(), value -> {
            List<?> items = value instanceof Range<?> range && !range.isReverse() && !range.isEmpty()
                    ? List.of(range.get(0), range.get(range.size() - 1))
                    : Values.items(value).orElse(List.of());
            return items.size() == 2 ? item.convertAll(items) : null;
        });
    }

    /** This type or, failing that, the other. */
    public Type or(Type other) {
        List<String> both =
                Stream.concat(offers.stream(), other.offers.stream()).toList();
        return new Type(description + ", or " + other, both, value -> {
            return convert(value).or(() -> other.convert(value)).orElse(null);
        });
    }

    /** This type under another description. */
    public Type called(String newDescription) {
        return new Type(newDescription, offers, conversion);
    }

    /** This type with values for Tab to offer, spelt as in a script. */
    public Type offering(String... values) {
        return new Type(description, List.of(values), conversion);
    }

    public List<String> offers() {
        return offers;
    }

    /** Converts a value or refuses it; {@code what} is the subject of the message, such as "The lower end of range". */
    public Object check(String what, @Nullable Object value) {
        return convert(value).orElseThrow(() -> {
            String cause = what + " must be " + description + ", but is " + Values.describe(value) + ".";
            return new AnalabException(cause, fix(value));
        });
    }

    private String fix(@Nullable Object value) {
        if (!(value instanceof CharSequence)) {
            return "";
        }
        String text = value.toString();
        if (offers.contains(text) || Values.parse(text).flatMap(this::convert).isPresent()) {
            return "Leave out the quotes.";
        }
        List<String> unquoted =
                offers.stream().map(offer -> offer.replace("'", "")).toList();
        return Spelling.nearest(text, unquoted)
                .map(near -> "Did you mean " + offers.get(unquoted.indexOf(near)) + "?")
                .orElse("");
    }

    Optional<Object> convert(@Nullable Object value) {
        return value == null ? Optional.empty() : Optional.ofNullable(conversion.apply(value));
    }

    private @Nullable List<Object> convertAll(List<?> items) {
        List<Object> converted = new ArrayList<>();
        items.forEach(item -> convert(item).ifPresent(converted::add));
        return converted.size() == items.size() ? List.copyOf(converted) : null;
    }

    private static @Nullable Object text(Object value) {
        boolean file = value instanceof Path || value instanceof java.io.File;
        return value instanceof CharSequence || file ? value.toString() : null;
    }

    private static Type integer(String description, int least) {
        return new Type(description, List.of(), value -> {
            double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
            return number == (int) number && number >= least ? Integer.valueOf((int) number) : null;
        });
    }

    private static Type quantity(String description, DoublePredicate test, Kind... kinds) {
        return new Type(description, List.of(), value -> {
            Object given = value instanceof Number number ? Quantity.bare(number.doubleValue()) : value;
            boolean fits = given instanceof Quantity quantity
                    && (quantity.kind() == Kind.BARE || List.of(kinds).contains(quantity.kind()))
                    && Double.isFinite(quantity.value())
                    && test.test(quantity.value());
            return fits ? given : null;
        });
    }

    @Override
    public String toString() {
        return description;
    }
}
