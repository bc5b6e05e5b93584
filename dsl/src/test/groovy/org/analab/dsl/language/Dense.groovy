package org.analab.dsl.language

import org.ejml.data.DMatrixRMaj
import org.ejml.dense.row.CommonOps_DDRM

/** Just enough of a matrix to write a formula down. */
class Dense {
    private final DMatrixRMaj cells

    Dense(DMatrixRMaj cells) {
        this.cells = cells
    }

    Dense(double[][] rows) {
        this(new DMatrixRMaj(rows))
    }

    Dense mult(Dense other) {
        new Dense(CommonOps_DDRM.mult(cells, other.cells, null))
    }

    Dense minus(Dense other) {
        new Dense(CommonOps_DDRM.subtract(cells, other.cells, null))
    }

    Dense transpose() {
        new Dense(CommonOps_DDRM.transpose(cells, null))
    }

    /** By least squares, if it has more rows than columns. */
    Dense solve(Dense right) {
        def solution = new DMatrixRMaj(cells.numCols, right.cells.numCols)
        assert CommonOps_DDRM.solve(cells, right.cells, solution)
        new Dense(solution)
    }

    double dot(Dense other) {
        CommonOps_DDRM.dot(cells, other.cells)
    }

    double determinant() {
        CommonOps_DDRM.det(cells)
    }

    double at(int row, int column) {
        cells.get(row, column)
    }
}
