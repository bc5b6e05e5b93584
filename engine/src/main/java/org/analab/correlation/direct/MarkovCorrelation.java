package org.analab.correlation.direct;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.analab.core.Lazy;
import org.analab.correlation.FastCorrelation;
import org.analab.linear.LinearOperator;

/**
 * The exponential along a line. In sorted order each value depends on its neighbour alone, so C is a sweep in each
 * direction, and its Cholesky factor a sweep in one.
 */
public final class MarkovCorrelation implements FastCorrelation {
    /** For each point in order: its correlation with the one before, and the deviation that this leaves unexplained. */
    private record Chain(int[] order, double[] memory, double[] novelty) {}

    private final int size;
    private final Lazy<Chain> chain;

    /** The places are in units of L. */
    public MarkovCorrelation(double[] places, int[] groups) {
        size = places.length;
        chain = new Lazy<>(() -> link(places, groups));
    }

    private static Chain link(double[] places, int[] groups) {
        int[] order = IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(p -> groups[p]).thenComparingDouble(p -> places[p]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] memory = new double[order.length + 1];
        double[] novelty = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            boolean linked = k > 0 && groups[order[k]] == groups[order[k - 1]];
            double gap = linked ? places[order[k]] - places[order[k - 1]] : Double.POSITIVE_INFINITY;
            memory[k] = Math.exp(-gap);
            novelty[k] = Math.sqrt(-Math.expm1(-2 * gap));
        }
        return new Chain(order, memory, novelty);
    }

    @Override
    public int rows() {
        return size;
    }

    @Override
    public double[] apply(double[] x) {
        return forward(backward(x));
    }

    private double[] forward(double[] control) {
        Chain links = chain.get();
        double[] y = new double[size];
        double carried = 0;
        for (int k = 0; k < size; k++) {
            carried = links.memory[k] * carried + links.novelty[k] * control[k];
            y[links.order[k]] = carried;
        }
        return y;
    }

    private double[] backward(double[] x) {
        Chain links = chain.get();
        double[] control = new double[size];
        double carried = 0;
        for (int k = size - 1; k >= 0; k--) {
            carried = links.memory[k + 1] * carried + x[links.order[k]];
            control[k] = links.novelty[k] * carried;
        }
        return control;
    }

    @Override
    public LinearOperator root() {
        return LinearOperator.of(size, size, this::forward, this::backward);
    }

    @Override
    public String method() {
        return "Markov recursion";
    }
}
