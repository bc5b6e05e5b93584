package org.analab.covariance;

import java.util.Arrays;
import org.analab.correlation.CorrelationOperator;
import org.analab.correlation.direct.DenseCorrelation;
import org.analab.grid.Points;
import org.analab.linear.DenseMatrix;

/** Covariances looked up in a matrix. A point's x is its index. */
record MatrixSpace(DenseMatrix matrix, CorrelationOperator onGrid) implements Space {
    MatrixSpace(DenseMatrix matrix) {
        this(matrix, DenseCorrelation.of(matrix));
    }

    @Override
    public int size() {
        return matrix.rows();
    }

    @Override
    public Points points(int[] indices) {
        return Points.along(Arrays.stream(indices).asDoubleStream().toArray());
    }

    @Override
    public double between(Points a, int i, Points b, int j) {
        return matrix.get((int) a.x()[i], (int) b.x()[j]);
    }
}
