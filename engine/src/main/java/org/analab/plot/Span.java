package org.analab.plot;

/** An interval of numbers, empty until it includes one. */
record Span(double low, double high) {
    static final Span EMPTY = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Of the finite values. */
    static Span of(double... values) {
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

    boolean isEmpty() {
        return low > high;
    }

    /** Whether its ends differ by no more than rounding. */
    boolean isPoint() {
        return length() <= 1e-11 * reach() + 1e-290;
    }

    double length() {
        return high - low;
    }

    /** The largest absolute value. */
    double reach() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    double at(double fraction) {
        return low + fraction * length();
    }

    double fraction(double value) {
        return (value - low) / length();
    }

    boolean contains(double value) {
        return value >= low - 1e-9 * length() && value <= high + 1e-9 * length();
    }

    Span union(Span other) {
        return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** Longer at each end by a fraction of its length; a point or nothing gets some length first. */
    Span padded(double fraction) {
        if (isEmpty()) {
            return new Span(0, 1);
        }
        double margin = isPoint() ? (reach() < 1e-280 ? 1 : 0.05 * reach()) : fraction * length();
        return new Span(low - margin, high + margin);
    }
}
