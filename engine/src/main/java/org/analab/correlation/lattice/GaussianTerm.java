package org.analab.correlation.lattice;

import java.util.ArrayList;
import java.util.List;
import org.analab.correlation.Shape;

/** One Gaussian of a sum, with its length in units of L. */
record GaussianTerm(double weight, double length) {
    private static final double LOOSEST = 1e-3;
    private static final double NARROWEST = 1e-5;

    /**
     * The terms of a shape, widest first; none if it is no such sum. SOAR and the exponential are the integrals of
     * exp(−r²/4t) over a gamma distribution of t, taken here by the trapezoid rule in log t.
     */
    static List<GaussianTerm> of(Shape shape) {
        return switch (shape) {
            case GAUSSIAN -> List.of(new GaussianTerm(1, 1));
            case SOAR -> mixture(1.5, Math.sqrt(Math.PI) / 2, 0.42, 19);
            case EXPONENTIAL -> mixture(0.5, Math.sqrt(Math.PI), 0.49, 15);
            case GASPARI_COHN -> List.of();
        };
    }

    private static List<GaussianTerm> mixture(double order, double gamma, double step, double widest) {
        List<GaussianTerm> terms = new ArrayList<>();
        for (double t = widest; t > NARROWEST * NARROWEST; t *= Math.exp(-step)) {
            terms.add(new GaussianTerm(step * Math.pow(t, order) * Math.exp(-t) / gamma, 2 * Math.sqrt(t)));
        }
        return terms;
    }

    double at(double distance) {
        return weight * Math.exp(-distance * distance / (length * length));
    }

    /** How exact this term must be, relative to its own size, for its share of the whole's tolerance. */
    double tolerance(double whole) {
        return weight == 1 ? whole : Math.min(LOOSEST, whole / (12 * weight));
    }

    /** The distance beyond which it stays below the threshold, and at least two lengths. */
    double range(double threshold) {
        return length * Math.sqrt(Math.max(4, Math.log(weight / threshold)));
    }
}
