package org.analab.correlation.direct;

import org.analab.core.Lazy;
import org.analab.correlation.Correlation;
import org.analab.correlation.FastCorrelation;
import org.analab.grid.Points;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;

/** C stored whole, for a few points. */
public final class DenseCorrelation implements FastCorrelation {
    private final int size;
    private final DenseMatrix.Entries entries;
    private final Lazy<DenseMatrix> matrix;
    private final Lazy<DenseMatrix> root;

    private DenseCorrelation(int size, DenseMatrix.Entries entries) {
        this(size, entries, new Lazy<>(() -> DenseMatrix.symmetric(size, entries)));
    }

    private DenseCorrelation(int size, DenseMatrix.Entries entries, Lazy<DenseMatrix> whole) {
        this.size = size;
        this.entries = entries;
        this.matrix = whole;
        this.root = new Lazy<>(() -> whole.get().root());
    }

    /** A matrix that is stored already. */
    public static DenseCorrelation of(DenseMatrix matrix) {
        return new DenseCorrelation(matrix.rows(), matrix::get, new Lazy<>(() -> matrix));
    }

    public static DenseCorrelation of(Correlation correlation, Points points) {
        return new DenseCorrelation(points.size(), (i, j) -> correlation.between(points, i, points, j));
    }

    @Override
    public int rows() {
        return size;
    }

    @Override
    public double[] apply(double[] x) {
        return matrix.get().apply(x);
    }

    @Override
    public LinearOperator among(int[] points) {
        return points.length == size
                ? this
                : new DenseCorrelation(points.length, (i, j) -> entries.get(points[i], points[j]));
    }

    /** Stores H C Hᵀ instead of C, where that is the smaller. */
    @Override
    public LinearOperator seenBy(SparseMatrix h) {
        return h.rows() <= size && h.entries() <= 2L * size ? assembled(h) : FastCorrelation.super.seenBy(h);
    }

    /** H C Hᵀ stored whole, without storing C. */
    public LinearOperator assembled(SparseMatrix h) {
        return new DenseCorrelation(h.rows(), (i, j) -> {
            double sum = 0;
            for (int e = h.start(i); e < h.start(i + 1); e++) {
                for (int f = h.start(j); f < h.start(j + 1); f++) {
                    sum += h.weight(e) * h.weight(f) * entries.get(h.column(e), h.column(f));
                }
            }
            return sum;
        });
    }

    @Override
    public LinearOperator root() {
        return root.get();
    }

    @Override
    public String method() {
        return "dense";
    }
}
