package org.analab.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.analab.core.units.Unit;
import org.analab.core.units.UnitParser;

/** Converts between units of one dimension, however they are spelt. Text that is no unit is carried along. */
public final class Units {
    /** Standard gravity in m/s², which turns geopotential into height. */
    public static final double GRAVITY = 9.80665;

    /** In kg/m³: a millimetre of rain is a kilogram on each square metre. */
    private static final double WATER_DENSITY = 1000;

    /** A value in one unit is {@code scale * value + offset} in another; a difference takes the scale alone. */
    public record Conversion(double scale, double offset) {
        public static final Conversion NONE = new Conversion(1, 0);

        public double apply(double value) {
            return scale * value + offset;
        }
    }

    /** The units that have one spelling in Analab. */
    private static final List<String> NAMES = List.of(
            "K", "degC", "degF", "Pa", "hPa", "kPa", "m/s", "knots", "km/h", "mph", "m", "km", "ft", "m2/s2", "mm",
            "%");

    /** Weather files mean these, whatever the case and the spaces. UDUNITS would take ms for milliseconds. */
    private static final Map<String, String> IDIOMS = Map.of(
            "mbar", "hPa", "ms", "m/s", "ms-1", "m/s", "m.s-1", "m/s", "kmh-1", "km/h", "m2s-2", "m2/s2", "j/kg",
            "m2/s2");

    private Units() {}

    /** Whether it is a unit of any dimension, or a pure number. */
    public static boolean isUnit(String units) {
        return NAMES.contains(units) || find(units).isPresent();
    }

    /** Whether it is a temperature, a pressure, a speed, a length or a geopotential. */
    public static boolean isKnown(String units) {
        return find(units)
                .filter(unit -> unit.is("K") || unit.is("M/LTT") || unit.is("L/T") || unit.is("L") || unit.is("LL/TT"))
                .isPresent();
    }

    /** Whether both are units of just one dimension: {@code measures("ft", "m")}, but not kg m-2 or empty text. */
    public static boolean measures(String units, String like) {
        return find(units).flatMap(a -> find(like).filter(a::hasDimensionOf)).isPresent();
    }

    /** The one spelling of a common unit, or else the text itself. */
    public static String canonical(String units) {
        String text = units.strip();
        // N m-2 is a stress, which nobody would know as Pa.
        if (text.isEmpty() || NAMES.contains(text) || text.startsWith("N")) {
            return text;
        }
        return find(text)
                .filter(unit -> unit.ratio().isEmpty())
                .flatMap(unit -> NAMES.stream()
                        .filter(name -> unit.isSameAs(Common.UNITS.get(NAMES.indexOf(name))))
                        .findFirst())
                .orElse(text);
    }

    /** The spelling for people: °C for degC. */
    public static String display(String units) {
        return canonical(units).replace("degC", "°C").replace("degF", "°F");
    }

    /** The spelling for a file, which UDUNITS and so other tools read as the same unit: mi/h for mph. */
    public static String forFile(String units) {
        String text = canonical(units);
        if (NAMES.contains(text)) {
            return text.equals("mph") ? "mi/h" : text;
        }
        return UnitParser.parse(text).map(UnitParser.Parsed::spelling).orElse(text);
    }

    /** Whether {@link #conversion} would succeed. */
    public static boolean convertible(String from, String to) {
        return between(from, to).isPresent();
    }

    /**
     * How to convert; nothing changes if either unit is undeclared (empty). A geopotential converts to a height, and a
     * mass of water per area to a depth, as do their rates. {@code what} names the values.
     */
    public static Conversion conversion(String from, String to, String what) {
        return between(from, to)
                .orElseThrow(() -> new AnalabException(
                        "Cannot convert " + what + " from " + Text.quote(from) + " to " + Text.quote(to)
                                + obstacle(from, to) + ".",
                        "Check that the variables are the ones you meant, or correct the unit with units:."));
    }

    private static String obstacle(String from, String to) {
        if (!isUnit(from) || !isUnit(to)) {
            return ": " + Text.quote(isUnit(from) ? to : from) + " is not a unit that can be converted";
        }
        return measures(from, to) ? ": they are ratios of different things" : "";
    }

    private static Optional<Conversion> between(String from, String to) {
        if (from.isBlank() || to.isBlank() || from.equals(to)) {
            return Optional.of(Conversion.NONE);
        }
        Unit a = find(from).orElse(null);
        Unit b = find(to).orElse(null);
        if (a == null || b == null) {
            return Optional.of(Conversion.NONE).filter(none -> from.strip().equalsIgnoreCase(to.strip()));
        }
        double bridge = a.hasDimensionOf(b) ? 1 : Double.isNaN(toLength(a, b)) ? 1 / toLength(b, a) : toLength(a, b);
        if (Double.isNaN(bridge) || !fits(a, b) || !fits(b, a)) {
            return Optional.empty();
        }
        double offset = a.offset() == b.offset() ? 0 : (a.offset() - b.offset()) / b.scale();
        return Optional.of(new Conversion(rounded(bridge * a.scale() / b.scale()), offset));
    }

    /** The factor that turns a geopotential or a mass of water into a length, or a rate into a rate; else NaN. */
    private static double toLength(Unit from, Unit to) {
        if ((from.is("M/LL") && to.is("L")) || (from.is("M/LLT") && to.is("L/T"))) {
            return 1 / WATER_DENSITY;
        }
        return from.is("LL/TT") && to.is("L") ? 1 / GRAVITY : Double.NaN;
    }

    /**
     * UDUNITS converts any two pure numbers. But kg/kg of ozone is not ppb, specific humidity is not relative humidity
     * in %, and a salinity in psu is written with the unit 1 as often as with 1e-3.
     */
    private static boolean fits(Unit share, Unit other) {
        if (share.ratio().isEmpty() || !other.ratio().isEmpty()) {
            return share.ratio().isEmpty() || share.ratio().equals(other.ratio());
        }
        return switch (share.ratio()) {
            case "salinity" -> share.isSameAs(other);
            case "mass" -> other.scale() != 0.01;
            default -> true;
        };
    }

    /** Products of prefixes miss their power of ten by a bit or two. */
    private static double rounded(double scale) {
        double power = Double.parseDouble("1e" + Math.round(Math.log10(scale)));
        return Math.abs(scale / power - 1) < 1e-14 ? power : scale;
    }

    private static Optional<Unit> find(String units) {
        if (units.isBlank()) {
            return Optional.empty();
        }
        StringBuilder key = new StringBuilder();
        for (char c : units.toLowerCase(Locale.ROOT).toCharArray()) {
            if (" _*^".indexOf(c) < 0) {
                key.append(c);
            }
        }
        return UnitParser.parse(IDIOMS.getOrDefault(key.toString(), units)).map(UnitParser.Parsed::unit);
    }

    /** Parsed only when a unit comes in another spelling. */
    private static final class Common {
        static final List<Unit> UNITS =
                NAMES.stream().map(name -> find(name).orElseThrow()).toList();
    }
}
