package org.analab.correlation.multipole;

import java.util.Arrays;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/**
 * The points of a finished {@link Tree} in its order, in runs that are weighted sums. A sum is the part of one row of H
 * that lies in one box, so a station between four grid points takes one row and column of the near field.
 */
final class Sums {
    final Tree.Square square;
    /** As {@link Chart#coordinates} gives them. */
    final double[][] coordinates;
    /** Of each point. Their sizes add up to 1 in each sum. */
    final double[] weights;
    /** Where each sum begins among the points. */
    final int[] starts;
    /** The sum that each point is in, and one more for the end. */
    final int[] sumOf;

    private final int[] rowOf;
    private final double[] scales;
    private final int rows;
    private int count;

    /** Entry e of the matrix is the weight of the tree's point e. */
    Sums(Tree tree, SparseMatrix h) {
        int size = tree.order.length;
        square = tree.square;
        rows = h.rows();
        coordinates = Arrays.stream(tree.coordinates)
                .map(values -> Vectors.select(values, tree.order))
                .toArray(double[][]::new);
        weights = new double[size];
        starts = new int[size + 1];
        sumOf = new int[size + 1];
        rowOf = new int[size];
        scales = new double[size];
        int[] rowOfEntry = new int[size];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(rowOfEntry, h.start(row), h.start(row + 1), row);
        }
        collect(tree.root, tree.order, rowOfEntry, h);
        starts[count] = size;
        sumOf[size] = count;
        for (int p = 0; p < size; p++) {
            weights[p] = weights[p] == 0 ? 0 : weights[p] / scales[sumOf[p]];
        }
    }

    private void collect(Box box, int[] order, int[] rowOfEntry, SparseMatrix h) {
        box.quarters.forEach(quarter -> collect(quarter, order, rowOfEntry, h));
        for (int p = box.from; p < box.to && box.quarters.isEmpty(); p++) {
            if (p == box.from || rowOfEntry[order[p]] != rowOf[count - 1]) {
                rowOf[count] = rowOfEntry[order[p]];
                starts[count++] = p;
            }
            sumOf[p] = count - 1;
            weights[p] = h.weight(order[p]);
            scales[count - 1] += Math.abs(weights[p]);
        }
    }

    int count() {
        return count;
    }

    int count(Box box) {
        return sumOf[box.to] - sumOf[box.from];
    }

    double[] fromRows(double[] x) {
        double[] values = new double[count];
        for (int s = 0; s < count; s++) {
            values[s] = scales[s] * x[rowOf[s]];
        }
        return values;
    }

    double[] toRows(double[] values) {
        double[] y = new double[rows];
        for (int s = 0; s < count; s++) {
            y[rowOf[s]] += scales[s] * values[s];
        }
        return y;
    }
}
