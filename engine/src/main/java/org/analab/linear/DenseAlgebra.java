package org.analab.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The inverse and the eigenvalues of a {@link DenseMatrix}, which say so when rounding has spoilt them. */
final class DenseAlgebra {
    private static final double SINGULAR = 1e15;
    private static final double ILL_CONDITIONED = 1e11;
    /** As shares of the largest entry. The fast operators are symmetric to about this. */
    private static final double ASYMMETRY = 1e-7;

    private static final double IMAGINARY = 1e-6;

    private DenseAlgebra() {}

    static double[][] inverse(DenseMatrix matrix) {
        DMatrixRMaj square = square(matrix, "an inverse");
        DMatrixRMaj inverse = square.createLike();
        double condition = CommonOps_DDRM.invert(square, inverse) && !MatrixFeatures_DDRM.hasUncountable(inverse)
                ? NormOps_DDRM.inducedP1(square) * NormOps_DDRM.inducedP1(inverse)
                : Double.POSITIVE_INFINITY;
        if (!(condition < SINGULAR)) {
            throw new AnalabException(
                    matrix.subject() + " has no inverse: it is singular, at least in double precision.",
                    "eigenvalues() shows the smallest. A gaussian B is singular on a fine grid: "
                            + "take soar, a shorter length or a coarser grid.");
        }
        if (condition > ILL_CONDITIONED) {
            Monitor.current()
                    .warn(matrix.subject() + " is nearly singular, with a condition number of "
                            + Text.number(condition, 2) + ". Its inverse has only about "
                            + Text.count(Math.round(16 - Math.log10(condition)), "correct digit") + ".");
        }
        return inverse.get2DData();
    }

    static double[] eigenvalues(DenseMatrix matrix) {
        DMatrixRMaj square = square(matrix, "eigenvalues");
        double largest = matrix.getMaxAbs();
        int size = matrix.rows();
        boolean symmetric = IntStream.range(0, size)
                .allMatch(i -> IntStream.range(0, i)
                        .allMatch(j -> Math.abs(square.get(i, j) - square.get(j, i)) <= ASYMMETRY * largest));
        EigenDecomposition_F64<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.eig(size, false, symmetric);
        if (!decomposition.decompose(square)) {
            throw new AnalabException("The eigenvalues could not be found.", "Check the matrix for huge entries.");
        }
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            Complex_F64 value = decomposition.getEigenvalue(i);
            if (Math.abs(value.imaginary) > IMAGINARY * largest) {
                throw new AnalabException(
                        matrix.subject() + " has complex eigenvalues, such as " + Text.number(value.real, 4) + " ± "
                                + Text.number(Math.abs(value.imaginary), 4) + "i.",
                        "Only real ones are given. Those of m.transpose() * m are always real.");
            }
            values[i] = value.real;
        }
        Arrays.sort(values);
        return values;
    }

    private static DMatrixRMaj square(DenseMatrix matrix, String wanted) {
        matrix.requireSquare(wanted);
        Memory.require(4.0 * matrix.rows() * matrix.rows(), "Finding " + wanted, "Use a smaller problem.");
        DMatrixRMaj copy = new DMatrixRMaj(matrix.rows(), matrix.rows());
        Arrays.setAll(copy.data, k -> matrix.get(k / copy.numCols, k % copy.numCols));
        return copy;
    }
}
