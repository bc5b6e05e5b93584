package org.analab.grid.surface;

import java.lang.ref.SoftReference;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Lengths;
import org.analab.grid.Levels;
import org.analab.grid.Points;
import org.analab.grid.Position;
import org.analab.grid.Sphere;
import org.jspecify.annotations.Nullable;

/** The share of each grid cell that is land, by Natural Earth's coasts at 1:10 million. Large lakes are water. */
public final class LandFraction {
    /** The name of this covariate. */
    public static final String NAME = "land";

    /** Each cell is sampled at the square of a number between these, so that there are about so many samples in all. */
    private static final int FEWEST_ACROSS = 3;

    private static final int MOST_ACROSS = 16;
    private static final double SAMPLES = 4e6;

    /** Tuning and sweeps ask for one grid again and again. */
    private static volatile SoftReference<@Nullable Field> last = new SoftReference<>(null);

    private LandFraction() {}

    /** On the grid's surface, whatever its levels. */
    public static Field on(Grid whole) {
        if (!whole.isGeographic()) {
            throw new AnalabException(
                    "land and sea come from the world's coasts, and the grid (" + whole + ") has no latitudes.",
                    "Use a geographic grid, or give a field of your own to covariate or mask.");
        }
        Grid grid = whole.withLevels(Levels.NONE);
        Field known = last.get();
        if (known == null || !known.getGrid().equals(grid)) {
            known = Field.wrapping(grid, fractions(grid), NAME, "");
            last = new SoftReference<>(known);
        }
        return known;
    }

    private static double[] fractions(Grid grid) {
        int across = (int) Math.max(FEWEST_ACROSS, Math.min(MOST_ACROSS, Math.sqrt(SAMPLES / grid.cells())));
        double centre = grid.centre().x();
        double reach = IntStream.range(0, grid.cells())
                .mapToDouble(
                        cell -> Math.abs(Points.shortest(grid.position(cell).x() - centre, 360)))
                .max()
                .orElseThrow();
        double step = Math.toDegrees(Math.max(Lengths.spacing(grid, 0), Lengths.spacing(grid, 1)) / Sphere.RADIUS);
        // Towards a pole a cell spans many more degrees of longitude than of arc.
        reach += 1 + 10 * step;
        Shores shores = new Shores(centre - reach, centre + reach, step / across / 2);
        double[] fractions = new double[grid.cells()];
        Parallel.blocks(fractions.length, 1024, (from, to) -> {
            Monitor.checkCancelled();
            for (int cell = from; cell < to; cell++) {
                int i = cell % grid.nx();
                int j = cell / grid.nx();
                int land = 0;
                for (int a = 0; a < across; a++) {
                    for (int b = 0; b < across; b++) {
                        Position at = grid.position(i + (a + 0.5) / across - 0.5, j + (b + 0.5) / across - 0.5, 0);
                        land += shores.isLand(at.x(), at.y()) ? 1 : 0;
                    }
                }
                fractions[cell] = (double) land / (across * across);
            }
        });
        return fractions;
    }
}
