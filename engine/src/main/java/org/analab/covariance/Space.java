package org.analab.covariance;

import java.util.Optional;
import org.analab.correlation.Correlation;
import org.analab.correlation.CorrelationOperator;
import org.analab.grid.Points;

/** The correlations of one random field, between grid points or any others. */
interface Space {
    /** The number of its grid points. */
    int size();

    CorrelationOperator onGrid();

    /** How it falls with distance, if that is known. */
    default Optional<Correlation> falloff() {
        return Optional.empty();
    }

    /** These grid points, ready for {@link #between}. */
    Points points(int[] indices);

    double between(Points a, int i, Points b, int j);

    /** The same for the points {@code from <= j < to}, each at its own j. The spare array is as long. */
    default void between(Points a, int i, Points b, int from, int to, double[] values, double[] spare) {
        for (int j = from; j < to; j++) {
            values[j] = between(a, i, b, j);
        }
    }
}
