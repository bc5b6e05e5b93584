package org.analab.correlation.multipole;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.analab.correlation.vertical.HeightModes;
import org.analab.linear.RowSum;
import org.analab.linear.Vectors;

/** Takes values from points to the series of a box, and back, a few points at a time. One thread uses it at a time. */
final class PointBatch {
    private static final int SIZE = 16;

    private final Sums points;
    private final HeightModes heights;
    private final RowSum sum = new RowSum();
    private final double[] alongU;
    private final double[] alongV;
    private final int[] degreesU;
    private final int[] degreesV;
    /** For each point of the batch: its polynomials, its first height mode and its weights from there on. */
    private final double[][] terms;

    private final int[] firstModes = new int[SIZE];
    private final double[][] taps;
    private final double[] values = new double[SIZE];

    PointBatch(Sums points, HeightModes heights, int mostTerms) {
        this.points = points;
        this.heights = heights;
        alongU = new double[Polynomials.degree(mostTerms - 1) + 1];
        alongV = new double[alongU.length];
        degreesU = IntStream.range(0, mostTerms).map(Polynomials::alongU).toArray();
        degreesV = IntStream.range(0, mostTerms).map(Polynomials::alongV).toArray();
        terms = new double[SIZE][mostTerms];
        taps = new double[SIZE][heights.taps()];
    }

    /** Adds the values of a run of the box's points to its series. */
    void spread(Box box, int from, int to, double[] x, double[][] series) {
        for (int first = from; first < to; first += SIZE) {
            int count = Math.min(SIZE, to - first);
            int lowest = series.length;
            for (int i = 0; i < count; i++) {
                load(box, first + i, i);
                values[i] = points.weights[first + i] * x[points.sumOf[first + i]];
                lowest = Math.min(lowest, firstModes[i]);
            }
            for (int mode = lowest; mode < series.length; mode++) {
                sum.start(series[mode], box.terms);
                for (int i = 0; i < count; i++) {
                    int tap = mode - firstModes[i];
                    if (tap >= 0 && tap < taps[i].length) {
                        sum.add(values[i] * taps[i][tap], terms[i]);
                    }
                }
                sum.finish();
            }
        }
    }

    /** Adds the series' values at a run of the box's points to their sums. */
    void gather(Box box, int from, int to, double[][] series, double[] y) {
        for (int p = from; p < to; p++) {
            load(box, p, 0);
            double[] atHeight = heights.isFlat() ? series[0] : atHeight(series, box.terms);
            y[points.sumOf[p]] += points.weights[p] * Vectors.dot(terms[0], atHeight, box.terms);
        }
    }

    private double[] atHeight(double[][] series, int count) {
        Arrays.fill(terms[1], 0);
        sum.start(terms[1], count);
        for (int tap = 0; tap < taps[0].length; tap++) {
            sum.add(taps[0][tap], series[firstModes[0] + tap]);
        }
        return sum.finish();
    }

    private void load(Box box, int point, int slot) {
        double u = (points.coordinates[Tree.U][point] - points.square.middleU(box)) * (2 / box.side);
        double v = (points.coordinates[Tree.V][point] - points.square.middleV(box)) * (2 / box.side);
        alongU[0] = 1;
        alongV[0] = 1;
        alongU[1] = u;
        alongV[1] = v;
        for (int d = 2; d < alongU.length; d++) {
            alongU[d] = 2 * u * alongU[d - 1] - alongU[d - 2];
            alongV[d] = 2 * v * alongV[d - 1] - alongV[d - 2];
        }
        double[] products = terms[slot];
        for (int t = 0; t < box.terms; t++) {
            products[t] = alongU[degreesU[t]] * alongV[degreesV[t]];
        }
        double height = points.coordinates[Tree.HEIGHT][point];
        firstModes[slot] = heights.first(height);
        heights.weights(height, taps[slot]);
    }
}
