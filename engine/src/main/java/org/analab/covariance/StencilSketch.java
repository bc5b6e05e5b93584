package org.analab.covariance;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Parallel;
import org.analab.correlation.Correlation;
import org.analab.grid.Points;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/**
 * Weighted sums over points, cut down to one point each, or to two for a difference: the centre of its positive weights
 * and that of its negative ones. An interpolated wind has 32 points, and so 1024 terms in its covariance with another.
 * A sum stays whole if the cut would change it by more than the allowance.
 */
final class StencilSketch {
    private static final int BLOCK = 4096;

    private final SparseMatrix given;
    private final Points places;
    private final Correlation correlation;
    private final ObservedCovariance.Allowance allowance;
    private final Part[] parts;

    /** Entry e of the weights lies at point e. */
    StencilSketch(SparseMatrix given, Points places, Correlation correlation, ObservedCovariance.Allowance allowance) {
        this.given = given;
        this.places = places;
        this.correlation = correlation;
        this.allowance = allowance;
        parts = new Part[(given.rows() + BLOCK - 1) / BLOCK];
        Parallel.blocks(given.rows(), BLOCK, (from, to) -> parts[from / BLOCK] = new Part(from, to));
    }

    SparseMatrix weights() {
        int[] starts = new int[given.rows() + 1];
        for (int row = 0; row < given.rows(); row++) {
            starts[row + 1] = starts[row] + parts[row / BLOCK].counts[row % BLOCK];
        }
        double[] all = joined(part -> part.weights);
        return new SparseMatrix(
                all.length, starts, IntStream.range(0, all.length).toArray(), all);
    }

    Points points() {
        return new Points(
                joined(part -> part.centres.x()),
                joined(part -> part.centres.y()),
                joined(part -> part.centres.z()),
                joined(part -> part.centres.height()),
                places.periodX(),
                places.periodY());
    }

    private double[] joined(Function<Part, double[]> column) {
        return Vectors.join(Stream.of(parts)
                .map(part -> Arrays.copyOf(column.apply(part), part.size))
                .toList());
    }

    /** The sketches of some rows in turn. */
    private final class Part {
        final int[] counts;
        final double[] weights;
        final Points centres;
        int size;

        Part(int from, int to) {
            counts = new int[to - from];
            int room = given.start(to) - given.start(from) + 2;
            weights = new double[room];
            centres = new Points(new double[room], new double[room], new double[room], new double[room], 0, 0);
            for (int row = from; row < to; row++) {
                int first = size;
                // The cuts are tried from the boldest on: all its points together, level by level, or none.
                for (int cut = 0; cut < 3; cut++) {
                    size = first;
                    mergeRuns(row, cut);
                    if (size - first == given.start(row + 1) - given.start(row) || fits(row, first)) {
                        break;
                    }
                }
                counts[row - from] = size - first;
            }
        }

        private void mergeRuns(int row, int cut) {
            int last = given.start(row + 1);
            for (int from = given.start(row), to = from + 1; to <= last; to++) {
                if (to == last || cut == 2 || (cut == 1 && places.height()[to] != places.height()[from])) {
                    merge(from, to, 1);
                    merge(from, to, -1);
                    from = to;
                }
            }
        }

        /** Adds one point for those entries whose weights have this sign. */
        private void merge(int from, int to, double sign) {
            double total = 0;
            for (int e = from; e < to; e++) {
                total += Math.max(0, sign * given.weight(e));
            }
            if (total > 0) {
                centres.x()[size] = centre(places.x(), places.periodX(), from, to, sign / total);
                centres.y()[size] = centre(places.y(), places.periodY(), from, to, sign / total);
                centres.z()[size] = centre(places.z(), 0, from, to, sign / total);
                centres.height()[size] = centre(places.height(), 0, from, to, sign / total);
                weights[size++] = sign * total;
            }
        }

        private double centre(double[] coordinates, double period, int from, int to, double perWeight) {
            double centre = coordinates[from];
            for (int e = from + 1; e < to; e++) {
                centre += Math.max(0, given.weight(e) * perWeight)
                        * Points.shortest(coordinates[e] - coordinates[from], period);
            }
            return centre;
        }

        /** Scales the points from the first on to fit the row best, and says whether what is lost is allowed. */
        private boolean fits(int row, int first) {
            int from = given.start(row);
            int to = given.start(row + 1);
            double whole = variance(places, given.weights(), from, to);
            double shared = 0;
            for (int p = first; p < size; p++) {
                for (int e = from; e < to; e++) {
                    shared += weights[p] * given.weight(e) * correlation.between(centres, p, places, e);
                }
            }
            double scale = shared / variance(centres, weights, first, size);
            for (int p = first; p < size; p++) {
                weights[p] *= scale;
            }
            return whole - scale * shared <= allowance.of(row, whole, correlation.shape());
        }
    }

    private double variance(Points points, double[] weights, int from, int to) {
        double sum = 0;
        for (int a = from; a < to; a++) {
            sum += weights[a] * weights[a];
            for (int b = from; b < a; b++) {
                sum += 2 * weights[a] * weights[b] * correlation.between(points, a, points, b);
            }
        }
        return sum;
    }
}
