package org.analab.scheme.ensemble;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.analab.linear.Vectors;

/**
 * The ensemble transform Kalman filter with the symmetric root, and its local form, the LETKF (Hunt, Kostelich and
 * Szunyogh 2007). With the anomalies X and the A of {@link MemberSpace},
 *
 * <pre>w = A⁻¹ Yᵀ R⁻¹ d / (N − 1),   xᵃ = xᵇ + X w,   Xᵃ = X A^(−1/2).</pre>
 */
public final class Etkf extends EnsembleKalmanFilter {
    private final boolean local;

    /** The two differ only in name: it is the localization that makes a filter local. */
    public Etkf(FilterOptions settings, boolean local) {
        super(settings);
        this.local = local;
    }

    @Override
    public String getName() {
        return local ? "letkf" : "etkf";
    }

    @Override
    Function<MemberSpace, UnaryOperator<double[]>> rule(ObservedMembers seen, RandomGenerator random) {
        double[] ones = Vectors.filled(seen.members, 1);
        return place -> {
            double[] w = place.meanWeights();
            return x -> Vectors.addTo(place.shrunk(x), Vectors.dot(x, w), ones);
        };
    }
}
