package org.analab.correlation;

import org.analab.core.AnalabException;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.grid.Position;
import org.analab.grid.Sphere;
import org.analab.linear.Exponential;
import org.jspecify.annotations.Nullable;

/**
 * A correlation function of the difference between two {@link Points}, 1 at no distance. Where a direction wraps, it
 * is summed over every way round and scaled back to 1, since cutting it at the far side would not give a covariance.
 */
public final class Correlation {
    private static final double NEGLIGIBLE = 1e-17;
    private static final double MOST_WAYS_ROUND = 100_000;

    private final Shape shape;
    private final double length;
    private final double crossLength;
    private final double verticalLength;
    private final double periodX;
    private final double periodY;
    private final boolean spherical;
    /** Rows that take a difference to the scaled long, cross and radial axes; null if it is isotropic. */
    private final double @Nullable [] axes;

    private final double inverseSquare;
    private final double reach;
    private final double scale;

    private Correlation(Shape shape, double[] lengths, double[] periods, boolean spherical, double @Nullable [] axes) {
        this.shape = shape;
        this.length = lengths[0];
        this.crossLength = lengths[1];
        this.verticalLength = lengths[2];
        this.periodX = periods[0];
        this.periodY = periods[1];
        this.spherical = spherical;
        this.axes = axes;
        this.inverseSquare = 1 / (length * length);
        this.reach = periodX > 0 || periodY > 0 ? range(NEGLIGIBLE) : 0;
        if ((2.0 * turns(periodX) + 1) * (2.0 * turns(periodY) + 1) > MOST_WAYS_ROUND) {
            throw new AnalabException(
                    "The length of this " + shape.word() + " is several times the size of the periodic grid.",
                    "Check its unit, and give a length shorter than the grid.");
        }
        this.scale = 1 / everyWayRound(0, 0, 0);
    }

    /** Along a line, such as time. */
    public static Correlation along(Shape shape, double length) {
        return new Correlation(
                shape, new double[] {length, length, Double.POSITIVE_INFINITY}, new double[2], false, null);
    }

    /**
     * In the space of a grid. On the sphere, the axes of an anisotropic function keep the directions that they have
     * at the grid's centre, which keeps it a covariance.
     *
     * @param angle of the first length, in degrees north of east
     * @param verticalLength infinite if height does not matter
     */
    public static Correlation on(
            Grid grid, Shape shape, double length, double crossLength, double angle, double verticalLength) {
        Points space = grid.embed(new double[0], new double[0], new double[0]);
        double[] axes = length == crossLength ? null : axes(grid, length, crossLength, Math.toRadians(angle));
        double[] lengths = {length, crossLength, verticalLength};
        return new Correlation(
                shape, lengths, new double[] {space.periodX(), space.periodY()}, grid.isSpherical(), axes);
    }

    private static double[] axes(Grid grid, double length, double crossLength, double angle) {
        Position centre = grid.centre();
        boolean sphere = grid.isSpherical();
        double[] east = sphere ? Sphere.east(centre.x()) : new double[] {1, 0, 0};
        double[] north = sphere ? Sphere.north(centre.x(), centre.y()) : new double[] {0, 1, 0};
        double[] up = sphere ? Sphere.up(centre.x(), centre.y()) : new double[] {0, 0, 1};
        double[] axes = new double[9];
        for (int d = 0; d < 3; d++) {
            axes[d] = (Math.cos(angle) * east[d] + Math.sin(angle) * north[d]) / length;
            axes[3 + d] = (Math.cos(angle) * north[d] - Math.sin(angle) * east[d]) / crossLength;
            axes[6 + d] = up[d] / Math.sqrt(length * crossLength);
        }
        return axes;
    }

    public Shape shape() {
        return shape;
    }

    /** The longer of its horizontal lengths. */
    public double length() {
        return Math.max(length, crossLength);
    }

    /** The longer of its horizontal lengths over the shorter. */
    public double elongation() {
        return length() / Math.min(length, crossLength);
    }

    /** Infinite if height does not matter. */
    public double verticalLength() {
        return verticalLength;
    }

    /** The distance beyond which it stays below the threshold. */
    public double range(double threshold) {
        return length() * shape.range(threshold);
    }

    /** The correlation of point i of the first with point j of the second. */
    public double between(Points a, int i, Points b, int j) {
        double horizontal = horizontal(a.x()[i] - b.x()[j], a.y()[i] - b.y()[j], a.z()[i] - b.z()[j]);
        return verticalLength == Double.POSITIVE_INFINITY
                ? horizontal
                : horizontal * vertical(a.height()[i] - b.height()[j]);
    }

