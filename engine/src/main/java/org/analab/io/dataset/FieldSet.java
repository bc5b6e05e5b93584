package org.analab.io.dataset;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Levels;

/** What fields must have in common to share a file. They come as steps in time, each with the same variables. */
public final class FieldSet {
    private FieldSet() {}

    /** Their grid, with the levels of those that have any. */
    public static Grid commonGrid(List<List<Field>> steps) {
        List<Field> first = steps.get(0);
        Grid grid = first.stream()
                .map(Field::getGrid)
                .filter(own -> !own.levels().isEmpty())
                .findFirst()
                .orElse(first.get(0).getGrid());
        Set<String> names = new HashSet<>();
        for (Field field : first) {
            if (!field.getGrid().hasPointsOf(grid) && !field.getGrid().hasPointsOf(grid.withLevels(Levels.NONE))) {
                throw new AnalabException(
                        "The fields are on different grids (" + grid + "; and " + field.getGrid() + ").",
                        "Save them to separate files, or interpolate first with field.on(grid).");
            }
            if (!names.add(field.getName())) {
                throw new AnalabException(
                        "Two of the fields are called " + Text.quote(field.getName()) + ".",
                        "Name them in a map: save([first: a.field, second: b.field], 'both.nc').");
            }
        }
        steps.forEach(step -> requireAlike(first, step));
        return grid;
    }

    private static void requireAlike(List<Field> first, List<Field> step) {
        boolean alike = step.size() == first.size();
        for (int f = 0; alike && f < step.size(); f++) {
            Field a = first.get(f);
            Field b = step.get(f);
            alike = a.getName().equals(b.getName())
                    && a.getUnits().equals(b.getUnits())
                    && a.getGrid().hasPointsOf(b.getGrid());
        }
        if (!alike) {
            throw new AnalabException(
                    "The steps of the series differ in their variables, units or grid.",
                    "Save them to separate files.");
        }
    }

    /** The time of each step, which must rise. */
    public static List<Instant> times(List<List<Field>> steps) {
        List<Instant> times = new ArrayList<>();
        for (List<Field> step : steps) {
            Instant time = step.get(0).validTime().orElse(null);
            if (time == null || (!times.isEmpty() && !time.isAfter(times.get(times.size() - 1)))) {
                throw new AnalabException(
                        "Step " + (times.size() + 1) + " of the series has no time, or none later than the one before.",
                        "To save results side by side, name them in a map: save([first: a, second: b], 'both.nc').");
            }
            times.add(time);
        }
        return times;
    }
}
