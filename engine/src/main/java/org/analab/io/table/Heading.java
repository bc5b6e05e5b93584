package org.analab.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.core.Units;

/**
 * A column's heading, taken apart.
 *
 * @param name what scripts call the column: T for "T (degC)", but t2m_K for "t2m_K"
 * @param stem the heading with no units at all
 */
record Heading(String name, String stem, String units) {
    private static final int LONGEST_SUFFIX = 19;
    private static final List<String> COMMON =
            List.of("K", "degC", "degF", "Pa", "hPa", "kPa", "m/s", "knots", "km/h", "mph", "m", "km", "ft", "m2/s2");
    private static final Pattern BRACKETED =
            Pattern.compile("(.{1,80}?)[ _]*[(\\[](?:unit=)?\"?([^()\\[\\]\"]*)\"?[)\\]]");
    private static final Pattern SUFFIXED = Pattern.compile("(.{1,80}?)(?: in |, ?| ?/ ?|[_ .])(\\S{1,14})");
    private static final Pattern OTHER_UNITS =
            Pattern.compile("%|°.?|(decimal )?deg(rees?)?([_ ]?(n|e|north|east))?|utc|mm|cm"
                    + "|s|sec(onds)?|min(utes)?|h|hours|days|dbz|psu"
                    + "|pp[mb]v?|[a-zµμ]{1,3} ?/ ?[a-z]{1,3}[\\^*]*[23²³]?"
                    + "|[a-zµμ]{1,3}[ .][a-z]{1,2}[\\^*]*-[123]"
                    + "|m ?a\\.?[sm]\\.?s?l\\.?");

    static Heading of(String text) {
        if (text.chars().allMatch(Character::isLetterOrDigit)) {
            return new Heading(text, text, "");
        }
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()
                && (isUnit(bracketed.group(2)) || bracketed.group(2).matches("-?"))) {
            return new Heading(bracketed.group(1), bracketed.group(1), unitsOf(bracketed.group(2)));
        }
        for (int from = Math.max(0, text.length() - LONGEST_SUFFIX); from < text.length(); from++) {
            Matcher suffixed = SUFFIXED.matcher(text).region(from, text.length());
            if (suffixed.matches() && isSuffix(suffixed.group(2))) {
                return new Heading(text, text.substring(0, suffixed.end(1)), unitsOf(suffixed.group(2)));
            }
        }
        return new Heading(text, text, "");
    }

    /** Fewer units count with no brackets about them, where T_min is no time and T_h no hour. */
    private static boolean isSuffix(String text) {
        return COMMON.contains(Units.canonical(text))
                || text.toLowerCase(Locale.ROOT).matches("deg(rees)?|°|%|utc|mm|masl");
    }

    static boolean isUnit(String text) {
        return COMMON.contains(Units.canonical(text))
                || OTHER_UNITS.matcher(text.strip().toLowerCase(Locale.ROOT)).matches();
    }

    /** The units in a heading or a units row, spelt as Analab spells them. */
    static String unitsOf(String text) {
        String units = text.replaceAll("^[(\\[]|[)\\]]$", "").strip();
        if (units.matches("(?i)m ?a\\.?[sm]\\.?s?l\\.?")) {
            return "m";
        }
        return units.equals("-") ? "" : Units.canonical(units);
    }
}
