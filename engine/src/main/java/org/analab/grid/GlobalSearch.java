package org.analab.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.linear.Vectors;

/**
 * Finds the nearest point of a curvilinear grid that covers much of the earth. Such a grid bends so sharply about its
 * poles that a search must start close by.
 */
final class GlobalSearch {
    private final Points points;
    /** The points from south to north, and the sine of the latitude of each. */
    private final int[] order;

    private final double[] sines;
    /** The squared diagonal of the largest cell: a place farther than this from every point is outside. */
    private final double reach;

    private GlobalSearch(Points points, int nx) {
        this.points = points;
        double[] z = points.z();
        order = IntStream.range(0, z.length)
                .mapToLong(p -> ((long) (z[p] * Integer.MAX_VALUE) << Integer.SIZE) | p)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        sines = Vectors.select(z, order);
        reach = IntStream.range(0, z.length - nx)
                .filter(p -> p % nx < nx - 1)
                .mapToDouble(p -> points.squaredDistance(p, points, p + nx + 1))
                .max()
                .orElse(0);
    }

    /** Of unit vectors in rows of nx. Empty if all lie within a quarter of a circle of the middle one. */
    static Optional<GlobalSearch> of(Points points, int nx) {
        int count = points.z().length;
        int middle = count / nx / 2 * nx + nx / 2;
        boolean global = IntStream.range(0, count).anyMatch(p -> points.squaredDistance(p, points, middle) > 2);
        return global ? Optional.of(new GlobalSearch(points, nx)) : Optional.empty();
    }

    /** The point nearest to a unit vector, or -1 if none is within reach. */
    int nearest(double[] up) {
        int found = Arrays.binarySearch(sines, up[2]);
        int start = found >= 0 ? found : -found - 1;
        int nearest = -1;
        double least = reach;
        for (int step = -1; step <= 1; step += 2) {
            for (int at = step < 0 ? start - 1 : start; at >= 0 && at < order.length; at += step) {
                double dz = sines[at] - up[2];
                if (dz * dz > least) {
                    break;
                }
                double dx = points.x()[order[at]] - up[0];
                double dy = points.y()[order[at]] - up[1];
                if (dx * dx + dy * dy + dz * dz < least) {
                    least = dx * dx + dy * dy + dz * dz;
                    nearest = order[at];
                }
            }
        }
        return nearest;
    }
}
