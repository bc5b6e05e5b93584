package org.analab.correlation.vertical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.correlation.ControlVectors;
import org.analab.correlation.FastCorrelation;
import org.analab.linear.Exponential;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/**
 * The factor exp(−|a − b|²) between points' covariates as a short sum Σ g(a) g(b), by Cholesky's factorization with
 * pivots. A correlation C times that factor is then Σ D C D, where the diagonal D holds one mode g.
 */
public record CovariateModes(List<double[]> modes) {
    /** What is left of the factor at any pair of points. Few points can afford the finer one. */
    private static final double FINE = 1e-13;

    private static final double USUAL = 1e-9;
    private static final int FEW = 10_000;
    private static final int MOST_MODES = 2000;

    /** An array for each covariate, over its scale. */
    public static CovariateModes of(double[][] covariates) {
        int size = covariates[0].length;
        List<double[]> modes = new ArrayList<>();
        double[] left = Vectors.filled(size, 1);
        for (int pivot = 0; size > 0 && left[pivot] > (size <= FEW ? FINE : USUAL); pivot = largest(left)) {
            Monitor.checkCancelled();
            if (modes.size() == MOST_MODES || !Memory.fits(2.0 * size * modes.size())) {
                throw new AnalabException(
                        "A scale in across: is tiny beside the range of its covariate, so hardly any two points are related.",
                        "Give a larger one, in the covariate's own units.");
            }
            double[] mode = Vectors.filled(size, 1);
            multiply(covariates, pivot, covariates, 0, size, mode, new double[size]);
            for (double[] earlier : modes) {
                Vectors.addTo(mode, -earlier[pivot], earlier);
            }
            double[] scaled = Vectors.scaled(1 / Math.sqrt(left[pivot]), mode);
            Vectors.addTo(left, -1, Vectors.product(scaled, scaled));
            left[pivot] = 0;
            modes.add(scaled);
        }
        return new CovariateModes(modes);
    }

    private static int largest(double[] values) {
        int best = 0;
        for (int p = 1; p < values.length; p++) {
            best = values[p] > values[best] ? p : best;
        }
        return best;
    }

    /** The factor itself, between point i of the first and point j of the second. */
    public static double factor(double[][] a, int i, double[][] b, int j) {
        double sum = 0;
        for (int c = 0; c < a.length; c++) {
            sum += (a[c][i] - b[c][j]) * (a[c][i] - b[c][j]);
        }
        return Math.exp(-sum);
    }

    /** Multiplies the values {@code from <= j < to} by it. The spare array is as long. */
    public static void multiply(double[][] a, int i, double[][] b, int from, int to, double[] values, double[] spare) {
        Arrays.fill(spare, from, to, 0);
        for (int c = 0; c < a.length; c++) {
            double own = a[c][i];
            double[] others = b[c];
            for (int j = from; j < to; j++) {
                spare[j] += (own - others[j]) * (own - others[j]);
            }
        }
        Exponential.ofNegated(spare, from, to);
        for (int j = from; j < to; j++) {
            values[j] *= spare[j];
        }
    }

    /** A correlation between targets and sources, times the factor. */
    public static LinearOperator between(LinearOperator plain, double[][] targets, double[][] sources) {
        double[][] both = new double[targets.length][];
        Arrays.setAll(both, c -> Vectors.join(List.of(targets[c], sources[c])));
        CovariateModes all = of(both);
        CovariateModes rows = all.select(IntStream.range(0, plain.rows()).toArray());
        CovariateModes columns =
                all.select(IntStream.range(plain.rows(), both[0].length).toArray());
        return LinearOperator.of(
                plain.rows(),
                plain.columns(),
                x -> rows.product(plain, columns, x),
                y -> columns.product(plain.transpose(), rows, y));
    }

    /** A correlation among these modes' points, times the factor. */
    public FastCorrelation times(FastCorrelation plain) {
        return new FastCorrelation() {
            @Override
            public int rows() {
                return plain.rows();
            }

            @Override
            public double[] apply(double[] x) {
                return product(plain, CovariateModes.this, x);
            }

            @Override
            public LinearOperator among(int[] points) {
                LinearOperator part = plain.among(points);
                CovariateModes own = select(points);
                return LinearOperator.symmetric(points.length, x -> own.product(part, own, x));
            }

            @Override
            public LinearOperator root() {
                LinearOperator root = plain.root();
                return ControlVectors.beside(modes.stream()
                        .map(mode -> LinearOperator.diagonal(mode).times(root))
                        .toList());
            }

            @Override
            public String method() {
                return plain.method() + ", by modes of the covariates";
            }
        };
    }

    private CovariateModes select(int[] points) {
        return new CovariateModes(
                modes.stream().map(mode -> Vectors.select(mode, points)).toList());
    }

    private double[] product(LinearOperator plain, CovariateModes ofColumns, double[] x) {
        double[] y = new double[plain.rows()];
        for (int m = 0; m < modes.size(); m++) {
            Vectors.addTo(y, 1, Vectors.product(modes.get(m), plain.apply(Vectors.product(ofColumns.modes.get(m), x))));
        }
        return y;
    }
}
