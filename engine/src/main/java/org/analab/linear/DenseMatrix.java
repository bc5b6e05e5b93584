package org.analab.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Text;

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
    private final MatrixCaption caption;

    /** Takes over the rows. */
    @Internal
    public DenseMatrix(double[][] rows, int columns) {
        this(rows, columns, MatrixCaption.NONE);
    }

    private DenseMatrix(double[][] rows, int columns, MatrixCaption caption) {
        this.data = rows;
        this.columns = columns;
        this.caption = caption;
    }

    /** Asks for the entries from several threads. */
    @Internal
    public static DenseMatrix of(int rows, int columns, Entries entries) {
        requireRoom(rows, columns);
        double[][] data = new double[rows][columns];
        Parallel.blocks(rows, 1 + ENTRIES_PER_BLOCK / (1 + columns), (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int j = 0; j < columns; j++) {
                    data[i][j] = entries.get(i, j);
                }
            }
        });
        return new DenseMatrix(data, columns);
    }

    @Internal
    public static DenseMatrix column(double[] values) {
        return of(values.length, 1, (i, j) -> values[i]).called(MatrixCaption.VECTOR);
    }

    @Internal
    public DenseMatrix called(MatrixCaption newCaption) {
        return new DenseMatrix(data, columns, newCaption);
    }

    @Internal
    public MatrixCaption caption() {
        return caption;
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

    public DenseMatrix plus(DenseMatrix other) {
        return sum(other, 1);
    }

    public DenseMatrix minus(DenseMatrix other) {
        return sum(other, -1);
    }

    private DenseMatrix sum(DenseMatrix other, double sign) {
        if (rows() != other.rows() || columns != other.columns) {
            throw new AnalabException(
                    "Cannot " + (sign > 0 ? "add " : "subtract ") + shape() + " and " + other.shape() + ".",
                    "Both must have the same rows and columns.");
        }
        return of(rows(), columns, (i, j) -> data[i][j] + sign * other.data[i][j])
                .called(caption.plus(other.caption, sign < 0));
    }

    /** The matrix product. */
    public DenseMatrix multiply(DenseMatrix right) {
        if (columns != right.rows()) {
            throw new AnalabException(
                    "Cannot multiply " + shape() + " by " + right.shape() + ".",
                    "The first must have as many columns as the second has rows. Check the order, or use transpose().");
        }
        requireRoom(rows(), right.columns);
        double[][] product = new double[rows()][];
        Parallel.blocks(rows(), Rows.perBlock((double) columns * right.columns), (from, to) -> {
            for (int i = from; i < to; i++) {
                product[i] = right.adjoint(data[i]);
            }
        });
        return new DenseMatrix(product, right.columns, caption.times(right.caption));
    }

    public DenseMatrix multiply(Number factor) {
        return map(value -> value * factor.doubleValue()).called(caption.scaled(Text.number(factor.doubleValue(), 4)));
    }

    public DenseMatrix div(Number divisor) {
        return multiply(1 / divisor.doubleValue());
    }

    public DenseMatrix negative() {
        return multiply(-1);
    }

    /** The function of every entry. */
    @Internal
    public DenseMatrix map(DoubleUnaryOperator function) {
        return of(rows(), columns, (i, j) -> function.applyAsDouble(data[i][j])).called(caption.scaled(""));
    }

    @Override
    public DenseMatrix transpose() {
        return of(columns, rows(), (i, j) -> data[j][i]).called(caption.raised("ᵀ"));
    }

    /** Refuses a matrix that is singular in double precision, and warns of one that nearly is. */
    public DenseMatrix inverse() {
        return new DenseMatrix(DenseAlgebra.inverse(this), columns, caption.raised("⁻¹"));
    }

    /** The eigenvalues, ascending. Complex ones are an error. */
    public double[] eigenvalues() {
        return DenseAlgebra.eigenvalues(this);
    }

    public double[] diagonal() {
        return IntStream.range(0, Math.min(rows(), columns))
                .mapToDouble(i -> data[i][i])
                .toArray();
    }

    /** The sum of the diagonal. */
    public double trace() {
        requireSquare("a trace");
        return Arrays.stream(diagonal()).sum();
    }

    /** The largest absolute value of an entry. */
    public double getMaxAbs() {
        return Arrays.stream(data)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    void requireSquare(String wanted) {
        if (rows() != columns) {
            throw new AnalabException("Only a square matrix has " + wanted + ", and this is " + shape() + ".", "");
        }
    }

    String subject() {
        return caption.formula().isEmpty() ? "The matrix" : caption.formula();
    }

    private String shape() {
        String size = rows() + " x " + columns;
        return caption.formula().isEmpty() ? "a " + size + " matrix" : caption.formula() + " (" + size + ")";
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
        StringBuilder text = new StringBuilder(caption.title().isEmpty() ? "" : caption.title() + ": ");
        text.append(rows() + " x " + columns + " matrix");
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
