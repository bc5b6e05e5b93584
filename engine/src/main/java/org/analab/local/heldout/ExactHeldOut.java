package org.analab.local.heldout;

import java.util.Arrays;
import org.analab.core.Parallel;
import org.analab.linear.DenseMatrix;
import org.analab.linear.Vectors;
import org.analab.local.BiasUncertainty;
import org.analab.observation.InnovationCovariance;

/** From P = S⁻¹, less a drift's modes: a group's residuals are the inverse of its block of P, times its part of P d. */
final class ExactHeldOut implements LeaveOneOut {
    private final double[][] inverse;
    private final Groups groups;
    private final GroupBlocks blocks;

    ExactHeldOut(InnovationCovariance s, Groups groups) {
        this.groups = groups;
        inverse = s.factor().inverse();
        for (double[] mode : BiasUncertainty.ofDrift(s, s.factor()::solve).weights()) {
            for (int i = 0; i < mode.length; i++) {
                Vectors.addTo(inverse[i], -mode[i], mode);
            }
        }
        blocks = new GroupBlocks(s.rows());
        invertBlocks();
    }

    private void invertBlocks() {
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

    /** One at a time, each by an update of rank one. */
    @Override
    public int[] withdrawWorst(int[] failing, double[] scores, double limit, double drag) {
        int worst = failing[0];
        double[] row = inverse[worst].clone();
        Parallel.blocks(row.length, 256, (from, to) -> {
            for (int i = from; i < to; i++) {
                Vectors.addTo(inverse[i], -row[i] / row[worst], row);
                // Exactly, or a huge departure would live on in the rounding.
                inverse[i][worst] = 0;
            }
        });
        Arrays.fill(inverse[worst], 0);
        invertBlocks();
        return new int[] {worst};
    }
}
