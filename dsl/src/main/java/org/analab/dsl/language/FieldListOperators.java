package org.analab.dsl.language;

import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.dsl.word.Values;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.grid.FieldList;
import org.analab.model.Trajectory;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic of members and of runs, field by field. Left to Groovy, + would append, - would remove nothing and * would
 * repeat the list. It finds these through its extension module file.
 */
public final class FieldListOperators {
    private FieldListOperators() {}

    public static List<Field> plus(FieldList left, Object right) {
        return each("plus", left, right);
    }

    public static List<Field> plus(FieldList left, FieldList right) {
        return each("plus", left, right);
    }

    public static List<Field> plus(Field left, FieldList right) {
        return each("plus", left, right);
    }

    public static List<Field> minus(FieldList left, Object right) {
        return each("minus", left, right);
    }

    public static List<Field> minus(FieldList left, Field right) {
        return each("minus", left, right);
    }

    public static List<Field> minus(FieldList left, List<?> right) {
        return each("minus", left, right);
    }

    public static List<Field> minus(FieldList left, FieldList right) {
        return each("minus", left, right);
    }

    public static List<Field> minus(List<?> left, FieldList right) {
        return each("minus", left, right);
    }

    public static List<Field> minus(Field left, FieldList right) {
        return each("minus", left, right);
    }

    /** A plain list keeps Groovy's meaning. */
    public static List<?> minus(List<?> items, Field field) {
        if (!items.isEmpty() && !items.contains(field)) {
            Monitor.current()
                    .warn("For a plain list, - removes an item, and this list does not have the field. To subtract it"
                            + " from each, write list.collect { it - field }.");
        }
        return DefaultGroovyMethods.minus(items, field);
    }

    public static List<Field> multiply(FieldList left, Object right) {
        return each("multiply", left, right);
    }

    public static List<Field> multiply(FieldList left, Number right) {
        return each("multiply", left, right);
    }

    public static List<Field> multiply(Number left, FieldList right) {
        return each("multiply", left, right);
    }

    public static List<Field> div(FieldList left, Object right) {
        return each("div", left, right);
    }

    public static List<Field> power(FieldList left, Number right) {
        return each("power", left, right);
    }

    private static List<Field> each(String operator, Object left, @Nullable Object right) {
        // For 2 * null, Groovy prefers an interface to the classes that other operators take.
        if (right == null) {
            throw missingValue();
        }
        List<?> fields = (List<?>) (left instanceof List ? left : right);
        List<Field> results = IntStream.range(0, fields.size())
                .mapToObj(k -> (Field) InvokerHelper.invokeMethod(
                        partner(left, fields, k), operator, new Object[] {partner(right, fields, k)}))
                .toList();
        return fields instanceof Ensemble ? Ensemble.of(results, "the result") : results;
    }

    /** What goes with item k of the fields: a run's field of the same time, or another list's item k. */
    private static Object partner(Object side, List<?> fields, int k) {
        if (side instanceof Number || side instanceof Field) {
            return side;
        }
        if (!(side instanceof List<?> others)) {
            throw refusal(side);
        }
        if (side != fields
                && side instanceof Trajectory run
                && fields.get(k) instanceof Field field
                && field.validTime().isPresent()) {
            return run.during(field.validTime().get())
                    .orElseThrow(() -> new AnalabException(
                            "The run on the right has no field for the time of item " + k + " on the left.",
                            "It is " + run.describe() + " Take only those times, as in run[0..3]."));
        }
        if (others.size() != fields.size()) {
            throw new AnalabException(
                    "One side has " + Text.count(fields.size(), "field") + ", and the other " + others.size() + ".",
                    "Give equally many, or one field. To join lists, write [*first, *second].");
        }
        if (others.get(k) instanceof Field || others.get(k) instanceof Number) {
            return others.get(k);
        }
        throw refusal(others.get(k));
    }

    public static AnalabException missingValue() {
        return new AnalabException(
                "A value in this calculation is null.",
                "A table has null where a cell is missing: leave such rows out, as in findAll { it.value != null }.");
    }

    private static AnalabException refusal(Object value) {
        return new AnalabException(
                "Members and runs are combined with numbers or fields, and not with " + Values.describe(value) + ".",
                "Take a result's field, as in a.field or series*.field.");
    }
}
