package org.analab.quality;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.analab.analysis.Setup;

/** The observations that a check has not yet rejected, and their departures from the background that they give. */
final class RemainingObservations {
    private final Setup setup;
    private final BitSet rejected = new BitSet();
    private final double[] departures;
    private boolean stale;

    RemainingObservations(Setup setup) {
        this.setup = setup;
        departures = setup.problem().departures().clone();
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
