package org.analab.local.heldout;

import org.analab.linear.DenseMatrix;
import org.analab.linear.Vectors;
import org.analab.local.BiasUncertainty;
import org.analab.observation.InnovationCovariance;

/** From P = S⁻¹, less a drift's modes: a group's residuals are the inverse of its block of P, times its part of P d. */
final class ExactHeldOut implements HeldOut {
    private final double[][] inverse;
    private final GroupBlocks blocks;

    ExactHeldOut(InnovationCovariance s, Groups groups) {
        inverse = s.factor().inverse();
        for (double[] mode : BiasUncertainty.ofDrift(s, s.factor()::solve).weights()) {
            for (int i = 0; i < mode.length; i++) {
                Vectors.addTo(inverse[i], -mode[i], mode);
            }
        }
        blocks = new GroupBlocks(s.rows());
        for (int[] group : groups.members()) {
            blocks.put(group, GroupBlocks.inverse(group.length, (a, b) -> inverse[group[a]][group[b]]));
        }
    }

    @Override
    public double[] residuals(double[] departures) {
        return blocks.times(new DenseMatrix(inverse, inverse.length).apply(departures));
    }

    @Override
    public double variance(int observation) {
        return blocks.diagonal(observation);
    }

    @Override
    public String note() {
        return "";
    }
}
