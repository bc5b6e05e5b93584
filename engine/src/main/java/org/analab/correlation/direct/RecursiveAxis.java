package org.analab.correlation.direct;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Parallel;
import org.analab.linear.DenseMatrix;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A first-order recursive filter along one axis: so many passes backwards, and then as many forwards. It acts as on an
 * endless line with zeros beyond the ends, so it is a correlation that is the same at every point.
 */
public final class RecursiveAxis {
    /** What happens to a line across the axis between the two directions. It must be linear and symmetric. */
    public interface Middle {
        double[] apply(int position, double[] line);
    }

    private final int size;
    private final boolean wraps;
    private final int passes;
    private final double alpha;
    /** From the backward passes' last values to what the forward ones bring in from beyond that end. */
    private final double[][] turning;

    private final double scale;

    /** Its second moment is this many steps squared. */
    public RecursiveAxis(int size, boolean wraps, int passes, double moment) {
        this.size = size;
        this.wraps = wraps;
        this.passes = passes;
        // Each pair of passes adds 2α/(1 − α)² to the moment. The points of a pole's row have no distance between them.
        double e = Math.max(1e-14, passes / moment);
        alpha = 1 / (1 + e + Math.sqrt(e * (e + 2)));
        turning = wraps ? new double[0][] : turning();
        scale = 1 / filtered(Vectors.unit(wraps ? size : 1, 0), 1, null)[0];
    }

    /** Beyond the end the passes' values s go on as s ← A s, so this is Σ Aᵐ b eᵀ Aᵐ⁺¹, summed by doubling. */
    private double[][] turning() {
        double[][] a = matrix((i, j) -> j > i ? 0 : alpha * Math.pow(1 - alpha, i - j));
        double[] last = a[passes - 1];
        double[][] sum = matrix((i, j) -> Math.pow(1 - alpha, i + 1) * last[j]);
        while (Stream.of(a).mapToDouble(Vectors::norm).sum() > 1e-17) {
            double[][] later = product(product(a, sum), a);
            IntStream.range(0, passes).forEach(i -> Vectors.addTo(sum[i], 1, later[i]));
            a = product(a, a);
        }
        return sum;
    }

    private double[][] matrix(DenseMatrix.Entries entries) {
        double[][] rows = new double[passes][passes];
        for (int i = 0; i < passes; i++) {
            for (int j = 0; j < passes; j++) {
                rows[i][j] = entries.get(i, j);
            }
        }
        return rows;
    }

    private static double[][] product(double[][] left, double[][] right) {
        double[][] rows = new double[left.length][right[0].length];
        for (int i = 0; i < left.length; i++) {
            for (int k = 0; k < right.length; k++) {
                Vectors.addTo(rows[i], left[i][k], right[k]);
            }
        }
        return rows;
    }

    /** Filters the values, which it takes over. They are one line across the axis after another. */
    public double[] apply(double[] values, @Nullable Middle middle) {
        double[] result = filtered(values, values.length / size, middle);
        for (int i = 0; i < result.length; i++) {
            result[i] *= scale;
        }
        return result;
    }

    private double[] filtered(double[] values, int width, @Nullable Middle middle) {
        int count = values.length / width;
        double[][] ends = new double[passes][width];
        for (double[] end : ends) {
            pass(values, end, count - 1, -1);
        }
        double[][] starts = wraps ? new double[passes][width] : product(turning, ends);
        if (middle != null) {
            Arrays.setAll(starts, pass -> middle.apply(0, starts[pass]));
            Parallel.blocks(count, 1 + 20_000 / width, (from, to) -> {
                for (int k = from; k < to; k++) {
                    System.arraycopy(
                            middle.apply(k, Vectors.slice(values, k * width, width)), 0, values, k * width, width);
                }
            });
        }
        for (double[] start : starts) {
            pass(values, start, 0, 1);
        }
        return values;
    }

    /** The carried line comes in from beyond the first position, and leaves as the last. */
    private void pass(double[] values, double[] carried, int first, int direction) {
        if (wraps) {
            sweep(values.clone(), carried, first, direction);
            double rounds = -1 / Math.expm1(size * Math.log(alpha));
            Arrays.setAll(carried, c -> carried[c] * rounds);
        }
        sweep(values, carried, first, direction);
    }

    private void sweep(double[] values, double[] carried, int first, int direction) {
        int width = carried.length;
        double rest = 1 - alpha;
        if (width == 1) {
            double value = carried[0];
            for (int at = first; at >= 0 && at < values.length; at += direction) {
                value = alpha * value + rest * values[at];
                values[at] = value;
            }
            carried[0] = value;
            return;
        }
        for (int at = first * width; at >= 0 && at < values.length; at += direction * width) {
            for (int c = 0; c < width; c++) {
                carried[c] = alpha * carried[c] + rest * values[at + c];
                values[at + c] = carried[c];
            }
        }
    }
}
