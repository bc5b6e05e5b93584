package org.analab.correlation;

import org.analab.core.Lazy;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;

/** C stored whole, for a few points. */
final class DenseCorrelation implements CorrelationOperator {
    private final int size;
    private final Lazy<DenseMatrix> matrix;
    private final Lazy<DenseMatrix> root;

    DenseCorrelation(int size, DenseMatrix.Entries entries) {
        this.size = size;
        Lazy<DenseMatrix> whole = new Lazy<>(() -> DenseMatrix.symmetric(size, entries));
        this.matrix = whole;
        this.root = new Lazy<>(() -> whole.get().root());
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
    public LinearOperator root() {
        return root.get();
    }

    @Override
    public String method() {
        return "dense";
    }
}
