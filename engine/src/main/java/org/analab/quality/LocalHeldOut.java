package org.analab.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.linear.Vectors;
import org.analab.local.Vicinity;
import org.analab.observation.InnovationCovariance;

/** From each observation's nearest neighbours, whose weights are kept until one of them is withdrawn. */
final class LocalHeldOut implements HeldOut {
    static final int NEIGHBOURS = 50;

    private final InnovationCovariance s;
    private final Points points;
    private final Family[] families;
    private final int[] order;
    private final BitSet withdrawn = new BitSet();
    private final int[][] neighbours;
    private final double[][] weights;
    private final double[] variances;

    /** Observations that can speak for each other. */
    private record Family(int[] members, PointIndex index) {}

    LocalHeldOut(InnovationCovariance whole) {
        Vicinity vicinity = Vicinity.of(whole, () -> whole, Vicinity.ALIKE);
        s = new InnovationCovariance(whole.observations(), vicinity.entries().background(), whole.sources());
        points = vicinity.places();
        families = new Family[s.rows()];
        IntStream.Builder path = IntStream.builder();
        for (Vicinity.Family each : vicinity.families()) {
            Family family = new Family(each.members(), PointIndex.withHeights(points.select(each.members())));
            for (int member : family.index.order()) {
                families[family.members[member]] = family;
                path.add(family.members[member]);
            }
        }
        order = path.build().toArray();
        neighbours = new int[s.rows()][];
        weights = new double[s.rows()][];
        variances = new double[s.rows()];
    }

    private void weigh(int observation) {
        Family family = families[observation];
        int size = family.members.length;
        int[] near = {};
        for (int asked = NEIGHBOURS + 4; near.length < NEIGHBOURS && asked < 2 * (size + NEIGHBOURS + 4); asked *= 2) {
            near = Arrays.stream(family.index.nearest(points, observation, asked))
                    .map(member -> family.members[member])
                    .filter(other -> other != observation && !withdrawn.get(other))
                    .limit(NEIGHBOURS)
                    .toArray();
        }
        double[] covariances = Arrays.stream(near)
                .mapToDouble(other -> s.get(observation, other))
                .toArray();
        neighbours[observation] = near;
        weights[observation] = s.factor(near).solve(covariances);
        variances[observation] = s.get(observation, observation) - Vectors.dot(weights[observation], covariances);
    }

    @Override
    public double[] residuals(double[] departures) {
        double[] residuals = new double[departures.length];
        AtomicLong done = new AtomicLong();
        Parallel.blocks(order.length, 256, (from, to) -> {
            Monitor.step("leave-one-out", done.getAndAdd(to - from), order.length, Double.NaN);
            for (int i : Arrays.copyOfRange(order, from, to)) {
                if (!withdrawn.get(i)) {
                    if (neighbours[i] == null || Arrays.stream(neighbours[i]).anyMatch(withdrawn::get)) {
                        weigh(i);
                    }
                    residuals[i] = departures[i] - Vectors.dot(weights[i], Vectors.select(departures, neighbours[i]));
                }
            }
        });
        return residuals;
    }

    @Override
    public double variance(int observation) {
        return variances[observation];
    }

    @Override
    public void withdraw(int observation) {
        withdrawn.set(observation);
    }

    /** A suspect waits if a worse one is among its neighbours, since that may be all that is wrong with it. */
    @Override
    public int[] independent(int[] suspects) {
        BitSet worse = new BitSet();
        IntStream.Builder free = IntStream.builder();
        for (int suspect : suspects) {
            if (Arrays.stream(neighbours[suspect]).noneMatch(worse::get)) {
                free.add(suspect);
            }
            worse.set(suspect);
        }
        return free.build().toArray();
    }
}
