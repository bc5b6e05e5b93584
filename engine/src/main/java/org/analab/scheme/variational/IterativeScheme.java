package org.analab.scheme.variational;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.linear.Minimizer;
import org.analab.observation.Observations;
import org.analab.problem.FullProblem;
import org.analab.problem.Problem;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.CostFunction;
import org.analab.scheme.MinimizationRun;
import org.analab.scheme.Solution;

/** A scheme that minimizes a {@link CostFunction}. */
public abstract class IterativeScheme extends AnalysisMethod {
    private final MinimizerOptions minimization;

    IterativeScheme(MinimizerOptions minimization) {
        this.minimization = minimization;
    }

    public abstract CostFunction form(Problem problem);

    Minimizer defaultMinimizer() {
        return Minimizer.conjugateGradient();
    }

    public final Minimizer minimizer() {
        return Objects.requireNonNullElseGet(minimization.minimizer(), this::defaultMinimizer);
    }

    public final double tolerance() {
        return minimization.tolerance();
    }

    /** Its own options, which come before those of the minimization. */
    List<String> ownOptions() {
        return List.of();
    }

    /** Whether each outer loop goes on from the last one's control, which pays where products are dear. */
    boolean resumes() {
        return false;
    }

    /** The fault and the fix, should the cost curve downwards. */
    AnalabException indefinite() {
        return new AnalabException(
                getName() + "'s cost has no minimum in double precision: the problem is too ill-conditioned.",
                "Give the observations a larger sigma, or use blue.");
    }

    @Override
    public final List<String> options() {
        List<String> options = new ArrayList<>(ownOptions());
        options.addAll(minimization.options());
        return options;
    }

    @Override
    public final Solution solve(FullProblem full) {
        return solve(full, minimization);
    }

    /** With a count of iterations and no tolerance to meet, stopping at that count is no shortfall to warn of. */
    public final boolean stoppedAsAsked(MinimizationRun run) {
        return minimization.tolerance() == 0
                && minimization.iterations() != MinimizerOptions.USUAL_ITERATIONS
                && run.iterations() == minimization.iterations();
    }

    /** The same path again, with one iterate kept. A linear problem need go no further than that. */
    final Solution solveKeeping(FullProblem full, int iteration) {
        MinimizerOptions again = minimization.keeping(Set.of(iteration));
        return solve(full, full.isLinear() ? again.withIterations(iteration) : again);
    }

    private Solution solve(FullProblem full, MinimizerOptions options) {
        requireInverseOfR(full.observations());
        InnerLoop inner = new InnerLoop(this, options, resumes() && !full.isLinear());
        return full.isLinear()
                ? inner.run(full.problem(), options.tolerance(), 1, 0)
                : new OuterLoops(full, inner, options).run();
    }

    public final void requireInverseOfR(Observations observations) {
        IntStream.range(0, observations.size())
                .filter(i -> observations.sigmas()[i] == 0)
                .findFirst()
                .ifPresent(exact -> {
                    throw new AnalabException(
                            getName() + " divides by each observation's sigma, and " + observations.describe(exact)
                                    + " has sigma 0.",
                            "Use blue or oi, which can fit an observation exactly, or give a sigma above zero.");
                });
    }
}
