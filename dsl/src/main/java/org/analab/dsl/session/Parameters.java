package org.analab.dsl.session;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.dsl.word.Values;
import org.jspecify.annotations.Nullable;

/** The command line's {@code name=value} pairs. Their values are parsed, never evaluated. */
public final class Parameters {
    private final Map<String, String> given = new LinkedHashMap<>();
    private final Set<String> read = new LinkedHashSet<>();

    Parameters() {}

    /** Takes one {@code name=value}. */
    public void add(String pair) {
        int equals = pair.indexOf('=');
        if (equals < 1) {
            throw new WrongCall(Text.quote(pair) + " is not of the form name=value.", "Write it like length=100.km.");
        }
        if (given.put(pair.substring(0, equals), pair.substring(equals + 1)) != null) {
            throw new WrongCall(Text.quote(pair.substring(0, equals)) + " is given twice.", "Give it once.");
        }
    }

    public Map<String, String> given() {
        return Collections.unmodifiableMap(given);
    }

    /** The value given, of the same type as the default, or else the default. */
    public @Nullable Object read(String name, @Nullable Object byDefault) {
        read.add(name);
        String text = given.get(name);
        return text == null ? byDefault : like(byDefault, text, name);
    }

    /** The value given, as a number or quantity if it spells one. */
    public Object require(String name) {
        Object value = read(name, null);
        if (value == null) {
            throw new WrongCall("The script needs " + Text.quote(name) + ".", "Add " + name + "=VALUE to the command.");
        }
        return value;
    }

    /** Refuses, before a long run, a name that the script plainly cannot read. */
    public void requireMentioned(String script) {
        if (given.isEmpty()) {
            return;
        }
        List<String> mentioned = new ArrayList<>();
        Matcher call = Pattern.compile("\\bparam\\b(?:[\\s(]*(['\"])([^'\"$]*)\\1\\s*[,)\\n])?")
                .matcher(script);
        while (call.find()) {
            if (call.group(2) == null) {
                return;
            }
            mentioned.add(call.group(2));
        }
        requireAmong(new LinkedHashSet<>(mentioned));
    }

    public void requireAllRead() {
        requireAmong(read);
    }

    private void requireAmong(Collection<String> known) {
        for (String name : given.keySet()) {
            if (!known.contains(name)) {
                throw new WrongCall(
                        "The script never reads the parameter " + Text.quote(name) + ".",
                        known.isEmpty()
                                ? "Remove it, or read it with param(" + Text.quote(name) + ", default)."
                                : Spelling.advice(name, known));
            }
        }
    }

    private static Object like(@Nullable Object model, String text, String name) {
        Object parsed = Values.parse(text).orElse(text);
        if (model == null) {
            return parsed;
        }
        if (model instanceof CharSequence) {
            return text;
        }
        if (model instanceof List<?> list) {
            return Stream.of(text.replaceAll("^\\[|]$", "").split(",", -1))
                    .map(item -> like(list.isEmpty() ? null : list.get(0), item.strip(), name))
                    .toList();
        }
        if (!(model instanceof Boolean || model instanceof Number || model instanceof Quantity)) {
            throw new AnalabException(
                    "The default of " + Text.quote(name) + " is " + Values.describe(model)
                            + ", which a command line cannot give.",
                    "Use a number, quantity, text, true or false, or a list of them.");
        }
        if (model instanceof Boolean && (text.equals("true") || text.equals("false"))) {
            return Boolean.valueOf(text);
        }
        if (model instanceof Number number && parsed instanceof BigDecimal decimal) {
            return like(number, decimal);
        }
        if (model instanceof Quantity like && parsed instanceof Quantity quantity && quantity.kind() == like.kind()) {
            return quantity;
        }
        throw new WrongCall(name + " cannot be " + Text.quote(text) + ".", "Give it like " + name + "=" + model + ".");
    }

    /** A whole default may stand for any number, as in {@code param('sigma', 2)}, so a fraction is kept. */
    private static Number like(Number model, BigDecimal value) {
        if (model instanceof Double || model instanceof Float) {
            return value.doubleValue();
        }
        if (model instanceof BigDecimal || value.compareTo(BigDecimal.valueOf(value.longValue())) != 0) {
            return value;
        }
        if (model instanceof Integer && value.intValue() == value.longValue()) {
            return value.intValue();
        }
        return value.longValue();
    }
}
