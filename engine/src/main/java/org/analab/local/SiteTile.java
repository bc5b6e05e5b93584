package org.analab.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.analab.analysis.Cost;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.grid.Points;
import org.analab.observation.InnovationCovariance;

/**
 * Scattered targets that stand close together.
 *
 * @param groups targets that stay in one tile, by their numbers among the places
 */
public record SiteTile(Points places, Metric metric, List<int[]> groups) implements Tile<SiteTile> {
    /** With each target on its own. */
    public static SiteTile of(Points places, Metric metric, int[] targets) {
        return new SiteTile(
                places,
                metric,
                Arrays.stream(targets).mapToObj(i -> new int[] {i}).toList());
    }

    /**
     * Settles an answer for each tile of some observations, and gives it to the user. A group's members in other
     * families are left out. Returns how many tiles did not settle.
     */
    public static <T extends Neighbourhoods.Answer<T>> int settleAll(
            String task,
            InnovationCovariance s,
            Neighbourhoods near,
            List<int[]> groups,
            IntPredicate present,
            BiFunction<SiteTile, Neighbourhoods.Choice, T> solve,
            BiConsumer<SiteTile, T> user) {
        List<int[]> own = groups.stream()
                .map(group -> group.length == 1
                        ? group
                        : Arrays.stream(group).filter(near::has).toArray())
                .filter(group -> group.length > 0 && near.has(group[0]))
                .toList();
        Cost withOwn = Cost.with(s.background().correlationsPerEntry(s.background()), 0);
        List<SiteTile> tiles = own.isEmpty()
                ? List.of()
                : Tile.plan(
                        new SiteTile(near.family().places(), near.family().metric(), own),
                        near,
                        (size, solves) -> withOwn.of(size + solves, solves));
        AtomicInteger done = new AtomicInteger();
        AtomicInteger unsettled = new AtomicInteger();
        Parallel.blocks(tiles.size(), 1, (number, end) -> {
            Monitor.step(task, done.getAndIncrement(), tiles.size(), Double.NaN);
            SiteTile tile = tiles.get(number);
            Neighbourhoods.Settled<T> settled =
                    near.settle(tile.region(), tile.targets(), present, choice -> solve.apply(tile, choice));
            unsettled.addAndGet(settled.reliable() ? 0 : 1);
            user.accept(tile, settled.answer());
        });
        return unsettled.get();
    }

    /** Group by group. */
    public int[] targets() {
        int[] targets = new int[solves()];
        int at = 0;
        for (int[] group : groups) {
            System.arraycopy(group, 0, targets, at, group.length);
            at += group.length;
        }
        return targets;
    }

    @Override
    public Region region() {
        return new Region(places.select(targets()), metric);
    }

    @Override
    public int solves() {
        int count = 0;
        for (int[] group : groups) {
            count += group.length;
        }
        return count;
    }

    @Override
    public List<SiteTile> halves() {
        if (groups.size() < 2) {
            return List.of();
        }
        int[] firsts = new int[groups.size()];
        Arrays.setAll(firsts, g -> groups.get(g)[0]);
        Region box = new Region(places.select(firsts), metric);
        int direction = box.widestDirection();
        double[] keys = new double[firsts.length];
        Arrays.setAll(keys, g -> box.coordinate(g, direction));
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        double median = sorted[keys.length / 2];
        List<int[]> low = new ArrayList<>();
        List<int[]> high = new ArrayList<>();
        for (int g = 0; g < keys.length; g++) {
            (keys[g] < median || (keys[g] == median && low.size() < high.size()) ? low : high).add(groups.get(g));
        }
        return low.isEmpty() || high.isEmpty()
                ? List.of()
                : List.of(new SiteTile(places, metric, low), new SiteTile(places, metric, high));
    }
}
