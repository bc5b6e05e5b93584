package org.analab.quality;

import org.analab.analysis.Check;
import org.analab.core.Quantity;

/** The checks of quality control. A limit that is infinite is never passed. */
public final class Checks {
    private Checks() {}

    /** Rejects values outside these bounds, in each set's own units. */
    public static Check range(double low, double high) {
        return new RangeCheck(low, high);
    }

    /** Judges each departure from the background, in units of sqrt(σb² + σo²). */
    public static Check firstGuess(double suspect, double reject) {
        return new FirstGuessCheck(new Limits(suspect, reject));
    }

    /** Judges each observation by the OI analysis made without it, in units of sqrt(σa² + σo²) or of σa alone. */
    public static Check leaveOneOut(double suspect, double reject, boolean byAnalysisErrorAlone) {
        return new LeaveOneOutCheck(new Limits(suspect, reject), byAnalysisErrorAlone);
    }

    /** Rejects stations whose elevation is further than this from the terrain's. */
    public static Check height(Quantity within) {
        return new HeightCheck(within);
    }

    /** Rejects stations with fewer than so many others within the radius. */
    public static Check isolation(Quantity radius, int neighbours) {
        return new IsolationCheck(radius, neighbours);
    }
}
