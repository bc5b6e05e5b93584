package org.analab.core.units;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symbols and names of single units, with their prefixes. The sizes are those of UDUNITS. */
final class UnitWords {
    /**
     * @param symbol how UDUNITS spells it
     * @param standard whether UDUNITS also reads the word that was looked up, and as the same unit
     */
    record Word(Unit unit, String symbol, boolean standard) {
        Word unusual() {
            return new Word(unit, symbol, false);
        }
    }

    private record Prefix(String symbol, String name, double factor) {
        Word on(Word word) {
            return new Word(word.unit.times(factor), symbol + word.symbol, word.standard);
        }
    }

    private static final String PRESSURE = "M/LTT";
    private static final String ENERGY = "MLL/TT";
    private static final double YEAR = 3.15569259747e7;
    private static final List<String> PREFIXED =
            List.of("m", "g", "s", "mol", "Pa", "bar", "N", "J", "W", "Wh", "L", "l", "S", "Hz", "Bq", "rad");
    private static final List<Prefix> PREFIXES = List.of(
            new Prefix("p", "pico", 1e-12),
            new Prefix("n", "nano", 1e-9),
            new Prefix("u", "micro", 1e-6),
            new Prefix("m", "milli", 1e-3),
            new Prefix("c", "centi", 1e-2),
            new Prefix("d", "deci", 0.1),
            new Prefix("da", "deka", 10),
            new Prefix("h", "hecto", 100),
            new Prefix("k", "kilo", 1e3),
            new Prefix("M", "mega", 1e6),
            new Prefix("G", "giga", 1e9),
            new Prefix("T", "tera", 1e12));

    private static final Map<String, Word> SYMBOLS = new HashMap<>();
    private static final Map<String, Word> NAMES = new HashMap<>();

    // Each line gives UDUNITS' symbols, its names, and spellings that it lacks or takes for something else.
    static {
        add(Unit.of(1, "L"), "m", "meter metre", "gpm masl mamsl moh");
        add(Unit.of(10, "L"), "dam", "", "gpdm gpdam decameter decametre");
        add(Unit.of(0.0254, "L"), "in", "inch inches", "");
        add(Unit.of(0.3048, "L"), "ft", "foot feet", "");
        add(Unit.of(0.9144, "L"), "yd", "yard", "");
        add(Unit.of(1609.344, "L"), "mi", "mile", "sm statute_mile");
        add(Unit.of(1852, "L"), "nautical_mile", "nautical_mile", "nmi");
        add(Unit.of(1.828804, "L"), "fathom", "fathom", "");
        add(Unit.of(1e-6, "L"), "um", "micron", "");
        add(Unit.of(1e4, "LL"), "hectare", "hectare", "ha");
        add(Unit.of(1e-3, "LLL"), "L l", "liter litre", "");
        add(Unit.of(1e-3, "M"), "g", "gram", "");
        add(Unit.of(1e3, "M"), "t", "tonne", "");
        add(Unit.of(0.45359237, "M"), "lb", "pound", "");
        add(Unit.of(1, "T"), "s", "second sec", "");
        add(Unit.of(60, "T"), "min", "minute", "mins");
        add(Unit.of(3600, "T"), "h hr", "hour", "hrs");
        add(Unit.of(86_400, "T"), "d", "day", "");
        add(Unit.of(604_800, "T"), "week", "week", "");
        add(Unit.of(YEAR / 12, "T"), "month", "month", "");
        add(Unit.of(YEAR, "T"), "yr", "year", "");
        add(Unit.of(1, "/T"), "Hz", "hertz", "hz");
        add(Unit.of(1, "/T"), "Bq", "becquerel", "");
        add(Unit.of(1, "K"), "K", "kelvin degk", "k");
        add(Unit.of(1, "K").from(273.15), "degC", "celsius degc", "centigrade");
        add(Unit.of(5.0 / 9, "K").from(459.67), "degF", "fahrenheit degf", "");
        add(Unit.of(1, "N"), "mol", "mole", "");
        add(Unit.of(446.2e-6, "N/LL"), "DU", "dobson", "");
        add(Unit.of(1852.0 / 3600, "L/T"), "knot kt kts", "knot", "kn");
        add(Unit.of(0.44704, "L/T"), "(mi/h)", "", "mph");
        add(Unit.of(1 / 3.6, "L/T"), "(km/h)", "", "kph kmh kmph");
        add(Unit.of(1, "L/T"), "(m/s)", "", "mps");
        add(Unit.of(1, "ML/TT"), "N", "newton", "");
        add(Unit.of(1, PRESSURE), "Pa", "pascal", "pa");
        add(Unit.of(100, PRESSURE), "hPa", "", "hpa mb");
        add(Unit.of(1e3, PRESSURE), "kPa", "", "kpa");
        add(Unit.of(1e5, PRESSURE), "bar", "bar", "");
        add(Unit.of(101_325, PRESSURE), "atm", "atmosphere", "");
        add(Unit.of(0.101_325, PRESSURE), "microatmosphere", "microatmosphere", "uatm");
        add(Unit.of(133.322387415, PRESSURE), "mmHg", "torr", "mmhg");
        add(Unit.of(3386.388640341, PRESSURE), "inHg", "", "inhg");
        add(Unit.of(6894.757293168, PRESSURE), "psi", "", "");
        add(Unit.of(1, ENERGY), "J", "joule", "j");
        add(Unit.of(3600, ENERGY), "W.h", "", "Wh");
        add(Unit.of(4.1868, ENERGY), "cal", "calorie", "");
        add(Unit.of(41_840, "M/TT"), "langley", "langley", "");
        add(Unit.of(1, "MLL/TTT"), "W", "watt", "w");
        add(Unit.of(1, "TTTII/MLL"), "S", "siemens", "");
        add(Unit.of(1, "A"), "rad", "radian", "");
        add(Unit.of(1, "AA"), "sr", "steradian", "");
        add(Unit.of(Math.PI / 180, "A"), "degree °", "degree", "deg degt º");
        add(Unit.of(0.01, ""), "%", "percent", "pct");
        add(Unit.of(0.125, ""), "0.125", "", "okta oktas octa octas");
        add(Unit.of(1, ""), "1", "", "fraction proportion dimensionless unitless");
        add(Unit.of(1e-3, "").ratioOf("salinity"), "1e-3", "", "psu pss");
        add(Unit.of(1e-6, "").ratioOf("volume"), "ppm ppmv", "", "");
        add(Unit.of(1e-9, "").ratioOf("volume"), "ppb ppbv", "", "");
        add(Unit.of(1e-12, "").ratioOf("volume"), "pptv", "", "");
    }

