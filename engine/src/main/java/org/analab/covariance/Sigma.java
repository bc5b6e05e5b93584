package org.analab.covariance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.jspecify.annotations.Nullable;

/** An error's standard deviation: one number, one for each level, or a field. */
public final class Sigma {
    private final double[] byLevel;
    private final @Nullable Field field;

    private Sigma(double[] byLevel, @Nullable Field field) {
        this.byLevel = byLevel;
        this.field = field;
        for (double value : field == null ? byLevel : new double[] {field.getMin(), field.getMax()}) {
            if (!(value >= 0) || Double.isInfinite(value)) {
                throw new AnalabException(
                        "sigma: cannot be " + Text.number(value) + ".", "A standard deviation is zero or more.");
            }
        }
    }

    /** One number, or one for each level in the grid's order. */
    public static Sigma of(double... values) {
        return new Sigma(values.clone(), null);
    }

    public static Sigma of(Field field) {
        return new Sigma(new double[0], field);
    }

    @Internal
    public boolean isUniform() {
        return byLevel.length == 1;
    }

    /** The root mean square of its values. */
    public double typical() {
        if (field != null) {
            return field.getRms();
        }
        return isUniform()
                ? byLevel[0]
                : Math.sqrt(Arrays.stream(byLevel).map(s -> s * s).average().orElse(0));
    }

    @Internal
    public Sigma times(double factor) {
        return field != null
                ? of(field.multiply(factor))
                : of(Arrays.stream(byLevel).map(s -> s * factor).toArray());
    }

    /** Its value at each grid point, in the variable's units; NaN where a field is masked. */
    IntToDoubleFunction on(Grid grid, String units) {
        if (field != null) {
            Field local = field.withRole(Field.Role.ERROR).inUnits(units).on(grid);
            return local::getAt;
        }
        if (isUniform()) {
            double value = byLevel[0];
            return point -> value;
        }
        if (byLevel.length != grid.nz()) {
            throw new AnalabException(
                    "sigma: has " + Text.count(byLevel.length, "value") + ", and the grid has " + grid.levels() + ".",
                    "Give one number, or one for each level.");
        }
        int cells = grid.cells();
        return point -> byLevel[point / cells];
    }

    boolean isField() {
        return field != null;
    }

    @Override
    public String toString() {
        if (field != null) {
            return "a field from " + Text.number(field.getMin(), 3) + " to " + Text.number(field.getMax(), 3);
        }
        String values = Arrays.stream(byLevel).mapToObj(Text::number).collect(Collectors.joining(", "));
        return isUniform() ? values : "[" + values + "]";
    }
}
