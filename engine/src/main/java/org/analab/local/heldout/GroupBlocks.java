package org.analab.local.heldout;

import org.analab.linear.Cholesky;
import org.analab.linear.DenseMatrix;

/** A matrix with one block for each group: the covariance of the group's residuals when it is withheld. */
final class GroupBlocks {
    private final int[][] groups;
    private final double[][] rows;
    private final double[] diagonal;

    GroupBlocks(int size) {
        groups = new int[size][0];
        rows = new double[size][0];
        diagonal = new double[size];
    }

    /** From a group's block of S⁻¹. That of a withdrawn observation is zero, and stays so. */
    static double[][] inverse(int size, DenseMatrix.Entries precision) {
        if (size == 1) {
            double only = precision.get(0, 0);
            return new double[][] {{only > 0 ? 1 / only : 0}};
        }
        return Cholesky.of(size, precision).inverse();
    }

    void put(int[] group, double[][] block) {
        for (int m = 0; m < group.length; m++) {
            groups[group[m]] = group;
            rows[group[m]] = block[m];
            diagonal[group[m]] = block[m][m];
        }
    }

    double diagonal(int observation) {
        return diagonal[observation];
    }

    double[] times(double[] w) {
        double[] product = new double[w.length];
        for (int i = 0; i < w.length; i++) {
            for (int m = 0; m < groups[i].length; m++) {
                product[i] += rows[i][m] * w[groups[i][m]];
            }
        }
        return product;
    }
}
