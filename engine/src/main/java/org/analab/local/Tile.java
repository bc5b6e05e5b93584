package org.analab.local;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.analab.core.Parallel;

/** Some targets that stand close together, and so share one choice of observations. */
public interface Tile<T extends Tile<T>> {
    /** One correlation costs about as much time as this many arithmetic operations. */
    double CORRELATION = 50;

    Region region();

    /** How many of its targets take a solve. */
    int solves();

    /** Whether it must be split, whatever that costs. */
    default boolean isTooLarge() {
        return solves() > 4096;
    }

    /** Its two halves; none if it cannot be split. */
    List<T> halves();

    /** The operations that a tile takes with this many observations. */
    interface Cost {
        double of(int observations, int solves);

        /** With this many correlations in a covariance between two observations, and between one and a target. */
        static Cost with(double among, double across) {
            return (k, solves) -> 2e5 + k * (k * (k / 2.0 + CORRELATION * among) + solves * (k + CORRELATION * across));
        }
    }

    /** Splits it as long as that saves work. A small tile needs fewer observations, and a large one shares them. */
    static <T extends Tile<T>> List<T> plan(T whole, Neighbourhoods near, Cost cost) {
        List<T> large = new ArrayList<>();
        Deque<T> waiting = new ArrayDeque<>(List.of(whole));
        while (!waiting.isEmpty()) {
            T next = waiting.poll();
            List<T> halves = next.isTooLarge() ? next.halves() : List.of();
            waiting.addAll(halves);
            if (halves.isEmpty()) {
                large.add(next);
            }
        }
        return Parallel.map(large, each -> {
                    List<T> tiles = new ArrayList<>();
                    split(each, estimate(each, near, cost), near, cost, tiles);
                    return tiles;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static <T extends Tile<T>> void split(T tile, double own, Neighbourhoods near, Cost cost, List<T> into) {
        List<T> halves = tile.halves();
        double[] costs =
                halves.stream().mapToDouble(half -> estimate(half, near, cost)).toArray();
        if (halves.isEmpty() || (Double.isFinite(own) && own <= costs[0] + costs[1])) {
            into.add(tile);
            return;
        }
        split(halves.get(0), costs[0], near, cost, into);
        split(halves.get(1), costs[1], near, cost, into);
    }

    private static double estimate(Tile<?> tile, Neighbourhoods near, Cost cost) {
        int limit = 1900;
        int size = near.firstSize(tile.region(), limit);
        // The choice that settles is usually about twice as large.
        return size > limit ? Double.POSITIVE_INFINITY : cost.of(2 * size + 16, tile.solves());
    }
}
