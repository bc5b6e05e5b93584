package org.analab.correlation;

import org.analab.core.Parallel;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/** What the methods need of each other, beyond the public contract. */
public interface FastCorrelation extends CorrelationOperator {
    /** C between some of its points, given in ascending order. */
    default LinearOperator among(int[] points) {
        return LinearOperator.symmetric(points.length, x -> {
            double[] whole = new double[rows()];
            for (int p = 0; p < points.length; p++) {
                whole[points[p]] = x[p];
            }
            return Vectors.select(apply(whole), points);
        });
    }

    /** C times each of several fields, which may share some of the work. */
    default double[][] applyToEach(double[][] fields) {
        double[][] products = new double[fields.length][];
        Parallel.blocks(fields.length, 1, (f, end) -> products[f] = apply(fields[f]));
        return products;
    }

    @Override
    default LinearOperator seenBy(SparseMatrix h) {
        TouchedPoints footprint = TouchedPoints.of(h);
        return footprint.weights().around(among(footprint.points()));
    }
}
