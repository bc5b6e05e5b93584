package org.analab.scheme.variational;

import java.util.Objects;
import java.util.stream.IntStream;
import org.analab.core.Text;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.problem.FullProblem;
import org.analab.scheme.MinimizationRun;
import org.analab.scheme.Solution;
import org.jspecify.annotations.Nullable;

/** Gauss–Newton: linearizes the operators about the latest analysis and minimizes again, until it stops moving. */
record OuterLoops(FullProblem full, InnerLoop inner, MinimizerOptions options) {
    /** The changes fall only linearly, so the last must be well inside the tolerance, and the inner loops further. */
    private static final double MARGIN = 10;

    /** In units of σb. */
    private static final double LONG_STEP = 3;

    Solution run() {
        double innerTolerance = options.tolerance() / (MARGIN * MARGIN);
        Solution solution = inner.run(full.problem(), innerTolerance, 1, 0);
        MinimizationRun run = Objects.requireNonNull(solution.run());
        double[] about = new double[full.state().size()];
        double[] previous = new double[about.length];
        double damping = 1;
        for (int loop = 1; ; loop++) {
            double[] change = Vectors.sum(solution.increment(), -1, about);
            double size = inSigmas(change);
            boolean settled = size <= Math.max(options.tolerance(), 1e-7) / MARGIN;
            if (settled || loop == options.outerLoops()) {
                return solution.with(settled ? run : run.fallingShort(unsettled(loop, size)))
                        .noting("The operators were linearized " + Text.count(loop, "time") + ".");
            }
            // A step that turns back and has hardly shrunk is an overshoot, which shorter steps cure.
            if (Vectors.dot(change, previous) < 0 && size > 0.7 * inSigmas(previous)) {
                damping /= 2;
            }
            previous = change;
            Vectors.addTo(about, withoutOvershoot(about, change, damping, size), change);
            solution = inner.run(full.problemAbout(about), innerTolerance, loop + 1, run.iterations());
            run = run.followedBy(Objects.requireNonNull(solution.run()));
        }
    }

    /** Shortens a step of several sigma that would leave the observations much further off than the background does. */
    private double withoutOvershoot(double[] about, double[] change, double share, double size) {
        double bearable = share * size > LONG_STEP
                ? 4 * misfit(null) + full.observations().size()
                : 0;
        double taken = share;
        while (taken * size > LONG_STEP && misfit(Vectors.sum(about, taken, change)) > bearable) {
            taken /= 2;
        }
        return taken;
    }

    private double misfit(double @Nullable [] increment) {
        double[] left = Vectors.sum(full.observations().values(), -1, full.values(increment));
        double[] variances = full.observations().variances();
        return IntStream.range(0, left.length)
                .mapToDouble(i -> left[i] * left[i] / variances[i])
                .sum();
    }

    private double inSigmas(double[] change) {
        State state = full.state();
        double largest = 0;
        for (int variable = 0; variable < state.names().size(); variable++) {
            double sigma = full.b().typicalSigma(variable);
            for (int point = 0; sigma > 0 && point < state.grid().size(); point++) {
                largest = Math.max(largest, Math.abs(change[state.offset(variable) + point]) / sigma);
            }
        }
        return largest;
    }

    private String unsettled(int loops, double size) {
        return inner.scheme().getName() + " has not converged after " + Text.count(loops, "outer loop")
                + ": the last moved the analysis by " + Text.number(size, 2)
                + " sigma_b. Allow more outerLoops:, or start from a better background.";
    }
}
