package org.analab.scheme.ensemble;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.analab.linear.Vectors;

/**
 * The stochastic ensemble Kalman filter (Burgers, van Leeuwen and Evensen 1998). Each member is analyzed with its own
 * perturbed observations. The perturbations are centred, so the mean is the BLUE.
 *
 * <pre>xₖ ← xₖ + K (y + εₖ − h(xₖ)),   εₖ drawn from R.</pre>
 */
public final class Enkf extends EnsembleKalmanFilter {
    public Enkf(FilterOptions settings) {
        super(settings);
    }

    @Override
    public String getName() {
        return "enkf";
    }

    @Override
    Function<MemberSpace, UnaryOperator<double[]>> rule(ObservedMembers seen, RandomGenerator random) {
        double[] ones = Vectors.filled(seen.members, 1);
        double[][] departures = new double[seen.d.length][];
        for (int i = 0; i < departures.length; i++) {
            double[] noise = Vectors.normal(seen.members, random);
            double mean = Vectors.dot(noise, ones) / seen.members;
            departures[i] = Vectors.addTo(Vectors.addTo(noise, seen.d[i] - mean, ones), -1, seen.y[i]);
        }
        return place -> x -> {
            double[] members = x.clone();
            place.gains(x, (i, gain) -> Vectors.addTo(members, gain, departures[i]));
            return members;
        };
    }
}
