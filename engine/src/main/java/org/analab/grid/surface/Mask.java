package org.analab.grid.surface;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Parallel;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Interpolation;
import org.analab.grid.Lengths;
import org.analab.grid.Levels;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.grid.Sites;

/** The part of a grid that results leave out. It hides points, and changes no value at the others. */
public sealed interface Mask {
    /** Whether each cell is left out; or each point, if it differs between levels. */
    boolean[] on(Grid grid, Points stations);

    /** Whether each site is left out: it is if all the grid points around it are. */
    default boolean[] at(Sites sites, Grid grid, Points stations) {
        boolean[] points = on(grid, stations);
        boolean[] out = new boolean[sites.size()];
        for (int site = 0; site < out.length; site++) {
            int own = site;
            out[own] = !Double.isNaN(sites.i()[own]);
            if (out[own]) {
                Interpolation.weights(
                        grid, sites.location(own), (point, weight) -> out[own] &= points[point % points.length]);
            }
        }
        return out;
    }

    private static boolean[] where(int count, IntPredicate test) {
        boolean[] out = new boolean[count];
        Parallel.blocks(count, 4096, (from, to) -> {
            for (int point = from; point < to; point++) {
                out[point] = test.test(point);
            }
        });
        return out;
    }

    /** The cells that are half land or more, or the others. */
    record Coast(boolean land) implements Mask {
        @Override
        public boolean[] on(Grid grid, Points stations) {
            Field fraction = LandFraction.on(grid);
            return where(grid.cells(), cell -> (fraction.getAt(cell) >= 0.5) == land);
        }

        @Override
        public String toString() {
            return land ? "land" : "sea";
        }
    }

    /** What is further than this from every station, in the horizontal. */
    record Beyond(Quantity distance) implements Mask {
        @Override
        public boolean[] on(Grid grid, Points stations) {
            return among(grid.points(IntStream.range(0, grid.cells()).toArray(), null), grid, stations);
        }

        @Override
        public boolean[] at(Sites sites, Grid grid, Points stations) {
            return among(sites.points(grid), grid, stations);
        }

        private boolean[] among(Points places, Grid grid, Points stations) {
            double reach = Lengths.on(grid, distance, "beyond");
            PointIndex index = new PointIndex(stations);
            return where(
                    places.size(),
                    p -> stations.size() == 0
                            || (Double.isFinite(places.x()[p] + places.y()[p])
                                    && places.squaredDistance(p, stations, index.nearest(places, p, 1)[0])
                                            > reach * reach));
        }

        @Override
        public String toString() {
            return "beyond(" + distance + ")";
        }
    }

    /** Where a field of shares is a half or more, or has no value. */
    record Flagged(Field flags, String source) implements Mask {
        public Flagged {
            if (flags.getMin() < -1e-6 || flags.getMax() > 1 + 1e-6) {
                throw new AnalabException(
                        "A mask is 1 where it leaves out and 0 elsewhere, and " + source + " runs from "
                                + Text.number(flags.getMin(), 4) + " to " + Text.number(flags.getMax(), 4) + ".",
                        "Say which values to leave out, like where: { it < 0 }.");
            }
        }

        @Override
        public boolean[] on(Grid grid, Points stations) {
            Field local = flags.getGrid().levels().isEmpty()
                    ? flags.averagedOn(grid.withLevels(Levels.NONE))
                    : flags.on(grid);
            return where(local.getGrid().size(), point -> !(local.getAt(point) < 0.5));
        }

        @Override
        public String toString() {
            return source;
        }
    }
}
