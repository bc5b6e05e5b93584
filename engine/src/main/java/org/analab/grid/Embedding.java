package org.analab.grid;

import org.analab.core.Parallel;

/** Turns positions into the Cartesian coordinates in which a grid measures distance. */
final class Embedding {
    private Embedding() {}

    static Points of(Grid grid, double[] xs, double[] ys, double[] heights) {
        int count = xs.length;
        double[] x = new double[count];
        double[] y = new double[count];
        double[] z = new double[count];
        if (grid.isSpherical()) {
            Parallel.blocks(count, 65_536, (from, to) -> {
                for (int p = from; p < to; p++) {
                    double[] up = Sphere.up(xs[p], ys[p]);
                    x[p] = Sphere.RADIUS * up[0];
                    y[p] = Sphere.RADIUS * up[1];
                    z[p] = Sphere.RADIUS * up[2];
                }
            });
            return new Points(x, y, z, heights, 0, 0);
        }
        if (grid.isGeographic()) {
            Position centre = grid.centre();
            double perLat = Math.toRadians(Sphere.RADIUS);
            double perLon = perLat * Math.cos(Math.toRadians(centre.y()));
            for (int p = 0; p < count; p++) {
                x[p] = perLon * Points.shortest(xs[p] - centre.x(), 360);
                y[p] = perLat * (ys[p] - centre.y());
            }
            return new Points(x, y, z, heights, perLon * grid.xAxis().period(), 0);
        }
        return new Points(
                grid.kind() == Grid.Kind.COLUMN ? x : xs.clone(),
                grid.kind() == Grid.Kind.PLANE ? ys.clone() : y,
                z,
                heights,
                grid.xAxis().period(),
                grid.yAxis().period());
    }
}
