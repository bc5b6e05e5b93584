package org.analab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.linear.Minimizer;
import org.analab.observation.Observations;

/** A scheme that minimizes a {@link Form}. */
abstract class IterativeScheme extends Scheme {
    private final Minimization minimization;

    IterativeScheme(Minimization minimization) {
        this.minimization = minimization;
    }

    abstract Form form(Problem problem);

    Minimizer defaultMinimizer() {
        return Minimizer.conjugateGradient();
    }

    final Minimizer minimizer() {
        return Objects.requireNonNullElseGet(minimization.minimizer(), this::defaultMinimizer);
    }

    /** Its own options, which come before those of the minimization. */
    List<String> ownOptions() {
        return List.of();
    }

    /** The fault and the fix, should the cost curve downwards. */
    AnalabException indefinite() {
        return new AnalabException(
                getName() + "'s cost has no minimum in double precision: the problem is too ill-conditioned.",
                "Give the observations a larger sigma, or use blue.");
    }

    @Override
    final List<String> options() {
        List<String> options = new ArrayList<>(ownOptions());
        options.addAll(minimization.options());
        return options;
    }

    @Override
    final Solution solve(Setup setup) {
        return solve(setup, minimization);
    }

    /** With a count of iterations and no tolerance to meet, stopping at that count is no shortfall to warn of. */
    final boolean stoppedAsAsked(Run run) {
        return minimization.tolerance() == 0
                && minimization.iterations() != Minimization.DEFAULT.iterations()
                && run.iterations() == minimization.iterations();
    }

    /** The same path again, with one iterate kept. A linear problem need go no further than that. */
    final Solution solveKeeping(Setup setup, int iteration) {
        Minimization again = minimization.keeping(Set.of(iteration));
        return solve(setup, setup.operator().isLinear() ? again.withIterations(iteration) : again);
    }

    private Solution solve(Setup setup, Minimization options) {
        requireInverseOfR(setup.observations());
        InnerLoop inner = new InnerLoop(this, options);
        return setup.operator().isLinear()
                ? inner.run(setup.problem(), options.tolerance(), 1, 0)
                : new OuterLoops(setup, inner, options).run();
    }

    final void requireInverseOfR(Observations observations) {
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
