package org.analab.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.analab.linear.Vectors;

/**
 * Places on a grid, such as stations: each has a {@link Position} and a {@link Location}. Nobody changes the arrays
 * once they are here.
 *
 * @param height the site's own elevation, or 0 where it does not matter
 * @param ground the elevation at which the background is taken: the terrain's if a lapse rate leads from there to the
 *     site, and otherwise the site's own
 */
public record Sites(
        double[] x, double[] y, double[] level, double[] height, double[] ground, double[] i, double[] j, double[] k) {
    public int size() {
        return x.length;
    }

    public Position position(int site) {
        return new Position(x[site], y[site], level[site]);
    }

    public Location location(int site) {
        return new Location(i[site], j[site], k[site]);
    }

    /** In the space where distances are measured, at their own heights or those of their levels. */
    public Points points(Grid grid) {
        Levels levels = grid.levels();
        return grid.embed(
                x,
                y,
                levels.isEmpty()
                        ? height
                        : Arrays.stream(level).map(levels::heightOf).toArray());
    }

    public Sites select(int[] sites) {
        return of(array -> Vectors.select(array.apply(this), sites));
    }

    /** The sites of each in turn. */
    public static Sites join(List<Sites> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : of(array -> Vectors.join(parts.stream().map(array).toList()));
    }

    private static Sites of(Function<Function<Sites, double[]>, double[]> make) {
        return new Sites(
                make.apply(Sites::x),
                make.apply(Sites::y),
                make.apply(Sites::level),
                make.apply(Sites::height),
                make.apply(Sites::ground),
                make.apply(Sites::i),
                make.apply(Sites::j),
                make.apply(Sites::k));
    }
}
