package org.analab.plot.drawing;

import org.analab.core.Text;

/** An interval of numbers, empty until it includes one. */
public record Span(double low, double high) {
    public static final Span EMPTY = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Of the finite values. */
    public static Span of(double... values) {
        double low = EMPTY.low;
        double high = EMPTY.high;
        for (double value : values) {
            if (Double.isFinite(value)) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        return new Span(low, high);
    }

    public boolean isEmpty() {
        return low > high;
    }

    /** Whether its ends differ by no more than rounding. */
    public boolean isPoint() {
        return length() <= 1e-11 * reach() + 1e-290;
    }

    public double length() {
        return high - low;
    }

    /** The largest absolute value. */
    public double reach() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    public double at(double fraction) {
        return low + fraction * length();
    }

    public double fraction(double value) {
        return (value - low) / length();
    }

    public boolean contains(double value) {
        return value >= low - 1e-9 * length() && value <= high + 1e-9 * length();
    }

    public Span union(Span other) {
        return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** Longer at each end by a fraction of its length; a point or nothing gets some length first. */
    public Span padded(double fraction) {
        if (isEmpty()) {
            return new Span(0, 1);
        }
        double margin = isPoint() ? (reach() < 1e-280 ? 1 : 0.05 * reach()) : fraction * length();
        return new Span(low - margin, high + margin);
    }

    public String inWords() {
        return Text.number(low, 5) + " to " + Text.number(high, 5);
    }
}