    private UnitWords() {}

    private static void add(Unit unit, String symbols, String names, String others) {
        Word word = new Word(unit, symbols.split(" ", -1)[0], true);
        put(SYMBOLS, symbols, word);
        put(NAMES, names, word);
        put(SYMBOLS, others, word.unusual());
    }

    private static void put(Map<String, Word> words, String spellings, Word word) {
        for (String spelling : spellings.split(" ", -1)) {
            if (!spelling.isEmpty()) {
                words.put(spelling, word);
            }
        }
    }

    /** Case decides where it can, as between mW and MW. Otherwise KG and Km are read as they are meant. */
    static @Nullable Word find(String text) {
        if (text.equals("NM")) {
            return find("nmi");
        }
        String lower = text.toLowerCase(Locale.ROOT);
        Word word = symbol(text);
        word = word != null ? word : name(lower);
        if (word == null && !lower.equals(text)) {
            word = symbol(lower);
            return word == null ? null : word.unusual();
        }
        return word;
    }

    private static @Nullable Word symbol(String text) {
        Word word = SYMBOLS.get(text);
        for (int p = 0; word == null && p < PREFIXES.size(); p++) {
            Prefix prefix = PREFIXES.get(p);
            String rest = text.startsWith(prefix.symbol) ? text.substring(prefix.symbol.length()) : "";
            Word base = PREFIXED.contains(rest) ? SYMBOLS.get(rest) : null;
            word = base == null ? null : prefix.on(base);
        }
        return word;
    }

    private static @Nullable Word name(String text) {
        Word word = singularOrPlural(text);
        for (int p = 0; word == null && p < PREFIXES.size(); p++) {
            Prefix prefix = PREFIXES.get(p);
            Word base = text.startsWith(prefix.name) ? singularOrPlural(text.substring(prefix.name.length())) : null;
            word = base == null || !PREFIXED.contains(base.symbol) ? null : prefix.on(base);
        }
        return word;
    }

    private static @Nullable Word singularOrPlural(String text) {
        return NAMES.getOrDefault(text, text.endsWith("s") ? NAMES.get(text.substring(0, text.length() - 1)) : null);
    }
}
