package org.analab.correlation;

import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The matrix C of a {@link Correlation} between a set of points, applied by the fastest method that fits them. Making
 * one is cheap: the work is done on first use. Small ones are exact to rounding.
 */
public interface CorrelationOperator extends LinearOperator {
    /** C between the points of a grid, levels included. The terrain gives a surface grid's heights, with no NaN. */
    static CorrelationOperator onGrid(Correlation correlation, Grid grid, double @Nullable [] terrain) {
        return OperatorChoice.USUAL.onGrid(correlation, grid, terrain);
    }

    /** C between scattered points; zero between points of different groups, which are numbered from 0. */
    static CorrelationOperator atPoints(Correlation correlation, Points points, int[] groups) {
        return OperatorChoice.USUAL.atPoints(correlation, points, groups);
    }

    /** The correlations of the targets (rows) with the sources (columns), for a product or two. */
    static LinearOperator between(Correlation correlation, Points targets, Points sources) {
        return OperatorChoice.USUAL.between(correlation, targets, sources);
    }

    /** A U with U Uᵀ = C. It may have more or fewer columns than rows. */
    LinearOperator root();

    /** H C Hᵀ, for many products. It may be much faster than the three factors in turn. */
    default LinearOperator seenBy(SparseMatrix h) {
        return h.around(this);
    }

    /** How it multiplies, in a few words for the summary. */
    String method();

    @Override
    default int columns() {
        return rows();
    }

    @Override
    default double[] adjoint(double[] y) {
        return apply(y);
    }
}
