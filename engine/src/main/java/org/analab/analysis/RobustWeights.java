package org.analab.analysis;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.linear.Vectors;
import org.analab.observation.Huber;
import org.analab.observation.Observations;
import org.analab.problem.FullProblem;
import org.analab.problem.Problem;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.CostTerms;
import org.analab.scheme.Solution;
import org.analab.scheme.variational.IterativeScheme;
import org.analab.scheme.variational.MinimizerOptions;

/**
 * Minimizes a cost with {@link Huber}'s terms by reweighting: an observation beyond its limit gets a larger sigma, and
 * the problem is solved again until it stops moving. The cost is convex, and each round lowers it.
 */
public final class RobustWeights {
    private static final int MOST_ROUNDS = 300;
    /** In units of the departures' expected size, for a direct solve. Few observations can afford the finer one. */
    private static final double FINE = 1e-9;

    private static final int FEW = 500;
    /** The changes are assumed to fall at least this fast, since an iteration's own error hides the true rate. */
    private static final double SLOWEST_RATE = 0.9;

    /** A solution, with the setup whose weights and drift gave it. */
    record Solved(Setup setup, Solution solution) {}

    private RobustWeights() {}

    /** With the weights of OI at the stations; the setup itself if nothing is robust. */
    public static Setup atStations(Setup setup) {
        return !setup.observations().areRobust()
                ? setup
                : settle(setup, directTolerance(setup), Function.identity(), weighted -> {
                    Problem problem = Linearized.of(weighted.fitted(true)).problem();
                    return Vectors.product(
                            problem.atStations().variances(),
                            problem.solverAtStations().solve(problem.departures()));
                });
    }

    static Solved solve(Setup setup, AnalysisMethod method, Function<FullProblem, Solution> solve) {
        boolean atStations = method.getName().equals("oi");
        Function<Setup, Solved> once = weighted -> {
            Setup fitted = weighted.fitted(atStations);
            return new Solved(fitted, solve.apply(fitted.full()).withTrueCost(fitted.full()));
        };
        if (!setup.observations().areRobust() || !method.usesErrors()) {
            return once.apply(setup);
        }
        double tolerance = method instanceof IterativeScheme iterative
                ? Math.max(FINE, iterative.tolerance())
                : directTolerance(setup);
        Solved last = settle(setup, tolerance, once, solved -> residuals(solved, atStations));
        return new Solved(last.setup, withHubersCost(last, residuals(last, atStations)));
    }

    private static double directTolerance(Setup setup) {
        return setup.observations().size() <= FEW ? FINE : MinimizerOptions.USUAL_TOLERANCE;
    }

    /** What is left of each observation for its own error to explain. */
    private static double[] residuals(Solved solved, boolean atStations) {
        Solution solution = solved.solution;
        Problem problem = solution.problem();
        if (atStations) {
            return Vectors.product(
                    problem.atStations().variances(), solution.gain().solveS(problem.departures()));
        }
        double[] left = Vectors.sum(
                problem.observations().values(), -1, solved.setup.full().values(solution.increment()));
        return Vectors.addTo(
                left, -1, problem.sharedErrors(solution.errorVariables().get()));
    }

    private static <T> T settle(
            Setup start, double tolerance, Function<Setup, T> solve, Function<T, double[]> residualsOf) {
        Observations observations = start.observations();
        double[] scales = scales(start);
        T solved = solve.apply(start);
        double[] residuals = residualsOf.apply(solved);
        double[] used = observations.sigmas();
        double change = Double.NaN;
        for (int round = 1; round < MOST_ROUNDS; round++) {
            Monitor.step("robust weights", round, 0, change);
            double[] before = residuals;
            double[] sigmas = sigmas(observations, before);
            if (Arrays.equals(sigmas, used)) {
                return solved;
            }
            used = sigmas;
            T next = Monitor.quietly(() -> solve.apply(start.withSigmas(sigmas)));
            double[] after = Monitor.quietly(() -> residualsOf.apply(next));
            double moved = IntStream.range(0, after.length)
                    .mapToDouble(i -> Math.abs(after[i] - before[i]) / scales[i])
                    .max()
                    .orElse(0);
            if (moved <= tolerance * (1 - (moved < SLOWEST_RATE * change ? moved / change : SLOWEST_RATE))) {
                return next;
            }
            solved = next;
            residuals = after;
            change = moved;
        }
        Monitor.current()
                .warn("The robust weights have not settled after " + MOST_ROUNDS
                        + " rounds: the last moved the analysis by " + Text.number(change, 2)
                        + " sigma. Give huber a larger limit.");
        return solved;
    }

    private static double[] scales(Setup setup) {
        Observations observations = setup.observations();
        double[] ofSets = observations.sets().stream()
                .mapToDouble(set -> set.variable() < 0 ? 0 : setup.b().typicalSigma(set.variable()))
                .toArray();
        double[] scales = new double[observations.size()];
        Arrays.setAll(
                scales,
                i -> Math.max(
                        Double.MIN_NORMAL,
                        Math.hypot(ofSets[observations.setNumbers()[i]], observations.declaredSigma(i))));
        return scales;
    }

    private static double[] sigmas(Observations observations, double[] residuals) {
        double[] sigmas = new double[residuals.length];
        for (int i = 0; i < sigmas.length; i++) {
            double own = observations.declaredSigma(i);
            Huber huber = observations.setOf(i).set().robust().orElse(null);
            sigmas[i] = huber == null || own == 0 ? own : own / Math.sqrt(huber.weight(residuals[i] / own));
        }
        return sigmas;
    }

    /** Beyond the limit c a term is c|z| − c²/2, where the reweighted quadratic gave w z²/2. */
    private static Solution withHubersCost(Solved solved, double[] residuals) {
        Observations observations = solved.setup.observations();
        double more = 0;
        int lowered = 0;
        for (int i = 0; i < residuals.length; i++) {
            if (observations.sigmas()[i] > observations.declaredSigma(i)) {
                double limit =
                        observations.setOf(i).set().robust().orElseThrow().limit();
                more += limit * (Math.abs(residuals[i]) / observations.declaredSigma(i) - limit / 2)
                        - Math.pow(residuals[i] / observations.sigmas()[i], 2) / 2;
                lowered++;
            }
        }
        Solution solution = solved.solution;
        return solution.with(new CostTerms(
                        solution.cost().background(), solution.cost().observation() + more))
                .noting("huber lowered the weight of " + Text.count(lowered, "observation") + ".");
    }
}