    /**
     * The correlations of point i of the first with the points {@code from <= j < to} of the second, several times
     * faster than one by one. Each lands at its own j, and the spare array is as long.
     */
    public void between(Points a, int i, Points b, int from, int to, double[] values, double[] spare) {
        if (reach > 0 || shape == Shape.GASPARI_COHN) {
            for (int j = from; j < to; j++) {
                values[j] = between(a, i, b, j);
            }
            return;
        }
        scaledSquares(a.x()[i], a.y()[i], a.z()[i], b, from, to, values);
        if (shape != Shape.GAUSSIAN) {
            for (int j = from; j < to; j++) {
                values[j] = Math.sqrt(values[j]);
            }
            System.arraycopy(values, from, spare, from, to - from);
        }
        if (dependsOnHeight()) {
            addSquaredRises(a.height()[i], b.height(), from, to, values);
        }
        Exponential.ofNegated(values, from, to);
        if (shape == Shape.SOAR) {
            for (int j = from; j < to; j++) {
                values[j] *= 1 + spare[j];
            }
        }
    }

    private void scaledSquares(double x, double y, double z, Points b, int from, int to, double[] squares) {
        double[] xs = b.x();
        double[] ys = b.y();
        double[] zs = b.z();
        if (axes != null) {
            for (int j = from; j < to; j++) {
                squares[j] = scaledSquare(x - xs[j], y - ys[j], z - zs[j]);
            }
            return;
        }
        double perSquare = inverseSquare;
        for (int j = from; j < to; j++) {
            double dx = x - xs[j];
            double dy = y - ys[j];
            double dz = z - zs[j];
            squares[j] = (dx * dx + dy * dy + dz * dz) * perSquare;
        }
    }

    private void addSquaredRises(double height, double[] heights, int from, int to, double[] sums) {
        double perLength = 1 / verticalLength;
        for (int j = from; j < to; j++) {
            double rise = (height - heights[j]) * perLength;
            sums[j] += rise * rise;
        }
    }

    /** The factor for a difference in position. */
    public double horizontal(double dx, double dy, double dz) {
        return reach == 0 ? direct(dx, dy, dz) : scale * everyWayRound(dx, dy, dz);
    }

    /** The factor for a difference in height. */
    public double vertical(double rise) {
        double scaled = rise / verticalLength;
        return Math.exp(-scaled * scaled);
    }

    public boolean dependsOnHeight() {
        return verticalLength != Double.POSITIVE_INFINITY;
    }

    public boolean isIsotropic() {
        return axes == null;
    }

    /** Whether its points lie on the earth's sphere. */
    public boolean isSpherical() {
        return spherical;
    }

    public double periodX() {
        return periodX;
    }

    public double periodY() {
        return periodY;
    }

    public boolean wraps() {
        return periodX > 0 || periodY > 0;
    }

    /** What brings the sum over every way round back to 1. */
    public double scale() {
        return scale;
    }

    public Correlation withoutHeight() {
        return withVerticalLength(Double.POSITIVE_INFINITY);
    }

    public Correlation withVerticalLength(double newLength) {
        double[] lengths = {length, crossLength, newLength};
        return new Correlation(shape, lengths, new double[] {periodX, periodY}, spherical, axes);
    }

    /** One coordinate of a vector in the space where this function is isotropic, with a length of 1. */
    public double scaled(int axis, double x, double y, double z) {
        double[] a = axes;
        if (a == null) {
            return (axis == 0 ? x : axis == 1 ? y : z) / length;
        }
        return a[3 * axis] * x + a[3 * axis + 1] * y + a[3 * axis + 2] * z;
    }

    /** The scalar product, in that space, of two vectors of the plane. */
    public double product(double x1, double y1, double x2, double y2) {
        return scaled(0, x1, y1, 0) * scaled(0, x2, y2, 0) + scaled(1, x1, y1, 0) * scaled(1, x2, y2, 0);
    }

    private int turns(double period) {
        return period == 0 ? 0 : (int) (reach / period + 0.5);
    }

    private double everyWayRound(double dx, double dy, double dz) {
        double x = Points.shortest(dx, periodX);
        double y = Points.shortest(dy, periodY);
        int turnsX = turns(periodX);
        int turnsY = turns(periodY);
        double sum = 0;
        for (int m = -turnsX; m <= turnsX; m++) {
            for (int n = -turnsY; n <= turnsY; n++) {
                sum += direct(x + m * periodX, y + n * periodY, dz);
            }
        }
        return sum;
    }

    private double direct(double dx, double dy, double dz) {
        return shape.ofSquared(scaledSquare(dx, dy, dz));
    }

    private double scaledSquare(double dx, double dy, double dz) {
        double[] a = axes;
        if (a == null) {
            return (dx * dx + dy * dy + dz * dz) * inverseSquare;
        }
        double along = a[0] * dx + a[1] * dy + a[2] * dz;
        double across = a[3] * dx + a[4] * dy + a[5] * dz;
        double radial = a[6] * dx + a[7] * dy + a[8] * dz;
        return along * along + across * across + radial * radial;
    }
}
