package org.analab.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.analab.analysis.Setup;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;
import org.analab.problem.Problem;

/** The observations that a check has not yet rejected, and their departures from the background that they give. */
final class RemainingObservations {
    private final Setup setup;
    private final BitSet rejected = new BitSet();
    private final double[] departures;
    private boolean stale;

    RemainingObservations(Setup setup, Problem linear) {
        this.setup = setup;
        departures = linear.departures().clone();
    }

    boolean has(int observation) {
        return !rejected.get(observation);
    }

    int[] all() {
        return IntStream.range(0, departures.length).filter(this::has).toArray();
    }

    void reject(int observation) {
        rejected.set(observation);
        stale = setup.hasDerivedBackground();
    }

    /** Whether a rejection changes the background, and with it every departure. */
    boolean shareTheBackground() {
        return setup.hasDerivedBackground();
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
            double[] fresh = setup.keeping(kept).problem().departures();
            for (int k = 0; k < kept.length; k++) {
                departures[kept[k]] = fresh[k];
            }
        }
        stale = false;
        return departures;
    }
}
