package org.analab.correlation;

import org.analab.linear.SparseMatrix;

/** The points that an observation operator reads, in ascending order, and the operator on those points alone. */
public record TouchedPoints(int[] points, SparseMatrix weights) {
    public static TouchedPoints of(SparseMatrix h) {
        long[] read = new long[h.columns() / Long.SIZE + 1];
        for (int e = 0; e < h.entries(); e++) {
            read[h.column(e) / Long.SIZE] |= 1L << h.column(e);
        }
        int[] before = new int[read.length + 1];
        for (int word = 0; word < read.length; word++) {
            before[word + 1] = before[word] + Long.bitCount(read[word]);
        }
        int[] points = new int[before[read.length]];
        return new TouchedPoints(points, h.renumbered(points.length, point -> {
            int word = point / Long.SIZE;
            int rank = before[word] + Long.bitCount(read[word] & ((1L << point) - 1));
            points[rank] = point;
            return rank;
        }));
    }
}
