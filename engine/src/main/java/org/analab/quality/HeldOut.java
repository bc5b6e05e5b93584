package org.analab.quality;

import org.analab.observation.InnovationCovariance;

/** For each observation, what the others say of it. */
public interface HeldOut {
    /** Beyond this many observations the whole inverse is too slow, and each is judged by its neighbours. */
    int MOST_EXACT = 4000;

    static HeldOut of(InnovationCovariance s) {
        return s.rows() <= MOST_EXACT ? new ExactHeldOut(s) : new LocalHeldOut(s);
    }

    /** Each departure less what the others predict for it. Those of withdrawn observations mean nothing. */
    double[] residuals(double[] departures);

    /** The variance of a residual: σa² + σo². */
    double variance(int observation);

    /** Takes an observation out of the evidence. */
    void withdraw(int observation);

    /** Of the suspects, worst first, those that can be rejected together: none would change the score of another. */
    int[] independent(int[] suspects);
}
