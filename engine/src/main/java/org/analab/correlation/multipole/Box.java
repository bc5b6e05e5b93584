package org.analab.correlation.multipole;

import java.util.ArrayList;
import java.util.List;

/** A square of the {@link Chart}, with a run of a {@link Tree}'s points and the boxes that act on them. */
final class Box {
    /** A box whose points act on these through polynomials. */
    record Link(Box source, double[][] matrix, boolean mirrored) {}

    final long column;
    final long row;
    final double side;
    final int from;
    final int to;
    /** The least x, y, z and height of its points, then the greatest. */
    final double[] bounds;

    final List<Box> near = new ArrayList<>();
    final List<Link> far = new ArrayList<>();
    /** The quarters that have points; none until it is split. */
    List<Box> quarters = List.of();
    /** How many polynomials its own links need. */
    int terms;
    /** How many those of the larger boxes around it need. */
    int inherited;
    /** Its place among the boxes that have an expansion in polynomials, or -1. */
    int number = -1;

    Box(long column, long row, double side, int from, int to, double[] bounds) {
        this.column = column;
        this.row = row;
        this.side = side;
        this.from = from;
        this.to = to;
        this.bounds = bounds;
    }

    int size() {
        return to - from;
    }

    double lowest() {
        return bounds[Tree.HEIGHT];
    }

    double highest() {
        return bounds[4 + Tree.HEIGHT];
    }

    /** No two points of the boxes are closer than this in the direction. */
    double gap(Box other, int direction) {
        return gap(direction, other.bounds[direction], other.bounds[4 + direction]);
    }

    double gap(int direction, double low, double high) {
        double above = low - bounds[4 + direction];
        double below = bounds[direction] - high;
        return above > 0 ? above : below > 0 ? below : 0;
    }
}
