package org.analab.correlation;

import org.analab.core.Internal;

/** How a correlation falls with distance. */
public enum Shape {
    GAUSSIAN("gaussian", "exp(-(r/L)^2)"),
    SOAR("soar", "(1 + r/L) exp(-r/L)"),
    EXPONENTIAL("exponential", "exp(-r/L)"),
    GASPARI_COHN("gaspariCohn", "GC(r/L), Gaspari and Cohn's fifth-order function, zero beyond 2L");

    private final String word;
    private final String formula;

    Shape(String word, String formula) {
        this.word = word;
        this.formula = formula;
    }

    /** Its name in a script. */
    public String word() {
        return word;
    }

    public String formula() {
        return formula;
    }

    /** The correlation at (r/L)², which saves the Gaussian a square root. */
    @Internal
    public double ofSquared(double squared) {
        if (this == GAUSSIAN) {
            return Math.exp(-squared);
        }
        double r = Math.sqrt(squared);
        if (this == GASPARI_COHN) {
            return gaspariCohn(r);
        }
        return (this == SOAR ? 1 + r : 1) * Math.exp(-r);
    }

    private static double gaspariCohn(double r) {
        if (r <= 1) {
            return 1 + r * r * (-5.0 / 3 + r * (5.0 / 8 + r * (0.5 - r / 4)));
        }
        double rest = Math.max(0, 2 - r);
        return rest * rest * rest * rest * (r * r + 2 * r - 0.5) / (12 * r);
    }

    /** The mean of (r/L)² along a line, weighted by the correlation. */
    @Internal
    public double secondMoment() {
        return switch (this) {
            case GAUSSIAN -> 0.5;
            case SOAR -> 4;
            case EXPONENTIAL -> 2;
            case GASPARI_COHN -> 0.295689233403;
        };
    }

    /** The r/L beyond which the correlation stays below the threshold. */
    @Internal
    public double range(double threshold) {
        double low = 0;
        double high = 800;
        for (int halving = 0; halving < 50; halving++) {
            double middle = (low + high) / 2;
            if (ofSquared(middle * middle) > threshold) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
