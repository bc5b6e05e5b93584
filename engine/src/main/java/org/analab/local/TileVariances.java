package org.analab.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.correlation.Correlation;
import org.analab.correlation.Shape;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.ObservedCovariance;
import org.analab.grid.Grid;
import org.analab.grid.Lengths;
import org.analab.linear.Cholesky;
import org.analab.linear.LowRank;
import org.analab.linear.Vectors;
import org.analab.local.Tile.Span;
import org.analab.observation.InnovationCovariance;

/**
 * What one family of observations explains of the background's variance, tile by tile. Each tile doubles the
 * observations that it takes from every direction until the error at a sample of its points stops falling.
 */
final class TileVariances {
    /** In σb: a doubling that changes the error by less than this is the last. */
    private static final double SETTLED = 0.0025;
    /** The correlation beyond which observations are not looked for. */
    private static final double FAINT = 0.003;

    private static final int FIRST_RANKS = 4;
    private static final double TILE_IN_LENGTHS = 1.5;
    private static final int NARROWEST = 4;
    private static final int WIDEST = 40;
    /** Beyond these many observations a low rank is quicker: soon for a smooth surface field, else only in a crowd. */
    private static final int MOST_DIRECT_IF_SMOOTH = 300;

    private static final int MOST_DIRECT = 2000;
    private static final int MOST_PIVOTS = 1200;
    private static final double UNRESOLVED = 0.5;

    private final BackgroundCovariance b;
    private final Grid grid;
    private final InnovationCovariance s;
    private final long terms;
    private final List<Correlation> correlations;
    private final Surroundings surroundings;
    private final int mostDirect;

    /** The analysis error variances that some observations leave at any targets. */
    private interface Estimate extends Function<ObservedCovariance, double[]> {}

    TileVariances(BackgroundCovariance b, Vicinity vicinity, Vicinity.Family family) {
        this.b = b;
        grid = b.state().grid();
        s = vicinity.entries();
        terms = family.terms();
        correlations = s.background().correlations(terms);
        double range = correlations.stream()
                .mapToDouble(each -> each.range(FAINT))
                .max()
                .orElse(0);
        boolean anywhere = b.hasMatrix() || grid.kind() == Grid.Kind.COLUMN;
        surroundings = new Surroundings(
                s.observations(), vicinity.places(), family.members(), anywhere ? Float.MAX_VALUE : range);
        boolean smooth = correlations.stream()
                .allMatch(each -> each.shape() != Shape.EXPONENTIAL && Double.isInfinite(each.verticalLength()));
        mostDirect = smooth ? MOST_DIRECT_IF_SMOOTH : MOST_DIRECT;
    }

    void reduce(double[] variances) {
        List<Tile> tiles = tiles();
        AtomicLong done = new AtomicLong();
        Parallel.blocks(tiles.size(), 1, (number, end) -> {
            Monitor.step("analysis error", done.getAndIncrement(), tiles.size(), Double.NaN);
            reduce(variances, tiles.get(number));
        });
    }

    private List<Tile> tiles() {
        double length = correlations.stream()
                .mapToDouble(each -> TILE_IN_LENGTHS * each.length())
                .min()
                .orElse(Double.MAX_VALUE);
        int[] column = IntStream.range(0, b.rows() / grid.cells())
                .map(layer -> layer * grid.cells() + grid.cells() / 2)
                .toArray();
        double[] altitudes = Arrays.copyOf(b.entries(felt(column)).altitudes(), grid.nz());
        List<Tile> tiles = new ArrayList<>();
        for (Span z : Span.within(altitudes, length / TILE_IN_LENGTHS)) {
            for (Span y : Span.cover(grid.ny(), width(length, 1))) {
                Span.cover(grid.nx(), width(length, 0)).forEach(x -> tiles.add(new Tile(grid, x, y, z)));
            }
        }
        return tiles;
    }

    private int width(double length, int direction) {
        return Math.max(NARROWEST, (int) Math.min(WIDEST, length / Lengths.spacing(grid, direction)));
    }

    /** Those entries of the state that these observations tell of. */
    private int[] felt(int[] entries) {
        ObservedCovariance all = b.entries(entries);
        return IntStream.range(0, entries.length)
                .filter(e -> (all.terms(e) & terms) != 0)
                .map(e -> entries[e])
                .toArray();
    }

    private void reduce(double[] variances, Tile tile) {
        int variables = b.state().names().size();
        int[] entries = felt(tile.entries(Integer.MAX_VALUE, Integer.MAX_VALUE, variables));
        if (entries.length == 0) {
            return;
        }
        double[] altitudes = b.entries(entries).altitudes();
        List<Integer> all = IntStream.range(0, entries.length).boxed().toList();
        Comparator<Integer> upwards = Comparator.comparingDouble(e -> altitudes[e]);
        IntStream extremes =
                IntStream.of(entries[Collections.min(all, upwards)], entries[Collections.max(all, upwards)]);
        ObservedCovariance sample = b.entries(IntStream.concat(
                        Arrays.stream(felt(tile.entries(grid.nz() > 1 ? 4 : 8, 2, variables))), extremes)
                .toArray());
        Estimate estimate =
                settled(surroundings.of(tile, Arrays.stream(altitudes).summaryStatistics()), sample);
        for (int from = 0; from < entries.length; from += Cholesky.BATCH) {
            Monitor.checkCancelled();
            int[] batch = Arrays.copyOfRange(entries, from, Math.min(entries.length, from + Cholesky.BATCH));
            ObservedCovariance targets = b.entries(batch);
            double[] left = estimate.apply(targets);
            for (int e = 0; e < batch.length; e++) {
                variances[batch[e]] = Math.max(0, variances[batch[e]] - targets.variance(e) + left[e]);
            }
        }
    }

    private Estimate settled(Surroundings.Ranking ranking, ObservedCovariance sample) {
        int[] members = ranking.below(FIRST_RANKS);
        Estimate estimate = estimate(members);
        double[] before = estimate.apply(sample);
        for (int ranks = 2 * FIRST_RANKS; members.length < ranking.ranks().length; ranks *= 2) {
            members = ranking.below(ranks);
            estimate = estimate(members);
            double[] after = estimate.apply(sample);
            if (isSettled(before, after, sample)) {
                break;
            }
            before = after;
        }
        return estimate;
    }

    private static boolean isSettled(double[] before, double[] after, ObservedCovariance sample) {
        return IntStream.range(0, before.length)
                .allMatch(p -> Math.abs(Math.sqrt(before[p]) - Math.sqrt(after[p]))
                        <= SETTLED * Math.sqrt(sample.variance(p)));
    }

    private Estimate estimate(int[] members) {
        if (members.length <= mostDirect) {
            return SubsetAnalysis.of(s, members)::variances;
        }
        double[] noise = Vectors.select(s.variances(), members);
        LowRank system = new LowRank(
                (i, j) -> s.get(members[i], members[j]) - (i == j ? noise[i] : 0), noise, UNRESOLVED, MOST_PIVOTS);
        int[] pivots =
                Arrays.stream(system.pivots()).map(pivot -> members[pivot]).toArray();
        return targets -> {
            double[] variances = system.quadratics(s.background().covariances(pivots, targets), targets.size());
            Arrays.setAll(variances, target -> Math.max(0, targets.variance(target) - variances[target]));
            return variances;
        };
    }
}
