package org.analab.correlation.lattice;

import java.util.ArrayList;
import java.util.List;
import org.analab.core.Memory;
import org.analab.core.Text;
import org.analab.correlation.Correlation;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.linear.Vectors;

/** Points in the space where a correlation is isotropic with a length of 1, reordered so that neighbours are close. */
public final class Cloud {
    /** The points themselves, their tree, and the vectors of a product. */
    private static final int DOUBLES_PER_POINT = 16;

    final double[] x;
    final double[] y;
    final double[] z;
    final double[] height;
    final Cluster all;
    private final int[] order;

    public Cloud(Correlation correlation, Points points) {
        int size = points.size();
        requireRoom(size);
        double[][] scaled = new double[3][size];
        for (int p = 0; p < size; p++) {
            double px = Points.shortest(points.x()[p], correlation.periodX());
            double py = Points.shortest(points.y()[p], correlation.periodY());
            for (int d = 0; d < 3; d++) {
                scaled[d][p] = correlation.scaled(d, px, py, points.z()[p]);
            }
        }
        order = new PointIndex(new Points(scaled[0], scaled[1], scaled[2], points.height(), 0, 0)).order();
        x = sorted(scaled[0]);
        y = sorted(scaled[1]);
        z = sorted(scaled[2]);
        height = sorted(points.height());
        all = Cluster.of(new double[][] {x, y, z}, 0, size);
    }

    static void requireRoom(int size) {
        Memory.require(
                (double) DOUBLES_PER_POINT * size,
                "A correlation between " + Text.count(size, "irregular point"),
                "Use fewer points, or give Java more memory.");
    }

    int size() {
        return order.length;
    }

    double[] place(int p) {
        return new double[] {x[p], y[p], z[p]};
    }

    /** Values in the given order of the points, put in this one. */
    double[] sorted(double[] values) {
        return Vectors.select(values, order);
    }

    double[] unsorted(double[] values) {
        double[] given = new double[values.length];
        for (int p = 0; p < given.length; p++) {
            given[order[p]] = values[p];
        }
        return given;
    }

    /** How many of x, y and z are needed to hold every point of this cloud and the other. */
    int dimensions(Cloud other) {
        if (!isConstant(z, z[0]) || !isConstant(other.z, z[0])) {
            return 3;
        }
        return isConstant(y, y[0]) && isConstant(other.y, y[0]) ? 1 : 2;
    }

    private static boolean isConstant(double[] values, double constant) {
        for (double value : values) {
            if (value != constant) {
                return false;
            }
        }
        return true;
    }

    /** Splits a cluster into parts no wider than the radius. */
    List<Cluster> tiles(Cluster cluster, double radius) {
        List<Cluster> tiles = new ArrayList<>();
        cluster.split(radius, Integer.MAX_VALUE, part -> {
            if (part.radius() <= radius) {
                tiles.add(part);
                return;
            }
            for (int p = part.from(); p < part.to(); p++) {
                tiles.add(new Cluster(p, p + 1, place(p), 0, List.of()));
            }
        });
        return tiles;
    }

    /** Roughly how many pairs of one of these points and one of the others lie within the range. */
    double pairs(Cloud others, double range) {
        int samples = Math.min(size(), 64);
        double count = 0;
        for (int s = 0; s < samples; s++) {
            count += others.all.countNear(place((int) ((s + 0.5) * size() / samples)), range);
        }
        return count * size() / samples;
    }
}
