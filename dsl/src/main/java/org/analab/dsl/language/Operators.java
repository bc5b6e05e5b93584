package org.analab.dsl.language;

import groovy.lang.Closure;
import java.util.Arrays;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.grid.Field;
import org.analab.grid.FieldArithmetic;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;

/** Arithmetic of fields, and with a plain value on the left. Groovy finds it through its extension module file. */
public final class Operators {
    private Operators() {}

    public static Quantity multiply(Number factor, Quantity quantity) {
        return quantity.multiply(factor);
    }

    public static Field multiply(Number factor, Field field) {
        return field.multiply(factor);
    }

    public static Field plus(Number shift, Field field) {
        return field.plus(shift);
    }

    public static Field minus(Number shift, Field field) {
        return field.negative().plus(shift);
    }

    public static Field div(Number numerator, Field field) {
        return FieldArithmetic.quotient(
                FieldArithmetic.constant(field, numerator.doubleValue()).withUnits(""), field);
    }

    public static Field multiply(Field left, Field right) {
        return FieldArithmetic.product(left, right);
    }

    public static Field div(Field left, Field right) {
        return FieldArithmetic.quotient(left, right);
    }

    public static Field power(Field field, Number exponent) {
        return FieldArithmetic.power(field, exponent.doubleValue());
    }

    public static Field power(Number base, Field field) {
        return FieldArithmetic.function("The power", field, value -> Math.pow(base.doubleValue(), value));
    }

    /** Groovy would count the values that equal the closure, and so find none. */
    public static Number count(double[] values, Closure<?> test) {
        return DefaultGroovyMethods.count(Arrays.stream(values).boxed().toList(), test);
    }

    public static String plus(String text, Table table) {
        return text + table;
    }
}
