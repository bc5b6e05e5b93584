package org.analab.local.error;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.ObservedCovariance;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.grid.Points;
import org.analab.grid.Sphere;
import org.analab.grid.State;
import org.analab.linear.Indices;
import org.analab.local.Family;
import org.analab.local.Metric;
import org.analab.local.Region;
import org.analab.local.Tile;

/**
 * A block of grid points, with every variable that a family of observations tells of.
 *
 * @param from its first index along x, y and the levels
 * @param to the index after its last
 */
record GridTile(Layout layout, int[] from, int[] to) implements Tile<GridTile> {
    /** Of a polynomial that follows the error: the nodes for each length of B, and those that it has in any case. */
    private static final double NODES_PER_LENGTH = 4;

    private static final int SPARE_NODES = 2;

    /**
     * What all tiles of a family share.
     *
     * @param smooth whether the error changes so gently that it can be interpolated
     */
    record Layout(BackgroundCovariance b, int[] variables, Metric metric, boolean smooth) {
        static Layout of(BackgroundCovariance b, Family family) {
            State state = b.state();
            int[] variables =
                    Indices.where(state.names().size(), variable -> (termsOf(b, variable) & family.terms()) != 0);
            boolean smooth =
                    !b.hasMask() && !b.followsTerrain() && family.metric().isGaussian();
            return new Layout(b, variables, family.metric(), smooth);
        }

        /** The terms of B that a variable feels anywhere: a sigma or a balance may be zero in places. */
        private static long termsOf(BackgroundCovariance b, int variable) {
            int size = b.state().grid().size();
            int count = b.hasMask() ? size : Math.min(size, 1009);
            ObservedCovariance seen = b.entries(IntStream.range(0, count)
                    .map(n -> b.state().offset(variable) + (int) ((long) n * size / count))
                    .toArray());
            return IntStream.range(0, count).mapToLong(seen::terms).reduce(0, (x, y) -> x | y);
        }

        Grid grid() {
            return b.state().grid();
        }

        /** Of these grid points. */
        Points places(int[] points) {
            int[] cells =
                    Arrays.stream(points).map(point -> point % grid().cells()).toArray();
            Points ground = grid().points(cells, null);
            Levels levels = grid().levels();
            double[] heights = new double[points.length];
            Arrays.setAll(heights, p -> levels.isEmpty() ? 0 : levels.height(points[p] / grid().cells()));
            Points at = new Points(ground.x(), ground.y(), ground.z(), heights, ground.periodX(), ground.periodY());
            int offset = b.state().offset(variables[0]);
            return metric.places(
                    at,
                    b.entries(Arrays.stream(points).map(point -> offset + point).toArray()));
        }
    }

    static GridTile whole(Layout layout) {
        Grid grid = layout.grid();
        return new GridTile(layout, new int[3], new int[] {grid.nx(), grid.ny(), grid.nz()});
    }

    private int width(int direction) {
        return to[direction] - from[direction];
    }

