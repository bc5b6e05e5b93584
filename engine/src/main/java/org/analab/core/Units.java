package org.analab.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Recognises the usual spellings of units and converts between them. Other units are carried along as text. */
public final class Units {
    /** Standard gravity in m/s², which turns geopotential into height. */
    public static final double GRAVITY = 9.80665;

    /** A value in one unit is {@code scale * value + offset} in another; a difference takes the scale alone. */
    public record Conversion(double scale, double offset) {
        public static final Conversion NONE = new Conversion(1, 0);

        public double apply(double value) {
            return scale * value + offset;
        }
    }

    private record Unit(String name, String base, double scale, double offset, List<String> spellings) {
        Unit(String name, String base, double scale, double offset, String spellings) {
            this(name, base, scale, offset, Arrays.asList(spellings.split(" ", -1)));
        }
    }

    private static final List<Unit> KNOWN = List.of(
            new Unit("K", "K", 1, 0, "k kelvin degk degreek degreesk degreeskelvin °k"),
            new Unit("degC", "K", 1, 273.15, "degc c °c ºc ℃ celsius degreec degreesc degreecelsius degreescelsius"),
            new Unit(
                    "degF", "K", 5.0 / 9, 459.67 * 5 / 9, "degf f °f ºf fahrenheit degreef degreesf degreesfahrenheit"),
            new Unit("Pa", "Pa", 1, 0, "pa pascal pascals"),
            new Unit("hPa", "Pa", 100, 0, "hpa mb mbar millibar millibars hectopascal hectopascals"),
            new Unit("kPa", "Pa", 1000, 0, "kpa"),
            new Unit("m/s", "m/s", 1, 0, "m/s ms-1 m.s-1 ms mps m/sec meter/second meters/second metres/second"),
            new Unit("knots", "m/s", 1852.0 / 3600, 0, "knots knot kt kts kn"),
            new Unit("km/h", "m/s", 1 / 3.6, 0, "km/h kmh kmh-1 kph"),
            new Unit("mph", "m/s", 0.44704, 0, "mph"),
            new Unit("m", "m", 1, 0, "m metre metres meter meters gpm"),
            new Unit("km", "m", 1000, 0, "km kilometre kilometres kilometer kilometers"),
            new Unit("ft", "m", 0.3048, 0, "ft feet foot"),
            new Unit("m2/s2", "m", 1 / GRAVITY, 0, "m2/s2 m2s-2 m2.s-2 m²/s² j/kg"));

    private Units() {}

    /** Whether this is a spelling of a unit that can be converted. */
    public static boolean isKnown(String units) {
        return find(units).isPresent();
    }

    /** The spelling that Analab writes, or the text itself if the unit is not known. */
    public static String canonical(String units) {
        return find(units).map(Unit::name).orElse(units.strip());
    }

    /** The spelling for people: °C for degC. */
    public static String display(String units) {
        return canonical(units).replaceFirst("^deg([CF])$", "°$1");
    }

    /** Whether {@link #conversion} would succeed. */
    public static boolean convertible(String from, String to) {
        return between(from, to).isPresent();
    }

    /** How to convert; nothing changes if either unit is undeclared (empty). {@code what} names the values. */
    public static Conversion conversion(String from, String to, String what) {
        return between(from, to)
                .orElseThrow(() -> new AnalabException(
                        "Cannot convert " + what + " from " + Text.quote(from) + " to " + Text.quote(to) + ".",
                        "Check that the variables are the ones you meant, or correct the unit with units:."));
    }

    private static Optional<Conversion> between(String from, String to) {
        if (from.isBlank() || to.isBlank() || canonical(from).equalsIgnoreCase(canonical(to))) {
            return Optional.of(Conversion.NONE);
        }
        return find(from)
                .flatMap(a -> find(to).filter(b -> b.base.equals(a.base))
                        .map(b -> new Conversion(a.scale / b.scale, (a.offset - b.offset) / b.scale)));
    }

    private static Optional<Unit> find(String units) {
        String key = units.toLowerCase(Locale.ROOT).replaceAll("[\\s_*^]", "");
        return KNOWN.stream().filter(unit -> unit.spellings.contains(key)).findFirst();
    }
}
