package org.analab.analysis.preconditioner;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.linear.LinearOperator;

/** A sum of {@link Block}s. */
final class Blocks implements LinearOperator {
    private final int size;
    private final Block[] blocks;
    private final int[] starts;
    private final int perTask;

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
            starts[b + 1] = starts[b] + blocks[b].members().length;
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
