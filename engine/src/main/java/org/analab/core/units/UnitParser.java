package org.analab.core.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.core.units.UnitWords.Word;
import org.jspecify.annotations.Nullable;

/**
 * Reads products, quotients and powers of units and numbers, such as {@code kg m-2 s-1}, {@code W/m^2} and {@code 0.1
 * degC}. Beyond UDUNITS it knows the habits of weather files: {@code Wm-2}, {@code deg C}, {@code mb}, {@code ft MSL}.
 */
public final class UnitParser {
    /** A unit, with a spelling of it that UDUNITS reads: the text itself, if that will do. */
    public record Parsed(Unit unit, String spelling) {}

    private record Habit(Pattern pattern, String replacement) {
        Habit(String pattern, String replacement) {
            this(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), replacement);
        }
    }

    private record Factor(String symbol, int exponent) {
        @Override
        public String toString() {
            boolean word = Character.isLetter(symbol.charAt(symbol.length() - 1)) && symbol.indexOf('.') < 0;
            return exponent == 1 ? symbol : word ? symbol + exponent : "(" + symbol + ")^" + exponent;
        }
    }

    private static final int LONGEST = 80;
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻−·⋅×µμ\u00a0";
    private static final String PLAIN = "0123456789--...uu ";

    /** Compiled only for a unit of more than one plain word. */
    private static final class Patterns {
        static final String DEGREE = "(?:(?<![a-z])deg(?:rees?)?|[°º˚])[ _.]*";
        static final List<Habit> HABITS = List.of(
                new Habit(DEGREE + "c(?:elsius|entigrade)?(?![a-z])|℃|^((?:[\\d./]+ )?)c(?=$|/| per )", "$1degC"),
                new Habit(DEGREE + "f(?:ahrenheit)?(?![a-z])|℉|^((?:[\\d./]+ )?)f(?=$|/| per )", "$1degF"),
                new Habit(DEGREE + "k(?:elvin)?(?![a-z])", "K"),
                new Habit("^(?:decimal )?" + DEGREE + "(?:[nesw]|north|east|south|west|true|)$", "degree"),
                new Habit("^tenths of (?:an? )?", "0.1 "),
                new Habit("^\\(?0 ?(?:-|to) ?1\\)?$", "1"),
                new Habit("(?<![a-z])(in|mm)(?:ch(?:es)?)?[ _]?(?:of )?(?:hg|mercury)", "$1hg"),
                new Habit("(?<![a-z])(nautical|statute) mile", "$1_mile"),
                new Habit("[ _]?(?:a\\.? ?s\\.? ?l|a?m\\.?s\\.?l|above (?:mean )?sea level)\\.?$", ""),
                new Habit("[ _](?:of water(?: equivalent)?|w\\.?e\\.?)(?![a-z])", ""));
        static final Pattern NUMBER = Pattern.compile("(\\d+(\\.\\d+)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
        static final Pattern EXPONENT =
                Pattern.compile("(?: ?(?:\\^|\\*\\*) ?)?(?:([+-]?\\d{1,2})|[({]([+-]?\\d{1,2})[)}])");
    }

    private final String text;
    private final List<Factor> factors = new ArrayList<>();
    private boolean standard;
    private int at;

    private UnitParser(String given) {
        char[] letters = given.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int raised = RAISED.indexOf(letters[i]);
            letters[i] = raised < 0 ? letters[i] : PLAIN.charAt(raised);
        }
        String tidy = new String(letters);
        for (Habit habit : Patterns.HABITS) {
            tidy = habit.pattern.matcher(tidy).replaceAll(habit.replacement);
        }
        text = tidy.strip();
        standard = text.equals(given);
    }

    /** Empty if the text is no unit, or a logarithmic one such as dBZ. */
    public static Optional<Parsed> parse(String given) {
        if (given.isBlank() || given.length() > LONGEST) {
            return Optional.empty();
        }
        Word single = UnitWords.find(given);
        if (single != null && single.standard() && !given.equals("S")) {
            return Optional.of(new Parsed(single.unit(), given));
        }
        UnitParser parser = new UnitParser(given.strip());
        Unit unit = parser.product();
        if (unit != null && parser.take("@")) {
            String origin = parser.text.substring(parser.at).strip();
            boolean sound = Patterns.NUMBER.matcher(origin).matches() && unit.is("K");
            unit = sound ? unit.from(Double.parseDouble(origin)) : null;
            parser.at = parser.text.length();
        }
        if (unit == null || parser.at < parser.text.length() || !(unit.scale() > 1e-200 && unit.scale() < 1e200)) {
            return Optional.empty();
        }
        return Optional.of(new Parsed(unit, parser.spelling(unit)));
    }

    private String spelling(Unit unit) {
        // UDUNITS would take 0.1 degC for 0.1 K.
        if (unit.offset() != 0) {
            return "(" + unit.scale() + " K) @ " + unit.offset() / unit.scale();
        }
        return standard
                ? text
                : String.join(" ", factors.stream().map(Factor::toString).toList());
    }

    /** A division takes only the next factor, so kg/m2/s is a flux and kg/m2 s is not. */
    private @Nullable Unit product() {
        Unit product = joined();
        while (product != null && hasMore()) {
            boolean divided = take("/") || take("per ");
            boolean parted = divided || take(".") || take("*") || text.charAt(at - 1) == ' ';
            if (!parted && text.charAt(at) != '(') {
                return null;
            }
            int first = factors.size();
            Unit next = joined();
            product = next == null ? null : product.times(divided ? raised(next, first, -1) : next);
        }
        return product;
    }

    private boolean hasMore() {
        take("");
        return at < text.length() && text.charAt(at) != ')' && text.charAt(at) != '@';
    }

    /** Factors with nothing between them belong together, as in kg/m2s. */
    private @Nullable Unit joined() {
        take("");
        Unit product = power();
        while (product != null && at < text.length() && isLetter(text.charAt(at))) {
            Unit next = power();
            product = next == null ? null : product.times(next);
            standard = false;
        }
        return product;
    }

    private @Nullable Unit power() {
        int first = factors.size();
        if (text.startsWith("(", at)) {
            at++;
            Unit inner = product();
            return inner == null || !take(")") ? null : raised(inner, first, exponent());
        }
        Matcher number = Patterns.NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            at = number.end();
            factors.add(new Factor(number.group(), 1));
            boolean marked = text.startsWith("^", at) || text.startsWith("**", at);
            boolean ten = number.group().equals("10") && text.startsWith("-", at);
            standard &= !ten && first == 0;
            return raised(Unit.ONE.times(Double.parseDouble(number.group())), first, marked || ten ? exponent() : 1);
        }
        int start = at;
        while (at < text.length() && isLetter(text.charAt(at))) {
            at++;
        }
        return word(text.substring(start, at), exponent());
    }

    private @Nullable Unit word(String letters, int exponent) {
        // In a text all of capitals S is a second; and nobody means inverse milliseconds by ms-1.
        boolean capitals = letters.equals("S") && text.chars().noneMatch(Character::isLowerCase);
        Word word = letters.equals("ms") && exponent < 0 ? null : UnitWords.find(capitals ? "s" : letters);
        standard &= !capitals;
        if (word != null) {
            return raised(noted(word), factors.size() - 1, exponent);
        }
        // Wm-2 and gkg-1 are two units run together.
        for (int cut = 1; exponent < 0 && cut < letters.length(); cut++) {
            Word before = UnitWords.find(letters.substring(0, cut));
            Word after = letters.endsWith("ms") && cut < letters.length() - 1
                    ? null
                    : UnitWords.find(letters.substring(cut));
            if (before != null && after != null) {
                return noted(before.unusual()).times(raised(noted(after), factors.size() - 1, exponent));
            }
        }
        return null;
    }

    private Unit noted(Word word) {
        standard &= word.standard();
        factors.add(new Factor(word.symbol(), 1));
        return word.unit();
    }

    private int exponent() {
        Matcher exponent = Patterns.EXPONENT.matcher(text).region(at, text.length());
        if (!exponent.lookingAt()) {
            return 1;
        }
        at = exponent.end();
        standard &= exponent.group(1) != null && exponent.group().indexOf(' ') < 0;
        return Integer.parseInt(exponent.group(exponent.group(1) != null ? 1 : 2));
    }

    /** The unit, which the factors from {@code first} on have spelt, to a power. */
    private Unit raised(Unit unit, int first, int exponent) {
        for (int f = first; f < factors.size(); f++) {
            factors.set(f, new Factor(factors.get(f).symbol, factors.get(f).exponent * exponent));
        }
        return unit.power(exponent);
    }

    private boolean take(String mark) {
        while (text.startsWith(" ", at)) {
            at++;
        }
        boolean found = text.startsWith(mark, at);
        at += found ? mark.length() : 0;
        return found;
    }

    private static boolean isLetter(char c) {
        return Character.isLetter(c) || c == '_' || c == '%' || c == '°';
    }
}
