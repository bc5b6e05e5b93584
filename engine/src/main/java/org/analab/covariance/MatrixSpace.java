package org.analab.covariance;

import java.util.Arrays;
import org.analab.core.Lazy;
import org.analab.correlation.CorrelationOperator;
import org.analab.grid.Points;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;

/** Covariances looked up in a matrix. A point's x is its index. */
final class MatrixSpace implements Space, CorrelationOperator {
    private final DenseMatrix matrix;
    private final Lazy<DenseMatrix> root;

    MatrixSpace(DenseMatrix matrix) {
        this.matrix = matrix;
        this.root = new Lazy<>(matrix::root);
    }

    @Override
    public int size() {
        return matrix.rows();
    }

    @Override
    public CorrelationOperator onGrid() {
        return this;
    }

    @Override
    public Points points(int[] indices) {
        return Points.along(Arrays.stream(indices).asDoubleStream().toArray());
    }

    @Override
    public double between(Points a, int i, Points b, int j) {
        return matrix.get((int) a.x()[i], (int) b.x()[j]);
    }

    @Override
    public int rows() {
        return size();
    }

    @Override
    public double[] apply(double[] x) {
        return matrix.apply(x);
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
