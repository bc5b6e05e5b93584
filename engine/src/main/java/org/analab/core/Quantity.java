package org.analab.core;

/**
 * A length, duration or pressure with its unit, or a bare number on a grid that has no units.
 *
 * @param value in metres, seconds or hectopascals
 */
public record Quantity(double value, Kind kind) implements Comparable<Quantity> {
    /** What a quantity measures. */
    public enum Kind {
        LENGTH,
        DURATION,
        PRESSURE,
        BARE
    }

    public static Quantity metres(double metres) {
        return new Quantity(metres, Kind.LENGTH);
    }

    public static Quantity km(double km) {
        return metres(1000 * km);
    }

    public static Quantity seconds(double seconds) {
        return new Quantity(seconds, Kind.DURATION);
    }

    public static Quantity hectopascals(double hectopascals) {
        return new Quantity(hectopascals, Kind.PRESSURE);
    }

    public static Quantity bare(double value) {
        return new Quantity(value, Kind.BARE);
    }

    public Quantity plus(Quantity other) {
        return new Quantity(value + like(other), kind);
    }

    public Quantity minus(Quantity other) {
        return new Quantity(value - like(other), kind);
    }

    public Quantity multiply(Number factor) {
        return new Quantity(value * factor.doubleValue(), kind);
    }

    public Quantity div(Number divisor) {
        return new Quantity(value / divisor.doubleValue(), kind);
    }

    /** The ratio, so that {@code length / 1.km} is a number of kilometres. */
    public double div(Quantity other) {
        return value / like(other);
    }

    public Quantity negative() {
        return new Quantity(-value, kind);
    }

    @Override
    public int compareTo(Quantity other) {
        return Double.compare(value, like(other));
    }

    private double like(Quantity other) {
        if (other.kind != kind) {
            throw new AnalabException(
                    this + " and " + other + " measure different things.", "Give both the same kind of unit.");
        }
        return other.value;
    }

    /** The unit that suits its size, spelt as in a script; empty for a bare number. */
    public String unit() {
        double size = Math.abs(value);
        return switch (kind) {
            case LENGTH -> size >= 1000 ? "km" : "m";
            case DURATION -> size >= 3600 ? "hours" : size >= 60 ? "minutes" : "seconds";
            case PRESSURE -> "hPa";
            case BARE -> "";
        };
    }

    /** Its size in {@link #unit}. */
    public double inUnit() {
        return switch (unit()) {
            case "km" -> value / 1000;
            case "hours" -> value / 3600;
            case "minutes" -> value / 60;
            default -> value;
        };
    }

    /** To this many significant digits in its {@link #unit}. */
    @Internal
    public Quantity rounded(int digits) {
        double unit = inUnit() == 0 ? 1 : Math.rint(value / inUnit());
        return new Quantity(Double.parseDouble(Text.number(inUnit(), digits)) * unit, kind);
    }

    /** As a caption spells it: {@code 200 km}. */
    public String inWords() {
        return (Text.number(inUnit()) + " " + unit()).strip();
    }

    /** As a script spells it: {@code 200.km}. */
    @Override
    public String toString() {
        return Text.number(inUnit()) + (kind == Kind.BARE ? "" : "." + unit());
    }
}
