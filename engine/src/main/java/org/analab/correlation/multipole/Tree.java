package org.analab.correlation.multipole;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A quadtree that is split on demand. Splitting keeps the order of the points within each quarter. */
final class Tree {
    static final int HEIGHT = 3;
    static final int U = 4;
    static final int V = 5;

    /** Smaller boxes than this share of the whole are lost in the rounding of the coordinates. */
    private static final double FINEST = 0x1p-40;

    /** The square of the chart that holds every point. */
    record Square(double u, double v, double side) {
        static Square around(double[][] some, double[][] others) {
            double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
            double side = FINEST;
            for (int d = 0; d < 2; d++) {
                double high = Double.NEGATIVE_INFINITY;
                for (double[] values : new double[][] {some[U + d], others[U + d]}) {
                    for (double value : values) {
                        low[d] = value < low[d] ? value : low[d];
                        high = value > high ? value : high;
                    }
                }
                side = Math.max(side, high - low[d]);
            }
            return new Square(low[0], low[1], side);
        }

        double middleU(Box box) {
            return u + (box.column + 0.5) * box.side;
        }

        double middleV(Box box) {
            return v + (box.row + 0.5) * box.side;
        }
    }

    final Square square;
    final Box root;
    /** As {@link Chart#coordinates} gives them, and in that order. */
    final double[][] coordinates;

    final int[] order;

    Tree(Square square, double[][] coordinates) {
        this.square = square;
        this.coordinates = coordinates;
        order = IntStream.range(0, coordinates[0].length).toArray();
        root = box(0, 0, square.side, 0, order.length);
    }

    private Box box(long column, long row, double side, int from, int to) {
        double[] bounds = new double[8];
        for (int d = 0; d <= HEIGHT; d++) {
            double[] values = coordinates[d];
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int p = from; p < to; p++) {
                double value = values[order[p]];
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            bounds[d] = low;
            bounds[4 + d] = high;
        }
        return new Box(column, row, side, from, to, bounds);
    }

    boolean canSplit(Box box) {
        return box.side > FINEST * square.side;
    }

    List<Box> split(Box box) {
        if (box.quarters.isEmpty()) {
            int middle = partition(V, square.middleV(box), box.from, box.to);
            double u = square.middleU(box);
            int[] ends = {box.from, partition(U, u, box.from, middle), middle, partition(U, u, middle, box.to), box.to};
            List<Box> quarters = new ArrayList<>();
            for (int q = 0; q < 4; q++) {
                if (ends[q] < ends[q + 1]) {
                    quarters.add(box(2 * box.column + q % 2, 2 * box.row + q / 2, box.side / 2, ends[q], ends[q + 1]));
                }
            }
            box.quarters = quarters;
        }
        return box.quarters;
    }

    /** Puts the points below the limit first, and returns where the others begin. */
    private int partition(int direction, double limit, int from, int to) {
        double[] values = coordinates[direction];
        int[] above = new int[to - from];
        int end = from;
        for (int p = from; p < to; p++) {
            int point = order[p];
            above[p - end] = point;
            order[end] = point;
            end += values[point] < limit ? 1 : 0;
        }
        System.arraycopy(above, 0, order, end, to - end);
        return end;
    }
}
