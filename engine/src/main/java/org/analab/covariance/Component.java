package org.analab.covariance;

import java.util.function.IntToDoubleFunction;
import org.analab.core.Parallel;
import org.analab.grid.Interpolation;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * One independent source of background error: a random field with correlation C, and the transform K that takes it
 * to the state by scaling it and adding its balanced wind. It adds K C Kᵀ to B. As an operator, it is K.
 *
 * @param offset where in the state the field itself lands
 */
record Component(
        Space space,
        int offset,
        int rows,
        IntToDoubleFunction sigma,
        @Nullable Balance balance) implements LinearOperator {
    private static final int BLOCK = 65_536;

    /** Whether an entry of the state is the field itself. */
    boolean owns(int stateIndex) {
        return stateIndex >= offset && stateIndex < offset + space.size();
    }

    /** A row of K, times the factor. */
    void weights(int stateIndex, double factor, Interpolation.Weights weights) {
        if (owns(stateIndex)) {
            weights.add(stateIndex - offset, factor * scale(stateIndex - offset));
        } else if (balance != null) {
            balance.weights(stateIndex, (point, weight) -> weights.add(point, factor * weight * scale(point)));
        }
    }

    /** Sigma at a point. Where it is masked, so is the result, and any value will do. */
    double scale(int point) {
        double value = sigma.applyAsDouble(point);
        return Double.isNaN(value) ? 0 : value;
    }

    /** H K. */
    SparseMatrix seenBy(SparseMatrix h) {
        SparseMatrix.Builder product = new SparseMatrix.Builder();
        Interpolation.Weights add = product::add;
        for (int row = 0; row < h.rows(); row++) {
            for (int e = h.start(row); e < h.start(row + 1); e++) {
                weights(h.column(e), h.weight(e), add);
            }
            product.endRow();
        }
        return product.build(space.size());
    }

    @Override
    public int columns() {
        return space.size();
    }

    @Override
    public double[] apply(double[] field) {
        double[] state = new double[rows];
        Parallel.blocks(field.length, BLOCK, (from, to) -> {
            for (int point = from; point < to; point++) {
                state[offset + point] = scale(point) * field[point];
            }
        });
        Parallel.blocks(balance == null ? 0 : rows, BLOCK, (from, to) -> {
            for (int index = from; index < to; index++) {
                int entry = index;
                if (!owns(entry)) {
                    weights(entry, 1, (point, weight) -> state[entry] += weight * field[point]);
                }
            }
        });
        return state;
    }

    @Override
    public double[] adjoint(double[] state) {
        double[] field = new double[space.size()];
        Parallel.blocks(field.length, BLOCK, (from, to) -> {
            for (int point = from; point < to; point++) {
                field[point] = scale(point) * state[offset + point];
            }
        });
        Interpolation.Weights add = (point, weight) -> field[point] += weight;
        for (int index = 0; balance != null && index < rows; index++) {
            if (state[index] != 0 && !owns(index)) {
                weights(index, state[index], add);
            }
        }
        return field;
    }
}
