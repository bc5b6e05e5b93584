package org.analab.scheme.ensemble;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.analab.core.Parallel;
import org.analab.linear.DenseMatrix;
import org.analab.linear.Rows;
import org.analab.linear.Vectors;

/**
 * Arithmetic on members, which are held as one array each. A <i>row</i> is one entry of every member, and a filter is a
 * linear map of rows.
 */
final class Anomalies {
    private Anomalies() {}

    /** Takes the members' mean from them, and returns it. Where that is masked they become zero. */
    static double[] centre(double[][] members) {
        double[] mean = mean(members);
        for (double[] member : members) {
            for (int i = 0; i < mean.length; i++) {
                member[i] = Double.isNaN(mean[i]) ? 0 : member[i] - mean[i];
            }
        }
        return mean;
    }

    static double[] mean(double[][] members) {
        double[] mean = new double[members[0].length];
        for (double[] member : members) {
            Vectors.addTo(mean, 1.0 / members.length, member);
        }
        return mean;
    }

    static void scale(double[][] members, double factor) {
        Arrays.setAll(members, k -> Vectors.scaled(factor, members[k]));
    }

    static double[] variances(double[][] anomalies) {
        double[] sums = new double[anomalies[0].length];
        for (double[] anomaly : anomalies) {
            Vectors.addTo(sums, 1.0 / (anomalies.length - 1), Vectors.product(anomaly, anomaly));
        }
        return sums;
    }

    /** The rows of the covariance of the first so many entries. */
    static double[][] covariance(double[][] anomalies, int size) {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> row(anomalies, i));
        return DenseMatrix.symmetric(size, (i, j) -> Vectors.dot(rows[i], rows[j]) / (anomalies.length - 1))
                .getValues();
    }

    static double[] row(double[][] members, int entry) {
        double[] row = new double[members.length];
        for (int k = 0; k < row.length; k++) {
            row[k] = members[k][entry];
        }
        return row;
    }

    static void setRow(double[][] members, int entry, double[] row) {
        for (int k = 0; k < row.length; k++) {
            members[k][entry] = row[k];
        }
    }

    /** New members, each of whose rows is the map of the old. */
    static double[][] mapped(double[][] members, UnaryOperator<double[]> map) {
        int size = members[0].length;
        UnaryOperator<double[]> ready = forRows(size, members.length, map);
        double[][] mapped = new double[members.length][size];
        Parallel.blocks(size, Rows.perBlock((double) members.length * members.length), (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                setRow(mapped, entry, ready.apply(row(members, entry)));
            }
        });
        return mapped;
    }

    /** The same map, as a matrix if it is to serve more rows than that has. */
    static UnaryOperator<double[]> forRows(int rows, int members, UnaryOperator<double[]> map) {
        if (rows <= members) {
            return map;
        }
        double[][] images = new double[members][];
        Arrays.setAll(images, k -> map.apply(Vectors.unit(members, k)));
        return new DenseMatrix(images, members)::adjoint;
    }

    /** Turned at random, which keeps their mean and their covariance (Sakov and Oke 2008). */
    static double[][] rotated(double[][] anomalies, RandomGenerator random) {
        DenseMatrix from = basis(anomalies.length, random);
        DenseMatrix to = basis(anomalies.length, random);
        return mapped(anomalies, row -> to.adjoint(from.apply(row)));
    }

    /** Orthonormal rows, of which the first is constant and the others are random. */
    private static DenseMatrix basis(int size, RandomGenerator random) {
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            double[] row = i == 0 ? Vectors.filled(size, 1) : Vectors.normal(size, random);
            // Twice, since the last rows lose most of their length.
            for (int j = 0; j < 2 * i; j++) {
                Vectors.addTo(row, -Vectors.dot(row, rows[j % i]), rows[j % i]);
            }
            rows[i] = Vectors.scaled(1 / Vectors.norm(row), row);
        }
        return new DenseMatrix(rows, size);
    }
}
