package org.analab.core.units;

import java.util.Arrays;

/** A unit by its dimension: a value v in it is {@code scale * v + offset} in SI's base units. */
public final class Unit {
    /** The letters of the base dimensions: length, mass, time, temperature, amount, current and angle. */
    private static final String BASES = "LMTKNIA";

    static final Unit ONE = of(1, "");

    private final double scale;
    private final double offset;
    private final int[] powers;
    private final String ratio;

    private Unit(double scale, double offset, int[] powers, String ratio) {
        this.scale = scale;
        this.offset = offset;
        this.powers = powers;
        this.ratio = ratio;
    }

    /** The dimension is written like a fraction of the letters of {@link #BASES}: M/LTT is a pressure. */
    static Unit of(double scale, String dimension) {
        int[] powers = new int[BASES.length()];
        int sign = 1;
        for (int i = 0; i < dimension.length(); i++) {
            if (dimension.charAt(i) == '/') {
                sign = -1;
            } else {
                powers[BASES.indexOf(dimension.charAt(i))] += sign;
            }
        }
        return new Unit(scale, 0, powers, "");
    }

    /** With its zero at this many of itself. */
    Unit from(double origin) {
        return new Unit(scale, offset + scale * origin, powers, ratio);
    }

    Unit ratioOf(String what) {
        return new Unit(scale, offset, powers, what);
    }

    Unit times(double factor) {
        return new Unit(scale * factor, offset, powers, ratio);
    }

    /** A product is a difference or a rate, so it keeps no offset unless the other factor is a mere number. */
    Unit times(Unit other) {
        if (isNumber() || other.isNumber()) {
            Unit kept = other.isNumber() && (!isNumber() || !ratio.isEmpty()) ? this : other;
            return new Unit(scale * other.scale, kept.offset, kept.powers, kept.ratio);
        }
        int[] sum = powers.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += other.powers[i];
        }
        Unit product = new Unit(scale * other.scale, 0, sum, "");
        return product.isNumber() ? product.ratioOf(cancelled()) : product;
    }

    private String cancelled() {
        return is("M") || is("/M") ? "mass" : is("N") || is("/N") || is("LLL") || is("/LLL") ? "volume" : "";
    }

    Unit power(int exponent) {
        int[] product = powers.clone();
        for (int i = 0; i < product.length; i++) {
            product[i] *= exponent;
        }
        double size = Math.pow(scale, Math.abs(exponent));
        return exponent == 1 ? this : new Unit(exponent < 0 ? 1 / size : size, 0, product, ratio);
    }

    public double scale() {
        return scale;
    }

    public double offset() {
        return offset;
    }

    /** What a pure number is a share of: mass, volume (for a gas, the same as moles) or salinity; or empty. */
    public String ratio() {
        return ratio;
    }

    /** Whether it has this dimension, written as for {@link #of}. */
    public boolean is(String dimension) {
        return hasDimensionOf(of(1, dimension));
    }

    public boolean hasDimensionOf(Unit other) {
        return Arrays.equals(powers, other.powers);
    }

    /** Whether the two differ by rounding at most. */
    public boolean isSameAs(Unit other) {
        return hasDimensionOf(other)
                && Math.abs(scale / other.scale - 1) < 1e-12
                && Math.abs(offset - other.offset) < 1e-9;
    }

    private boolean isNumber() {
        return hasDimensionOf(ONE);
    }
}
