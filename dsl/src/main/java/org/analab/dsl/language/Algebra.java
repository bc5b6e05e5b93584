package org.analab.dsl.language;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.analab.core.AnalabException;
import org.analab.core.Table;
import org.analab.dsl.word.Type;
import org.analab.dsl.word.Values;
import org.analab.grid.Field;
import org.analab.grid.FieldArithmetic;
import org.analab.linear.DenseMatrix;
import org.analab.linear.MatrixCaption;
import org.jspecify.annotations.Nullable;

/** Takes a script's numbers, lists, fields and matrices into one another's arithmetic. */
final class Algebra {
    private static final Type NUMBERS = Type.listOf(Type.NUMBER).called("a list of numbers");

    private Algebra() {}

    /** A field or a list of numbers is a column. A table or a list of lists gives the rows. */
    static DenseMatrix matrix(@Nullable Object value) {
        if (value instanceof DenseMatrix matrix) {
            return matrix;
        }
        if (value instanceof Field field) {
            return DenseMatrix.column(field.getValues());
        }
        if (value instanceof Table table) {
            List<double[]> columns =
                    table.columnNames().stream().map(table::numbers).toList();
            return DenseMatrix.of(table.size(), columns.size(), (i, j) -> columns.get(j)[i]);
        }
        List<?> rows = value == null ? List.of() : Values.items(value).orElse(List.of());
        if (rows.isEmpty()) {
            throw new AnalabException(
                    "A matrix is needed here, and not " + Values.describe(value) + ".",
                    value instanceof Number
                            ? "To add a number to the diagonal, write it like m + 2 * identity(m.rows())."
                            : "Give a matrix, a field, or rows such as [[1, 2], [3, 4]].");
        }
        if (rows.get(0) instanceof Number) {
            return DenseMatrix.column(numbers("A column", rows));
        }
        double[][] data =
                rows.stream().map(row -> numbers("A row of a matrix", row)).toArray(double[][]::new);
        for (double[] row : data) {
            if (row.length != data[0].length) {
                throw new AnalabException(
                        "The rows of the matrix have " + data[0].length + " and " + row.length + " numbers.",
                        "Make them equally long.");
            }
        }
        return new DenseMatrix(data, data[0].length);
    }

    private static double[] numbers(String what, Object items) {
        return ((List<?>) NUMBERS.check(what, items))
                .stream().mapToDouble(item -> (Double) item).toArray();
    }

    static DenseMatrix identity(int size) {
        return DenseMatrix.of(size, size, (i, j) -> i == j ? 1 : 0).called(MatrixCaption.of("I", "", "", ""));
    }

    /** A column with a number for each point, as an increment of this field. */
    static Field field(DenseMatrix column, Field like) {
        if (column.columns() != 1 || column.rows() != like.getGrid().size()) {
            throw new AnalabException(
                    "A field of " + like.getGrid().size() + " points and a " + column.rows() + " x " + column.columns()
                            + " matrix cannot be added or subtracted.",
                    "Give a column with a row for each point, such as a.gain * a.innovation.");
        }
        return like.holding(column.transpose().getAt(0)).withRole(Field.Role.DIFFERENCE);
    }

    static Object apply(String name, @Nullable Object value, DoubleUnaryOperator function) {
        return apply(name, value, function, field -> FieldArithmetic.function(name, field, function));
    }

    /** A function of a number, of each item of a list, or of each value of a field or a matrix. */
    static Object apply(
            String name, @Nullable Object value, DoubleUnaryOperator function, UnaryOperator<Field> ofField) {
        if (value instanceof Number number) {
            return function.applyAsDouble(number.doubleValue());
        }
        if (value instanceof Field field) {
            return ofField.apply(field);
        }
        if (value instanceof DenseMatrix matrix) {
            return matrix.map(function);
        }
        if (value == null || value instanceof Table || Values.items(value).isEmpty()) {
            throw refusal(name, value, "a number, a list, a field or a matrix");
        }
        return Values.items(value).orElseThrow().stream()
                .map(item -> apply(name, item, function, ofField))
                .toList();
    }

    static Object apply(String name, @Nullable Object left, @Nullable Object right, DoubleBinaryOperator function) {
        if (left instanceof Number a && right instanceof Number b) {
            return function.applyAsDouble(a.doubleValue(), b.doubleValue());
        }
        Object like = left instanceof Field ? left : right;
        if (!(like instanceof Field field)) {
            throw refusal(name, left instanceof Number ? right : left, "numbers or fields");
        }
        return FieldArithmetic.function(name, field(name, left, field), field(name, right, field), function);
    }

    private static Field field(String name, @Nullable Object value, Field like) {
        if (value instanceof Number number) {
            return FieldArithmetic.constant(like, number.doubleValue());
        }
        if (value instanceof Field field) {
            return field;
        }
        throw refusal(name, value, "numbers or fields");
    }

    private static AnalabException refusal(String name, @Nullable Object value, String taken) {
        return new AnalabException(
                name + " cannot take " + Values.describe(value) + ".", "Give " + taken + ", such as a.field.");
    }
}
