package org.analab.local.heldout;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.analab.linear.Indices;

/**
 * The observations that predict one other, with minus the weight of each. The members of a superobservation come last,
 * each with the weight of the whole, which is more than its own.
 *
 * @param singles how many have their own weights
 */
record Neighbours(int[] observations, float[] weights, int singles) {
    private static final double FAINT = 0.004;

    /** Of one of a tile's own. */
    static Neighbours of(TileResiduals tile, int own) {
        int[] members = tile.choice.members();
        IntToDoubleFunction weight = m -> tile.precision.get(own, m) / tile.precision.among(own, own);
        int[] tied = Indices.where(
                members.length, m -> members[m] != tile.own[own] && Math.abs(weight.applyAsDouble(m)) > FAINT);
        IntStream.Builder all = IntStream.builder();
        IntStream.Builder standing = IntStream.builder();
        for (int m : tied) {
            all.add(members[m]);
            standing.add(m);
        }
        for (int m : tied) {
            for (int merged : tile.choice.merged().apply(m)) {
                if (merged != members[m]) {
                    all.add(merged);
                    standing.add(m);
                }
            }
        }
        int[] places = standing.build().toArray();
        float[] weights = new float[places.length];
        for (int n = 0; n < places.length; n++) {
            weights[n] = (float) weight.applyAsDouble(places[n]);
        }
        return new Neighbours(all.build().toArray(), weights, tied.length);
    }

    /** The most that the chosen neighbours' residuals can add to its own. */
    double pull(IntPredicate chosen, double[] residuals) {
        double pull = 0;
        for (int n = 0; n < observations.length; n++) {
            pull += chosen.test(observations[n]) ? Math.abs(weights[n] * residuals[observations[n]]) : 0;
        }
        return pull;
    }

    /** About what the loss of the chosen neighbours adds to the variance of its residual. */
    double loss(IntPredicate chosen, double[] variances) {
        double loss = 0;
        for (int n = 0; n < singles; n++) {
            loss += chosen.test(observations[n]) ? weights[n] * weights[n] * variances[observations[n]] : 0;
        }
        return loss;
    }

    /** Changes w = S⁻¹ d roughly as the withdrawal of its observation does. */
    void withdraw(int observation, double[] w) {
        for (int n = 0; n < singles; n++) {
            w[observations[n]] -= weights[n] * w[observation];
        }
    }
}
