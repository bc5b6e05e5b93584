package org.analab.linear;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.analab.core.Monitor;
import org.analab.core.Text;

/**
 * The symmetric root of a matrix with no negative entries, as a Chebyshev series in the matrix. It needs no memory,
 * but many products: about eight times the root of the condition number.
 */
public final class PolynomialRoot {
    private static final double WANTED = 1e-7;
    private static final int HIGHEST_DEGREE = 1024;

    private PolynomialRoot() {}

    public static LinearOperator of(LinearOperator matrix) {
        int size = matrix.rows();
        double top = 1.001
                * Arrays.stream(matrix.apply(Vectors.filled(size, 1))).max().orElse(1);
        double[] probe = Vectors.normal(size, new SplittableRandom(1));
        double[] expected = matrix.apply(probe);
        for (int degree = 32; ; degree *= 2) {
            Monitor.step("Finding the square root of the correlation", degree, HIGHEST_DEGREE, Double.NaN);
            // The series converges fast only on an interval that stops short of zero; the last resort is to include it.
            double bottom = degree == HIGHEST_DEGREE ? 0 : top * Math.pow(7.0 / degree, 2);
            LinearOperator root = series(matrix, degree, bottom, top);
            double error = Vectors.norm(Vectors.sum(root.apply(root.apply(probe)), -1, expected)) / Math.sqrt(size);
            if (error > WANTED && degree == HIGHEST_DEGREE) {
                Monitor.current()
                        .warn("The square root of this correlation is exact only to about " + Text.number(error, 1)
                                + ". psas needs no root, and a gaussian has an exact one.");
            }
            if (error <= WANTED || degree == HIGHEST_DEGREE) {
                return root;
            }
        }
    }

    private static LinearOperator series(LinearOperator matrix, int degree, double bottom, double top) {
        double middle = (top + bottom) / 2;
        double half = (top - bottom) / 2;
        double[] coefficients = new double[degree];
        for (int node = 0; node < degree; node++) {
            double angle = Math.PI * (node + 0.5) / degree;
            double value = Math.sqrt(middle + half * Math.cos(angle));
            for (int k = 0; k < degree; k++) {
                coefficients[k] += (k == 0 ? 1 : 2) * value * Math.cos(k * angle) / degree;
            }
        }
        return LinearOperator.symmetric(matrix.rows(), x -> {
            double[] sum = Vectors.scaled(coefficients[0], x);
            double[] before = new double[x.length];
            double[] current = x;
            for (int k = 1; k < degree; k++) {
                double[] next = matrix.apply(current);
                double factor = (k == 1 ? 1 : 2) / half;
                for (int i = 0; i < next.length; i++) {
                    next[i] = factor * (next[i] - middle * current[i]) - before[i];
                }
                Vectors.addTo(sum, coefficients[k], next);
                before = current;
                current = next;
            }
            return sum;
        });
    }
}
