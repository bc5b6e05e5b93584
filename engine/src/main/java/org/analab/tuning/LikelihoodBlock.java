package org.analab.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Monitor;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.linear.Indices;

/**
 * Some observations whose joint log density is added to the likelihood, or taken from it. One piece that holds all
 * of them gives the exact likelihood.
 */
record LikelihoodBlock(int[] members, int sign) {
    private static final int BLOCK = 40;
    private static final int GIVEN = 60;
    private static final int NEAREST = 8;

    static List<LikelihoodBlock> whole(int count) {
        return List.of(new LikelihoodBlock(IntStream.range(0, count).toArray(), 1));
    }

    /**
     * Vecchia's approximation in blocks: each block's density given the nearest of those before it, which is the
     * density of both less that of the earlier ones. The order is random and goes from coarse to fine, so that long
     * lengths are seen too. If there would be more than about {@code mostBlocks}, the finest are thinned evenly.
     */
    static List<LikelihoodBlock> local(Points points, int mostBlocks) {
        int[] order = Indices.shuffled(points.size(), 1);
        int start = Math.min(order.length, BLOCK + GIVEN);
        List<LikelihoodBlock> pieces = new ArrayList<>(List.of(new LikelihoodBlock(Arrays.copyOf(order, start), 1)));
        while (start < order.length) {
            int end = (int) Math.min(order.length, 4L * start);
            Points level = points.select(Arrays.copyOfRange(order, start, end));
            int[] arranged = Indices.select(Arrays.copyOfRange(order, start, end), new PointIndex(level).order());
            System.arraycopy(arranged, 0, order, start, arranged.length);
            addLevel(pieces, points, Arrays.copyOf(order, end), start, mostBlocks);
            start = end;
        }
        return pieces;
    }

    private static void addLevel(List<LikelihoodBlock> pieces, Points all, int[] order, int start, int mostBlocks) {
        Points points = all.select(order);
        PointIndex near = new PointIndex(points);
        PointIndex coarser =
                new PointIndex(points.select(IntStream.range(0, start).toArray()));
        int stride = BLOCK * (1 + (order.length - start) / BLOCK / mostBlocks);
        for (int first = start; first < order.length; first += stride) {
            Monitor.checkCancelled();
            int[] block = IntStream.range(first, Math.min(order.length, first + BLOCK))
                    .toArray();
            List<int[]> nearest = Arrays.stream(block)
                    .boxed()
                    .flatMap(i -> Stream.of(near.nearest(points, i, NEAREST), coarser.nearest(points, i, NEAREST)))
                    .toList();
            int[] given = IntStream.range(0, NEAREST)
                    .flatMap(rank -> nearest.stream().mapToInt(found -> found[rank]))
                    .filter(i -> i < block[0])
                    .distinct()
                    .limit(GIVEN)
                    .toArray();
            pieces.add(new LikelihoodBlock(
                    Indices.select(
                            order,
                            IntStream.concat(Arrays.stream(given), Arrays.stream(block))
                                    .toArray()),
                    1));
            pieces.add(new LikelihoodBlock(Indices.select(order, given), -1));
        }
    }
}
