package org.analab.correlation.multipole;

import org.analab.linear.RowSum;
import org.analab.linear.Vectors;

/**
 * The products Tᵢ(u) Tⱼ(v) of Chebyshev's polynomials on a box, in the order of their degree i + j. The first few, any
 * number of them, span the same functions on a box and on its quarters.
 */
final class Polynomials {
    /** Counts of terms are multiples of this, for {@link #addProducts}. */
    static final int GROUP = 4;

    private Polynomials() {}

    static int term(int alongU, int alongV) {
        return (alongU + alongV) * (alongU + alongV + 1) / 2 + alongV;
    }

    /** How many terms there are with no more than this degree, in whole groups. */
    static int upTo(int degree) {
        return term(degree + 1, 0) / GROUP * GROUP;
    }

    static int degree(int term) {
        return (int) ((Math.sqrt(8.0 * term + 1) - 1) / 2);
    }

    static int alongV(int term) {
        return term - term(degree(term), 0);
    }

    static int alongU(int term) {
        return degree(term) - alongV(term);
    }

    /** One of the Chebyshev-Lobatto nodes from 1 to -1. They include the ends, where the error is largest. */
    static double node(int index, int nodes) {
        return Math.cos(Math.PI * index / (nodes - 1));
    }

    /** The matrix from values at the nodes to coefficients. */
    static double[][] transform(int nodes) {
        double[][] matrix = new double[nodes][nodes];
        for (int i = 0; i < nodes; i++) {
            for (int n = 0; n < nodes; n++) {
                double ends = (i % (nodes - 1) == 0 ? 0.5 : 1) * (n % (nodes - 1) == 0 ? 0.5 : 1);
                matrix[i][n] = ends * 2 / (nodes - 1) * node(i * n, nodes);
            }
        }
        return matrix;
    }

    /** Transforms both indices of rows that are numbered i n + j. */
    static double[][] coefficients(double[][] transform, double[][] rows) {
        int n = transform.length;
        RowSum sum = new RowSum();
        double[][] given = rows;
        for (int pass = 0; pass < 2; pass++) {
            double[][] swapped = new double[n * n][rows[0].length];
            for (int row = 0; row < n * n; row++) {
                sum.start(swapped[row], rows[0].length);
                for (int j = 0; j < n; j++) {
                    sum.add(transform[row / n][j], given[row % n * n + j]);
                }
                sum.finish();
            }
            given = swapped;
        }
        return given;
    }

    /** Row t holds term t of a box in the terms of one of its quarters, which are numbered along u first. */
    static double[][] onQuarter(int quarter, int terms) {
        int nodes = degree(terms - 1) + 1;
        double[][] u = onHalf(quarter % 2 - 0.5, nodes);
        double[][] v = onHalf((quarter >> 1) - 0.5, nodes);
        double[][] matrix = new double[terms][terms];
        for (int t = 0; t < terms; t++) {
            for (int s = 0; s <= t; s++) {
                matrix[t][s] = u[alongU(t)][alongU(s)] * v[alongV(t)][alongV(s)];
            }
        }
        return matrix;
    }

    private static double[][] onHalf(double middle, int nodes) {
        double[][] transform = transform(nodes);
        double[][] matrix = new double[nodes][nodes];
        double[] values = new double[nodes];
        for (int i = 0; i < nodes; i++) {
            for (int n = 0; n < nodes; n++) {
                values[n] = Math.cos(i * Math.acos(middle + node(n, nodes) / 2));
            }
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = Vectors.dot(transform[j], values);
            }
        }
        return matrix;
    }

    static double[][] transposed(double[][] square) {
        double[][] transposed = new double[square.length][square.length];
        for (int i = 0; i < square.length; i++) {
            for (int j = 0; j < square.length; j++) {
                transposed[j][i] = square[i][j];
            }
        }
        return transposed;
    }

    /** For a run of height modes, adds the first rows of a matrix, each times that term of a series, to another. */
    static void addProducts(double[][] matrix, int terms, double[][] series, double[][] sums, int from, int to) {
        for (int mode = from; mode < to; mode++) {
            for (int t = 0; t < terms; t += GROUP) {
                RowSum.addFour(sums[mode], terms, series[mode], matrix, t);
            }
        }
    }
}
