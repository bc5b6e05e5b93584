package org.analab.dsl.language;

import groovy.lang.IntRange;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.dsl.word.Values;
import org.analab.grid.Field;
import org.analab.linear.DenseMatrix;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.RangeInfo;

/** A matrix's indices, and its arithmetic with other values. Groovy finds them through its extension module file. */
public final class MatrixOperators {
    private MatrixOperators() {}

    public static DenseMatrix multiply(Number factor, DenseMatrix matrix) {
        return matrix.multiply(factor);
    }

    public static DenseMatrix multiply(DenseMatrix matrix, Object right) {
        return matrix.multiply(Algebra.matrix(right));
    }

    public static DenseMatrix multiply(List<?> rows, DenseMatrix matrix) {
        return Algebra.matrix(rows).multiply(matrix);
    }

    public static DenseMatrix plus(DenseMatrix matrix, Object other) {
        return matrix.plus(Algebra.matrix(other));
    }

    public static DenseMatrix minus(DenseMatrix matrix, Object other) {
        return matrix.minus(Algebra.matrix(other));
    }

    public static DenseMatrix plus(Number number, DenseMatrix matrix) {
        return Algebra.matrix(number).plus(matrix);
    }

    public static DenseMatrix minus(Number number, DenseMatrix matrix) {
        return Algebra.matrix(number).minus(matrix);
    }

    /** Groovy would look for the matrix among the list's items, and return the list. */
    public static Object minus(List<?> rows, DenseMatrix matrix) {
        return rows.isEmpty() || rows.stream().anyMatch(DenseMatrix.class::isInstance)
                ? DefaultGroovyMethods.minus(rows, matrix)
                : Algebra.matrix(rows).minus(matrix);
    }

    /** A list of numbers is a column. Any other list gets one more item, as in Groovy. */
    public static Object plus(List<?> items, DenseMatrix matrix) {
        boolean numbers = !items.isEmpty() && items.stream().allMatch(Number.class::isInstance);
        return numbers && matrix.caption().isVector()
                ? Algebra.matrix(items).plus(matrix)
                : DefaultGroovyMethods.plus(new ArrayList<Object>(items), matrix);
    }

    public static Field plus(Field field, DenseMatrix column) {
        return field.plus(Algebra.field(column, field));
    }

    public static Field minus(Field field, DenseMatrix column) {
        return field.minus(Algebra.field(column, field));
    }

    /** A row, or of a vector one number. */
    public static Object getAt(DenseMatrix matrix, Integer row) {
        double[] values = matrix.getAt(index(row, matrix.rows(), "row"));
        return matrix.caption().isVector() ? (Object) values[0] : values;
    }

    /** {@code m[0..2]} is those rows. */
    public static DenseMatrix getAt(DenseMatrix matrix, IntRange rows) {
        return part(
                matrix,
                indices(rows, matrix.rows(), "row"),
                IntStream.range(0, matrix.columns()).toArray());
    }

    /** {@code m[i, j]} is a number; with a range or a list for either, it is a part of the matrix. */
    public static Object getAt(DenseMatrix matrix, List<?> both) {
        if (both.size() != 2) {
            throw new AnalabException("A matrix has two indices.", "Write it like m[0, 1], or m[0..2, 0..2].");
        }
        int[] rows = indices(both.get(0), matrix.rows(), "row");
        int[] columns = indices(both.get(1), matrix.columns(), "column");
        return both.stream().allMatch(Number.class::isInstance)
                ? (Object) matrix.get(rows[0], columns[0])
                : part(matrix, rows, columns);
    }

    public static Iterator<Object> iterator(DenseMatrix matrix) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(row -> getAt(matrix, row))
                .iterator();
    }

    private static DenseMatrix part(DenseMatrix matrix, int[] rows, int[] columns) {
        return DenseMatrix.of(rows.length, columns.length, (i, j) -> matrix.get(rows[i], columns[j]));
    }

    private static int[] indices(Object given, int size, String kind) {
        if (given instanceof IntRange range && range.getFrom() < 0) {
            // Taken as a list, 0..-1 would be two rows and not all.
            RangeInfo ends = range.subListBorders(size);
            return IntStream.range(ends.from, ends.to)
                    .map(each -> index(each, size, kind))
                    .toArray();
        }
        return Values.items(given).orElse(List.of(given)).stream()
                .mapToInt(each -> index(each, size, kind))
                .toArray();
    }

    /** A negative index counts from the end. */
    private static int index(Object given, int size, String kind) {
        if (given instanceof Number number && number.doubleValue() == number.intValue()) {
            int index = number.intValue();
            if (-size <= index && index < size) {
                return Math.floorMod(index, size);
            }
        }
        throw new AnalabException(
                "There is no " + kind + " " + Values.describe(given) + ": the matrix has " + Text.count(size, kind)
                        + ".",
                "Count from 0 to " + (size - 1) + ".");
    }
}
