package org.analab.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.analab.linear.Vectors;

/** A k-d tree: finds the neighbours of a place among many points. It may be searched from several threads. */
public final class PointIndex {
    private static final int LEAF = 16;

    private final Points points;
    private final int[] order;
    private final boolean withHeights;
    /** Which of x, y, z and height the tree is built on. */
    private final int[] directions;
    /** The coordinates in the tree's order, so that a leaf is read in one run. */
    private final double[][] sorted;
    /** For each node, the lower and then the upper corner of its box. Node n has the children 2n and 2n + 1. */
    private final double[] boxes;

    public PointIndex(Points points) {
        this(points, false);
    }

    /** An index in which the difference in height is part of the distance. */
    public static PointIndex withHeights(Points points) {
        return new PointIndex(points, true);
    }

    private PointIndex(Points points, boolean withHeights) {
        this.points = points;
        order = IntStream.range(0, points.size()).toArray();
        double[][] all = {points.x(), points.y(), points.z(), withHeights ? points.height() : new double[0]};
        // A coordinate that never varies would only slow the building down.
        directions = IntStream.range(0, 4).filter(d -> d < 2 || varies(all[d])).toArray();
        this.withHeights = withHeights;
        sorted = Arrays.stream(directions).mapToObj(d -> all[d].clone()).toArray(double[][]::new);
        boxes = new double[2 * sorted.length * 4 * Integer.highestOneBit(points.size() / LEAF + 1)];
        build(1, 0, order.length);
    }

    private static boolean varies(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return true;
            }
        }
        return false;
    }

    /** The points in an order that keeps neighbours close together. */
    public int[] order() {
        return order.clone();
    }

    /** The nearest points to place i of the others, nearest first; of two equally near, the earlier. */
    public int[] nearest(Points others, int i, int count) {
        return nearestBefore(order.length, others, i, count);
    }

    /** As {@link #nearest}, among the points numbered below the end. */
    public int[] nearestBefore(int end, Points others, int i, int count) {
        Search search = new Search(others, i, end, Math.min(count, end), Double.POSITIVE_INFINITY);
        if (search.found.length > 0) {
            search.visit(1, 0, order.length);
        }
        return Arrays.copyOf(search.found, search.size);
    }

    /** The points no further than the radius from place i of the others, in no particular order. */
    public int[] within(Points others, int i, double radius) {
        Search search = new Search(others, i, order.length, 64, radius * radius);
        search.visit(1, 0, order.length);
        return Arrays.copyOf(search.found, search.size);
    }

    private void build(int node, int from, int to) {
        int widest = 0;
        int lower = 2 * sorted.length * node;
        int upper = lower + sorted.length;
        for (int d = 0; d < sorted.length; d++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                double value = sorted[d][i];
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            boxes[lower + d] = low;
            boxes[upper + d] = high;
            widest = high - low > boxes[upper + widest] - boxes[lower + widest] ? d : widest;
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            partition(sorted[widest], from, to - 1, middle);
            build(2 * node, from, middle);
            build(2 * node + 1, middle, to);
        }
    }

    /** Hoare's selection: afterwards no key before the middle exceeds one after it. */
    private void partition(double[] keys, int low, int high, int middle) {
        while (low < high) {
            double pivot = keys[middle];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < middle ? i : low;
            high = middle < i ? j : high;
        }
    }

    private void swap(int i, int j) {
        for (double[] coordinates : sorted) {
            double kept = coordinates[i];
            coordinates[i] = coordinates[j];
            coordinates[j] = kept;
        }
        int kept = order[i];
        order[i] = order[j];
        order[j] = kept;
    }

    private final class Search {
        private final double[] place;
        private final double[] periods = {points.periodX(), points.periodY(), 0, 0};
        private final int end;
        private final boolean ranked;
        private final double[] distances;
        private int[] found;
        private int size;
        private double limit;
        /** The part of every squared distance that comes from the coordinates that never vary. */
        private double common;

        Search(Points others, int i, int end, int capacity, double squaredRadius) {
            double[] all = {others.x()[i], others.y()[i], others.z()[i], withHeights ? others.height()[i] : 0};
            place = Vectors.select(all, directions);
            for (int d = 2; d < (withHeights ? 4 : 3) && order.length > 0; d++) {
                double offset = all[d] - (d == 2 ? points.z() : points.height())[0];
                common += Arrays.binarySearch(directions, d) < 0 ? offset * offset : 0;
            }
            this.end = end;
            ranked = squaredRadius == Double.POSITIVE_INFINITY;
            found = new int[capacity];
            distances = new double[ranked ? capacity : 0];
            limit = squaredRadius;
        }

        void visit(int node, int from, int to) {
            if (to - from <= LEAF) {
                scan(from, to);
                return;
            }
            int middle = (from + to) >>> 1;
            double left = gap(2 * node);
            double right = gap(2 * node + 1);
            if (left <= right && left <= limit) {
                visit(2 * node, from, middle);
            }
            if (right <= limit) {
                visit(2 * node + 1, middle, to);
            }
            if (left > right && left <= limit) {
                visit(2 * node, from, middle);
            }
        }

        /** The squared distance to a node's box, never overstated. */
        private double gap(int node) {
            double sum = common;
            for (int d = 0; d < place.length; d++) {
                double low = boxes[2 * place.length * node + d];
                double high = boxes[(2 * node + 1) * place.length + d];
                double gap = Math.abs(Points.shortest(place[d] - (low + high) / 2, periods[d])) - (high - low) / 2;
                sum += gap > 0 ? gap * gap : 0;
            }
            return sum * (1 - 1e-9);
        }

        private void scan(int from, int to) {
            for (int i = from; i < to; i++) {
                if (order[i] >= end) {
                    continue;
                }
                double dx = Points.shortest(sorted[0][i] - place[0], periods[0]);
                double dy = Points.shortest(sorted[1][i] - place[1], periods[1]);
                double distance = dx * dx + dy * dy + common;
                for (int d = 2; d < place.length; d++) {
                    distance += (sorted[d][i] - place[d]) * (sorted[d][i] - place[d]);
                }
                if (distance <= limit && ranked) {
                    rank(order[i], distance);
                } else if (distance <= limit) {
                    found = size == found.length ? Arrays.copyOf(found, 2 * size) : found;
                    found[size++] = order[i];
                }
            }
        }

        private void rank(int point, double distance) {
            if (size == found.length && distance == limit && point > found[size - 1]) {
                return;
            }
            int at = size < found.length ? size++ : size - 1;
            while (at > 0
                    && (distances[at - 1] > distance || (distances[at - 1] == distance && found[at - 1] > point))) {
                distances[at] = distances[at - 1];
                found[at] = found[at - 1];
                at--;
            }
            distances[at] = distance;
            found[at] = point;
            limit = size == found.length ? distances[size - 1] : limit;
        }
    }
}
