package org.analab.correlation.multipole;

import org.analab.correlation.Correlation;
import org.analab.correlation.Shape;
import org.analab.linear.Exponential;

/** The formula of a correlation for many pairs at once, in loops that the JIT vectorizes. */
final class Kernel {
    /** The distance, in units of L, beyond which it is dropped. */
    final double range;

    final double perHeight;
    private final Shape shape;
    private final double tail;

    Kernel(Correlation correlation, double tail) {
        this.tail = tail;
        shape = correlation.shape();
        range = shape.range(tail);
        perHeight = 1 / correlation.verticalLength();
    }

    /** Whether any point of one box matters to any of the other. */
    boolean joins(Box a, Box b) {
        double squared = 0;
        for (int d = 0; d < 3; d++) {
            squared += a.gap(b, d) * a.gap(b, d);
        }
        double rise = a.gap(b, Tree.HEIGHT) * perHeight;
        return squared < range * range && (rise == 0 || shape.ofSquared(squared) * Math.exp(-rise * rise) > tail);
    }

    /** Replaces squared distances with correlations. */
    void evaluate(double[] squares, int count) {
        evaluate(squares, new double[count], count);
    }

    /** The same with the squared differences in height, in vertical lengths. It overwrites them. */
    void evaluate(double[] squares, double[] rises, int count) {
        switch (shape) {
            case GAUSSIAN -> {
                add(squares, rises, count);
                Exponential.ofNegated(squares, count);
            }
            case EXPONENTIAL -> {
                roots(squares, count);
                add(squares, rises, count);
                Exponential.ofNegated(squares, count);
            }
            case SOAR -> {
                roots(squares, count);
                add(rises, squares, count);
                Exponential.ofNegated(rises, count);
                timesOneMore(squares, rises, count);
            }
            case GASPARI_COHN -> {
                Exponential.ofNegated(rises, count);
                for (int i = 0; i < count; i++) {
                    squares[i] = shape.ofSquared(squares[i]) * rises[i];
                }
            }
        }
    }

    private static void roots(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = Math.sqrt(values[i]);
        }
    }

    private static void add(double[] values, double[] more, int count) {
        for (int i = 0; i < count; i++) {
            values[i] += more[i];
        }
    }

    private static void timesOneMore(double[] values, double[] factors, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = (1 + values[i]) * factors[i];
        }
    }
}
