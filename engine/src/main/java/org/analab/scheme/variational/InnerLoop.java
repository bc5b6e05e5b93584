package org.analab.scheme.variational;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.linear.Descent;
import org.analab.linear.Lanczos;
import org.analab.linear.Vectors;
import org.analab.problem.OperatorAccuracy;
import org.analab.problem.Problem;
import org.analab.scheme.CostFunction;
import org.analab.scheme.CostTerms;
import org.analab.scheme.MinimizationRun;
import org.analab.scheme.Solution;
import org.jspecify.annotations.Nullable;

/** The one loop that every scheme and minimizer share. It stops once the form's bound is within the tolerance. */
public final class InnerLoop {
    /** Below this share of its first value the bound is rounding, and going on could only spoil the result. */
    private static final double ROUNDING = 1e-15;

    /** A linearization that another will replace is worth solving only to this share of its first gradient. */
    private static final double PROVISIONAL = 0.1;

    private final IterativeScheme scheme;
    private final MinimizerOptions options;
    private final boolean resumes;
    private double @Nullable [] reached;
    private KnownCurvature curvature = KnownCurvature.NONE;

    /** For one analysis. If it resumes, each run starts where the last one stopped. */
    InnerLoop(IterativeScheme scheme, MinimizerOptions options, boolean resumes) {
        this.scheme = scheme;
        this.options = options;
        this.resumes = resumes;
    }

    IterativeScheme scheme() {
        return scheme;
    }

    /** Its iterations are numbered on from {@code before}. */
    Solution run(Problem problem, double tolerance, int outerLoop, int before) {
        CostFunction form =
                reached == null ? scheme.form(problem) : new ResumedForm(scheme.form(problem), reached, curvature);
        Descent descent = scheme.minimizer().start(form);
        double share = resumes && outerLoop < options.outerLoops() ? PROVISIONAL : ROUNDING;
        double goal = Math.max(tolerance, share * descent.slope().distance());
        List<MinimizationRun.Step> steps = new ArrayList<>();
        Map<Integer, CostFunction.Iterate> kept = new HashMap<>();
        Descent.Outcome outcome = Descent.Outcome.TAKEN;
        for (int done = 0; outcome == Descent.Outcome.TAKEN; done++) {
            CostTerms cost = form.cost(descent.point(), descent.tracked());
            steps.add(new MinimizationRun.Step(
                    outerLoop, before + done, cost, Vectors.norm(descent.slope().gradient())));
            if (options.keep().contains(before + done)) {
                kept.put(before + done, form.iterate(descent.point()));
            }
            if (descent.slope().distance() <= goal || done == options.iterations()) {
                break;
            }
            Monitor.step(scheme.getName(), before + done, 0, descent.slope().distance());
            outcome = resumes ? learningStep(descent) : descent.step();
        }
        if (outcome == Descent.Outcome.UNSTABLE) {
            throw unstable(form, steps.size());
        }
        if (outcome == Descent.Outcome.INDEFINITE) {
            throw scheme.indefinite();
        }
        if (resumes) {
            reached = reached == null ? descent.point() : Vectors.sum(reached, 1, descent.point());
        }
        CostFunction.Iterate last = form.iterate(descent.point());
        String shortfall = descent.slope().distance() <= goal
                ? form.doubt(descent.tracked(), tolerance)
                        .or(() -> form.gain().isPresent()
                                ? Optional.empty()
                                : OperatorAccuracy.doubt(
                                        problem,
                                        last.increment(),
                                        last.errorVariables(),
                                        Math.max(tolerance, options.tolerance())))
                        .orElse(null)
                : shortfall(descent, outcome, steps.size() - 1);
        return new Solution(
                problem,
                last.increment(),
                last::errorVariables,
                steps.get(steps.size() - 1).cost(),
                form.gain().orElseGet(problem::gain),
                new MinimizationRun(form, steps, kept, shortfall),
                form.notes());
    }

    private Descent.Outcome learningStep(Descent descent) {
        double[] point = descent.point().clone();
        double[] gradient = descent.slope().gradient();
        Descent.Outcome outcome = descent.step();
        curvature = curvature.with(
                Vectors.sum(descent.point(), -1, point),
                Vectors.sum(descent.slope().gradient(), -1, gradient));
        return outcome;
    }

    private @Nullable String shortfall(Descent descent, Descent.Outcome outcome, int done) {
        // Rounding may stop a descent short of a very fine tolerance, and yet far inside the usual one.
        boolean stalled = outcome == Descent.Outcome.STALLED;
        if (stalled && descent.slope().distance() <= MinimizerOptions.USUAL_TOLERANCE / 100) {
            return null;
        }
        return scheme.getName() + " has not converged after " + Text.count(done, "iteration") + ": it may be up to "
                + Text.number(descent.slope().distance(), 2) + " sigma_b from its solution. "
                + (stalled
                        ? "Rounding errors prevent more progress: try psas."
                        : "Allow more iterations:, or take another minimizer.");
    }

    private AnalabException unstable(CostFunction form, int iteration) {
        BigDecimal largest = BigDecimal.valueOf(largestStableStep(form)).round(new MathContext(3, RoundingMode.DOWN));
        return new AnalabException(
                scheme.getName() + " diverges: the cost rises at iteration " + iteration + " of " + scheme.minimizer()
                        + ". The largest stable step here is " + Text.number(largest.doubleValue()) + ".",
                "Take a smaller step, or leave step: out for a line search.");
    }

    /** Steepest descent with a fixed step is stable below 2 / λ, for the Hessian's largest eigenvalue λ. */
    public static double largestStableStep(CostFunction form) {
        return 2 / Lanczos.largest(form.hessian());
    }
}
