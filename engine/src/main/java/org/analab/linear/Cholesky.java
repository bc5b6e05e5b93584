package org.analab.linear;

import java.util.Arrays;
import org.analab.core.Monitor;
import org.analab.core.Parallel;

/**
 * A = L Lᵀ for a symmetric positive definite A. EJML's factorization cannot be cancelled, uses one core and does not
 * say which row failed, and all three matter here.
 */
public final class Cholesky {
    /** How many right-hand sides {@link #whiten} should be given at once. */
    public static final int BATCH = aligned(250);

    private static final int INVERTED_COLUMNS = aligned(BATCH / 2 - 1);
    private static final int PANEL = 64;
    private static final int SOLVED_ROWS = 8;
    /** A smaller one is quick, and would hide the progress of the job that it belongs to. */
    private static final int WATCHED_SIZE = 5500;
    /** A pivot that keeps less of its diagonal entry than this is mostly rounding. */
    private static final double SMALLEST_PIVOT = 1e-11;

    /** The matrix is singular or indefinite: a row is a combination of those before it. */
    public static final class Singular extends RuntimeException {
        private final int row;

        Singular(int row) {
            super("The matrix is not positive definite at row " + row);
            this.row = row;
        }

        public int row() {
            return row;
        }
    }

    /** L below the diagonal and Lᵀ above it, so that every loop runs along a row. */
    private final double[][] factor;

    private Cholesky(double[][] factor) {
        this.factor = factor;
    }

