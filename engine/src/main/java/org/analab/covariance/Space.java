package org.analab.covariance;

import org.analab.correlation.CorrelationOperator;
import org.analab.grid.Points;

/** The correlations of one random field, between grid points or any others. */
interface Space {
    /** The number of its grid points. */
    int size();

    CorrelationOperator onGrid();

    /** These grid points, ready for {@link #between}. */
    Points points(int[] indices);

    double between(Points a, int i, Points b, int j);
}
