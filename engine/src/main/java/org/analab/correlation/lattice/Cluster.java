package org.analab.correlation.lattice;

import java.util.List;
import java.util.function.Consumer;

/** A run of a {@link Cloud}'s points, with a ball that holds them and the halves into which it splits, if any. */
record Cluster(int from, int to, double[] centre, double radius, List<Cluster> halves) {
    /** As in the tree that orders the points. */
    private static final int LEAF = 16;

    static Cluster of(double[][] coordinates, int from, int to) {
        return of(coordinates, from, to, new double[6]);
    }

    /** Leaves the lower and the upper corner of the points' box in {@code box}. */
    private static Cluster of(double[][] coordinates, int from, int to, double[] box) {
        List<Cluster> halves = List.of();
        if (to - from > LEAF) {
            double[] other = new double[6];
            int middle = (from + to) >>> 1;
            halves = List.of(of(coordinates, from, middle, box), of(coordinates, middle, to, other));
            for (int d = 0; d < 3; d++) {
                box[d] = Math.min(box[d], other[d]);
                box[3 + d] = Math.max(box[3 + d], other[3 + d]);
            }
        } else {
            for (int d = 0; d < 3; d++) {
                box[d] = Double.POSITIVE_INFINITY;
                box[3 + d] = Double.NEGATIVE_INFINITY;
                for (int p = from; p < to; p++) {
                    box[d] = Math.min(box[d], coordinates[d][p]);
                    box[3 + d] = Math.max(box[3 + d], coordinates[d][p]);
                }
            }
        }
        double[] centre = {(box[0] + box[3]) / 2, (box[1] + box[4]) / 2, (box[2] + box[5]) / 2};
        double farthest = 0;
        for (int p = from; p < to; p++) {
            double squared = squared(centre, coordinates[0][p], coordinates[1][p], coordinates[2][p]);
            farthest = squared > farthest ? squared : farthest;
        }
        return new Cluster(from, to, centre, Math.sqrt(farthest), halves);
    }

    static double squared(double[] place, double x, double y, double z) {
        double dx = x - place[0];
        double dy = y - place[1];
        double dz = z - place[2];
        return dx * dx + dy * dy + dz * dz;
    }

    int size() {
        return to - from;
    }

    private double distance(double[] place) {
        return Math.sqrt(squared(centre, place[0], place[1], place[2]));
    }

    /** Visits the largest parts that are within both limits, or else cannot be split. */
    void split(double widest, int largest, Consumer<Cluster> visitor) {
        if (halves.isEmpty() || (radius <= widest && size() <= largest)) {
            visitor.accept(this);
        } else {
            halves.forEach(half -> half.split(widest, largest, visitor));
        }
    }

    /** Visits parts that between them hold every point within the range of a place. */
    void near(double[] place, double range, Consumer<Cluster> visitor) {
        double distance = distance(place);
        if (distance > range + radius) {
            return;
        }
        if (halves.isEmpty() || distance + radius <= range) {
            visitor.accept(this);
        } else {
            halves.get(0).near(place, range, visitor);
            halves.get(1).near(place, range, visitor);
        }
    }

    /** Roughly how many points lie within the range of a place. */
    double countNear(double[] place, double range) {
        double distance = distance(place);
        if (distance > range + radius) {
            return 0;
        }
        if (halves.isEmpty() || radius < range / 4) {
            return distance <= range ? size() : 0;
        }
        return halves.get(0).countNear(place, range) + halves.get(1).countNear(place, range);
    }
}
