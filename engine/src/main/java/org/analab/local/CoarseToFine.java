package org.analab.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;

/** Observations in order from coarse to fine: each stage makes the sample a few times denser, in compact groups. */
public final class CoarseToFine {
    private static final int REFINEMENT = 4;
    private static final int FIRST_STAGE = 64;

    /** A set with under this share of its family would be lost among the rest, so it goes first. */
    private static final double SMALL_SET = 0.05;

    /**
     * How much each group takes on.
     *
     * @param members the most, roughly
     * @param shared the neighbours round its centre
     * @param own each member's own neighbours, in case the group straggles
     */
    public record Reach(int members, int shared, int own) {}

    private final Reach reach;
    private final int[] observations;
    private final List<Group> groups = new ArrayList<>();
    private int ranked;

    /** The ranks {@code from <= rank < to}, in a stage that has this many, with the places of all up to its end. */
    public record Group(Reach reach, int stage, int[] observations, Points places, PointIndex index, int from, int to) {
        public int size() {
            return to - from;
        }

        /** Its neighbours among the earlier observations, and then its own members. */
        public int[] afterNeighbours() {
            int[] found = Arrays.copyOf(
                    index.nearestBefore(from, centre(), 0, reach.shared), reach.shared + (reach.own + 1) * size());
            int count = Math.min(from, reach.shared);
            for (int rank = from; rank < to; rank++) {
                for (int near : index.nearestBefore(from, places, rank, reach.own)) {
                    count = include(near, found, count);
                }
            }
            int[] chosen = new int[count + size()];
            for (int i = 0; i < chosen.length; i++) {
                chosen[i] = observations[i < count ? found[i] : from + i - count];
            }
            return chosen;
        }

        private static int include(int rank, int[] found, int count) {
            for (int i = 0; i < count; i++) {
                if (found[i] == rank) {
                    return count;
                }
            }
            found[count] = rank;
            return count + 1;
        }

        private Points centre() {
            return new Points(mean(places.x()), mean(places.y()), mean(places.z()), mean(places.height()), 0, 0);
        }

        private double[] mean(double[] values) {
            double sum = 0;
            for (int rank = from; rank < to; rank++) {
                sum += values[rank];
            }
            return new double[] {sum / size()};
        }
    }

    public static List<Group> groups(Family family, Reach reach) {
        return new CoarseToFine(family, reach).groups;
    }

    private CoarseToFine(Family family, Reach reach) {
        this.reach = reach;
        observations = new int[family.size()];
        for (boolean small : new boolean[] {true, false}) {
            int[] members = family.sets().stream()
                    .filter(set -> (set.length < SMALL_SET * observations.length) == small)
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            if (members.length > 0) {
                add(family.places(), members);
            }
        }
    }

    private void add(Points places, int[] members) {
        int[] path = PointIndex.withHeights(places.select(members)).order();
        Arrays.setAll(path, step -> members[path[step]]);

        int coarsest = 1;
        while (path.length / coarsest > FIRST_STAGE) {
            coarsest *= REFINEMENT;
        }
        for (int stride = coarsest; stride >= 1; stride /= REFINEMENT) {
            IntStream.Builder ends = IntStream.builder();
            int from = ranked;
            rank(path, 0, path.length, stride, stride == coarsest, ends);
            Points known = places.select(Arrays.copyOf(observations, ranked));
            PointIndex index = PointIndex.withHeights(known);
            int stage = ranked - from;
            for (int to : ends.build().toArray()) {
                groups.add(new Group(reach, stage, observations, known, index, from, to));
                from = to;
            }
        }
    }

    /** Halves the path as the tree that made it did, so that each group fills one of its boxes. */
    private void rank(int[] path, int from, int to, int stride, boolean first, IntStream.Builder ends) {
        if (!first && (long) (to - from) * (REFINEMENT - 1) > (long) reach.members * stride * REFINEMENT) {
            int middle = (from + to) >>> 1;
            rank(path, from, middle, stride, false, ends);
            rank(path, middle, to, stride, false, ends);
            return;
        }
        for (int step = (from + stride - 1) / stride; step * stride < to; step++) {
            if (first || step % REFINEMENT != 0) {
                observations[ranked++] = path[step * stride];
            }
        }
        ends.add(ranked);
    }
}
