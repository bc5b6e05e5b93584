package org.analab.scheme.sequential;

import java.util.Arrays;
import java.util.stream.Stream;
import org.analab.core.Parallel;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/** Arithmetic on symmetric matrices that are stored whole. Only {@link #add} changes an argument. */
final class Covariances {
    /** A small state stays on one thread. */
    private static final int ROWS_PER_TASK = 128;

    private Covariances() {}

    /** A P. */
    static double[][] times(LinearOperator a, double[][] p) {
        double[][] product = new double[a.rows()][p.length];
        Parallel.blocks(p.length, ROWS_PER_TASK, (from, to) -> {
            for (int j = from; j < to; j++) {
                setColumn(product, j, a.apply(p[j]));
            }
        });
        return product;
    }

    private static void setColumn(double[][] rows, int j, double[] column) {
        for (int i = 0; i < column.length; i++) {
            rows[i][j] = column[i];
        }
    }

    /** M P Mᵀ, symmetric to the last bit, since a chaotic model would amplify what rounding leaves. */
    static double[][] carried(LinearOperator m, double[][] p) {
        double[][] rows = times(m, times(m, p));
        for (int i = 0; i < rows.length; i++) {
            mirror(rows, i);
        }
        return rows;
    }

    private static void mirror(double[][] rows, int i) {
        for (int j = 0; j < i; j++) {
            rows[j][i] = rows[i][j];
        }
    }

    /** With more rows and columns, for independent errors of these sigmas. */
    static double[][] extended(double[][] p, double[] sigmas) {
        int size = p.length + sigmas.length;
        double[][] rows = new double[size][];
        Arrays.setAll(
                rows,
                i -> i < p.length
                        ? Arrays.copyOf(p[i], size)
                        : Vectors.scaled(Math.pow(sigmas[i - p.length], 2), Vectors.unit(size, i)));
        return rows;
    }

    /** The first so many rows and columns. */
    static double[][] corner(double[][] p, int size) {
        return size == p.length
                ? p
                : Stream.of(p).limit(size).map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new);
    }

    static double[][] scaled(double factor, double[][] p) {
        double[][] rows = new double[p.length][];
        Arrays.setAll(rows, i -> Vectors.scaled(factor, p[i]));
        return rows;
    }

    /** Adds a multiple of the other to the target, and returns the target. */
    static double[][] add(double[][] target, double factor, double[][] other) {
        for (int i = 0; i < target.length; i++) {
            Vectors.addTo(target[i], factor, other[i]);
        }
        return target;
    }

    static double[] variances(double[][] p) {
        double[] variances = new double[p.length];
        Arrays.setAll(variances, i -> Math.max(0, p[i][i]));
        return variances;
    }
}
