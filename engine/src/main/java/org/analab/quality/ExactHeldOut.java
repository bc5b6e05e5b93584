package org.analab.quality;

import java.util.Arrays;
import org.analab.core.Parallel;
import org.analab.linear.DenseMatrix;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;

/** From one factorization: with w = S⁻¹d, the residual is wᵢ / (S⁻¹)ᵢᵢ, and a withdrawal is an update of rank one. */
final class ExactHeldOut implements HeldOut {
    private final double[][] inverse;

    ExactHeldOut(InnovationCovariance s) {
        inverse = s.factor().inverse();
    }

    @Override
    public double[] residuals(double[] departures) {
        double[] w = new DenseMatrix(inverse, inverse.length).apply(departures);
        Arrays.setAll(w, i -> inverse[i][i] == 0 ? 0 : w[i] / inverse[i][i]);
        return w;
    }

    @Override
    public double variance(int observation) {
        return 1 / inverse[observation][observation];
    }

    @Override
    public void withdraw(int observation) {
        double[] row = inverse[observation].clone();
        Parallel.blocks(row.length, 256, (from, to) -> {
            for (int i = from; i < to; i++) {
                Vectors.addTo(inverse[i], -row[i] / row[observation], row);
                // Exactly, or a huge departure would live on in the rounding.
                inverse[i][observation] = 0;
            }
        });
        Arrays.fill(inverse[observation], 0);
    }

    @Override
    public int[] independent(int[] suspects) {
        return Arrays.copyOf(suspects, 1);
    }
}
