package org.analab.local.heldout;

import java.util.stream.Stream;
import org.analab.core.Monitor;
import org.analab.local.LocalCovariance;
import org.analab.observation.InnovationCovariance;

/** For each observation, what the others say of it when its group is withheld. */
public interface HeldOut {
    /** Up to this many observations the whole inverse of S takes a few seconds. */
    int MOST_EXACT = 4000;

    /** Near groups of up to this many are withheld within a tile. */
    int LARGEST_LOCAL_GROUP = 200;

    /** A local result is made good enough for these departures. */
    static HeldOut of(InnovationCovariance s, Groups groups, double[] departures) {
        if (s.rows() <= MOST_EXACT) {
            return new ExactHeldOut(s, groups);
        }
        LocalCovariance local = LocalCovariance.of(s);
        boolean small = Stream.of(groups.members()).allMatch(group -> group.length <= LARGEST_LOCAL_GROUP);
        return small && local.families().stream().allMatch(family -> family.areCompact(groups.numbers()))
                ? new LocalHeldOut(local, groups, departures)
                : new FoldsHeldOut(local, groups);
    }

    /** Each departure less what the others predict for it. Those of withdrawn observations mean nothing. */
    double[] residuals(double[] departures);

    /** The same, where only those of one group are wanted. */
    default double[] residuals(double[] departures, int group) {
        return residuals(departures);
    }

    /** The variance of a residual: σa² + σo². */
    double variance(int observation);

    /** How it was approximated, in sentences; empty if it is exact. */
    String note();

    /** Why it may be less accurate than it promises, as a clause; empty if it is not. */
    default String shortfall() {
        return "";
    }

    default void warnIfShort() {
        if (!shortfall().isEmpty()) {
            Monitor.current().warn(note());
        }
    }
}
