package org.analab.analysis.preconditioner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Memory;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.linear.LinearOperator;
import org.analab.local.InverseBlock;
import org.analab.local.InverseBlocks;
import org.analab.local.LocalCovariance;
import org.analab.observation.InnovationCovariance;
import org.analab.observation.Observations;

/**
 * Purser and Derber's preconditioner: the observations are grouped into clusters in several overlapping ways, each
 * cluster's part of S is inverted, and the groupings are averaged.
 */
public abstract class Clusters extends Preconditioner {
    /** One cluster of this many takes some seconds to invert. */
    private static final int MOST_IN_CLUSTER = 5000;

    Clusters() {}

    static Quantity requirePositive(Quantity size) {
        if (!(size.value() > 0) || Double.isInfinite(size.value())) {
            throw new AnalabException("size: cannot be " + size + ".", "Give a length above zero.");
        }
        return size;
    }

    /** The groupings of the observations on a sheet. */
    abstract List<Grouping> groupings(Sheet sheet);

    /** How to get smaller clusters, as a sentence. */
    abstract String smaller();

    /** How it groups these observations. */
    @Internal
    public final Tilings tilings(Observations observations) {
        Sheet sheet = Sheet.of(observations, this);
        return new Tilings(toString(), sheet, groupings(sheet));
    }

    @Internal
    @Override
    public final LinearOperator inverse(InnovationCovariance s) {
        LocalCovariance local = LocalCovariance.roughly(s);
        List<Grouping> groupings = groupings(Sheet.of(s.observations(), this));
        List<int[]> clusters = new ArrayList<>();
        for (Grouping grouping : groupings) {
            local.families().forEach(family -> clusters.addAll(split(family.members(), grouping.clusters())));
        }
        requireRoom(clusters);
        return local.withBiases(new InverseBlocks(s.rows(), clusters.size(), number -> {
            int[] members = clusters.get(number);
            return InverseBlock.of(local.entries(), members, members.length, 1.0 / groupings.size());
        }));
    }

    private static List<int[]> split(int[] members, int[] clusters) {
        Map<Integer, IntStream.Builder> parts = new TreeMap<>();
        Arrays.stream(members)
                .forEach(i -> parts.computeIfAbsent(clusters[i], key -> IntStream.builder())
                        .add(i));
        return parts.values().stream().map(part -> part.build().toArray()).toList();
    }

    private void requireRoom(List<int[]> clusters) {
        int largest =
                clusters.stream().mapToInt(members -> members.length).max().orElse(0);
        String fullest = Text.count(largest, "observation") + " in one cluster";
        if (largest > MOST_IN_CLUSTER) {
            throw new AnalabException(
                    this + " puts " + fullest + ", and can invert at most " + MOST_IN_CLUSTER + ".", smaller());
        }
        double entries = clusters.stream()
                .mapToDouble(members -> Math.pow(members.length, 2))
                .sum();
        Memory.require(entries / 2 + 4.0 * largest * largest, this + ", with up to " + fullest + ",", smaller());
    }
}
