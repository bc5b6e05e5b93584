package org.analab.transform;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.grid.Field;

/**
 * What a variable is, if its transform is Gaussian with some centre and sigma. Whatever lies beyond a bound, or below
 * the transform's lowest value, counts as that bound: a dry point has exactly no rain.
 */
public record Distribution(Transform transform, Bounds bounds) {
    public static final Distribution GAUSSIAN = new Distribution(new Transform.Identity(), Bounds.NONE);
    /** In sigmas: nothing lies beyond this. */
    private static final double REACH = 8;

    public boolean isTransformed() {
        return !transform.isIdentity();
    }

    public boolean isGaussian() {
        return transform.isIdentity() && Double.isInfinite(bounds.low()) && Double.isInfinite(bounds.high());
    }

    public double median(double centre) {
        return bounds.clip(transform.inverse(centre));
    }

    /** A transformed field in the variable's own units, and not clipped. */
    public Field restored(Field transformed) {
        return isTransformed() ? transformed.map(transform::inverse) : transformed;
    }

    public double mean(double centre, double sigma) {
        return median(centre) + moments(centre, sigma)[0];
    }

    /** The standard deviation, which takes no account of the bounds. */
    public double error(double centre, double sigma) {
        if (!isTransformed()) {
            return sigma;
        }
        double[] moments = new Distribution(transform, Bounds.NONE).moments(centre, sigma);
        return Math.sqrt(Math.max(0, moments[1] - moments[0] * moments[0]));
    }

    /** The first two, about the median. The integral is cut at each bound, so that what is left is smooth. */
    private double[] moments(double centre, double sigma) {
        if (sigma == 0) {
            return new double[2];
        }
        double median = median(centre);
        double lowest = Math.max(transform.lowest(), transform.threshold(bounds.low()));
        // The square of an exponential has its weight further up.
        double far =
                REACH + (isTransformed() && !(transform instanceof Transform.Logit) ? Math.min(REACH, 2 * sigma) : 0);
        double from = Math.min(far, Math.max(-REACH, (lowest - centre) / sigma));
        double to = Math.max(from, Math.min(far, (transform.threshold(bounds.high()) - centre) / sigma));
        DoubleUnaryOperator offset = score -> median(centre + sigma * score) - median;
        double[] moments = Normal.moments(offset, from, to);
        double[][] tails = {
            {Normal.below(from), offset.applyAsDouble(from)}, {Normal.below(-to), offset.applyAsDouble(to)}
        };
        for (double[] tail : tails) {
            moments[0] += tail[0] * tail[1];
            moments[1] += tail[0] * tail[1] * tail[1];
        }
        return moments;
    }

    /** The quantile, as a function of the centre and the sigma. */
    public DoubleBinaryOperator quantile(double probability) {
        if (!(probability > 0 && probability < 1)) {
            throw new AnalabException(
                    "A quantile cannot be that of " + Text.number(probability) + ".",
                    "Give a probability between 0 and 1, like quantile(0.9).");
        }
        double score = Normal.quantile(probability);
        return (centre, sigma) -> median(centre + score * sigma);
    }

    /** The probability of a value that is above one limit and below another, either of which may be infinite. */
    public DoubleBinaryOperator probability(double above, double below) {
        double floor = bounds.clip(transform.inverse(Double.NEGATIVE_INFINITY));
        double from = above < floor
                ? Double.NEGATIVE_INFINITY
                : above >= bounds.high() ? Double.POSITIVE_INFINITY : transform.threshold(above);
        double to = below > bounds.high()
                ? Double.POSITIVE_INFINITY
                : below <= floor ? Double.NEGATIVE_INFINITY : transform.threshold(below);
        return (centre, sigma) -> sigma == 0
                ? (centre > from && centre < to ? 1 : 0)
                : Math.max(0, Normal.below((centre - from) / sigma) - Normal.below((centre - to) / sigma));
    }
}
