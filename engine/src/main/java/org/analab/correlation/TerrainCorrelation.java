package org.analab.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.Parallel;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/** C = Σ D Ch D on a regular grid over terrain, where the diagonal D holds each point's weight for one height mode. */
final class TerrainCorrelation implements FastCorrelation {
    private static final int POINTS_PER_BLOCK = 16_384;

    private final FastCorrelation horizontal;
    private final HeightModes modes;
    private final double[] terrain;

    TerrainCorrelation(FastCorrelation horizontal, HeightModes modes, double[] terrain) {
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
        double[] y = new double[x.length];
        for (int mode = 0; mode < modes.count(); mode++) {
            Vectors.addTo(y, 1, weighted(mode, horizontal.apply(weighted(mode, x))));
        }
        return y;
    }

    private double[] weighted(int mode, double[] x) {
        double[] y = new double[x.length];
        Parallel.blocks(x.length, POINTS_PER_BLOCK, (from, to) -> {
            for (int p = from; p < to; p++) {
                y[p] = x[p] == 0 ? 0 : x[p] * modes.weight(terrain[p], mode);
            }
        });
        return y;
    }

    /** Each mode sees only the points near its own height. */
    @Override
    public LinearOperator among(int[] points) {
        List<LinearOperator> terms =
                Parallel.map(IntStream.range(0, (int) modes.count()).boxed().toList(), mode -> {
                    SparseMatrix.Builder weights = new SparseMatrix.Builder();
                    for (int point : points) {
                        weights.add(point, modes.weight(terrain[point], mode));
                        weights.endRow();
                    }
                    return horizontal.seenBy(weights.build(rows()));
                });
        return LinearOperator.symmetric(points.length, x -> {
            double[] y = new double[x.length];
            terms.forEach(term -> Vectors.addTo(y, 1, term.apply(x)));
            return y;
        });
    }

    @Override
    public LinearOperator root() {
        LinearOperator root = horizontal.root();
        List<LinearOperator> terms = new ArrayList<>();
        for (int m = 0; m < modes.count(); m++) {
            int mode = m;
            terms.add(LinearOperator.symmetric(rows(), x -> weighted(mode, x)).times(root));
        }
        return Controls.beside(terms);
    }

    @Override
    public String method() {
        return horizontal.method() + ", by height modes";
    }
}
