package org.analab.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.grid.Points;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;

/**
 * A cluster of observations from one set, which splits in two until single ones are left. Seen from afar, the cluster
 * counts as its best placed member, with the smaller error that all its members together leave there.
 */
public final class Superobservation {
    /** A cluster is summed up from this many of its parts. */
    private static final int PARTS = 10;

    /** In units of the signal's variance: what keeps exact observations from making a local system singular. */
    private static final double LEAST_NOISE = 1e-9;

    /** Variation of less than this share of the signal's variance matters little, however small the noise is. */
    private static final double SLIGHT = 1e-4;

    /** Its members are those from here to there in the tree's order. */
    final int from;

    final int to;
    final List<Superobservation> halves;

    /** The centre in x, y, z and height. */
    final double[] centre = new double[4];

    final double radius;
    final double halfHeight;

    /** The observation that stands for it, and that one's error variance when it does. */
    int representative;

    double noise;

    /** The mean variance of its members' signals that the representative's does not explain. */
    double variation;

    /** The variation over the noise, up to 1. Little is lost by merging a cluster for which this is small. */
    double roughness;

    /** A tight cluster of precise members knows the slope of the field, which tells of far places: this many variations. */
    double slope;

    /** Reorders the members, and adds each cluster to the list of those at its depth. */
    private Superobservation(
            Points places, int[] order, int from, int to, int depth, List<List<Superobservation>> byDepth) {
        this.from = from;
        this.to = to;
        double[][] coordinates = {places.x(), places.y(), places.z(), places.height()};
        double[] half = new double[4];
        int widest = 0;
        for (int d = 0; d < 4; d++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int p = from; p < to; p++) {
                low = Math.min(low, coordinates[d][order[p]]);
                high = Math.max(high, coordinates[d][order[p]]);
            }
            centre[d] = (low + high) / 2;
            half[d] = (high - low) / 2;
            widest = half[d] > half[widest] ? d : widest;
        }
        radius = Math.sqrt(Vectors.dot(half, half, 3));
        halfHeight = half[3];
        if (byDepth.size() == depth) {
            byDepth.add(new ArrayList<>());
        }
        byDepth.get(depth).add(this);
        int middle = partition(order, from, to, coordinates[widest], centre[widest]);
        halves = to - from == 1
                ? List.of()
                : List.of(
                        new Superobservation(places, order, from, middle, depth + 1, byDepth),
                        new Superobservation(places, order, middle, to, depth + 1, byDepth));
    }

    private static int partition(int[] order, int from, int to, double[] keys, double limit) {
        int middle = from;
        for (int p = from; p < to; p++) {
            int member = order[p];
            if (keys[member] < limit) {
                order[p] = order[middle];
                order[middle++] = member;
            }
        }
        return middle == from || middle == to ? (from + to) >>> 1 : middle;
    }

    /** The cluster of the members from here to there in the order, which it rearranges. */
    static Superobservation of(InnovationCovariance s, Points places, int[] order, int from, int to) {
        List<List<Superobservation>> byDepth = new ArrayList<>();
        Superobservation root = new Superobservation(places, order, from, to, 0, byDepth);
        for (int depth = byDepth.size() - 1; depth >= 0; depth--) {
            List<Superobservation> level = byDepth.get(depth);
            Monitor.step("merging observations", byDepth.size() - depth, byDepth.size(), Double.NaN);
            Parallel.blocks(level.size(), 256, (first, end) -> {
                for (Superobservation each : level.subList(first, end)) {
                    each.sumUp(s, order);
                }
            });
        }
        return root;
    }

    private void sumUp(InnovationCovariance s, int[] order) {
        if (halves.isEmpty()) {
            representative = order[from];
            noise = s.variances()[representative];
            return;
        }
        Superobservation[] parts = parts();
        int[] members = new int[parts.length];
        double[] noises = new double[parts.length];
        for (int p = 0; p < parts.length; p++) {
            members[p] = parts[p].representative;
            noises[p] = parts[p].noise;
        }
        double[][] signal = signalAmong(s, members);
        double[][] rows = new double[parts.length][];
        Arrays.setAll(rows, p -> signal[p].clone());
        double[] precisions = factor(rows, noises).inverseDiagonal();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0; p < parts.length; p++) {
            double left = noises[p] * (1 - noises[p] * precisions[p]) / signal[p][p];
            if (left < least) {
                least = left;
                best = p;
            }
        }
        double own = signal[best][best];
        representative = members[best];
        noise = least > 0 && least < 1 ? Math.min(noises[best], own * least / (1 - least)) : noises[best];
        for (int p = 0; p < parts.length; p++) {
            double shared = signal[Math.min(p, best)][Math.max(p, best)];
            double unexplained = signal[p][p] - (own > 0 ? shared * shared / own : 0);
            variation += (parts[p].variation + unexplained) * (parts[p].to - parts[p].from) / (to - from);
        }
        roughness = Math.min(1, variation / (noise + SLIGHT * own));
        slope = variation > 0 ? roughness * own / variation : 0;
    }

    /** Opens the fullest part until there are enough. */
    private Superobservation[] parts() {
        Superobservation[] parts = new Superobservation[Math.min(PARTS, to - from)];
        parts[0] = this;
        for (int count = 1; count < parts.length; count++) {
            int fullest = 0;
            for (int p = 1; p < count; p++) {
                fullest = parts[p].to - parts[p].from > parts[fullest].to - parts[fullest].from ? p : fullest;
            }
            parts[count] = parts[fullest].halves.get(1);
            parts[fullest] = parts[fullest].halves.get(0);
        }
        return parts;
    }

    /** The diagonal of the inverse of S among these few observations. */
    public static double[] precisionsAmong(InnovationCovariance s, int[] members) {
        return factor(signalAmong(s, members), Vectors.select(s.variances(), members))
                .inverseDiagonal();
    }

    /** S among these observations without their own errors, on and above the diagonal. */
    static double[][] signalAmong(InnovationCovariance s, int[] members) {
        double[][] rows = s.among(members);
        for (int p = 0; p < members.length; p++) {
            rows[p][p] = Math.max(0, rows[p][p] - s.variances()[members[p]]);
        }
        return rows;
    }

    /** Factorizes the signal plus the noises, and takes over its rows. It raises a noise that is too small. */
    static Cholesky factor(double[][] signal, double[] noises) {
        for (int p = 0; p < noises.length; p++) {
            noises[p] = Math.max(noises[p], LEAST_NOISE * signal[p][p] + 1e-150);
            signal[p][p] += noises[p];
        }
        return Cholesky.of(signal);
    }
}
