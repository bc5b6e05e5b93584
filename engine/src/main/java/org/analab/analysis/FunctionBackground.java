package org.analab.analysis;

import java.util.AbstractList;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Coordinates;
import org.analab.grid.Grid;
import org.analab.grid.State;
import org.analab.observation.Guess;
import org.analab.observation.UserCode;
import org.jspecify.annotations.Nullable;

/** A background that a user's function gives at each grid point. */
final class FunctionBackground extends Background {
    private final Function<Map<String, Object>, @Nullable Object> function;

    FunctionBackground(Function<Map<String, Object>, @Nullable Object> function) {
        this.function = function;
    }

    @Override
    Guess guess(Evidence evidence) {
        Grid grid = evidence.state().grid();
        Table points = pointsOf(evidence.state());
        double[] terrain = evidence.state().terrain();
        double[] values = new double[grid.size()];
        for (int point = 0; point < values.length; point++) {
            Monitor.checkCancelled();
            boolean masked = terrain != null && Double.isNaN(terrain[point % grid.cells()]);
            values[point] = masked ? Double.NaN : valueAt(points.get(point));
        }
        return new FieldGuess(evidence.field(values), toString());
    }

    private double valueAt(Map<String, Object> point) {
        Object value = UserCode.run("The background's closure", point::toString, () -> function.apply(point));
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw new AnalabException(
                "The background's closure gave " + Text.quote(String.valueOf(value)) + " at " + point + ".",
                "It must give a finite number at every grid point.");
    }

    /** Rows of a table, so that a misspelt coordinate is an error. */
    private static Table pointsOf(State state) {
        Grid grid = state.grid();
        Table points = Table.EMPTY;
        for (String name : Coordinates.names(grid)) {
            points = points.with(name, computed(grid, point -> coordinate(grid, point, name)));
        }
        double[] terrain = state.terrain();
        if (terrain != null) {
            points = points.with("elevation", computed(grid, point -> terrain[point % grid.cells()]));
        }
        return points.from("a grid point", point -> "point " + point);
    }

    private static double coordinate(Grid grid, int point, String name) {
        return Coordinates.get(grid.position(point), name);
    }

    private static Column computed(Grid grid, IntFunction<Double> value) {
        return Column.of(new AbstractList<Double>() {
            @Override
            public Double get(int point) {
                return value.apply(point);
            }

            @Override
            public int size() {
                return grid.size();
            }
        });
    }

    @Override
    public String toString() {
        return "a function of position";
    }
}
