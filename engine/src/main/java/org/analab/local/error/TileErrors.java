package org.analab.local.error;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.linear.Cholesky;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.local.Neighbourhoods;
import org.analab.local.Region;
import org.analab.local.Tile;
import org.analab.observation.InnovationCovariance;

/** The share of the background's variance that one family of observations explains in one tile. */
final class TileErrors {
    /** The promise: an error is within this share of the exact one, or within the other share of σb. */
    private static final double RELATIVE = 0.05;

    private static final double ABSOLUTE = 0.01;

    /** An interpolation may use up this share of the promise. */
    private static final double FOR_INTERPOLATION = 0.25;

    private static final int PROBES = 12;

    private final Function<int[], Targets> targets;
    private final Neighbourhoods.Settled<Estimate> settled;
    private int solves;

    /** @param ofSample the explained shares at the sample of the targets */
    private record Estimate(int[] members, Cholesky factor, double[] ofSample, double[] sensitivities)
            implements Neighbourhoods.Answer<Estimate> {
        static Estimate of(Neighbourhoods.Choice choice, Cholesky factor, Targets sample) {
            int[] members = choice.members();
            double[][] weights = sample.covariances().apply(members);
            double[] shares = sample.explained(weights, factor);
            factor.backSubstitute(weights);
            double[] sensitivities = new double[members.length];
            for (int t = 0; t < shares.length; t++) {
                double error = Math.sqrt(1 - shares[t]);
                double tolerated = sample.variances()[t] * tolerance(error) * (2 * error + tolerance(error));
                for (int m = 0; tolerated > 0 && m < members.length; m++) {
                    // A slope can explain only what is still unknown.
                    double reach = Math.max(1, choice.slopes()[m] * error * error / 2);
                    sensitivities[m] = Math.max(sensitivities[m], reach * weights[m][t] * weights[m][t] / tolerated);
                }
            }
            return new Estimate(members, factor, shares, sensitivities);
        }

        @Override
        public double changeFrom(Estimate coarser) {
            return difference(coarser.ofSample, ofSample);
        }
    }

    /** For an error in units of σb. */
    private static double tolerance(double error) {
        return Math.max(RELATIVE * error, ABSOLUTE);
    }

    /** The choice of observations is judged at the sample of the targets. */
    TileErrors(
            InnovationCovariance s,
            Neighbourhoods near,
            Region region,
            Function<int[], Targets> targets,
            int[] sample) {
        this.targets = targets;
        solves = sample.length;
        Targets few = targets.apply(sample);
        settled = near.settle(region, new int[0], i -> true, choice -> Estimate.of(choice, choice.factor(s), few));
    }

    /** The greatest difference between the errors that these shares leave, in units of the promise. */
    private static double difference(double[] rough, double[] good) {
        double greatest = 0;
        for (int t = 0; t < good.length; t++) {
            double error = Math.sqrt(1 - good[t]);
            double gap = Math.abs(Math.sqrt(Math.max(0, 1 - rough[t])) - error);
            greatest = Math.max(greatest, gap / tolerance(error));
        }
        return greatest;
    }

    double[] atSample() {
        return settled.answer().ofSample;
    }

    private double[] at(int[] chosen) {
        solves += chosen.length;
        Estimate estimate = settled.answer();
        double[] shares = new double[chosen.length];
        int batches = (chosen.length + Cholesky.BATCH - 1) / Cholesky.BATCH;
        int width = Cholesky.aligned(1 + chosen.length / Math.max(1, batches));
        for (int from = 0; from < chosen.length; from += width) {
            Monitor.checkCancelled();
            int[] some = Arrays.copyOfRange(chosen, from, Math.min(chosen.length, from + width));
            Targets batchOf = targets.apply(some);
            System.arraycopy(
                    batchOf.explained(batchOf.covariances().apply(estimate.members), estimate.factor),
                    0,
                    shares,
                    from,
                    some.length);
        }
        return shares;
    }

    /** At a tile's entries. An interpolation is tested where it gives the least error, and at a few other entries. */
    double[] on(GridTile tile, int[] entries) {
        int[][] nodes = tile.nodes();
        int[] atNodes = tile.entries(tile.points(nodes));
        if (atNodes.length + 2 * PROBES >= entries.length) {
            return at(entries);
        }
        double[] shares = tile.interpolate(nodes, at(atNodes));
        int[] probes = new int[2 * PROBES];
        Random random = new Random(entries[0]);
        for (int part = 0; part < PROBES; part++) {
            int from = (int) ((long) part * shares.length / PROBES);
            int to = (int) ((part + 1L) * shares.length / PROBES);
            probes[part] = IntStream.range(from, to).reduce(from, (a, b) -> shares[b] > shares[a] ? b : a);
            probes[PROBES + part] = random.nextInt(from, to);
        }
        boolean good =
                difference(Vectors.select(shares, probes), at(Indices.select(entries, probes))) <= FOR_INTERPOLATION;
        return good ? shares : at(entries);
    }

    boolean isReliable() {
        return settled.reliable();
    }

    /** What it has taken so far. */
    double operations(Tile.Cost cost) {
        List<Integer> sizes = settled.sizes();
        return sizes.stream().mapToDouble(size -> cost.of(size, 0)).sum()
                + cost.of(sizes.get(sizes.size() - 1), solves);
    }
}
