package org.analab.grid;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Field.Role;

/** Products, powers and functions of fields, point by point. The result is named after the first field,
 * as in T_error_derived, so that a picture or a file does not pass it off as that field. */
public final class FieldArithmetic {
    private static final String DERIVED = "_derived";

    private FieldArithmetic() {}

    public static Field product(Field left, Field right) {
        Field other = inUnitsOf(left, right);
        String a = left.getUnits();
        String b = other.getUnits();
        String units = a.equals(b) ? squared(a) : a.isEmpty() || b.isEmpty() ? a + b : closed(a) + " " + closed(b);
        return combined(left, other, (x, y) -> x * y, "The product")
                .withUnits(units)
                .withRole(signed(left, right));
    }

    public static Field quotient(Field left, Field right) {
        Field other = inUnitsOf(left, right);
        String a = left.getUnits();
        String b = other.getUnits();
        String units = a.equals(b) ? "" : b.isEmpty() ? a : (a.isEmpty() ? "1" : closed(a)) + "/" + closed(b);
        return combined(left, other, (x, y) -> x / y, "The quotient")
                .withUnits(units)
                .withRole(signed(left, right));
    }

    public static Field power(Field field, double exponent) {
        String units = field.getUnits();
        boolean root = exponent == 0.5;
        String name = root ? "sqrt" : "The power";
        Field result = mapped(field, x -> Math.pow(x, exponent), name);
        if (root) {
            boolean square = units.matches("(\\w+|\\([^()]*\\))\\^2");
            return result.withUnits(square ? units.replaceAll("^\\(|\\)?\\^2$", "") : "")
                    .withRole(unsigned(field));
        }
        boolean whole = exponent == Math.rint(exponent) && exponent != 0 && !units.isEmpty();
        return result.withUnits(exponent == 1 ? units : whole ? closed(units) + "^" + (long) exponent : "")
                .withRole(exponent % 2 == 0 ? unsigned(field) : field.getRole());
    }

    public static Field abs(Field field) {
        return mapped(field, Math::abs, "abs").withRole(unsigned(field));
    }

    /** A function such as a logarithm, whose result has no units. */
    public static Field function(String name, Field field, DoubleUnaryOperator function) {
        return mapped(field, function, name).withUnits("").withRole(Role.VALUE);
    }

    /** A function such as max, whose two values and result have the same units. */
    public static Field function(String name, Field left, Field right, DoubleBinaryOperator function) {
        Field other = right.inUnits(left.getUnits());
        return combined(left, other, function, name);
    }

    /** The same number at every point of a field. */
    public static Field constant(Field like, double value) {
        return like.map(any -> value);
    }

    private static Field inUnitsOf(Field left, Field right) {
        boolean alike = !right.getUnits().isEmpty() && Units.measures(right.getUnits(), left.getUnits());
        return alike ? right.inUnits(left.getUnits()) : right;
    }

    private static Role signed(Field left, Field right) {
        return left.getRole() == Role.DIFFERENCE || right.getRole() == Role.DIFFERENCE
                ? Role.DIFFERENCE
                : left.getRole() == Role.ERROR || right.getRole() == Role.ERROR ? Role.ERROR : Role.VALUE;
    }

    private static Role unsigned(Field field) {
        return field.getRole() == Role.DIFFERENCE ? Role.ERROR : field.getRole();
    }

    private static String squared(String units) {
        return units.isEmpty() ? "" : closed(units) + "^2";
    }

    private static String closed(String text) {
        return text.matches("\\w+") ? text : "(" + text + ")";
    }

    private static Field mapped(Field field, DoubleUnaryOperator function, String name) {
        return combined(field, field, (x, same) -> function.applyAsDouble(x), name);
    }

    private static Field combined(Field left, Field right, DoubleBinaryOperator operation, String name) {
        left.requireGridOf(right);
        double[] values = new double[left.getGrid().size()];
        Arrays.fill(values, Double.NaN);
        int undefined = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(left.getAt(i)) && !Double.isNaN(right.getAt(i))) {
                double value = operation.applyAsDouble(left.getAt(i), right.getAt(i));
                values[i] = Double.isFinite(value) ? value : Double.NaN;
                undefined += Double.isFinite(value) ? 0 : 1;
            }
        }
        if (undefined > 0) {
            Monitor.current()
                    .warn(name + " has no finite value at " + Text.count(undefined, "point") + ". They are masked.");
        }
        return left.holding(values).named(left.getName() + (left.getName().endsWith(DERIVED) ? "" : DERIVED));
    }
}
