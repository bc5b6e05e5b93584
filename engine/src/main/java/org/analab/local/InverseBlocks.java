package org.analab.local;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.linear.LinearOperator;
import org.analab.observation.InnovationCovariance;

/** A sum of {@link InverseBlock}s. */
public final class InverseBlocks implements LinearOperator {
    private final int size;
    private final InverseBlock[] blocks;
    private final int[] starts;
    private final int perTask;

    public InverseBlocks(int size, int count, IntFunction<InverseBlock> maker) {
        this.size = size;
        blocks = new InverseBlock[count];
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
            starts[b + 1] = starts[b] + blocks[b].members().length;
        }
    }

    /** For a sparse factor: as if these observations had never been there. Only the blocks that hold them are made again. */
    public InverseBlocks without(InnovationCovariance s, IntPredicate gone) {
        return new InverseBlocks(size, blocks.length, b -> blocks[b].without(s, gone));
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
            scatter(terms, starts[b], blocks[b].members(), sum);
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
