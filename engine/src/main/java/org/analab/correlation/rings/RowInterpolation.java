package org.analab.correlation.rings;

import java.util.Arrays;
import org.analab.linear.RowSum;

/** The polynomial through rows of values known at a few distinct places. One thread uses it at a time. */
final class RowInterpolation {
    private final int[] nodes;
    private final double[][] known;
    private final double[] barycentric;
    private final double[] result;
    private final RowSum sum = new RowSum();

    /** Only the first values of each row are used. */
    RowInterpolation(int[] nodes, double[][] known, int length) {
        this.nodes = nodes;
        this.known = known;
        result = new double[length];
        barycentric = new double[nodes.length];
        for (int n = 0; n < nodes.length; n++) {
            barycentric[n] = 1;
            for (int m = 0; m < nodes.length; m++) {
                barycentric[n] /= m == n ? 1 : nodes[n] - nodes[m];
            }
        }
    }

    /** The row at a place, in an array that the next call overwrites. */
    double[] at(int place) {
        double product = 1;
        for (int node : nodes) {
            product *= place - node;
        }
        Arrays.fill(result, 0);
        sum.start(result, result.length);
        for (int n = 0; n < nodes.length; n++) {
            sum.add(place == nodes[n] ? 1 : product * barycentric[n] / (place - nodes[n]), known[n]);
        }
        return sum.finish();
    }
}
