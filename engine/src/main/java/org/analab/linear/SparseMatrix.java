package org.analab.linear;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.analab.core.Parallel;

/** A matrix stored as the non-zero entries of each row. A column may occur twice in a row, and then adds up. */
public final class SparseMatrix implements LinearOperator {
    private static final int ROWS_PER_BLOCK = 16_384;

    private final int columns;
    private final int[] starts;
    private final int[] indices;
    private final double[] weights;

    /** Takes over the arrays: row r holds the entries {@code starts[r] <= e < starts[r + 1]}. */
    public SparseMatrix(int columns, int[] starts, int[] indices, double[] weights) {
        this.columns = columns;
        this.starts = starts;
        this.indices = indices;
        this.weights = weights;
    }

    /** Collects a matrix row by row. */
    public static final class Builder {
        private int[] starts = new int[16];
        private int[] indices = new int[16];
        private double[] weights = new double[16];
        private int rows;
        private int entries;

        /** Adds to the current row; a zero is left out. */
        public void add(int column, double weight) {
            if (weight == 0) {
                return;
            }
            if (entries == indices.length) {
                indices = Arrays.copyOf(indices, 2 * entries);
                weights = Arrays.copyOf(weights, 2 * entries);
            }
            indices[entries] = column;
            weights[entries++] = weight;
        }

        public void endRow() {
            if (++rows == starts.length) {
                starts = Arrays.copyOf(starts, 2 * rows);
            }
            starts[rows] = entries;
        }

        public SparseMatrix build(int columns) {
            return new SparseMatrix(
                    columns,
                    Arrays.copyOf(starts, rows + 1),
                    Arrays.copyOf(indices, entries),
                    Arrays.copyOf(weights, entries));
        }
    }

    @Override
    public int rows() {
        return starts.length - 1;
    }

    @Override
    public int columns() {
        return columns;
    }

    /** The first entry of a row; the row ends where the next starts. */
    public int start(int row) {
        return starts[row];
    }

    public int column(int entry) {
        return indices[entry];
    }

    public double weight(int entry) {
        return weights[entry];
    }

    /** The weights of all entries. Nobody changes them. */
    public double[] weights() {
        return weights;
    }

    public int entries() {
        return starts[rows()];
    }

    @Override
    public double[] apply(double[] x) {
        double[] y = new double[rows()];
        Parallel.blocks(y.length, ROWS_PER_BLOCK, (from, to) -> {
            for (int row = from; row < to; row++) {
                double sum = 0;
                for (int e = starts[row]; e < starts[row + 1]; e++) {
                    sum += weights[e] * x[indices[e]];
                }
                y[row] = sum;
            }
        });
        return y;
    }

    @Override
    public double[] adjoint(double[] y) {
        double[] x = new double[columns];
        for (int row = 0; row < y.length; row++) {
            for (int e = starts[row]; e < starts[row + 1]; e++) {
                x[indices[e]] += weights[e] * y[row];
            }
        }
        return x;
    }

    /** The same weights, with entry e in column e. */
    public SparseMatrix withColumnForEachEntry() {
        return new SparseMatrix(entries(), starts, IntStream.range(0, entries()).toArray(), weights);
    }

    /** The same entries in other columns. */
    public SparseMatrix renumbered(int newColumns, IntUnaryOperator newColumn) {
        return new SparseMatrix(
                newColumns, starts, Arrays.stream(indices).map(newColumn).toArray(), weights);
    }
}
