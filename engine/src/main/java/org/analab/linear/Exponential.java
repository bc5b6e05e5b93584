package org.analab.linear;

/** The exponential of many numbers at once, in loops that the JIT vectorizes. It cannot do so with Math.exp. */
public final class Exponential {
    /** exp(−40) is below the rounding of 1. */
    private static final double LARGEST = 40;

    private Exponential() {}

    /** Replaces the first values x ≥ 0 with exp(−x). The error is below 1e-15, but is not relative to the result. */
    public static void ofNegated(double[] values, int count) {
        ofNegated(values, 0, count);
    }

    /** The same for {@code from <= i < to}. */
    public static void ofNegated(double[] values, int from, int to) {
        lessOneOfFraction(values, from, to);
        squareEightTimes(values, from, to);
    }

    /** exp(−x/256) − 1. */
    private static void lessOneOfFraction(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = Math.min(values[i], LARGEST) * (-1.0 / 256);
            values[i] = x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720))))));
        }
    }

    /** (1 + u)² = 1 + u (2 + u). Leaving the 1 out until the end keeps the rounding from doubling each time. */
    private static void squareEightTimes(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            double u = values[i];
            u *= 2 + u;
            u *= 2 + u;
            u *= 2 + u;
            u *= 2 + u;
            u *= 2 + u;
            u *= 2 + u;
            u *= 2 + u;
            values[i] = 1 + u * (2 + u);
        }
    }
}
