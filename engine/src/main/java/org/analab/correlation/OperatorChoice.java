package org.analab.correlation;

import java.util.stream.IntStream;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.linear.LinearOperator;
import org.jspecify.annotations.Nullable;

/** Chooses how a correlation is applied. */
final class OperatorChoice {
    private OperatorChoice() {}

    static CorrelationOperator onGrid(Correlation correlation, Grid grid, double @Nullable [] terrain) {
        Points points = grid.points(IntStream.range(0, grid.size()).toArray(), terrain);
        return atPoints(correlation, points, new int[points.size()]);
    }

    static CorrelationOperator atPoints(Correlation correlation, Points points, int[] groups) {
        return new DenseCorrelation(
                points.size(), (i, j) -> groups[i] == groups[j] ? correlation.between(points, i, points, j) : 0);
    }

    static LinearOperator between(Correlation correlation, Points targets, Points sources) {
        return LinearOperator.of(
                targets.size(),
                sources.size(),
                x -> sum(correlation, targets, sources, x),
                y -> sum(correlation, sources, targets, y));
    }

    private static double[] sum(Correlation correlation, Points targets, Points sources, double[] x) {
        double[] y = new double[targets.size()];
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < x.length; j++) {
                y[i] += correlation.between(targets, i, sources, j) * x[j];
            }
        }
        return y;
    }
}
