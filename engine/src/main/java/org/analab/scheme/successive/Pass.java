package org.analab.scheme.successive;

import java.util.function.IntToDoubleFunction;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.linear.Vectors;

/** One pass of successive correction: in each grid cell, a weighted mean of the stations' residuals. */
abstract class Pass {
    final Points cells;
    final Points stations;
    private final Lazy<PointIndex> index;

    /** The stations that count in one cell. Their weights add up to 1, or are all 0. */
    record Weights(int[] stations, double[] shares) {}

    Pass(Points cells, Points stations) {
        this.cells = cells;
        this.stations = stations;
        index = new Lazy<>(() -> new PointIndex(stations));
    }

    /** The squared distance beyond which no station counts, given that of the nearest. */
    abstract double squaredReach(double squaredNearest);

    abstract double weight(double squaredDistance, double squaredNearest);

    final Weights weights(int cell) {
        double nearest = cells.squaredDistance(cell, stations, index.get().nearest(cells, cell, 1)[0]);
        int[] near = index.get().within(cells, cell, Math.sqrt(squaredReach(nearest)));
        double[] shares = new double[near.length];
        double total = 0;
        for (int k = 0; k < near.length; k++) {
            shares[k] = weight(cells.squaredDistance(cell, stations, near[k]), nearest);
            total += shares[k];
        }
        return new Weights(near, total > 0 ? Vectors.scaled(1 / total, shares) : shares);
    }

    final double mean(int cell, double[] residuals) {
        Weights weights = weights(cell);
        return Vectors.dot(weights.shares, Vectors.select(residuals, weights.stations));
    }

    double[] means(double[] residuals) {
        return inEachCell(cell -> mean(cell, residuals));
    }

    final double[] inEachCell(IntToDoubleFunction value) {
        double[] values = new double[cells.size()];
        Parallel.blocks(values.length, 512, (from, to) -> {
            Monitor.checkCancelled();
            for (int cell = from; cell < to; cell++) {
                values[cell] = value.applyAsDouble(cell);
            }
        });
        return values;
    }
}
