package org.analab.correlation.vertical;

import java.util.ArrayList;
import java.util.List;
import org.analab.core.Parallel;
import org.analab.correlation.ControlVectors;
import org.analab.correlation.FastCorrelation;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/** C = Σ D Ch D on a regular grid over terrain, where the diagonal D holds each point's weight for one height mode. */
public final class TerrainCorrelation implements FastCorrelation {
    private static final int POINTS_PER_BLOCK = 16_384;

    private final FastCorrelation horizontal;
    private final HeightModes modes;
    private final double[] terrain;

    public TerrainCorrelation(FastCorrelation horizontal, HeightModes modes, double[] terrain) {
        this.horizontal = horizontal;
        this.modes = modes;
        this.terrain = terrain;
    }

    @Override
    public int rows() {
        return terrain.length;
    }

    @Override
    public double[] apply(double[] x) {
        return product(horizontal, terrain, x);
    }

    @Override
    public LinearOperator among(int[] points) {
        LinearOperator part = horizontal.among(points);
        double[] heights = Vectors.select(terrain, points);
        return LinearOperator.symmetric(points.length, x -> product(part, heights, x));
    }

    private double[] product(LinearOperator flat, double[] heights, double[] x) {
        double[] y = new double[x.length];
        double[] weights = new double[x.length];
        double[] weighted = new double[x.length];
        for (int mode = 0; mode < modes.count(); mode++) {
            weigh(mode, heights, x, weights, weighted);
            double[] term = flat.apply(weighted);
            for (int p = 0; p < y.length; p++) {
                y[p] += weights[p] * term[p];
            }
        }
        return y;
    }

    /** Writes the mode's weights, and returns x times them in {@code weighted}. */
    private double[] weigh(int mode, double[] heights, double[] x, double[] weights, double[] weighted) {
        Parallel.blocks(x.length, POINTS_PER_BLOCK, (from, to) -> {
            for (int p = from; p < to; p++) {
                weights[p] = modes.weight(heights[p], mode);
                weighted[p] = weights[p] * x[p];
            }
        });
        return weighted;
    }

    @Override
    public LinearOperator root() {
        LinearOperator root = horizontal.root();
        List<LinearOperator> terms = new ArrayList<>();
        for (int m = 0; m < modes.count(); m++) {
            int mode = m;
            terms.add(LinearOperator.symmetric(
                            rows(), x -> weigh(mode, terrain, x, new double[rows()], new double[rows()]))
                    .times(root));
        }
        return ControlVectors.beside(terms);
    }

    @Override
    public String method() {
        return horizontal.method() + ", by height modes";
    }
}
