package org.analab.local;

import org.analab.grid.Points;
import org.analab.grid.Sphere;
import org.analab.linear.Vectors;

/** A box round some places. On the sphere it lies along the ground. */
public final class Region {
    private final Points places;
    private final double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    /** Along each axis from the first place, and then in height. */
    private final double[] low = Vectors.filled(4, Double.POSITIVE_INFINITY);

    private final double[] high = Vectors.filled(4, Double.NEGATIVE_INFINITY);

    public Region(Points places, Metric metric) {
        this.places = places;
        if (metric.spherical()) {
            double lon = Math.toDegrees(Math.atan2(places.y()[0], places.x()[0]));
            double lat = Math.toDegrees(Math.atan2(places.z()[0], Math.hypot(places.x()[0], places.y()[0])));
            axes[0] = Sphere.east(lon);
            axes[1] = Sphere.north(lon, lat);
            axes[2] = Sphere.up(lon, lat);
        }
        for (int p = 0; p < places.size(); p++) {
            for (int d = 0; d < 4; d++) {
                double at = coordinate(p, d);
                low[d] = Math.min(low[d], at);
                high[d] = Math.max(high[d], at);
            }
        }
    }

    /** Of one of its places: along one of the three axes, or in height. */
    double coordinate(int p, int direction) {
        return direction == 3 ? places.height()[p] : along(direction, places.x()[p], places.y()[p], places.z()[p]);
    }

    private double along(int axis, double x, double y, double z) {
        return axes[axis][0] * Points.shortest(x - places.x()[0], places.periodX())
                + axes[axis][1] * Points.shortest(y - places.y()[0], places.periodY())
                + axes[axis][2] * (z - places.z()[0]);
    }

    int widestDirection() {
        int widest = 0;
        for (int d = 1; d < 4; d++) {
            widest = high[d] - low[d] > high[widest] - low[widest] ? d : widest;
        }
        return widest;
    }

    /** The horizontal distance from a point to the box. */
    double distance(double x, double y, double z) {
        double sum = 0;
        for (int d = 0; d < 3; d++) {
            double period = d == 0 ? places.periodX() : d == 1 ? places.periodY() : 0;
            double fromMiddle = Points.shortest(along(d, x, y, z) - (low[d] + high[d]) / 2, period);
            double gap = Math.max(0, Math.abs(fromMiddle) - (high[d] - low[d]) / 2);
            sum += gap * gap;
        }
        return Math.sqrt(sum);
    }

    /** How far a height lies above or below the box. */
    double rise(double height) {
        return Math.max(0, Math.max(height - high[3], low[3] - height));
    }
}