    /** Asks for the entries on and above the diagonal, from several threads if the matrix is large. */
    public static Cholesky of(int size, DenseMatrix.Entries entries) {
        double[][] rows = new double[size][size];
        Parallel.blocks(size, size < 100 ? 100 : 8, (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int j = i; j < size; j++) {
                    rows[i][j] = entries.get(i, j);
                }
            }
        });
        return of(rows);
    }

    /** Takes over the rows, and reads them on and above the diagonal. */
    public static Cholesky of(double[][] rows) {
        int size = rows.length;
        double[] diagonal = new double[size];
        Arrays.setAll(diagonal, i -> rows[i][i]);
        for (int first = 0; first < size; first += PANEL) {
            if (size >= WATCHED_SIZE) {
                Monitor.step("factorizing", first, size, Double.NaN);
            }
            eliminatePanel(rows, diagonal, first, Math.min(size, first + PANEL));
        }
        return new Cholesky(rows);
    }

    /**
     * The least length from this one on at which arrays that are made in a row, with their headers, fill whole cache
     * lines. Loops over several of them then run half as fast again.
     */
    public static int aligned(int length) {
        return (length + 1) / 8 * 8 + 6;
    }

    private static void eliminatePanel(double[][] rows, double[] diagonal, int first, int end) {
        for (int k = 0; k < first; k++) {
            for (int i = first; i < end; i++) {
                rows[i][k] = rows[k][i];
            }
        }
        if (first > 0) {
            Parallel.blocks(
                    rows.length - first,
                    BATCH,
                    (from, to) -> subtractEarlierRows(rows, first, end, first + from, to - from));
        }
        for (int i = first; i < end; i++) {
            for (int k = first; k < i; k++) {
                rows[i][k] = rows[k][i];
            }
            subtract(rows[i], i, rows[i], rows, first, i);
            if (!(rows[i][i] > SMALLEST_PIVOT * diagonal[i])) {
                throw new Singular(i);
            }
            scale(rows[i], 1 / Math.sqrt(rows[i][i]), i);
        }
    }

    /** For some columns of a panel. It works on copies, which stay in the cache. */
    private static void subtractEarlierRows(double[][] rows, int first, int end, int column, int width) {
        double[][] copies = new double[SOLVED_ROWS + end - first][aligned(width)];
        for (int i = first; i < end; i++) {
            System.arraycopy(rows[i], column, copies[SOLVED_ROWS + i - first], 0, width);
        }
        for (int start = 0; start < first; start += SOLVED_ROWS) {
            for (int k = 0; k < SOLVED_ROWS; k++) {
                System.arraycopy(rows[start + k], column, copies[k], 0, width);
            }
            for (int i = first; i < end; i++) {
                for (int k = 0; k < SOLVED_ROWS; k += 4) {
                    subtractFour(copies[SOLVED_ROWS + i - first], 0, rows[i], start + k, copies, k);
                }
            }
        }
        for (int i = first; i < end; i++) {
            System.arraycopy(copies[SOLVED_ROWS + i - first], 0, rows[i], column, width);
        }
    }

    /** Takes {@code weights[k] * rows[k]} from the target, four rows at a time to save loads and stores. */
    static void subtract(double[] target, int from, double[] weights, double[][] rows, int first, int end) {
        int k = first;
        for (; k + 3 < end; k += 4) {
            subtractFour(target, from, weights, k, rows, k);
        }
        for (; k < end; k++) {
            double weight = weights[k];
            double[] row = rows[k];
            for (int j = from; j < target.length; j++) {
                target[j] -= weight * row[j];
            }
        }
    }

    private static void subtractFour(double[] target, int from, double[] weights, int w, double[][] rows, int k) {
        double a = weights[w];
        double b = weights[w + 1];
        double c = weights[w + 2];
        double d = weights[w + 3];
        double[] p = rows[k];
        double[] q = rows[k + 1];
        double[] r = rows[k + 2];
        double[] s = rows[k + 3];
        for (int j = from; j < target.length; j++) {
            target[j] -= (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
        }
    }

    private static void scale(double[] row, double factor, int from) {
        for (int j = from; j < row.length; j++) {
            row[j] *= factor;
        }
    }

    public int size() {
        return factor.length;
    }

    /** L⁻¹ b. */
    public double[] whiten(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = (b[i] - Vectors.dot(factor[i], x, i)) / factor[i][i];
        }
        return x;
    }

    /** Replaces every column of the block with L⁻¹ times it. */
    public void whiten(double[][] block) {
        forward(block, 0);
    }

    /** cᵀ A⁻¹ c for each of so many columns c of the block, which it overwrites. */
    public double[] quadratics(double[][] block, int columns) {
        whiten(block);
        double[] sums = new double[columns];
        for (double[] row : block) {
            for (int c = 0; c < columns; c++) {
                sums[c] += row[c] * row[c];
            }
        }
        return sums;
    }

    private void forward(double[][] block, int first) {
        // A few solved rows at a time are taken from all the rest, while they are in the cache.
        for (int start = first; start < size(); start += SOLVED_ROWS) {
            int end = Math.min(size(), start + SOLVED_ROWS);
            for (int i = start; i < size(); i++) {
                subtract(block[i], 0, factor[i], block, start, Math.min(i, end));
                if (i < end) {
                    scale(block[i], 1 / factor[i][i], 0);
                }
            }
        }
    }

    /** Replaces every column of the block with L⁻ᵀ times it. After {@link #whiten}, that leaves A⁻¹ times it. */
    public void backSubstitute(double[][] block) {
        backward(block, 0);
    }

    private void backward(double[][] block, int first) {
        for (int end = size(); end > first; end -= SOLVED_ROWS) {
            int start = Math.max(first, end - SOLVED_ROWS);
            for (int i = end - 1; i >= first; i--) {
                subtract(block[i], 0, factor[i], block, Math.max(start, i + 1), end);
                if (i >= start) {
                    scale(block[i], 1 / factor[i][i], 0);
                }
            }
        }
    }

    /** A⁻¹ b. */
    public double[] solve(double[] b) {
        double[] x = whiten(b);
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = factor[i];
            double known = x[i] / row[i];
            x[i] = known;
            for (int k = 0; k < i; k++) {
                x[k] -= known * row[k];
            }
        }
        return x;
    }

    /** The last columns of L⁻ᵀ, as rows of that many entries. */
    public double[][] lastColumnsOfInverseRoot(int count) {
        double[][] block = lastUnitColumns(count);
        backSubstitute(block);
        return block;
    }

    /** The last columns of A⁻¹, as rows of that many entries. */
    public double[][] lastColumnsOfInverse(int count) {
        double[][] block = lastUnitColumns(count);
        forward(block, size() - count);
        backSubstitute(block);
        return block;
    }

    private double[][] lastUnitColumns(int count) {
        double[][] block = new double[size()][count];
        for (int c = 0; c < count; c++) {
            block[size() - count + c][c] = 1;
        }
        return block;
    }

    /** The diagonal of A⁻¹, for a small matrix. */
    public double[] inverseDiagonal() {
        double[] diagonal = new double[size()];
        double[] column = new double[size()];
        for (int j = 0; j < column.length; j++) {
            for (int i = j; i < column.length; i++) {
                double sum = i == j ? 1 : 0;
                for (int k = j; k < i; k++) {
                    sum -= factor[i][k] * column[k];
                }
                column[i] = sum / factor[i][i];
                diagonal[j] += column[i] * column[i];
            }
        }
        return diagonal;
    }

    /** The diagonal of A⁻¹, for a large matrix: the squared lengths of the columns of L⁻¹. */
    public double[] inverseDiagonalInBlocks() {
        double[] diagonal = new double[size()];
        Parallel.blocks(size(), INVERTED_COLUMNS, (from, to) -> {
            double[][] block = unitColumnsWhitened(from, to);
            for (int i = from; i < size(); i++) {
                for (int j = from; j < to; j++) {
                    diagonal[j] += block[i][j - from] * block[i][j - from];
                }
            }
        });
        return diagonal;
    }

    /** These columns of L⁻¹. */
    private double[][] unitColumnsWhitened(int from, int to) {
        double[][] block = new double[size()][to - from];
        for (int i = from; i < to; i++) {
            block[i][i - from] = 1;
        }
        forward(block, from);
        return block;
    }

    /** The rows of A⁻¹, which the caller may change. */
    public double[][] inverse() {
        int size = size();
        double[][] inverse = new double[size][size];
        Parallel.blocks(size, INVERTED_COLUMNS, (from, to) -> {
            double[][] block = unitColumnsWhitened(from, to);
            backward(block, from);
            for (int i = from; i < size; i++) {
                for (int j = from; j < Math.min(to, i + 1); j++) {
                    inverse[i][j] = block[i][j - from];
                    inverse[j][i] = inverse[i][j];
                }
            }
        });
        return inverse;
    }

    /** The natural logarithm of A's determinant. */
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += 2 * Math.log(factor[i][i]);
        }
        return sum;
    }
}
