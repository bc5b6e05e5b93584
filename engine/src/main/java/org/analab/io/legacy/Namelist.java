package org.analab.io.legacy;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/** The first group of a Fortran namelist, whose variables hold one or two values. */
final class Namelist {
    static final Pattern START = Pattern.compile("(?im)^\\h*[&$]params\\b");

    /** The manual prints its remarks after a run of dashes, and users paste them. */
    private static final Pattern REMARK = Pattern.compile("!|--|[–—]|^\\h*#");

    private static final Pattern TOKEN = Pattern.compile(
            "(?<end>/|[&$]end|\\$)|(?<name>[a-z]\\w{0,62})\\h*+(?:\\(\\h*(?<index>\\d{1,6})\\h*\\)\\h*)?="
                    + "|(?<comma>[,;])|(?<value>[^\\s,;/$]+)");
    private static final Pattern REPEAT = Pattern.compile("(\\d{1,6})\\*(.*)");

    /** One value as it was written. */
    record Value(String name, String text, String place) {
        double number() {
            if (!text.matches("[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([ed][+-]?\\d{1,2})?")) {
                throw wrong("a number");
            }
            return Double.parseDouble(text.replace('d', 'e'));
        }

        boolean logical() {
            if (!text.matches("\\.?(t|true|f|false)\\.?")) {
                throw wrong(".true. or .false.");
            }
            return text.contains("t");
        }

        AnalabException wrong(String expected) {
            return new AnalabException(
                    place + ": " + name + " cannot be " + Text.quote(text) + ".",
                    "Give " + expected + (expected.endsWith(".") ? "" : "."));
        }
    }

    private final Map<String, Value> values = new HashMap<>();
    private final Map<String, Integer> sizes;
    private String name = "";
    private int index;
    private boolean awaitsValue;

    private Namelist(Map<String, Integer> sizes) {
        this.sizes = sizes;
    }

    /** The sizes name the variables that there are, and say how many values each holds. */
    static Namelist parse(String text, String source, Map<String, Integer> sizes) {
        Namelist namelist = new Namelist(sizes);
        boolean started = false;
        int number = 0;
        for (String line : text.toLowerCase(Locale.ROOT).lines().toList()) {
            number++;
            Matcher start = START.matcher(line);
            String content = !started && start.find() ? line.substring(start.end()) : started ? line : null;
            started = content != null;
            if (content != null && namelist.read(REMARK.split(content, 2)[0], source + ", line " + number)) {
                return namelist;
            }
        }
        throw new AnalabException(
                source + (started ? " ends before the / that closes its namelist." : " has no namelist."),
                "Start it with a line &PARAMS, and end it with a line /.");
    }

    /** Whether this line closes the group. */
    private boolean read(String line, String place) {
        Matcher token = TOKEN.matcher(line.replace('\u00a0', ' '));
        while (token.find()) {
            if (token.group("end") != null) {
                requireNothingAfter(line.substring(token.end()), place);
                return true;
            } else if (token.group("name") != null) {
                start(token.group("name"), token.group("index"), place);
            } else if (token.group("comma") != null) {
                // Two commas in a row pass over a value.
                index += awaitsValue ? 1 : 0;
                awaitsValue = true;
            } else {
                Matcher repeat = REPEAT.matcher(token.group());
                int times = repeat.matches() ? Integer.parseInt(repeat.group(1)) : 1;
                for (int i = 0; i < times; i++) {
                    add(repeat.matches() ? repeat.group(2) : token.group(), place);
                }
            }
        }
        return false;
    }

    /** Fortran would stop at the slash of dlon=1/3 and drop the rest. */
    private static void requireNothingAfter(String rest, String place) {
        if (rest.matches(".*[\\d=].*")) {
            throw new AnalabException(
                    place + ": a / closes the namelist, but " + Text.quote(rest.strip()) + " follows it.",
                    "Write a fraction as a decimal number, and the closing / on a line of its own.");
        }
    }

    private void start(String variable, @Nullable String element, String place) {
        if (!sizes.containsKey(variable)) {
            throw new AnalabException(
                    place + ": there is no parameter " + Text.quote(variable) + ".",
                    Spelling.advice(variable, sizes.keySet()));
        }
        name = variable;
        index = element == null ? 0 : Integer.parseInt(element) - 1;
        awaitsValue = true;
    }

    private void add(String text, String place) {
        int size = sizes.getOrDefault(name, 0);
        if (index < 0 || index >= size) {
            throw new AnalabException(
                    place + ": " + Text.quote(text)
                            + (size == 0
                                    ? " belongs to no parameter."
                                    : " is out of place: " + name + " takes " + Text.count(size, "value") + "."),
                    "Write name=value, with a point for decimals; a remark starts with !.");
        }
        if (!text.isEmpty()) {
            values.put(name + "(" + index, new Value(name, text, place));
        }
        index++;
        awaitsValue = false;
    }

    /** The value at an index that counts from 0, if it was given. */
    Optional<Value> find(String variable, int element) {
        return Optional.ofNullable(values.get(variable + "(" + element));
    }
}
