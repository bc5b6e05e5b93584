package org.analab.scheme.sequential;

import java.time.Instant;
import java.util.List;
import org.analab.core.AnalabException;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.CovarianceModel;
import org.analab.grid.Ensemble;
import org.analab.model.Integrator;
import org.analab.problem.FullProblem;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.Solution;
import org.jspecify.annotations.Nullable;

/** A scheme that forecasts its errors with its state, and so works in a cycle with a model. */
public abstract class SequentialMethod extends AnalysisMethod {
    /** The next time's background and its B, each over the whole state. */
    public record Prior(double[] state, CovarianceModel errors) {}

    /** One pass through the times. It is asked to analyze and to forecast in turn. */
    public interface Pass {
        /** The first problem has the declared background and B, and each later one those of {@link #forecast}. */
        Solution analyze(FullProblem full);

        /** Goes on from these members in the place of its own, since bounds have clipped them. */
        default void clipped(Ensemble members) {}

        /** From the last analysis, whose state this is. */
        Prior forecast(double[] analysis, Instant from, int steps);

        /** Its solutions in the light of the later observations; empty unless it is a smoother. */
        default List<Solution> smoothed() {
            return List.of();
        }
    }

    /** For a cycle of so many times. Q is null for a perfect model. */
    public abstract Pass start(Integrator model, @Nullable BackgroundCovariance q, int times);

    /** Whether it works only in a cycle. */
    public boolean needsModel() {
        return true;
    }

    @Override
    public Solution solve(FullProblem full) {
        throw needsCycle();
    }

    public final AnalabException needsCycle() {
        return new AnalabException(
                getName() + " steps through time, and this word works on the observations of one time.",
                "Write cycle(scheme: " + this + "), and score it with verify. For one time, use blue.");
    }
}
