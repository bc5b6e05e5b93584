package org.analab.transform;

import org.analab.core.AnalabException;
import org.analab.core.Text;

/** A rising function of a variable, whose errors are nearer to Gaussian than the variable's own. */
public sealed interface Transform {
    default boolean isIdentity() {
        return this instanceof Identity;
    }

    /** NaN for a value that it cannot take. */
    double forward(double value);

    double inverse(double transformed);

    /** The values that it can take, in words. */
    String domain();

    /** Below this, all transformed values stand for the variable's lowest. */
    default double lowest() {
        return Double.NEGATIVE_INFINITY;
    }

    /** For any limit: infinite for one that lies beyond the variable's range. */
    default double threshold(double value) {
        double own = forward(value);
        return Double.isNaN(own) ? (value < inverse(0) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY) : own;
    }

    /** The variable itself. */
    record Identity() implements Transform {
        @Override
        public double forward(double value) {
            return value;
        }

        @Override
        public double inverse(double transformed) {
            return transformed;
        }

        @Override
        public String domain() {
            return "any value";
        }
    }

    /** (xᵖ − 1)/p, which is the logarithm for p = 0. */
    record BoxCox(double power) implements Transform {
        @Override
        public double forward(double value) {
            return power == 0 ? logarithm(value) : value < 0 ? Double.NaN : Math.expm1(power * Math.log(value)) / power;
        }

        /** Rounding must not make a dry day wet. */
        @Override
        public double inverse(double transformed) {
            if (power == 0) {
                return Math.exp(transformed);
            }
            return 1 + power * transformed < 1e-13 ? 0 : Math.exp(Math.log1p(power * transformed) / power);
        }

        @Override
        public double lowest() {
            return -1 / power;
        }

        @Override
        public String domain() {
            return power == 0 ? "values above 0" : "no negative value";
        }

        @Override
        public String toString() {
            return "boxCox(" + Text.number(power) + ")";
        }
    }

    /** log(x + offset). */
    record Logarithm(double offset) implements Transform {
        @Override
        public double forward(double value) {
            return logarithm(value + offset);
        }

        /** Rounding must not make a dry day wet, or negative. */
        @Override
        public double inverse(double transformed) {
            double value = Math.exp(transformed) - offset;
            return Math.abs(value) < 1e-13 * offset ? 0 : value;
        }

        @Override
        public String domain() {
            return "values above " + Text.number(0 - offset);
        }

        @Override
        public String toString() {
            return "logarithm(" + (offset == 0 ? "" : "offset: " + Text.number(offset)) + ")";
        }
    }

    /** log((x − low)/(high − x)). A value at either end would be infinite, and counts as a little inside it. */
    record Logit(double low, double high) implements Transform {
        /** Of the range: half the step in which a humidity is reported. */
        private static final double INSIDE = 0.005;

        public Logit {
            if (!(low < high)) {
                throw new AnalabException(
                        "logit(" + Text.number(low) + ", " + Text.number(high) + ") has no range.",
                        "Give the lower end first.");
            }
        }

        @Override
        public double forward(double value) {
            double share = (value - low) / (high - low);
            double inner = Math.abs(share) < 1e-12 ? INSIDE : Math.abs(1 - share) < 1e-12 ? 1 - INSIDE : share;
            return Math.log(inner / (1 - inner));
        }

        @Override
        public double threshold(double value) {
            return value <= low
                    ? Double.NEGATIVE_INFINITY
                    : value >= high ? Double.POSITIVE_INFINITY : Math.log((value - low) / (high - value));
        }

        @Override
        public double inverse(double transformed) {
            return low + (high - low) / (1 + Math.exp(-transformed));
        }

        @Override
        public String domain() {
            return "values from " + Text.number(low) + " to " + Text.number(high);
        }

        @Override
        public String toString() {
            return "logit(" + Text.number(low) + ", " + Text.number(high) + ")";
        }
    }

    private static double logarithm(double value) {
        return value > 0 ? Math.log(value) : Double.NaN;
    }
}
