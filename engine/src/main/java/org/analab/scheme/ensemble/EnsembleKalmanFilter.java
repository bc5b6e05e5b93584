package org.analab.scheme.ensemble;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.analab.core.AnalabException;
import org.analab.covariance.Localization;

/** A filter that mixes its members by the Kalman gain of their own covariance: once, or at each place if it is local. */
abstract class EnsembleKalmanFilter extends EnsembleFilter {
    EnsembleKalmanFilter(FilterOptions settings) {
        super(settings);
    }

    /** For the problem of a place, the linear map from a row of anomalies to the new members less the background. */
    abstract Function<MemberSpace, UnaryOperator<double[]>> rule(ObservedMembers seen, RandomGenerator random);

    @Override
    final Update update(double[][] anomalies, ObservedMembers seen, RandomGenerator random) {
        Localization localization = settings.localization();
        if (localization == null) {
            double[][] members = Anomalies.mapped(anomalies, rule(seen, random).apply(MemberSpace.global(seen)));
            return new Update(members, entry -> weights(MemberSpace.global(seen), seen, anomalies, entry), "");
        }
        if (!seen.areIndependent()) {
            throw new AnalabException(
                    "localization: tapers the weight of each observation by itself, and errors: ties them together.",
                    "Remove one of them, or declare backgroundError ensemble(" + localization + ") and use analyze().");
        }
        LocalDomains domains = new LocalDomains(seen, localization);
        return new Update(
                domains.mapped(anomalies, rule(seen, random)),
                entry -> weights(domains.at(entry), seen, anomalies, entry),
                "");
    }

    private static double[] weights(MemberSpace place, ObservedMembers seen, double[][] anomalies, int entry) {
        double[] gains = new double[seen.d.length];
        place.gains(Anomalies.row(anomalies, entry), (i, gain) -> gains[i] = gain);
        return seen.onDepartures(gains);
    }
}
