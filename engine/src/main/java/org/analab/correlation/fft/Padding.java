package org.analab.correlation.fft;

import org.analab.grid.Axis;

/** The length of a circle on which a convolution along an even axis is exact. */
public final class Padding {
    /** A root padded to more than this many times the grid costs more than another method would. */
    public static final double MOST_FOR_ROOT = 200;

    private static final int TOO_LONG = 1_000_000_000;

    private Padding() {}

    /** Enough for a product with a function of this range, in steps. */
    public static int forProduct(Axis axis, double range) {
        return circle(axis, axis.size() + Math.min(axis.size() - 1, range));
    }

    /** Enough to hold the whole function, which keeps the circular matrix semi-definite. */
    public static int forRoot(Axis axis, double range) {
        return circle(axis, Math.max(axis.size(), range) + range);
    }

    /** The next length with no prime factor above 5. */
    private static int circle(Axis axis, double least) {
        if (axis.wraps() || axis.size() == 1) {
            return axis.size();
        }
        for (int length = 4 * (int) Math.ceil(Math.min(least, TOO_LONG) / 4); ; length += 4) {
            int rest = length;
            for (int factor = 2; factor <= 5; factor++) {
                while (rest % factor == 0) {
                    rest /= factor;
                }
            }
            if (rest == 1) {
                return length;
            }
        }
    }
}
