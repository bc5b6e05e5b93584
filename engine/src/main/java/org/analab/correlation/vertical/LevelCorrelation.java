package org.analab.correlation.vertical;

import java.util.Arrays;
import org.analab.core.Lazy;
import org.analab.core.Parallel;
import org.analab.correlation.ControlVectors;
import org.analab.correlation.Correlation;
import org.analab.correlation.FastCorrelation;
import org.analab.grid.Levels;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.Rows;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/** C = V Vᵀ ⊗ Ch on a grid with levels: each vertical mode, a column of V, is correlated horizontally. */
public final class LevelCorrelation implements FastCorrelation {
    private record Modes(SparseMatrix toLevels, SparseMatrix fromLevels) {}

    private final FastCorrelation horizontal;
    private final int levels;
    private final Lazy<Modes> modes;

    public LevelCorrelation(Correlation correlation, Levels heights, FastCorrelation horizontal) {
        this.horizontal = horizontal;
        levels = heights.values().size();
        modes = new Lazy<>(() -> modes(
                DenseMatrix.symmetric(levels, (k, l) -> correlation.vertical(heights.height(k) - heights.height(l)))
                        .root()));
    }

    private static Modes modes(DenseMatrix root) {
        SparseMatrix.Builder builder = new SparseMatrix.Builder();
        for (int k = 0; k < root.rows(); k++) {
            for (int mode = 0; mode < root.columns(); mode++) {
                builder.add(mode, Math.abs(root.get(k, mode)) < 1e-16 ? 0 : root.get(k, mode));
            }
            builder.endRow();
        }
        SparseMatrix toLevels = builder.build(root.columns());
        return new Modes(toLevels, Rows.transposed(toLevels));
    }

    @Override
    public int rows() {
        return levels * horizontal.rows();
    }

    @Override
    public double[] apply(double[] x) {
        return toLevels(horizontal.applyToEach(toModes(x)));
    }

    private double[][] toModes(double[] x) {
        return Rows.mix(modes.get().fromLevels, Rows.split(x, levels), horizontal.rows());
    }

    private double[] toLevels(double[][] fields) {
        return Rows.mixAndJoin(modes.get().toLevels, fields, horizontal.rows());
    }

    @Override
    public LinearOperator seenBy(SparseMatrix h) {
        return h.around(this);
    }

    @Override
    public LinearOperator root() {
        LinearOperator root = horizontal.root();
        int count = modes.get().toLevels.columns();
        return LinearOperator.of(
                rows(),
                ControlVectors.count((double) count * root.columns()),
                control -> toLevels(each(root, Rows.split(control, count))),
                x -> Vectors.join(Arrays.asList(each(root.transpose(), toModes(x)))));
    }

    private static double[][] each(LinearOperator operator, double[][] fields) {
        Parallel.blocks(fields.length, 1, (f, end) -> fields[f] = operator.apply(fields[f]));
        return fields;
    }

    @Override
    public String method() {
        return horizontal.method() + ", by vertical modes";
    }
}
