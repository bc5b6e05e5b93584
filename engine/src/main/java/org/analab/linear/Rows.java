package org.analab.linear;

import java.util.Arrays;
import org.analab.core.Parallel;

/** Arithmetic on fields held as one array for each row or level. */
public final class Rows {
    private static final int WORK_PER_BLOCK = 200_000;

    private Rows() {}

    /** How many items of this cost, in multiplications, are worth handing to a thread. */
    public static int perBlock(double cost) {
        return (int) (1 + WORK_PER_BLOCK / (1 + cost));
    }

    public static double[][] split(double[] values, int count) {
        int length = count == 0 ? 0 : values.length / count;
        double[][] rows = new double[count][];
        Parallel.blocks(count, perBlock(length), (from, to) -> {
            for (int j = from; j < to; j++) {
                rows[j] = Arrays.copyOfRange(values, j * length, (j + 1) * length);
            }
        });
        return rows;
    }

    /** The product of a matrix with rows of this length. */
    public static double[][] mix(SparseMatrix matrix, double[][] rows, int length) {
        double[][] mixed = new double[matrix.rows()][];
        Parallel.blocks(mixed.length, perBlock(cost(matrix, length)), (from, to) -> {
            RowSum sum = new RowSum();
            for (int j = from; j < to; j++) {
                mixed[j] = mixInto(new double[length], matrix, j, rows, sum);
            }
        });
        return mixed;
    }

    /** As {@link #mix}, with the result's rows joined. */
    public static double[] mixAndJoin(SparseMatrix matrix, double[][] rows, int length) {
        double[] joined = new double[matrix.rows() * length];
        Parallel.blocks(matrix.rows(), perBlock(cost(matrix, length)), (from, to) -> {
            RowSum sum = new RowSum();
            double[] row = new double[length];
            for (int j = from; j < to; j++) {
                Arrays.fill(row, 0);
                System.arraycopy(mixInto(row, matrix, j, rows, sum), 0, joined, j * length, length);
            }
        });
        return joined;
    }

    /** Adds row j of the product to the target, and returns the target. */
    public static double[] mixInto(double[] target, SparseMatrix matrix, int j, double[][] rows, RowSum sum) {
        sum.start(target, target.length);
        for (int e = matrix.start(j); e < matrix.start(j + 1); e++) {
            sum.add(matrix.weight(e), rows[matrix.column(e)]);
        }
        return sum.finish();
    }

    /** Adds the values to the target at the indices, and leaves zeros. */
    public static void drain(double[] values, int[] indices, double[] target) {
        for (int n = 0; n < indices.length; n++) {
            target[indices[n]] += values[n];
            values[n] = 0;
        }
    }

    private static double cost(SparseMatrix matrix, int length) {
        return (double) length * matrix.entries() / Math.max(1, matrix.rows());
    }

    public static SparseMatrix transposed(SparseMatrix matrix) {
        int[] starts = new int[matrix.columns() + 1];
        for (int e = 0; e < matrix.entries(); e++) {
            starts[matrix.column(e) + 1]++;
        }
        for (int c = 0; c < matrix.columns(); c++) {
            starts[c + 1] += starts[c];
        }
        int[] next = starts.clone();
        int[] indices = new int[matrix.entries()];
        double[] weights = new double[matrix.entries()];
        for (int row = 0; row < matrix.rows(); row++) {
            for (int e = matrix.start(row); e < matrix.start(row + 1); e++) {
                int at = next[matrix.column(e)]++;
                indices[at] = row;
                weights[at] = matrix.weight(e);
            }
        }
        return new SparseMatrix(matrix.rows(), starts, indices, weights);
    }
}
