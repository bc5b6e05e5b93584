package org.analab.local.heldout;

import java.util.function.IntPredicate;
import org.analab.local.LocalCovariance;
import org.analab.observation.InnovationCovariance;

/** Single observations held out, of which quality control withdraws the worst. */
public interface LeaveOneOut extends HeldOut {
    /**
     * Which residuals must be accurate: those of the judged observations whose scores may reach the lowest limit.
     *
     * @param byAnalysisErrorAlone whether a score is in units of σa, and not of √(σa² + σo²)
     */
    record Concern(IntPredicate judged, double lowestLimit, boolean byAnalysisErrorAlone) {}

    static LeaveOneOut of(InnovationCovariance s, Concern concern) {
        return s.rows() <= MOST_EXACT ? new ExactLeaveOneOut(s) : new LocalLeaveOneOut(LocalCovariance.of(s), concern);
    }

    /**
     * Withdraws the worst of the failing observations, and any others that would still fail after it.
     *
     * @param failing worst first
     * @param scores by observation
     * @param drag the most that withdrawing one can change another's residual through the background, as a share of its own
     * @return those that were withdrawn
     */
    int[] withdrawWorst(int[] failing, double[] scores, double limit, double drag);
}
