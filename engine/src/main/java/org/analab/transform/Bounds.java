package org.analab.transform;

import org.analab.core.AnalabException;
import org.analab.core.Text;

/** The range to which a variable's results are clipped. An end may be infinite. */
public record Bounds(double low, double high) {
    public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Bounds {
        if (!(low < high)) {
            throw new AnalabException(
                    "The bounds " + Text.number(low) + " and " + Text.number(high) + " allow nothing.",
                    "Give the lower one first.");
        }
    }

    /** NaN stays. */
    public double clip(double value) {
        return Math.max(low, Math.min(high, value));
    }

    /** As a script spells it. */
    @Override
    public String toString() {
        if (Double.isInfinite(high)) {
            return "low: " + Text.number(low);
        }
        return Double.isInfinite(low) ? "high: " + Text.number(high) : Text.number(low) + ", " + Text.number(high);
    }
}
