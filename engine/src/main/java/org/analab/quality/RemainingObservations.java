package org.analab.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.analab.analysis.DriftFit;
import org.analab.analysis.Setup;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;
import org.analab.problem.Problem;

/** The observations that a check has not yet rejected, and their departures from the background that they give. */
final class RemainingObservations {
    private final Setup setup;
    private final boolean fitsDrift;
    private final BitSet rejected = new BitSet();
    private final double[] departures;
    private final double[] driftVariances;
    private boolean stale;

    /** A check that uses held-out residuals need not fit a drift, since they allow for it. */
    RemainingObservations(Setup setup, Problem linear, boolean fitsDrift) {
        this.setup = setup;
        this.fitsDrift = fitsDrift && setup.hasDrift();
        departures = linear.departures().clone();
        driftVariances = new double[departures.length];
        stale = this.fitsDrift;
    }

    boolean has(int observation) {
        return !rejected.get(observation);
    }

    int[] all() {
        return IntStream.range(0, departures.length).filter(this::has).toArray();
    }

    void reject(int observation) {
        rejected.set(observation);
        stale = shareTheBackground();
    }

    /** Whether a rejection changes the background, and with it every departure. */
    boolean shareTheBackground() {
        return fitsDrift || setup.hasPlainFit();
    }

    /** Roughly the most that one rejection can change another's departure, as a share of its own. */
    double drag() {
        Observations observations = setup.observations();
        return !shareTheBackground()
                ? 0
                : Arrays.stream(observations.setsInUse())
                        .map(set -> observations.sets().get(set).variable())
                        .filter(variable -> variable != ScreenedSet.NO_VARIABLE)
                        .mapToDouble(variable -> 4.0 / observations.ofVariable(variable).length)
                        .max()
                        .orElse(0);
    }

    /** By observation; those of the rejected mean nothing. */
    double[] departures() {
        int[] kept = stale ? all() : new int[0];
        if (kept.length > 0) {
            Setup left = fitsDrift ? setup.keeping(kept).fitted(true) : setup.keeping(kept);
            double[] fresh = left.problem().departures();
            DriftFit drift = left.drift().orElse(null);
            for (int k = 0; k < kept.length; k++) {
                departures[kept[k]] = fresh[k];
                driftVariances[kept[k]] = drift == null ? 0 : drift.variance(k);
            }
        }
        stale = false;
        return departures;
    }

    /** What the fit of a drift takes from the variance of one of the {@link #departures}. */
    double driftVariance(int observation) {
        return driftVariances[observation];
    }
}
