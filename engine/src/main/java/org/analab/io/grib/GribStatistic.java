package org.analab.io.grib;

import org.analab.grid.Field;
import org.analab.io.dataset.StoredVariable;

/**
 * What sets a field apart from the plain value of its parameter, over time or over an ensemble.
 *
 * @param words as a summary says it
 * @param suffix for the variable's name; empty where the field may stand for the parameter itself, as a mean may
 */
record GribStatistic(String words, String suffix, Effect effect) {
    static final GribStatistic NONE = new GribStatistic("", "", Effect.NONE);
    static final GribStatistic SUM = new GribStatistic(StoredVariable.ACCUMULATION, "", Effect.TIMES_SECONDS);
    static final GribStatistic ERROR = new GribStatistic("error", "error", Effect.SPREAD);
    static final GribStatistic DIFFERENCE = new GribStatistic("difference", "difference", Effect.DIFFERENCE);

    /** What becomes of the units. */
    enum Effect {
        NONE,
        TIMES_SECONDS,
        DIFFERENCE,
        SPREAD,
        SQUARED,
        NUMBER,
        PERCENT
    }

    private GribStatistic(String words, Effect effect) {
        this(words, GribNames.joined(words), effect);
    }

    /** Code table 4.10. */
    static GribStatistic overTime(int code) {
        return switch (code) {
            case 0 -> new GribStatistic("mean", "", Effect.NONE);
            case 1 -> SUM;
            case 2 -> new GribStatistic("maximum", "max", Effect.NONE);
            case 3 -> new GribStatistic("minimum", "min", Effect.NONE);
            case 4, 8 -> DIFFERENCE;
            case 5 -> new GribStatistic("root mean square", "rms", Effect.SPREAD);
            case 6 -> new GribStatistic("standard deviation", "stdev", Effect.SPREAD);
            case 7 -> new GribStatistic("variance", Effect.SQUARED);
            case 9 -> new GribStatistic("ratio", Effect.NUMBER);
            case 10 -> new GribStatistic("standardized anomaly", Effect.NUMBER);
            case 11 -> new GribStatistic("sum", Effect.NONE);
            case 255, -1 -> NONE;
            default -> new GribStatistic("statistic " + code, "", Effect.NONE);
        };
    }

    /** Code table 4.7. */
    static GribStatistic overMembers(int code) {
        return switch (code) {
            case 0, 1, 6 -> new GribStatistic("ensemble mean", "", Effect.NONE);
            case 2, 4, 7 -> new GribStatistic("ensemble spread", "spread", Effect.SPREAD);
            case 3, 5 -> new GribStatistic("ensemble index", "index", Effect.NUMBER);
            case 8 -> new GribStatistic("ensemble minimum", Effect.NONE);
            case 9 -> new GribStatistic("ensemble maximum", Effect.NONE);
            case 10 -> new GribStatistic("ensemble variance", Effect.SQUARED);
            default -> new GribStatistic("ensemble statistic " + code, Effect.NONE);
        };
    }

    static GribStatistic probability(String event) {
        return new GribStatistic("probability " + event.replace('_', ' '), "probability", Effect.PERCENT);
    }

    static GribStatistic percentile(int percent) {
        return new GribStatistic("percentile " + percent, "p" + percent, Effect.NONE);
    }

    String units(String plain) {
        return switch (effect) {
            case TIMES_SECONDS -> timesSeconds(plain);
            case SQUARED -> plain.isEmpty() ? "" : plain.matches("[a-zA-Z]+") ? plain + "2" : "(" + plain + ")2";
            case NUMBER -> "1";
            case PERCENT -> "%";
            default -> plain;
        };
    }

    /** A rate or a flux that is summed over time becomes an amount. Other parameters are amounts already. */
    private static String timesSeconds(String units) {
        if (units.matches("N[. ]?m-2")) {
            return units + ".s";
        }
        if (units.matches("W.*[. ]s")) {
            return units;
        }
        return units.startsWith("W") ? "J" + units.substring(1) : units.replaceFirst("([. ]s(\\*\\*)?-1|/s)$", "");
    }

    Field.Role role(Field.Role plain) {
        return effect == Effect.SPREAD ? Field.Role.ERROR : effect == Effect.DIFFERENCE ? Field.Role.DIFFERENCE : plain;
    }

    /** The name of the parameter with this statistic. */
    String name(String plain) {
        if (equals(SUM)) {
            return plain.matches("t?prate") ? "tp" : plain;
        }
        boolean said = suffix.matches("max|min") && plain.matches(".*(max|min|gust|fg).*|m[xn].*");
        return suffix.isEmpty() || said ? plain : plain + "_" + suffix;
    }
}
