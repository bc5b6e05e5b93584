package org.analab.plot.contour;

import java.util.Optional;
import org.analab.grid.Axis;

/** Values at the crossings of two axes, x running fastest, with NaN where they are masked. */
public record Surface(Axis x, Axis y, double[] values) {
    /** Interpolated linearly between the points that have a value; NaN outside, and where most weight is masked. */
    public double at(double atX, double atY) {
        double i = x.indexOf(atX);
        double j = y.indexOf(atY);
        if (Double.isNaN(i + j)) {
            return Double.NaN;
        }
        int left = Math.min((int) i, x.size() - 2);
        int low = Math.min((int) j, y.size() - 2);
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            double value = values[(low + corner / 2) * x.size() + left + corner % 2];
            double weight = (corner % 2 == 0 ? 1 - i + left : i - left) * (corner / 2 == 0 ? 1 - j + low : j - low);
            if (!Double.isNaN(value)) {
                sum += weight * value;
                weights += weight;
            }
        }
        return weights < 0.5 ? Double.NaN : sum / weights;
    }

    /** 1 where it is masked and 0 elsewhere; empty if nothing is masked. */
    public Optional<Surface> mask() {
        double[] mask = new double[values.length];
        boolean any = false;
        for (int p = 0; p < values.length; p++) {
            if (Double.isNaN(values[p])) {
                mask[p] = 1;
                any = true;
            }
        }
        return any ? Optional.of(new Surface(x, y, mask)) : Optional.empty();
    }

    /** With each masked point that has neighbours given their mean, so that contours run on under the mask. */
    public Surface spread() {
        double[] spread = values.clone();
        for (int p = 0; p < values.length; p++) {
            if (Double.isNaN(values[p])) {
                spread[p] = meanAround(p % x.size(), p / x.size());
            }
        }
        return new Surface(x, y, spread);
    }

    private double meanAround(int atI, int atJ) {
        double sum = 0;
        int count = 0;
        for (int j = Math.max(0, atJ - 1); j <= Math.min(y.size() - 1, atJ + 1); j++) {
            for (int i = Math.max(0, atI - 1); i <= Math.min(x.size() - 1, atI + 1); i++) {
                if (!Double.isNaN(values[j * x.size() + i])) {
                    sum += values[j * x.size() + i];
                    count++;
                }
            }
        }
        return sum / count;
    }
}
