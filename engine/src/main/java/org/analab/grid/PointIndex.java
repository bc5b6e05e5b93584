package org.analab.grid;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A k-d tree: finds the neighbours of a place among many points. It may be searched from several threads. */
public final class PointIndex {
    private static final int LEAF = 16;

    private final Points points;
    private final int[] order;
    /** The coordinates in the tree's order, so that a leaf is read in one run. */
    private final double[][] sorted;
    /** For each node, the lower and then the upper corner of its box. Node n has the children 2n and 2n + 1. */
    private final double[] boxes;

    public PointIndex(Points points) {
        this.points = points;
        order = IntStream.range(0, points.size()).toArray();
        sorted = new double[][] {
            points.x().clone(), points.y().clone(), points.z().clone()
        };
        boxes = new double[6 * 4 * Integer.highestOneBit(points.size() / LEAF + 1)];
        build(1, 0, order.length);
    }

    /** The points in an order that keeps neighbours close together. */
    public int[] order() {
        return order.clone();
    }

    /** The nearest points to place i of the others, nearest first; of two equally near, the earlier. */
    public int[] nearest(Points others, int i, int count) {
        Search search = new Search(others, i, Math.min(count, order.length), Double.POSITIVE_INFINITY);
        if (search.found.length > 0) {
            search.visit(1, 0, order.length);
        }
        return Arrays.copyOf(search.found, search.size);
    }

    /** The points no further than the radius from place i of the others, in no particular order. */
    public int[] within(Points others, int i, double radius) {
        Search search = new Search(others, i, 64, radius * radius);
        search.visit(1, 0, order.length);
        return Arrays.copyOf(search.found, search.size);
    }

    private void build(int node, int from, int to) {
        int widest = 0;
        for (int d = 0; d < 3; d++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                double value = sorted[d][i];
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            boxes[6 * node + d] = low;
            boxes[6 * node + 3 + d] = high;
            widest = high - low > boxes[6 * node + 3 + widest] - boxes[6 * node + widest] ? d : widest;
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
        private final double[] periods = {points.periodX(), points.periodY(), 0};
        private final boolean ranked;
        private final double[] distances;
        private int[] found;
        private int size;
        private double limit;

        Search(Points others, int i, int capacity, double squaredRadius) {
            place = new double[] {others.x()[i], others.y()[i], others.z()[i]};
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
            double sum = 0;
            for (int d = 0; d < 3; d++) {
                double low = boxes[6 * node + d];
                double high = boxes[6 * node + 3 + d];
                double gap = Math.abs(Points.shortest(place[d] - (low + high) / 2, periods[d])) - (high - low) / 2;
                sum += gap > 0 ? gap * gap : 0;
            }
            return sum * (1 - 1e-9);
        }

        private void scan(int from, int to) {
            for (int i = from; i < to; i++) {
                double dx = Points.shortest(sorted[0][i] - place[0], periods[0]);
                double dy = Points.shortest(sorted[1][i] - place[1], periods[1]);
                double dz = sorted[2][i] - place[2];
                double distance = dx * dx + dy * dy + dz * dz;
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
