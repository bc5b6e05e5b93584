package org.analab.local;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.grid.Sites;
import org.analab.observation.Observations;

/**
 * Ranks the observations round a tile by distance, separately for each set and direction. The nearest alone would all
 * come from one town, and leave the tile blind on its other sides.
 */
final class Surroundings {
    private static final int DIRECTIONS = 48;
    private static final int MOST_CANDIDATES = 20_000;

    private final Observations observations;
    private final int[] members;
    private final Points places;
    private final PointIndex index;
    private final double range;

    /** Observations, nearest first, each with its rank in its own direction. Those in the tile have rank 0. */
    record Ranking(int[] observations, int[] ranks) {
        int[] below(int rank) {
            return IntStream.range(0, ranks.length)
                    .filter(c -> ranks[c] < rank)
                    .map(c -> observations[c])
                    .toArray();
        }
    }

    /** Observations beyond the range tell nothing. */
    Surroundings(Observations observations, Points places, int[] members, double range) {
        this.observations = observations;
        this.members = members;
        this.places = places.select(members);
        this.index = new PointIndex(this.places);
        this.range = range;
    }

    Ranking of(Tile tile, DoubleSummaryStatistics altitudes) {
        Points marks = tile.grid().points(tile.landmarks(), null);
        double radius = Math.sqrt(IntStream.range(0, marks.size())
                .mapToDouble(mark -> marks.squaredDistance(0, marks, mark))
                .max()
                .orElseThrow());
        int[] near = nearestFirst(marks, radius, altitudes);
        int[] counts = new int[DIRECTIONS * observations.sets().size()];
        int[] ranks = new int[near.length];
        Sites sites = observations.sites();
        for (int c = 0; c < near.length; c++) {
            int i = members[near[c]];
            int x = tile.x().side(sites.i()[i], tile.grid().xAxis());
            int y = tile.y().side(sites.j()[i], tile.grid().yAxis());
            int direction = direction(x, y, rise(near[c], altitudes));
            ranks[c] = direction < 0
                    ? 0
                    : promoted(counts[DIRECTIONS * observations.setNumbers()[i] + direction]++);
            near[c] = i;
        }
        return new Ranking(near, ranks);
    }

    /** Twelve beside the tile, and nine above it and below; −1 inside it. */
    private static int direction(int x, int y, double rise) {
        if (rise == 0) {
            return x % 3 != 0 && y % 3 != 0 ? -1 : x + 4 * y;
        }
        return (rise < 0 ? 16 : 32) + (x + 1) / 2 + 4 * ((y + 1) / 2);
    }

    /** Every fourth counts as twice as near, and so on, so that a thin sample of the far ones comes in early. */
    private static int promoted(int rank) {
        return rank >> (Integer.numberOfTrailingZeros(rank) / 2);
    }

    private double rise(int member, DoubleSummaryStatistics altitudes) {
        double altitude = places.height()[member];
        return Math.max(0, altitude - altitudes.getMax()) + Math.min(0, altitude - altitudes.getMin());
    }

    private int[] nearestFirst(Points marks, double radius, DoubleSummaryStatistics altitudes) {
        int[] found = {};
        for (int share = 8; share >= 1 && found.length < MOST_CANDIDATES; share /= 2) {
            found = index.within(marks, 0, radius + range / share);
        }
        // A positive float's bits sort as it does, which spares boxing.
        long[] keys = new long[found.length];
        int count = 0;
        for (int member : found) {
            double across = Math.sqrt(places.squaredDistance(member, marks, 0));
            double rise = rise(member, altitudes);
            double gap = Math.max(0, across - radius);
            if (gap * gap + rise * rise <= range * range) {
                keys[count++] =
                        (long) Float.floatToIntBits((float) (across * across + rise * rise)) << Integer.SIZE | member;
            }
        }
        return Arrays.stream(keys, 0, count).sorted().mapToInt(key -> (int) key).toArray();
    }
}
