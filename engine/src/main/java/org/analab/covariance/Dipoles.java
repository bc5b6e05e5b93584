package org.analab.covariance;

import java.util.Arrays;
import org.analab.grid.Points;
import org.analab.linear.SparseMatrix;

/**
 * Weighted sums over points, in which every difference is cut down to two points: the centre of its positive weights
 * and that of its negative ones. An interpolated wind has 16 points, and so 256 terms in its covariance with another.
 */
final class Dipoles {
    private static final double BALANCED = 0.2;

    private final SparseMatrix given;
    private final Points places;
    private final double[][] coordinates;
    private final double[][] centres;
    private final SparseMatrix.Builder kept = new SparseMatrix.Builder();
    private int count;

    /** Entry e of the weights lies at point e. */
    Dipoles(SparseMatrix given, Points places) {
        this.given = given;
        this.places = places;
        coordinates = new double[][] {places.x(), places.y(), places.z(), places.height()};
        centres = new double[4][given.entries()];
        for (int row = 0; row < given.rows(); row++) {
            int from = given.start(row);
            int to = given.start(row + 1);
            double positive = total(from, to, 1);
            double negative = total(from, to, -1);
            if (Math.abs(positive + negative) < BALANCED * positive) {
                merge(from, to, positive);
                merge(from, to, negative);
            } else {
                for (int e = from; e < to; e++) {
                    merge(e, e + 1, given.weight(e));
                }
            }
            kept.endRow();
        }
    }

    private double total(int from, int to, int sign) {
        double sum = 0;
        for (int e = from; e < to; e++) {
            sum += sign * given.weight(e) > 0 ? given.weight(e) : 0;
        }
        return sum;
    }

    /** Adds one point for those entries whose weights have the sign of the total. */
    private void merge(int from, int to, double total) {
        double[] periods = {places.periodX(), places.periodY(), 0, 0};
        for (int d = 0; d < 4; d++) {
            centres[d][count] = coordinates[d][from];
            for (int e = from; e < to; e++) {
                double offset = Points.shortest(coordinates[d][e] - coordinates[d][from], periods[d]);
                centres[d][count] += Math.max(0, given.weight(e) / total) * offset;
            }
        }
        kept.add(count++, total);
    }

    SparseMatrix weights() {
        return kept.build(count);
    }

    Points points() {
        double[][] cut =
                Arrays.stream(centres).map(all -> Arrays.copyOf(all, count)).toArray(double[][]::new);
        return new Points(cut[0], cut[1], cut[2], cut[3], places.periodX(), places.periodY());
    }
}
