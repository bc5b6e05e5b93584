package org.analab.linear

import groovy.transform.CompileStatic
import org.ejml.data.DMatrixRMaj
import org.ejml.dense.row.CommonOps_DDRM

/** A plain EJML matrix with operators, so that a spec can write a formula as the textbook does. */
@CompileStatic
class Mat {
    final DMatrixRMaj data

    Mat(DMatrixRMaj data) {
        this.data = data
    }

    static Mat of(int rows, int columns, Closure<? extends Number> entry) {
        DMatrixRMaj data = new DMatrixRMaj(rows, columns)
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                data.set(i, j, entry.call(i, j).doubleValue())
            }
        }
        new Mat(data)
    }

    static Mat of(List<List<? extends Number>> rows) {
        new Mat(new DMatrixRMaj(rows as double[][]))
    }

    static Mat of(LinearOperator operator) {
        double[][] columns = (0..<operator.columns()).collect { operator.apply(Vectors.unit(operator.columns(), it)) }
        new Mat(new DMatrixRMaj(columns)).transposed
    }

    static Mat column(Object values) {
        new Mat(new DMatrixRMaj(values as double[]))
    }

    static Mat diagonal(Object values) {
        new Mat(CommonOps_DDRM.diag(values as double[]))
    }

    /** The largest difference between two lists or arrays of numbers. */
    static double gap(Object a, Object b) {
        (column(a) - column(b)).largest
    }

    Mat plus(Mat other) {
        new Mat(CommonOps_DDRM.add(data, other.data, null))
    }

    Mat minus(Mat other) {
        this + other * -1
    }

    Mat multiply(Mat other) {
        new Mat(CommonOps_DDRM.mult(data, other.data, null))
    }

    Mat multiply(Number factor) {
        DMatrixRMaj scaled = data.copy()
        CommonOps_DDRM.scale(factor.doubleValue(), scaled)
        new Mat(scaled)
    }

    Mat getTransposed() {
        new Mat(CommonOps_DDRM.transpose(data, null))
    }

    Mat getInverse() {
        DMatrixRMaj inverse = data.copy()
        assert CommonOps_DDRM.invert(inverse)
        new Mat(inverse)
    }

    double get(int row, int column) {
        data.get(row, column)
    }

    double[] getValues() {
        data.data
    }

    List<Double> getDiagonal() {
        (0..<data.numRows).collect { data.get(it, it) }
    }

    /** NaN if any entry is. */
    double getLargest() {
        double largest = 0
        for (double value : data.data) {
            largest = Math.max(largest, Math.abs(value))
        }
        largest
    }
}
