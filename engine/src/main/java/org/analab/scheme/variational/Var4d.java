package org.analab.scheme.variational;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SortedSet;
import org.analab.core.AnalabException;
import org.analab.observation.TimeWindow;
import org.analab.problem.FullProblem;
import org.analab.problem.Problem;
import org.analab.problem.WindowProblem;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.CostFunction;
import org.jspecify.annotations.Nullable;

/** 4D-Var: {@link Cvt} on a {@link WindowProblem}, whose H holds the model. */
public final class Var4d extends IterativeScheme {
    /**
     * One window is given by its ends, and those of a cycle by their length.
     *
     * @param shift from the end of one window to the end of the next
     * @param spelling these options as the script gave them
     */
    public record Times(
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable Duration length,
            @Nullable Duration shift,
            List<String> spelling) {}

    private final Times times;

    public Var4d(MinimizerOptions minimization, Times times) {
        super(minimization);
        this.times = times;
    }

    public Times times() {
        return times;
    }

    /** The window of a single analysis. By default it holds all these times. */
    public TimeWindow window(SortedSet<Instant> observed) {
        if (times.shift != null) {
            throw new AnalabException(
                    "shift: slides the windows of a cycle, and this is one analysis.",
                    "Remove it, or write cycle(scheme: " + this + ").");
        }
        Instant from = times.from != null
                ? times.from
                : times.to != null && times.length != null ? times.to.minus(times.length) : observed.first();
        Instant to = times.to != null ? times.to : times.length != null ? from.plus(times.length) : observed.last();
        if (to.isBefore(from)) {
            throw new AnalabException(
                    "The window of " + this + " ends before it starts.",
                    "Give a from: that is before to:. By default they are the first and the last observation's times.");
        }
        return new TimeWindow(from, to);
    }

    @Override
    public String getName() {
        return "var4d";
    }

    @Override
    List<String> ownOptions() {
        return times.spelling;
    }

    @Override
    public AnalysisMethod chosenFor(FullProblem full) {
        if (!(full instanceof WindowProblem)) {
            throw new AnalabException(
                    "var4d runs the model through a window, and this word works on the observations of one time.",
                    "Give it scheme: cvt. To score var4d, use simulate, cycle and verify.");
        }
        return this;
    }

    @Override
    public CostFunction form(Problem problem) {
        return new CvtForm(problem);
    }

    @Override
    boolean resumes() {
        return true;
    }

    @Override
    AnalabException indefinite() {
        return new AnalabException(
                "var4d's cost has no minimum in double precision: errors grow too much within the window.",
                "Take a shorter window. If the model is your own, test it with checkAdjoint().");
    }
}
