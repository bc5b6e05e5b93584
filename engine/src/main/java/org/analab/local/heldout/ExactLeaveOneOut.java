package org.analab.local.heldout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;
import org.analab.local.BiasUncertainty;
import org.analab.observation.InnovationCovariance;

/**
 * A residual is (P d)ᵢ / Pᵢᵢ, where P = S⁻¹ − Σ u uᵀ has a u for each mode of a drift and each withdrawn observation.
 * That needs only the diagonal of S⁻¹, which is half the work of the whole.
 */
final class ExactLeaveOneOut implements LeaveOneOut {
    private final Cholesky factor;
    private final double[] diagonal;
    private final List<double[]> modes = new ArrayList<>();
    private final BitSet withdrawn = new BitSet();

    ExactLeaveOneOut(InnovationCovariance s) {
        factor = s.factor();
        diagonal = factor.inverseDiagonalInBlocks();
        for (double[] mode : BiasUncertainty.ofDrift(s, factor::solve).weights()) {
            takeOut(mode);
        }
    }

    private void takeOut(double[] mode) {
        modes.add(mode);
        Arrays.setAll(diagonal, i -> diagonal[i] - mode[i] * mode[i]);
    }

    private double[] timesP(double[] x) {
        double[] product = factor.solve(x);
        modes.forEach(mode -> Vectors.addTo(product, -Vectors.dot(mode, x), mode));
        return product;
    }

    @Override
    public double[] residuals(double[] departures) {
        double[] kept = departures.clone();
        // Or a huge departure would live on in the rounding.
        withdrawn.stream().forEach(i -> kept[i] = 0);
        double[] residuals = timesP(kept);
        Arrays.setAll(residuals, i -> residuals[i] * variance(i));
        return residuals;
    }

    @Override
    public double variance(int observation) {
        return diagonal[observation] > 0 && !withdrawn.get(observation) ? 1 / diagonal[observation] : 0;
    }

    @Override
    public String note() {
        return "";
    }

    /** One at a time, each by an update of rank one. */
    @Override
    public int[] withdrawWorst(int[] failing, double[] scores, double limit, double drag) {
        int worst = failing[0];
        double[] row = timesP(Vectors.unit(diagonal.length, worst));
        if (row[worst] > 0) {
            takeOut(Vectors.scaled(1 / Math.sqrt(row[worst]), row));
        }
        withdrawn.set(worst);
        return new int[] {worst};
    }
}
