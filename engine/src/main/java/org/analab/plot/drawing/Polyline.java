package org.analab.plot.drawing;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing run of points. */
public final class Polyline {
    private double[] coordinates = new double[32];
    private int size;

    public void add(double x, double y) {
        if (2 * size == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 4 * size);
        }
        coordinates[2 * size] = x;
        coordinates[2 * size++ + 1] = y;
    }

    public int size() {
        return size;
    }

    public double x(int index) {
        return coordinates[2 * index];
    }

    public double y(int index) {
        return coordinates[2 * index + 1];
    }

    /** The distance from the point before. */
    public double stepTo(int index) {
        double dx = x(index) - x(index - 1);
        double dy = y(index) - y(index - 1);
        return Math.sqrt(dx * dx + dy * dy);
    }

    public double length() {
        double length = 0;
        for (int i = 1; i < size; i++) {
            length += stepTo(i);
        }
        return length;
    }

    /** Each point taken elsewhere, to NaN if it has no place there. */
    public Polyline mapped(Mapping mapping) {
        Polyline mapped = new Polyline();
        for (int i = 0; i < size; i++) {
            double[] point = mapping.apply(x(i), y(i));
            mapped.add(point[0], point[1]);
        }
        return mapped;
    }

    /** Without the points that lie within the tolerance of the rest, by Douglas and Peucker's method. */
    public Polyline simplified(double tolerance) {
        Polyline kept = new Polyline();
        int[] pending = new int[size + 1];
        int count = 0;
        pending[count++] = size - 1;
        kept.add(x(0), y(0));
        for (int from = 0; count > 0 && size > 1; ) {
            int to = pending[count - 1];
            int farthest = farthest(from, to, tolerance);
            if (farthest < 0) {
                kept.add(x(to), y(to));
                from = to;
                count--;
            } else {
                pending[count++] = farthest;
            }
        }
        return kept;
    }

    private int farthest(int from, int to, double tolerance) {
        double dx = x(to) - x(from);
        double dy = y(to) - y(from);
        double squared = dx * dx + dy * dy + 1e-30;
        double worst = tolerance * tolerance;
        int farthest = -1;
        for (int i = from + 1; i < to; i++) {
            double px = x(i) - x(from);
            double py = y(i) - y(from);
            double along = Math.max(0, Math.min(1, (px * dx + py * dy) / squared));
            double distance = (px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy);
            if (distance > worst) {
                worst = distance;
                farthest = i;
            }
        }
        return farthest;
    }

    /** The runs between the points that are NaN. */
    public List<Polyline> pieces() {
        List<Polyline> pieces = new ArrayList<>();
        Polyline piece = new Polyline();
        for (int i = 0; i <= size; i++) {
            if (i < size && !Double.isNaN(x(i) + y(i))) {
                piece.add(x(i), y(i));
            } else if (piece.size > 0) {
                pieces.add(piece);
                piece = new Polyline();
            }
        }
        return pieces;
    }

    public void appendTo(Path2D path) {
        path.moveTo(x(0), y(0));
        for (int i = 1; i < size; i++) {
            path.lineTo(x(i), y(i));
        }
    }
}
