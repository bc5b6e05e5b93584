package org.analab.analysis.preconditioner;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.linear.Cholesky;
import org.analab.linear.LinearOperator;
import org.analab.observation.InnovationCovariance;

/** A sum of small terms G Gᵀ, each on a few observations: symmetric, and never negative however G is rounded. */
final class Blocks implements LinearOperator {
    /** What a diagonal is multiplied by, so that observations that repeat each other still factorize. */
    static final double LIFT = 1 + 1e-9;

    private final int size;
    private final Block[] blocks;
    private final int[] starts;
    private final int perTask;

    /** G is the last columns of L⁻ᵀ, for the factor L of the members' covariance. Floats halve the memory. */
    record Block(int[] members, int width, float[] g) {
        static Block of(InnovationCovariance s, int[] members, int width, double weight) {
            Cholesky factor =
                    Cholesky.of(members.length, (i, j) -> s.get(members[i], members[j]) * (i == j ? LIFT : 1));
            double[][] rows = factor.lastColumnsOfInverseRoot(width);
            float[] g = new float[members.length * width];
            double scale = Math.sqrt(weight);
            for (int i = 0; i < rows.length; i++) {
                for (int k = 0; k < width; k++) {
                    g[k * rows.length + i] = (float) (scale * rows[i][k]);
                }
            }
            return new Block(members, width, g);
        }

        /** Two columns at a time, which share their loads. */
        void apply(double[] r, double[] into, int at) {
            int size = members.length;
            double[] own = new double[size];
            for (int i = 0; i < size; i++) {
                own[i] = r[members[i]];
            }
            for (int k = width - 1; k >= 0; k -= 2) {
                addColumns(own, size - width + k + 1, k * size, Math.max(0, k - 1) * size, into, at);
            }
        }

        private void addColumns(double[] own, int length, int first, int second, double[] into, int at) {
            double a = 0;
            double b = 0;
            for (int i = 0; i < length; i++) {
                a += g[first + i] * own[i];
                b += g[second + i] * own[i];
            }
            b = first == second ? 0 : b;
            for (int i = 0; i < length; i++) {
                into[at + i] += a * g[first + i] + b * g[second + i];
            }
        }
    }

    Blocks(int size, int count, IntFunction<Block> maker) {
        this.size = size;
        blocks = new Block[count];
        perTask = Math.max(1, (int) (1000L * count / Math.max(1, size)));
        AtomicLong done = new AtomicLong();
        Parallel.blocks(count, perTask, (from, to) -> {
            Monitor.step("preconditioning", done.getAndAdd(to - from), count, Double.NaN);
            for (int b = from; b < to; b++) {
                blocks[b] = maker.apply(b);
            }
        });
        starts = new int[count + 1];
        for (int b = 0; b < count; b++) {
            starts[b + 1] = starts[b] + blocks[b].members.length;
        }
    }

    @Override
    public int rows() {
        return size;
    }

    @Override
    public int columns() {
        return size;
    }

    /** The terms are found side by side, and then summed in one order on any number of threads. */
    @Override
    public double[] apply(double[] r) {
        double[] terms = new double[starts[blocks.length]];
        Parallel.blocks(blocks.length, perTask, (from, to) -> {
            for (int b = from; b < to; b++) {
                blocks[b].apply(r, terms, starts[b]);
            }
        });
        double[] sum = new double[size];
        for (int b = 0; b < blocks.length; b++) {
            scatter(terms, starts[b], blocks[b].members, sum);
        }
        return sum;
    }

    private static void scatter(double[] terms, int at, int[] members, double[] sum) {
        for (int i = 0; i < members.length; i++) {
            sum[members[i]] += terms[at + i];
        }
    }

    @Override
    public double[] adjoint(double[] r) {
        return apply(r);
    }
}
