package org.analab.dsl.language;

import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.grid.Field;

/** Arithmetic with a plain value on the left. Groovy finds it through its extension module file. */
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

    public static String plus(String text, Table table) {
        return text + table;
    }
}
