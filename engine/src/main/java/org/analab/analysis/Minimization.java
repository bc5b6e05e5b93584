package org.analab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Text;
import org.analab.linear.Minimizer;
import org.analab.scheme.variational.MinimizerOptions;
import org.jspecify.annotations.Nullable;

/**
 * How an iterative scheme runs.
 *
 * @param minimizer null for the scheme's own choice
 * @param iterations the most that one outer loop may take
 * @param tolerance it stops once it is sure to be this near its solution at every grid point, in units of σb
 * @param keep the iterations whose iterates are stored
 * @param outerLoops the most linearizations of a nonlinear operator
 */
public record Minimization(
        @Nullable Minimizer minimizer, int iterations, double tolerance, Set<Integer> keep, int outerLoops)
        implements MinimizerOptions {
    public static final Minimization DEFAULT = new Minimization(null, USUAL_ITERATIONS, USUAL_TOLERANCE, Set.of(), 50);

    public Minimization {
        keep = Set.copyOf(keep);
        if (iterations < 0 || outerLoops < 1 || !(tolerance >= 0)) {
            throw new AnalabException(
                    "A minimization needs iterations and a tolerance of zero or more, and at least one outer loop.",
                    "Correct iterations:, tolerance: or outerLoops:.");
        }
    }

    public Minimization by(Minimizer newMinimizer) {
        return new Minimization(newMinimizer, iterations, tolerance, keep, outerLoops);
    }

    @Override
    public Minimization withIterations(int most) {
        return new Minimization(minimizer, most, tolerance, keep, outerLoops);
    }

    public Minimization withTolerance(double newTolerance) {
        return new Minimization(minimizer, iterations, newTolerance, keep, outerLoops);
    }

    @Override
    public Minimization keeping(Set<Integer> iterates) {
        return new Minimization(minimizer, iterations, tolerance, iterates, outerLoops);
    }

    public Minimization withOuterLoops(int most) {
        return new Minimization(minimizer, iterations, tolerance, keep, most);
    }

    @Internal
    @Override
    public List<String> options() {
        List<String> options = new ArrayList<>();
        if (minimizer != null) {
            options.add("minimizer: " + minimizer);
        }
        if (iterations != DEFAULT.iterations) {
            options.add("iterations: " + iterations);
        }
        if (tolerance != DEFAULT.tolerance) {
            options.add("tolerance: " + Text.number(tolerance));
        }
        if (outerLoops != DEFAULT.outerLoops) {
            options.add("outerLoops: " + outerLoops);
        }
        return options;
    }
}
