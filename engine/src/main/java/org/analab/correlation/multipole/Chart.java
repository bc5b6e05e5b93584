package org.analab.correlation.multipole;

import java.util.Arrays;
import org.analab.core.Parallel;
import org.analab.correlation.Correlation;
import org.analab.grid.Points;
import org.analab.grid.Sphere;
import org.analab.linear.Vectors;

/**
 * Two coordinates u and v, in units of L, in which a shift along u changes no distance. On the sphere they are the
 * longitude and latitude of a frame whose equator meets the points.
 */
final class Chart {
    private final Correlation correlation;
    /** In units of L. */
    private final double radius;

    private final double[][] frame;

    Chart(Correlation correlation, Points points) {
        this.correlation = correlation;
        radius = Sphere.RADIUS / correlation.length();
        double x = Arrays.stream(points.x()).sum();
        double y = Arrays.stream(points.y()).sum();
        double lon = Math.toDegrees(Math.atan2(y, x));
        double lat = Math.toDegrees(Math.atan2(Arrays.stream(points.z()).sum(), Math.hypot(x, y)));
        frame = new double[][] {Sphere.up(lon, lat), Sphere.east(lon), Sphere.north(lon, lat)};
    }

    /** On a plane, a shift along v changes no distance either. */
    boolean isFlat() {
        return !correlation.isSpherical();
    }

    /** The points' x, y and z in units of L, their height, and their u and v. */
    double[][] coordinates(Points points) {
        double[][] all = new double[6][points.size()];
        Parallel.blocks(points.size(), 4096, (from, to) -> {
            double[] place = new double[3];
            for (int p = from; p < to; p++) {
                for (int d = 0; d < 3; d++) {
                    place[d] = correlation.scaled(d, points.x()[p], points.y()[p], points.z()[p]);
                    all[d][p] = place[d];
                }
                all[Tree.HEIGHT][p] = correlation.dependsOnHeight() ? points.height()[p] : 0;
                if (isFlat()) {
                    all[Tree.U][p] = place[0];
                    all[Tree.V][p] = place[1];
                } else {
                    double up = Vectors.dot(frame[0], place);
                    double east = Vectors.dot(frame[1], place);
                    all[Tree.U][p] = radius * Math.atan2(east, up);
                    all[Tree.V][p] =
                            radius * Math.atan2(Vectors.dot(frame[2], place), Math.sqrt(up * up + east * east));
                }
            }
        });
        return all;
    }

    /** The squared distance is squared(v − v′) + shrink(v) shrink(v′) squared(u − u′). */
    double squared(double difference) {
        double chord = isFlat() ? difference : 2 * radius * Math.sin(difference / (2 * radius));
        return chord * chord;
    }

    double shrink(double v) {
        return isFlat() ? 1 : Math.cos(v / radius);
    }
}
