package org.analab.grid;

import java.util.Arrays;
import java.util.stream.Stream;
import org.analab.linear.Vectors;

/**
 * Places in the space where distances are straight lines: on the sphere that is three-dimensional, so distances are
 * chords, and on a plane z is 0. Nobody changes the arrays once they are here.
 *
 * @param height for {@code verticalLength}; no part of the distance
 * @param periodX the distance after which x comes round again, or 0
 * @param covariates for {@code across}, each over its scale; no part of the distance
 */
public record Points(
        double[] x, double[] y, double[] z, double[] height, double periodX, double periodY, double[][] covariates) {
    private static final double[][] NO_COVARIATES = {};

    public Points(double[] x, double[] y, double[] z, double[] height, double periodX, double periodY) {
        this(x, y, z, height, periodX, periodY, NO_COVARIATES);
    }

    public Points with(double[][] newCovariates) {
        return new Points(x, y, z, height, periodX, periodY, newCovariates);
    }

    /** Points along a line, such as times. */
    public static Points along(double[] x) {
        double[] zeros = new double[x.length];
        return new Points(x, zeros, zeros, zeros, 0, 0);
    }

    public int size() {
        return x.length;
    }

    public Points select(int[] indices) {
        return new Points(
                Vectors.select(x, indices),
                Vectors.select(y, indices),
                Vectors.select(z, indices),
                Vectors.select(height, indices),
                periodX,
                periodY,
                covariates.length == 0
                        ? covariates
                        : Stream.of(covariates)
                                .map(values -> Vectors.select(values, indices))
                                .toArray(double[][]::new));
    }

    /** The squared distance from point i to point j of the others, the shortest way round. */
    public double squaredDistance(int i, Points others, int j) {
        double dx = shortest(x[i] - others.x[j], periodX);
        double dy = shortest(y[i] - others.y[j], periodY);
        double dz = z[i] - others.z[j];
        return dx * dx + dy * dy + dz * dz;
    }

    /** A difference of coordinates, the shortest way round if there is a period. */
    public static double shortest(double difference, double period) {
        return period == 0 ? difference : difference - period * Math.rint(difference / period);
    }

    /** The diagonal of the box around the points. */
    public double extent() {
        return Math.sqrt(Stream.of(x, y, z)
                .map(values -> Arrays.stream(values).summaryStatistics())
                .mapToDouble(all -> Math.pow(all.getMax() - all.getMin(), 2))
                .sum());
    }
}
