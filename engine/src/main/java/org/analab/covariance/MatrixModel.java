package org.analab.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Text;
import org.analab.linear.Cholesky;
import org.analab.linear.DenseMatrix;

/** A covariance given entry by entry, between the grid's points in their order. */
public final class MatrixModel implements CovarianceModel {
    /** Relative to the variances: what rounding may do to a matrix that was computed or read from a file. */
    private static final double ROUNDING = 1e-9;

    private final DenseMatrix matrix;
    private final String script;

    private MatrixModel(DenseMatrix matrix, String script) {
        this.matrix = matrix;
        this.script = script;
    }

    /** Takes over rows that are a covariance by the way they were made, which the text tells. */
    @Internal
    public static MatrixModel computed(double[][] rows, String origin) {
        return new MatrixModel(new DenseMatrix(rows, rows.length), origin);
    }

    /** Refuses rows that are not a symmetric, positive semi-definite matrix. */
    public MatrixModel(double[][] rows) {
        int size = rows.length;
        if (size == 0 || Arrays.stream(rows).anyMatch(row -> row.length != size)) {
            throw new AnalabException(
                    "The matrix is not square.", "Give a list of rows, like matrix([[2, 1], [1, 2]]).");
        }
        script = "matrix(" + size + " x " + size + ")";
        matrix = DenseMatrix.symmetric(size, (i, j) -> symmetricEntry(rows, i, j));
        try {
            Cholesky.of(size, (i, j) -> matrix.get(i, j) + (i == j ? ROUNDING * rows[i][i] + 1e-300 : 0));
        } catch (Cholesky.Singular e) {
            throw new AnalabException(
                    "The matrix is not a covariance: its first " + Text.count(e.row() + 1, "row")
                            + " would give a negative variance.",
                    "Variances are zero or more, and no covariance exceeds the product of the two sigmas.",
                    e);
        }
    }

    private static double symmetricEntry(double[][] rows, int i, int j) {
        if (!(Math.abs(rows[i][j] - rows[j][i]) <= ROUNDING * Math.sqrt(Math.abs(rows[i][i] * rows[j][j])))) {
            throw new AnalabException(
                    "The matrix has " + Text.number(rows[i][j]) + " in row " + (i + 1) + ", column " + (j + 1)
                            + ", and " + Text.number(rows[j][i]) + " in row " + (j + 1) + ", column " + (i + 1) + ".",
                    "A covariance matrix is symmetric and finite.");
        }
        return (rows[i][j] + rows[j][i]) / 2;
    }

    /** The number of its rows. */
    public int size() {
        return matrix.rows();
    }

    DenseMatrix matrix() {
        return matrix;
    }

    @Override
    public List<Kernel> kernels() {
        return List.of();
    }

    @Override
    public CovarianceModel withKernels(UnaryOperator<Kernel> change) {
        return this;
    }

    @Override
    public String script() {
        return script;
    }

    @Override
    public String toString() {
        return matrix.toString();
    }
}
