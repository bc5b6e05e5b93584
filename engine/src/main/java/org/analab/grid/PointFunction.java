package org.analab.grid;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Shared;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.UserCode;
import org.jspecify.annotations.Nullable;

/**
 * A user's function of a point's coordinates: lat and lon or x and y, level, depth, and the terrain's elevation.
 *
 * @param what names it in messages
 */
public record PointFunction(String what, Function<Map<String, Object>, @Nullable Object> function) {
    /** Its value at every grid point, on one thread; NaN where the terrain is. */
    public double[] on(Grid grid, double @Nullable [] terrain) {
        return Shared.lazy(Arrays.asList(PointFunction.class, this, grid, terrain), () -> evaluated(grid, terrain))
                .get()
                .clone();
    }

    private double[] evaluated(Grid grid, double @Nullable [] terrain) {
        Table points = points(grid, terrain);
        double[] values = new double[grid.size()];
        for (int point = 0; point < values.length; point++) {
            Monitor.checkCancelled();
            boolean masked = terrain != null && Double.isNaN(terrain[point % grid.cells()]);
            values[point] = masked ? Double.NaN : at(points.get(point));
        }
        return values;
    }

    private double at(Map<String, Object> point) {
        Object value = UserCode.run(what, point::toString, () -> function.apply(point));
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw new AnalabException(
                what + " gave " + Text.quote(String.valueOf(value)) + " at " + point + ".",
                "It must give a finite number at every grid point.");
    }

    /** Rows of a table, so that a misspelt coordinate is an error. */
    private static Table points(Grid grid, double @Nullable [] terrain) {
        Table points = Table.EMPTY;
        for (String name : Coordinates.names(grid)) {
            points = points.with(name, Column.computed(grid.size(), p -> Coordinates.get(grid.position(p), name)));
        }
        if (grid.levels().isDepth()) {
            points = points.with("depth", points.column("level"));
        }
        if (terrain != null) {
            points = points.with("elevation", Column.computed(grid.size(), p -> terrain[p % grid.cells()]));
        }
        return points.from("a grid point", point -> "point " + point);
    }
}
