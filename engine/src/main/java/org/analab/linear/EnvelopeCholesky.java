package org.analab.linear;

import java.util.Arrays;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Parallel;

/**
 * The Cholesky factor of a semi-definite matrix whose rows are zero up to some column. Such a matrix may be singular,
 * so the least amount that lets the factor exist is added to its diagonal.
 */
public final class EnvelopeCholesky {
    private static final double NEGLIGIBLE = 1e-16;
    private static final double MOST_JITTER = 1e-5;

    private final int[] first;
    private final double[][] factor;

    /**
     * @param first the first column of each row that is not zero
     * @param jitter the first amount to try
     */
    public EnvelopeCholesky(int[] first, DenseMatrix.Entries entries, double jitter) {
        this.first = first;
        double stored = 0;
        for (int i = 0; i < first.length; i++) {
            stored += i + 1 - first[i];
        }
        Memory.require(3 * stored, "The square root of this correlation", "Use psas, or a shorter length.");
        factor = new double[first.length][];
        for (double added = jitter; !factorize(entries, added); added *= 4) {
            if (added > MOST_JITTER) {
                throw new IllegalStateException("The correlation is not positive semi-definite");
            }
        }
    }

    /** For ascending places on a line: the first within the range of each. */
    public static int[] envelope(double[] places, double range) {
        int[] first = new int[places.length];
        for (int i = 1; i < places.length; i++) {
            first[i] = first[i - 1];
            while (places[i] - places[first[i]] > range) {
                first[i]++;
            }
        }
        return first;
    }

    /** Works through panels of rows, whose parts to the left of the panel are independent of each other. */
    private boolean factorize(DenseMatrix.Entries entries, double jitter) {
        int panel = 32;
        for (int top = 0; top < first.length; top += panel) {
            Monitor.checkCancelled();
            int start = top;
            int end = Math.min(first.length, top + panel);
            double width = end - first[end - 1];
            Parallel.blocks(end - start, Rows.perBlock(width * width / 2), (from, to) -> {
                for (int i = start + from; i < start + to; i++) {
                    int row = i;
                    factor[i] = new double[i + 1 - first[i]];
                    Arrays.setAll(factor[i], k -> entries.get(row, first[row] + k));
                    eliminate(i, first[i], start);
                }
            });
            for (int i = start; i < end; i++) {
                eliminate(i, Math.max(first[i], start), i);
                double pivot = reduced(i, i) + jitter;
                if (!(pivot > jitter / 4)) {
                    return false;
                }
                factor[i][i - first[i]] = Math.sqrt(pivot);
            }
        }
        return true;
    }

    private void eliminate(int i, int from, int to) {
        for (int j = from; j < to; j++) {
            double entry = reduced(i, j) / factor[j][j - first[j]];
            factor[i][j - first[i]] = Math.abs(entry) < NEGLIGIBLE * NEGLIGIBLE ? 0 : entry;
        }
    }

    private double reduced(int i, int j) {
        double[] a = factor[i];
        double[] b = factor[j];
        int k = Math.max(first[i], first[j]);
        int atA = k - first[i];
        int atB = k - first[j];
        int count = j - k;
        double even = 0;
        double odd = count % 2 == 0 ? 0 : a[atA + count - 1] * b[atB + count - 1];
        for (int t = 0; t + 1 < count; t += 2) {
            even += a[atA + t] * b[atB + t];
            odd += a[atA + t + 1] * b[atB + t + 1];
        }
        return a[j - first[i]] - (even + odd);
    }

    /** An entry within the envelope, on or below the diagonal. */
    double get(int row, int column) {
        return factor[row][column - first[row]];
    }

    public SparseMatrix matrix() {
        SparseMatrix.Builder matrix = new SparseMatrix.Builder();
        for (int i = 0; i < first.length; i++) {
            for (int j = first[i]; j <= i; j++) {
                matrix.add(j, Math.abs(get(i, j)) < NEGLIGIBLE ? 0 : get(i, j));
            }
            matrix.endRow();
        }
        return matrix.build(first.length);
    }
}
