package org.analab.linear;

import java.util.Arrays;
import org.analab.core.Monitor;

/**
 * K + D for a smooth covariance K and a diagonal D, as Fᵀ F + D′. The rows of F come from Cholesky's factorization
 * with pivoting, stopped once the rest of K is small beside D; the diagonal of that rest joins D. It takes n k²
 * operations for k pivots, in place of n³.
 */
public final class LowRank {
    /** Below this share of its first value, what is left of a diagonal entry is rounding. */
    private static final double ROUNDING = 1e-9;

    private final int[] pivots;
    /** F's columns at the pivots, which are the rows of a lower triangle. */
    private final double[][] triangle;
    /** Of I + F D′⁻¹ Fᵀ. */
    private final Cholesky precision;

    /** Takes pivots until the rest of K's diagonal, in units of D, sums to no more than the budget. */
    public LowRank(DenseMatrix.Entries k, double[] d, double budget, int mostPivots) {
        double[] rest = new double[d.length];
        Arrays.setAll(rest, i -> k.get(i, i));
        double[] floors = Vectors.scaled(ROUNDING, rest);
        double[] noise = Vectors.sum(d, 1, floors);
        double[][] rows = new double[Math.min(mostPivots, d.length)][];
        int[] chosen = new int[rows.length];
        int rank = 0;
        for (int pivot; rank < rows.length && (pivot = next(rest, floors, noise, budget)) >= 0; rank++) {
            Monitor.checkCancelled();
            chosen[rank] = pivot;
            rows[rank] = row(k, pivot, rows, rank, rest);
        }
        pivots = Arrays.copyOf(chosen, rank);
        double[][] columns = new double[d.length][];
        Arrays.setAll(columns, i -> column(rows, pivots.length, i));
        triangle = Arrays.stream(pivots).mapToObj(i -> columns[i]).toArray(double[][]::new);
        precision = precision(Arrays.copyOf(rows, rank), columns, Vectors.addTo(noise, 1, rest));
    }

    private static int next(double[] rest, double[] floors, double[] noise, double budget) {
        int best = -1;
        double largest = 0;
        double sum = 0;
        for (int i = 0; i < rest.length; i++) {
            double share = rest[i] > floors[i] ? rest[i] / noise[i] : 0;
            sum += share;
            if (share > largest) {
                largest = share;
                best = i;
            }
        }
        return sum > budget ? best : -1;
    }

    private static double[] row(DenseMatrix.Entries k, int pivot, double[][] rows, int rank, double[] rest) {
        double[] row = new double[rest.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = k.get(pivot, i);
        }
        Cholesky.subtract(row, 0, column(rows, rank, pivot), rows, 0, rank);
        double scale = 1 / Math.sqrt(rest[pivot]);
        for (int i = 0; i < row.length; i++) {
            row[i] *= scale;
            rest[i] = Math.max(0, rest[i] - row[i] * row[i]);
        }
        return row;
    }

    private static double[] column(double[][] rows, int count, int i) {
        double[] column = new double[count];
        for (int r = 0; r < count; r++) {
            column[r] = rows[r][i];
        }
        return column;
    }

    private static Cholesky precision(double[][] rows, double[][] columns, double[] noise) {
        double[][] sums = new double[rows.length][rows.length];
        double[] weights =
                Arrays.stream(noise).map(each -> each > 0 ? -1 / each : 0).toArray();
        for (int r = 0; r < rows.length; r++) {
            Monitor.checkCancelled();
            sums[r][r] = 1;
            Cholesky.subtract(sums[r], r, Vectors.product(weights, rows[r]), columns, 0, columns.length);
        }
        return Cholesky.of(rows.length, (r, c) -> sums[r][c]);
    }

    public int[] pivots() {
        return pivots;
    }

    /** cᵀ (K + D)⁻¹ c for several c, given as columns with a row for each pivot. It overwrites them. */
    public double[] quadratics(double[][] block, int count) {
        for (int r = 0; r < block.length; r++) {
            Cholesky.subtract(block[r], 0, triangle[r], block, 0, r);
            block[r] = Vectors.scaled(1 / triangle[r][r], block[r]);
        }
        double[] whole = squares(block, count);
        precision.whiten(block);
        return Vectors.addTo(whole, -1, squares(block, count));
    }

    private static double[] squares(double[][] block, int count) {
        double[] sums = new double[count];
        for (double[] row : block) {
            for (int c = 0; c < count; c++) {
                sums[c] += row[c] * row[c];
            }
        }
        return sums;
    }
}