    /** Every index along each direction. */
    int[][] all() {
        return evenly(Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** At most this many indices along x and y, and along the levels, with the ends among them. */
    int[][] evenly(int across, int up) {
        int[][] indices = new int[3][];
        for (int d = 0; d < 3; d++) {
            indices[d] = new int[Math.min(width(d), d < 2 ? across : up)];
            for (int n = 0; n < indices[d].length; n++) {
                indices[d][n] = from[d] + (int) ((long) n * (width(d) - 1) / Math.max(1, indices[d].length - 1));
            }
        }
        return indices;
    }

    /** The indices at which the error is computed. If it is smooth, they are few, and lie near Chebyshev's nodes. */
    int[][] nodes() {
        int[][] indices = all();
        double[] extents = layout.smooth ? extents() : new double[0];
        for (int d = 0; d < extents.length; d++) {
            int direction = d;
            int steps =
                    SPARE_NODES + (int) Math.ceil(NODES_PER_LENGTH * extents[d] / layout.metric.shortestLength()) - 1;
            if (steps < 0.6 * width(d) - 1 && steps < 20) {
                indices[d] = IntStream.rangeClosed(0, steps)
                        .map(n -> from[direction]
                                + (int) Math.round((width(direction) - 1) * (1 - Math.cos(Math.PI * n / steps)) / 2))
                        .distinct()
                        .toArray();
            }
        }
        return indices;
    }

    /** The grid points at these indices, x running fastest. */
    int[] points(int[][] indices) {
        Grid grid = layout.grid();
        int[] points = new int[indices[0].length * indices[1].length * indices[2].length];
        int at = 0;
        for (int k : indices[2]) {
            for (int j : indices[1]) {
                for (int i : indices[0]) {
                    points[at++] = k * grid.cells() + j * grid.nx() + i;
                }
            }
        }
        return points;
    }

    /** The entries of the state at these grid points, variable by variable. */
    int[] entries(int[] points) {
        int[] entries = new int[points.length * layout.variables.length];
        Arrays.setAll(
                entries, e -> layout.b.state().offset(layout.variables[e / points.length]) + points[e % points.length]);
        return entries;
    }

    /** Its lowest and highest points on the terrain and in each covariate, where those matter. */
    int[] extremes() {
        return layout.b.surfaces().stream()
                .flatMapToInt(surface -> Arrays.stream(extremes(surface)))
                .toArray();
    }

    private int[] extremes(double[] surface) {
        int[] points = points(all());
        int lowest = points[0];
        int highest = points[0];
        for (int point : points) {
            double value = surface[point % surface.length];
            double low = surface[lowest % surface.length];
            double high = surface[highest % surface.length];
            lowest = value < low || Double.isNaN(low) ? point : lowest;
            highest = value > high || Double.isNaN(high) ? point : highest;
        }
        return new int[] {lowest, highest};
    }

    /** A few of its grid points, which span it. */
    int[] sample(int across, int up) {
        return IntStream.concat(Arrays.stream(points(evenly(across, up))), Arrays.stream(extremes()))
                .toArray();
    }

    @Override
    public Region region() {
        return new Region(layout.places(sample(3, 2)), layout.metric);
    }

    @Override
    public int solves() {
        int[][] nodes = nodes();
        return nodes[0].length * nodes[1].length * nodes[2].length * layout.variables.length;
    }

    /** A few points cannot show where a tile lies if it bends far round the earth, or round a periodic domain. */
    @Override
    public boolean isTooLarge() {
        Grid grid = layout.grid();
        double[] extents = extents();
        return Tile.super.isTooLarge()
                || (grid.xAxis().wraps() && 3 * (width(0) - 1) > grid.nx())
                || (grid.yAxis().wraps() && 3 * (width(1) - 1) > grid.ny())
                || (grid.isSpherical() && Math.max(extents[0], extents[1]) > Sphere.RADIUS);
    }

    /** Its length along each direction, from edge to edge through its middle. */
    private double[] extents() {
        int[][] thirds = evenly(3, 3);
        IntStream.Builder lines = IntStream.builder();
        for (int d = 0; d < 3; d++) {
            for (int n = 0; n < 3; n++) {
                int[][] at = new int[3][];
                for (int e = 0; e < 3; e++) {
                    at[e] = new int[] {thirds[e][Math.min(e == d ? n : 1, thirds[e].length - 1)]};
                }
                lines.add(points(at)[0]);
            }
        }
        Points places = layout.places(lines.build().toArray());
        double[] extents = new double[3];
        for (int p = 0; p < 9; p++) {
            if (p % 3 > 0) {
                extents[p / 3] += p < 6
                        ? Math.sqrt(places.squaredDistance(p, places, p - 1))
                        : Math.abs(places.height()[p] - places.height()[p - 1]);
            }
        }
        return extents;
    }

    @Override
    public List<GridTile> halves() {
        double[] extents = extents();
        int longest = 0;
        for (int d = 1; d < 3; d++) {
            longest = width(longest) == 1 || (width(d) > 1 && extents[d] > extents[longest]) ? d : longest;
        }
        if (width(longest) == 1) {
            return List.of();
        }
        int[] end = to.clone();
        int[] start = from.clone();
        end[longest] = from[longest] + width(longest) / 2;
        start[longest] = end[longest];
        return List.of(new GridTile(layout, from, end), new GridTile(layout, start, to));
    }

    /** From values at the nodes to values at all its points, variable by variable, by a polynomial in each direction. */
    double[] interpolate(int[][] nodes, double[] values) {
        double[] known = values;
        int inner = 1;
        for (int d = 0; d < 3; d++) {
            int count = nodes[d].length;
            if (count < width(d)) {
                double[] finer = new double[known.length / count * width(d)];
                for (int i = 0; i < width(d); i++) {
                    for (int n = 0; n < count; n++) {
                        double weight = lagrange(nodes[d], n, from[d] + i);
                        for (int outer = 0; weight != 0 && outer < known.length / count / inner; outer++) {
                            for (int p = 0; p < inner; p++) {
                                finer[(outer * width(d) + i) * inner + p] +=
                                        weight * known[(outer * count + n) * inner + p];
                            }
                        }
                    }
                }
                known = finer;
            }
            inner *= width(d);
        }
        return known;
    }

    private static double lagrange(int[] nodes, int n, int index) {
        double weight = 1;
        for (int node : nodes) {
            weight *= node == nodes[n] ? 1 : (double) (index - node) / (nodes[n] - node);
        }
        return weight;
    }
}
