package org.analab.io.gridded;

import java.time.Instant;
import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.grid.Coordinates;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.io.dataset.FieldSet;

/** Fields as a table with a row for each point. It is a view, and takes no memory of its own. */
public final class FieldTable {
    private FieldTable() {}

    /** The position, then a column for each field; several steps get a column of times before those. */
    public static Table of(List<List<Field>> steps) {
        Grid grid = FieldSet.commonGrid(steps);
        int points = grid.size();
        if ((long) points * steps.size() > Integer.MAX_VALUE) {
            throw new AnalabException("The series has too many values for a table.", "Save it as NetCDF (.nc).");
        }
        int rows = points * steps.size();
        Table table = Table.EMPTY;
        if (steps.size() > 1) {
            List<Instant> times = FieldSet.times(steps);
            table = table.with("time", Column.computed(rows, row -> times.get(row / points)));
        }
        for (String name : Coordinates.names(grid)) {
            String heading = name.equals("level") && grid.levels().isDepth() ? "depth" : name;
            table = table.with(
                    heading, Column.computed(rows, row -> Coordinates.get(grid.position(row % points), name)));
        }
        for (int f = 0; f < steps.get(0).size(); f++) {
            int index = f;
            String name = steps.get(0).get(f).getName();
            int size = steps.get(0).get(f).getGrid().size();
            table = table.with(
                    table.has(name) ? name + "_field" : name,
                    Column.computed(
                            rows, row -> steps.get(row / points).get(index).getAt(row % size)));
        }
        return table;
    }
}
