package org.analab.problem;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.ObservedCovariance;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.MatrixCaption;
import org.analab.linear.Rows;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;

/** The gain and the analysis error covariance written out, for problems small enough to look at. */
public final class ExplicitMatrices {
    public static final String POINT = "grid point";
    public static final String OBSERVATION = "observation";

    public static final MatrixCaption COVARIANCE = MatrixCaption.of("Pa", "analysis error covariance", POINT, POINT);

    private ExplicitMatrices() {}

    /** An operator's rows, each from one product. Progress is reported under the name of the task. */
    public static double[][] rows(LinearOperator operator, String task) {
        double[][] rows = new double[operator.rows()][];
        Memory.require(
                2.0 * rows.length * operator.columns(),
                "The matrix of the " + task + ", " + rows.length + " x " + operator.columns() + ",",
                "Use fewer observations, or a smaller grid.");
        AtomicLong done = new AtomicLong();
        Parallel.blocks(rows.length, 1, (row, end) -> {
            Monitor.step(task, done.getAndIncrement(), rows.length, Double.NaN);
            rows[row] = operator.adjoint(Vectors.unit(rows.length, row));
        });
        return rows;
    }

    /** Subtracts Vᵀ V from the target. */
    public static void subtractSquare(double[][] target, double[][] v) {
        Parallel.blocks(target.length, Rows.perBlock((double) v.length * target.length), (from, to) -> {
            for (int i = from; i < to; i++) {
                for (double[] row : v) {
                    Vectors.addTo(target[i], -row[i], row);
                }
            }
        });
    }

    /** The rows of K for these entries of the state. */
    public static DenseMatrix gain(Gain gain, int first, int count) {
        int observations = gain.weights(first).length;
        Memory.require(
                3.0 * count * observations,
                "The gain, " + count + " x " + observations + ",",
                "Use explain, which gives one point's weights.");
        double[][] rows = new double[count][];
        Parallel.blocks(count, 16, (from, to) -> {
            for (int row = from; row < to; row++) {
                rows[row] = gain.weights(first + row);
            }
        });
        return new DenseMatrix(rows, observations).called(MatrixCaption.of("K", "gain", POINT, OBSERVATION));
    }

    /** The diagonal of {@link #covariance}, for any K that is given row by row. */
    public static double[] variances(BackgroundCovariance b, InnovationCovariance s, IntFunction<double[]> weights) {
        DenseMatrix whole = DenseMatrix.symmetric(s.rows(), s::get);
        double[] variances = new double[b.rows()];
        Parallel.blocks(variances.length, 64, (from, to) -> {
            Monitor.checkCancelled();
            ObservedCovariance targets = b.entries(IntStream.range(from, to).toArray());
            double[][] cross = targets.covariances(IntStream.range(0, to - from).toArray(), s.background());
            for (int t = 0; t < cross.length; t++) {
                double[] k = weights.apply(from + t);
                variances[from + t] =
                        Math.max(0, targets.variance(t) + Vectors.dot(k, Vectors.addTo(whole.apply(k), -2, cross[t])));
            }
        });
        return variances;
    }

    /** B − K H B − B Hᵀ Kᵀ + K S Kᵀ, which holds for any K and is (I − K H) B for the best. */
    public static DenseMatrix covariance(BackgroundCovariance b, Gain gain, int first, int count) {
        double[][] known = gain.covariance().orElse(null);
        if (known != null) {
            return DenseMatrix.symmetric(count, (i, j) -> known[first + i][first + j])
                    .called(COVARIANCE);
        }
        InnovationCovariance s = gain.solver().system();
        Memory.require(
                (double) count * count + Math.pow(s.rows(), 2) + 3.0 * count * s.rows(),
                "The covariance, " + count + " x " + count + ",",
                "Use a.error, which is the square root of its diagonal.");
        double[][] k = gain(gain, first, count).getValues();
        DenseMatrix whole = DenseMatrix.symmetric(s.rows(), s::get);
        ObservedCovariance targets =
                b.entries(IntStream.range(first, first + count).toArray());
        double[][] half = new double[count][];
        Parallel.blocks(count, 16, (from, to) -> {
            for (int row = from; row < to; row++) {
                int point = row;
                double[] product = whole.apply(k[point]);
                Arrays.setAll(product, i -> targets.covariance(point, s.background(), i) - product[i] / 2);
                half[point] = product;
            }
        });
        return DenseMatrix.symmetric(
                        count,
                        (i, j) -> targets.covariance(i, targets, j)
                                - Vectors.dot(k[i], half[j])
                                - Vectors.dot(half[i], k[j]))
                .called(COVARIANCE);
    }
}
