package org.analab.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arrays of observations' numbers. */
public final class Indices {
    private Indices() {}

    public static int[] where(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).toArray();
    }

    public static int[] select(int[] indices, int[] chosen) {
        return Arrays.stream(chosen).map(i -> indices[i]).toArray();
    }

    public static int[] shuffled(int count, long seed) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        return order.stream().mapToInt(i -> i).toArray();
    }

    /** A mean that is only rounding, like that of the departures from a fitted mean, is zero. */
    public static double mean(int[] chosen, IntToDoubleFunction value) {
        DoubleSummaryStatistics all = Arrays.stream(chosen).mapToDouble(value).summaryStatistics();
        boolean rounding = Math.abs(all.getAverage()) < 1e-12 * (all.getMax() - all.getMin());
        return chosen.length == 0 ? Double.NaN : rounding ? 0 : all.getAverage();
    }

    public static double rms(int[] chosen, IntToDoubleFunction value) {
        return Math.sqrt(mean(chosen, i -> Math.pow(value.applyAsDouble(i), 2)));
    }
}
