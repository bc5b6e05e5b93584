package org.analab.local;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.observation.InnovationCovariance;

/** Gathers targets into small groups, each of which is served by one factorization of the observations around it. */
public final class Neighbourhoods {
    public static final int NEAREST = 50;
    private static final int GROUP = 32;
    private static final int MOST_MEMBERS = 160;

    private Neighbourhoods() {}

    public static Points places(InnovationCovariance s) {
        return s.background().places(s.observations().points());
    }

    /** Calls the work, from several threads, with some targets and all the sources that are near any of them. */
    public static void visit(Points targets, Points sources, BiConsumer<int[], int[]> work) {
        int[] order = PointIndex.withHeights(targets).order();
        PointIndex index = PointIndex.withHeights(sources);
        AtomicLong done = new AtomicLong();
        Parallel.blocks(order.length, GROUP, (from, to) -> {
            Monitor.step("local analyses", done.getAndAdd(to - from), order.length, Double.NaN);
            int[] group = Arrays.copyOfRange(order, from, to);
            serve(
                    group,
                    Arrays.stream(group)
                            .mapToObj(target -> index.nearest(targets, target, NEAREST))
                            .toList(),
                    work);
        });
    }

    private static void serve(int[] group, List<int[]> nearest, BiConsumer<int[], int[]> work) {
        int[] members = nearest.stream().flatMapToInt(Arrays::stream).distinct().toArray();
        if (members.length <= MOST_MEMBERS) {
            work.accept(group, members);
            return;
        }
        int half = group.length / 2;
        serve(Arrays.copyOf(group, half), nearest.subList(0, half), work);
        serve(Arrays.copyOfRange(group, half, group.length), nearest.subList(half, group.length), work);
    }
}
