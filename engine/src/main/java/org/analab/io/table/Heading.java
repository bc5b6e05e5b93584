package org.analab.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.core.Units;
import org.analab.io.time.TimeCount;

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
    private static final Pattern SIDE = Pattern.compile("(?i)(deg(rees?)?|[°º])?[ _]?([nesw]|north|east|south|west)");
    private static final Pattern SIDED = Pattern.compile("(?i)(lat|latitude|lon|long|longitude)[ _](" + SIDE + ")");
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
        if (bracketed.matches()) {
            String inside = bracketed.group(2);
            boolean common = isCommonUnit(inside) || inside.matches("-?");
            // Scripts know a column with a rarer unit by its whole heading.
            if (common || isUnit(inside) || (SIDE.matcher(inside).matches() && text.matches("(?i).*(lat|lon).*"))) {
                return new Heading(common ? bracketed.group(1) : text, bracketed.group(1), unitsOf(inside));
            }
        }
        Matcher sided = SIDED.matcher(text);
        if (sided.matches()) {
            return new Heading(text, sided.group(1), sided.group(2));
        }
        for (int from = Math.max(0, text.length() - LONGEST_SUFFIX); from < text.length(); from++) {
            Matcher suffixed = SUFFIXED.matcher(text).region(from, text.length());
            if (suffixed.matches() && isSuffix(suffixed.group(2))) {
                return new Heading(text, text.substring(0, suffixed.end(1)), unitsOf(suffixed.group(2)));
            }
        }
        return new Heading(text, text, "");
    }

    /** Fewer units count with no brackets about them, where T_min is no time, T_h no hour and SW_in no inch. */
    private static boolean isSuffix(String text) {
        return COMMON.contains(Units.canonical(text))
                || text.toLowerCase(Locale.ROOT).matches("deg(rees)?|°|%|utc|mm|masl|cm|inhg|dbar|pct|pp[mb]v?")
                || (text.matches("\\p{L}+(/\\p{L}|-\\d).*") && Units.isUnit(text));
    }

    private static boolean isCommonUnit(String text) {
        return COMMON.contains(Units.canonical(text))
                || OTHER_UNITS.matcher(text.strip().toLowerCase(Locale.ROOT)).matches();
    }

    /** T (2 m) and T (0.1 m) give a height, and T (1) a number; but rain (0.1 mm) gives a unit. */
    static boolean isUnit(String text) {
        if (isCommonUnit(text) || TimeCount.hasOrigin(text)) {
            return true;
        }
        String unscaled = text.replaceFirst("^(0\\.0*1|1/10+|1e-\\d+|10\\^?-\\d+) ?+(?!c?m$)(?=\\D)", "");
        return unscaled.matches("[^\\d.].+") && !unscaled.matches("(?i)[ap]m") && Units.isUnit(text);
    }

    /** Whether the units were taken from a single letter at its end. */
    boolean endsInLetter(String found) {
        return found.equals(units)
                && name.length() == stem.length() + 2
                && Character.isLetter(name.charAt(name.length() - 1));
    }

    /** Whether units of latitude or longitude count towards the south or the west. */
    static boolean countsBackwards(String units) {
        return units.matches("(?i)(deg(rees?)?|[°º])?[ _]?(s|w|south|west)");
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
