package org.analab.correlation.multipole;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.core.Lazy;
import org.analab.core.Parallel;
import org.analab.correlation.Accuracy;
import org.analab.correlation.Correlation;
import org.analab.correlation.CorrelationOperator;
import org.analab.correlation.FastCorrelation;
import org.analab.correlation.TouchedPoints;
import org.analab.grid.Points;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/** C between points in no regular order, by a {@link MultipoleSum}. */
public final class MultipoleCorrelation implements FastCorrelation {
    /** With no more rows in H than this, and twice the entries, the formula is as fast. */
    private static final int MOST_ASSEMBLED = 2048;

    private static final int ROWS_PER_TASK = 64;
    /** In nanoseconds for each point: a product is seldom cheaper, so it is not worth planning. */
    private static final double LEAST_COST = 1000;

    private final Correlation correlation;
    private final int size;
    private final Function<int[], Points> points;
    private final Accuracy accuracy;
    private final CorrelationOperator other;
    private final Lazy<Points> all = new Lazy<>(this::all);
    private final Lazy<MultipoleSum> whole = new Lazy<>(this::whole);

    /** The function gives the points with the indices asked for. The other method gives the root. */
    public MultipoleCorrelation(
            Correlation correlation,
            int size,
            Function<int[], Points> points,
            Accuracy accuracy,
            CorrelationOperator other) {
        this.correlation = correlation;
        this.size = size;
        this.points = points;
        this.accuracy = accuracy;
        this.other = other;
    }

    private Points all() {
        MultipoleSum.requireRoom(size);
        return points.apply(IntStream.range(0, size).toArray());
    }

    private MultipoleSum whole() {
        return MultipoleSum.among(correlation, all.get(), accuracy);
    }

    @Override
    public int rows() {
        return size;
    }

    /** A vector that is mostly zeros, as Hᵀw is, is summed from the points where it is not, and nothing is stored. */
    @Override
    public double[] apply(double[] x) {
        int[] used = IntStream.range(0, size).filter(p -> x[p] != 0).toArray();
        if (used.length == 0) {
            return new double[size];
        }
        return used.length < size / 2
                ? MultipoleSum.between(correlation, all.get(), points.apply(used), accuracy)
                        .apply(Vectors.select(x, used))
                : whole.get().apply(x);
    }

    /** Planned once, where {@link #apply} would plan each product anew. */
    @Override
    public LinearOperator among(int[] chosen) {
        Lazy<MultipoleSum> sum = new Lazy<>(() -> MultipoleSum.among(correlation, points.apply(chosen), accuracy));
        return LinearOperator.symmetric(
                chosen.length, x -> x.length == 0 ? x : sum.get().apply(x));
    }

    /** In nanoseconds for each point: a method with a dearer product loses to such a sum, as it needs a table too. */
    double spreadingCost() {
        return correlation.dependsOnHeight() ? 5000 : 250;
    }

    @Override
    public double[][] applyToEach(double[][] fields) {
        return Arrays.stream(fields).map(whole.get()::apply).toArray(double[][]::new);
    }

    @Override
    public LinearOperator seenBy(SparseMatrix h) {
        return isFew(h)
                ? assembled(h)
                : seenBy(TouchedPoints.of(h), Double.POSITIVE_INFINITY).orElseThrow();
    }

    static boolean isFew(SparseMatrix h) {
        return h.entries() <= 2 * MOST_ASSEMBLED && h.rows() <= MOST_ASSEMBLED;
    }

    /** H C Hᵀ stored whole, from the formula for a row of entries at a time. */
    private LinearOperator assembled(SparseMatrix h) {
        Lazy<DenseMatrix> matrix = new Lazy<>(() -> {
            Points at =
                    points.apply(IntStream.range(0, h.entries()).map(h::column).toArray());
            double[][] rows = new double[h.rows()][h.rows()];
            Parallel.blocks(rows.length, ROWS_PER_TASK, (from, to) -> {
                double[][] work = new double[3][h.entries()];
                for (int i = from; i < to; i++) {
                    fill(rows, i, h, at, work);
                }
            });
            return new DenseMatrix(rows, rows.length);
        });
        return LinearOperator.symmetric(h.rows(), x -> matrix.get().apply(x));
    }

    /** Row i from the diagonal on, and its mirror image. */
    private void fill(double[][] rows, int i, SparseMatrix h, Points at, double[][] work) {
        double[] sums = work[0];
        Arrays.fill(sums, 0);
        for (int e = h.start(i); e < h.start(i + 1); e++) {
            correlation.between(at, e, at, h.start(i), sums.length, work[1], work[2]);
            Vectors.addTo(sums, h.weight(e), work[1]);
        }
        for (int j = i; j < rows.length; j++) {
            double sum = 0;
            for (int f = h.start(j); f < h.start(j + 1); f++) {
                sum += h.weight(f) * sums[f];
            }
            rows[i][j] = sum;
            rows[j][i] = sum;
        }
    }

    /** H C Hᵀ, unless a product would cost more than this many nanoseconds on one core. */
    Optional<LinearOperator> seenBy(TouchedPoints touched, double limit) {
        SparseMatrix h = touched.weights();
        if (h.entries() == 0) {
            return Optional.of(LinearOperator.symmetric(h.rows(), x -> new double[x.length]));
        }
        if (LEAST_COST * h.columns() > limit) {
            return Optional.empty();
        }
        Points read = points.apply(touched.points());
        boolean folded = MultipoleSum.gainsBy(h);
        MultipoleSum sum = folded
                ? MultipoleSum.seenBy(correlation, read, h, accuracy)
                : MultipoleSum.among(correlation, read, accuracy);
        LinearOperator product = LinearOperator.symmetric(folded ? h.rows() : h.columns(), sum::apply);
        return sum.cost() > limit ? Optional.empty() : Optional.of(folded ? product : h.around(product));
    }

    @Override
    public LinearOperator root() {
        return other.root();
    }

    @Override
    public String method() {
        return "multipoles";
    }
}
