package org.analab.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.analab.core.Internal;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A matrix stored whole, one array for each row. It never changes. */
public final class DenseMatrix implements LinearOperator {
    /** A matrix known entry by entry. */
    @Internal
    public interface Entries {
        double get(int row, int column);
    }

    private static final int ENTRIES_PER_BLOCK = 100_000;

    private final double[][] data;
    private final int columns;

    /** Takes over the rows. */
    @Internal
    public DenseMatrix(double[][] rows, int columns) {
        this.data = rows;
        this.columns = columns;
    }

    /** The matrix of an operator, found row by row. */
    @Internal
    public static DenseMatrix of(LinearOperator operator) {
        requireRoom(operator.rows(), operator.columns());
        double[][] rows = new double[operator.rows()][];
        Parallel.blocks(rows.length, 1, (row, end) -> rows[row] = operator.adjoint(Vectors.unit(rows.length, row)));
        return new DenseMatrix(rows, operator.columns());
    }

    /** Asks only for the entries on and below the diagonal, from several threads. */
    @Internal
    public static DenseMatrix symmetric(int size, Entries entries) {
        requireRoom(size, size);
        double[][] rows = new double[size][size];
        Parallel.blocks(size, Math.max(1, 8192 / Math.max(1, size)), (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int j = 0; j <= i; j++) {
                    rows[i][j] = entries.get(i, j);
                    rows[j][i] = rows[i][j];
                }
            }
        });
        return new DenseMatrix(rows, size);
    }

    private static void requireRoom(int rows, int columns) {
        Memory.require((double) rows * columns, "A " + rows + " x " + columns + " matrix", "Use a smaller problem.");
    }

    @Override
    public int rows() {
        return data.length;
    }

    @Override
    public int columns() {
        return columns;
    }

    public double get(int row, int column) {
        return data[row][column];
    }

    /** A copy of a row, so that a script can write {@code k[0][1]}. */
    public double[] getAt(int row) {
        return data[row].clone();
    }

    /** A copy of all the rows. */
    public double[][] getValues() {
        return Arrays.stream(data).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public double[] apply(double[] x) {
        double[] y = new double[data.length];
        Parallel.blocks(y.length, 1 + ENTRIES_PER_BLOCK / (1 + columns), (from, to) -> {
            for (int i = from; i < to; i++) {
                y[i] = Vectors.dot(data[i], x);
            }
        });
        return y;
    }

    @Override
    public double[] adjoint(double[] y) {
        double[] x = new double[columns];
        for (int i = 0; i < data.length; i++) {
            if (y[i] != 0) {
                Vectors.addTo(x, y[i], data[i]);
            }
        }
        return x;
    }

    /** The eigenvalues of a symmetric matrix, ascending. */
    public double[] eigenvalues() {
        EigenDecomposition_F64<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.eig(rows(), false, true);
        if (!decomposition.decompose(new DMatrixRMaj(data))) {
            throw new IllegalStateException("The eigenvalues did not converge");
        }
        double[] values = new double[rows()];
        Arrays.setAll(values, i -> decomposition.getEigenvalue(i).real);
        Arrays.sort(values);
        return values;
    }

    /**
     * A U with U Uᵀ equal to this positive semi-definite matrix, and as many columns as its rank. It is Cholesky's
     * factor with pivoting, which EJML lacks and which a singular matrix needs.
     */
    @Internal
    public DenseMatrix root() {
        int size = rows();
        double[] remaining = new double[size];
        Arrays.setAll(remaining, i -> data[i][i]);
        List<double[]> found = new ArrayList<>();
        while (found.size() < size) {
            Monitor.checkCancelled();
            int pivot = -1;
            for (int i = 0; i < size; i++) {
                boolean significant = remaining[i] > 1e-13 * data[i][i];
                pivot = significant && (pivot < 0 || remaining[i] > remaining[pivot]) ? i : pivot;
            }
            if (pivot < 0) {
                break;
            }
            double[] column = data[pivot].clone();
            for (double[] earlier : found) {
                Vectors.addTo(column, -earlier[pivot], earlier);
            }
            double scale = 1 / Math.sqrt(remaining[pivot]);
            for (int i = 0; i < size; i++) {
                column[i] *= scale;
                remaining[i] -= column[i] * column[i];
            }
            remaining[pivot] = 0;
            found.add(column);
        }
        double[][] rows = new double[size][found.size()];
        for (int k = 0; k < found.size(); k++) {
            for (int i = 0; i < size; i++) {
                rows[i][k] = found.get(k)[i];
            }
        }
        return new DenseMatrix(rows, found.size());
    }

    @Override
    public String toString() {
        int shown = 6;
        StringBuilder text = new StringBuilder(rows() + " x " + columns + " matrix");
        for (int i = 0; i < Math.min(rows(), shown); i++) {
            text.append('\n');
            for (int j = 0; j < Math.min(columns, shown); j++) {
                text.append(String.format("%11s", Text.number(data[i][j], 4)));
            }
            text.append(columns > shown ? " ..." : "");
        }
        return text + (rows() > shown ? "\n ..." : "");
    }
}
