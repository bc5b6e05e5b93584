package org.analab.transform;

import java.util.function.DoubleUnaryOperator;

/** The standard normal distribution, to rounding. */
public final class Normal {
    /** Nearer to zero than this a power series converges quickly, and beyond it a continued fraction. */
    private static final double TAIL = 3;

    private static final int NODES = 64;
    /** Gauss and Legendre's nodes on (−1, 1), and then their weights. */
    private static final double[][] RULE = legendre();

    private Normal() {}

    static double density(double x) {
        return Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }

    /** The probability of a value below x. */
    public static double below(double x) {
        if (Math.abs(x) > TAIL) {
            double fraction = Math.abs(x);
            for (int k = 60; k > 0; k--) {
                fraction = Math.abs(x) + k / fraction;
            }
            return x < 0 ? density(x) / fraction : 1 - density(x) / fraction;
        }
        double sum = x;
        double term = x;
        for (int k = 3; Math.abs(term) > 1e-17 * Math.abs(sum); k += 2) {
            term *= x * x / k;
            sum += term;
        }
        return 0.5 + density(x) * sum;
    }

    static double quantile(double probability) {
        if (probability >= 0.5) {
            return probability == 0.5 ? 0 : -quantile(1 - probability);
        }
        double low = -40;
        double high = 0;
        for (int halving = 0; halving < 60; halving++) {
            double middle = (low + high) / 2;
            if (below(middle) < probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The integral of a smooth function times the density, and that of its square. */
    static double[] moments(DoubleUnaryOperator function, double from, double to) {
        double[] sums = new double[2];
        for (int n = 0; from < to && n < NODES; n++) {
            double x = (from + to + (to - from) * RULE[0][n]) / 2;
            double value = function.applyAsDouble(x);
            double term = RULE[1][n] * (to - from) / 2 * density(x) * value;
            sums[0] += term;
            sums[1] += term * value;
        }
        return sums;
    }

    /** The roots of Legendre's polynomial, by Newton's method. */
    private static double[][] legendre() {
        double[][] rule = new double[2][NODES];
        for (int n = 0; n < NODES; n++) {
            double x = Math.cos(Math.PI * (n + 0.75) / (NODES + 0.5));
            double slope = 0;
            for (int step = 0; step < 6; step++) {
                double value = x;
                double before = 1;
                for (int degree = 2; degree <= NODES; degree++) {
                    double next = ((2 * degree - 1) * x * value - (degree - 1) * before) / degree;
                    before = value;
                    value = next;
                }
                slope = NODES * (x * value - before) / (x * x - 1);
                x -= value / slope;
            }
            rule[0][n] = x;
            rule[1][n] = 2 / ((1 - x * x) * slope * slope);
        }
        return rule;
    }
}
