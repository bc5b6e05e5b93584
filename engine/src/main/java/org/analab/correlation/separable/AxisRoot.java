package org.analab.correlation.separable;

import java.util.Arrays;
import org.analab.core.Memory;
import org.analab.correlation.GaussianNodes;
import org.analab.correlation.Shape;
import org.analab.linear.EnvelopeCholesky;
import org.analab.linear.SparseMatrix;

/** A banded U whose U Uᵀ is the Gaussian correlation along one axis, with no more columns than rows. */
final class AxisRoot {
    private static final double ROUNDING = 1e-14;

    private AxisRoot() {}

    /** The places ascend. They and the period, which is 0 if the axis does not wrap, are in units of L. */
    static SparseMatrix of(double[] places, double period, double tolerance) {
        double widest = GaussianNodes.spacing(tolerance);
        double spacing = period == 0 ? widest : period / Math.ceil(period / widest);
        GaussianNodes nodes = new GaussianNodes(spacing, tolerance);
        double span = places[places.length - 1] - places[0];
        double count = period == 0 ? span / spacing + nodes.taps() : period / spacing;
        Memory.require(5.0 * nodes.taps() * places.length, "The correlation along this axis", "Use a larger step.");
        return count < places.length
                ? throughNodes(places, period, nodes, (int) Math.rint(count))
                : cholesky(places, period);
    }

    private static SparseMatrix throughNodes(double[] places, double period, GaussianNodes nodes, int perPeriod) {
        double scale = Math.sqrt(1 / gaussian(0, period));
        double[] weights = new double[nodes.taps()];
        SparseMatrix.Builder root = new SparseMatrix.Builder();
        int first = 0;
        for (double place : places) {
            nodes.weights(place - places[0], weights);
            first = nodes.first(place - places[0]) - nodes.first(0);
            for (int t = 0; t < weights.length; t++) {
                root.add(period == 0 ? first + t : (first + t) % perPeriod, scale * weights[t]);
            }
            root.endRow();
        }
        return root.build(period == 0 ? first + weights.length : perPeriod);
    }

    private static SparseMatrix cholesky(double[] places, double period) {
        double range = Shape.GAUSSIAN.range(ROUNDING / 100);
        int[] envelope = EnvelopeCholesky.envelope(places, range);
        Arrays.setAll(envelope, i -> period > 0 && places[0] + period - places[i] <= range ? 0 : envelope[i]);
        double peak = gaussian(0, period);
        return new EnvelopeCholesky(envelope, (i, j) -> gaussian(places[i] - places[j], period) / peak, ROUNDING)
                .matrix();
    }

    /** Summed over every way round. */
    private static double gaussian(double distance, double period) {
        int turns = period == 0 ? 0 : 2 + (int) (6.3 / period);
        double sum = 0;
        for (int turn = -turns; turn <= turns; turn++) {
            double way = distance + turn * period;
            sum += Math.exp(-way * way);
        }
        return sum;
    }
}
