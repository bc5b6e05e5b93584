package org.analab.correlation.vertical;

import org.analab.correlation.Correlation;
import org.analab.correlation.GaussianNodes;

/**
 * The Gaussian factor in height as a sum over modes, Σ w(a) w(b), where each height has weights for a few modes in a
 * run. If the factor is 1 everywhere, there is a single mode.
 */
public final class HeightModes {
    private final GaussianNodes nodes;
    private final double lowest;
    private final double perLength;
    private final double span;

    /** For any height within the range of those given. */
    public HeightModes(Correlation correlation, double tolerance, double[]... heights) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] some : correlation.dependsOnHeight() ? heights : new double[0][]) {
            for (double height : some) {
                low = Math.min(low, height);
                high = Math.max(high, height);
            }
        }
        nodes = new GaussianNodes(GaussianNodes.spacing(tolerance), tolerance);
        lowest = low;
        perLength = 1 / correlation.verticalLength();
        span = high > low ? (high - low) * perLength : 0;
    }

    public boolean isFlat() {
        return span == 0;
    }

    /** The number of modes, as a double since it may be absurd. */
    public double count() {
        return isFlat() ? 1 : (double) nodes.first(span) - nodes.first(0) + taps();
    }

    public int taps() {
        return isFlat() ? 1 : nodes.taps();
    }

    public int first(double height) {
        return isFlat() ? 0 : nodes.first((height - lowest) * perLength) - nodes.first(0);
    }

    /** Writes the weights of a height, from its first mode on. */
    public void weights(double height, double[] weights) {
        if (isFlat()) {
            weights[0] = 1;
        } else {
            nodes.weights((height - lowest) * perLength, weights);
        }
    }

    /** The weight of a height for one mode. */
    double weight(double height, int mode) {
        return isFlat() ? 1 : nodes.weight((height - lowest) * perLength, mode + nodes.first(0));
    }
}
