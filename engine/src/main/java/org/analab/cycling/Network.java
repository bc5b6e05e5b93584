package org.analab.cycling;

import java.util.Arrays;
import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Coordinates;
import org.analab.grid.Grid;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** Places for a twin experiment to observe: rows at grid points, with no values yet. */
public final class Network {
    private Network() {}

    /**
     * Every so many points along each horizontal axis.
     *
     * @param level null for all the grid's levels
     * @param random how many of those points to draw; 0 for all of them
     */
    public static Table on(Grid grid, int every, @Nullable Quantity level, int random, long seed) {
        List<Quantity> levels = grid.levels().values();
        if (level != null && !levels.contains(level)) {
            throw new AnalabException(
                    "The grid has no level " + level + ".",
                    levels.isEmpty() ? "Remove level:." : "Choose among " + Text.list(levels) + ".");
        }
        int[] points = Indices.where(
                grid.size(),
                point -> point % grid.nx() % every == 0
                        && point % grid.cells() / grid.nx() % every == 0
                        && (level == null || levels.get(point / grid.cells()).equals(level)));
        if (random > points.length) {
            throw new AnalabException(
                    "random: asks for " + Text.count(random, "point") + " out of " + points.length + ".",
                    "Ask for fewer, or use a finer grid.");
        }
        int[] chosen = random == 0
                ? points
                : Arrays.stream(Indices.shuffled(points.length, seed), 0, random)
                        .map(i -> points[i])
                        .sorted()
                        .toArray();
        Table table = Table.EMPTY;
        for (String name : Coordinates.names(grid)) {
            double[] values = Arrays.stream(chosen)
                    .mapToDouble(point -> Coordinates.get(grid.position(point), name))
                    .toArray();
            table = table.with(name, Column.of(values, Coordinates.units(grid, name)));
        }
        return table.with("value", Column.of(Vectors.filled(chosen.length, Double.NaN), ""))
                .from("the network");
    }
}
