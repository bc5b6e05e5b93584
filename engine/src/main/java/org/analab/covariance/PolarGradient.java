package org.analab.covariance;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.grid.Grid;
import org.analab.grid.Interpolation;
import org.analab.grid.Points;
import org.analab.grid.Position;
import org.analab.grid.Sphere;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;

/**
 * The gradient at a pole, where the points of a row coincide and have no differences. It is the slope of the plane that
 * fits the pole and some points of the next row, so it is one vector at every longitude.
 */
final class PolarGradient {
    private static final int MOST_POINTS = 8;

    private final Grid grid;
    private final int[] cells;

    /** For each of the cells, its weight in the gradient along x and along y of the earth's frame. */
    private final double[][] slopes;

    /** Empty unless the row is a pole of a latitude-longitude grid on the sphere. */
    static Optional<PolarGradient> ofRow(Grid grid, int row) {
        boolean pole = grid.kind() == Grid.Kind.LAT_LON
                && grid.isSpherical()
                && Math.abs(grid.yAxis().get(row)) > 90 - 1e-8;
        return pole && Math.abs(grid.yAxis().get(row == 0 ? 1 : row - 1)) < 90 - 1e-8
                ? Optional.of(new PolarGradient(grid, row))
                : Optional.empty();
    }

    private PolarGradient(Grid grid, int row) {
        this.grid = grid;
        int count = Math.min(MOST_POINTS, grid.nx());
        int ring = (row == 0 ? 1 : row - 1) * grid.nx();
        double step = grid.xAxis().wraps() ? (double) grid.nx() / count : (grid.nx() - 1.0) / (count - 1);
        cells = IntStream.rangeClosed(0, count)
                .map(n -> n == count ? row * grid.nx() : ring + (int) Math.round(n * step))
                .toArray();
        Points points = grid.points(cells, null);
        double[][] offsets = {centred(points.x()), centred(points.y())};
        // With two opposite meridians alone, nothing is known across them.
        double lift = 1e-9 * (Vectors.dot(offsets[0], offsets[0]) + Vectors.dot(offsets[1], offsets[1]));
        Cholesky normal = Cholesky.of(2, (a, b) -> Vectors.dot(offsets[a], offsets[b]) + (a == b ? lift : 0));
        slopes = new double[cells.length][];
        Arrays.setAll(slopes, n -> normal.solve(new double[] {offsets[0][n], offsets[1][n]}));
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    /** The weights that give the factor times the eastward or the northward derivative at a point of the pole's row. */
    void weights(int point, boolean eastward, double factor, Interpolation.Weights into) {
        Position at = grid.position(point);
        double[] direction = eastward ? Sphere.east(at.x()) : Sphere.north(at.x(), at.y());
        int level = point - point % grid.cells();
        for (int n = 0; n < cells.length; n++) {
            into.add(level + cells[n], factor * Vectors.dot(slopes[n], direction));
        }
    }
}
