package org.analab.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.analab.covariance.ObservedCovariance;
import org.analab.grid.Points;
import org.analab.observation.InnovationCovariance;
import org.analab.observation.Observations;

/**
 * Observations that B relates to each other, and to no others.
 *
 * @param terms the {@link ObservedCovariance#terms} of B that they feel
 * @param sets the members, set by set
 * @param places of every observation of S, in this family's metric
 */
public record Family(long terms, List<int[]> sets, Metric metric, Points places) {
    static List<Family> allOf(InnovationCovariance s, ObservedCovariance background) {
        Observations observations = s.observations();
        long[] felt = new long[observations.sets().size()];
        for (int i = 0; i < observations.size(); i++) {
            felt[observations.setNumbers()[i]] |= background.terms(i);
        }
        int[] inUse = observations.setsInUse();
        List<Long> joined = new ArrayList<>();
        for (int set : inUse) {
            long union = joined.stream().filter(each -> meet(each, felt[set])).reduce(felt[set], (a, b) -> a | b);
            joined.removeIf(each -> meet(each, felt[set]));
            joined.add(union);
        }
        Points points = observations.points();
        return joined.stream()
                .map(terms -> {
                    List<int[]> sets = Arrays.stream(inUse)
                            .filter(set -> meet(terms, felt[set]))
                            .mapToObj(observations::inSet)
                            .toList();
                    Metric metric = Metric.of(s, terms, sets);
                    return new Family(terms, sets, metric, metric.places(points, background));
                })
                .toList();
    }

    private static boolean meet(long a, long b) {
        return a == b || (a & b) != 0;
    }

    public int[] members() {
        return sets.stream().flatMapToInt(Arrays::stream).toArray();
    }

    int size() {
        return sets.stream().mapToInt(set -> set.length).sum();
    }

    Family keeping(IntPredicate kept) {
        List<int[]> left = sets.stream()
                .map(set -> Arrays.stream(set).filter(kept).toArray())
                .filter(set -> set.length > 0)
                .toList();
        return new Family(terms, left, metric, places);
    }

    /** Whether the members of each group stand close together. A negative number is no group. */
    public boolean areCompact(int[] groups) {
        Map<Integer, Integer> first = new HashMap<>();
        double reach = metric.shortestLength() / 2;
        return Arrays.stream(members())
                .filter(i -> groups[i] >= 0)
                .allMatch(i ->
                        places.squaredDistance(i, places, first.computeIfAbsent(groups[i], key -> i)) <= reach * reach);
    }
}
