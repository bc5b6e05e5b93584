package org.analab.correlation;

import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;

/**
 * The matrix C of a {@link Correlation} between a set of points, applied by the fastest method that fits them. Making
 * one is cheap: the work is done on first use. Small ones are exact to rounding.
 */
public interface CorrelationOperator extends LinearOperator {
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
