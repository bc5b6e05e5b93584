package org.analab.plot.contour;

import java.util.Arrays;
import org.analab.grid.Axis;

/**
 * Brings a surface to the resolution of a picture. A coarse one is refined with monotone cubics (Fritsch and Butland),
 * which pass through every value and never overshoot, so smooth contours invent no extreme.
 */
public final class Resampling {
    private static final int FEWEST = 100;
    private static final int MOST = 1000;

    private Resampling() {}

    public static Surface forDrawing(Surface surface) {
        return rowsToColumns(rowsToColumns(surface));
    }

    /** Resamples along x, and swaps the axes. */
    private static Surface rowsToColumns(Surface surface) {
        double[] from = surface.x().values();
        int n = from.length;
        int factor = (FEWEST + n - 2) / (n - 1);
        int stride = (n + MOST - 1) / MOST;
        int size = ((n - 1) * factor + stride - 1) / stride + 1;
        double[] indices = new double[size];
        double[] to = new double[size];
        for (int k = 0; k < size; k++) {
            indices[k] = Math.min(n - 1, k * stride / (double) factor);
            to[k] = surface.x().at(indices[k]);
        }
        int rows = surface.y().size();
        double[] values = new double[size * rows];
        for (int j = 0; j < rows; j++) {
            double[] row = Arrays.copyOfRange(surface.values(), j * n, (j + 1) * n);
            for (int k = 0; k < size; k++) {
                values[k * rows + j] = cubic(from, row, indices[k]);
            }
        }
        return new Surface(surface.y(), Axis.of(to), values);
    }

    private static double cubic(double[] x, double[] y, double index) {
        int i = (int) index;
        double t = index - i;
        if (t == 0) {
            return y[i];
        }
        double h = x[i + 1] - x[i];
        double rise = y[i + 1] - y[i];
        double start = h * slope(x, y, i, rise / h) - rise;
        double end = h * slope(x, y, i + 1, rise / h) - rise;
        return y[i] + t * rise + t * (1 - t) * ((1 - t) * start - t * end);
    }

    private static double slope(double[] x, double[] y, int i, double atEdge) {
        if (i == 0 || i == x.length - 1 || Double.isNaN(y[i - 1] + y[i + 1])) {
            return atEdge;
        }
        double before = x[i] - x[i - 1];
        double after = x[i + 1] - x[i];
        double in = (y[i] - y[i - 1]) / before;
        double out = (y[i + 1] - y[i]) / after;
        return in * out <= 0 ? 0 : 3 * (before + after) / ((2 * after + before) / in + (after + 2 * before) / out);
    }
}
