package org.analab.analysis;

import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.linear.Vectors;
import org.analab.observation.ObservationOperator;
import org.analab.problem.Problem;
import org.analab.scheme.MinimizationRun;
import org.analab.scheme.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The linear problem that stands for an experiment in quality control, cross-validation, tuning and prediction. A
 * nonlinear operator is linearized about the analysis, since the background may be far from where it is nearly linear.
 *
 * @param increment of the analysis about which it is linearized; null for the background
 */
public record Linearized(Problem problem, double @Nullable [] increment) {
    /** Its own result is not wanted, so it may be rough. */
    private static final Scheme ROUGH = Scheme.psas(Minimization.DEFAULT.withTolerance(0.01), null);

    public static Linearized of(Setup setup) {
        if (setup.operator().isLinear()) {
            return new Linearized(setup.problem(), null);
        }
        try {
            Solution rough = Monitor.quietly(() -> ROUGH.method().solve(setup));
            MinimizationRun run = rough.run();
            if (run != null && run.shortfall() != null && run.outerLoops() == Minimization.DEFAULT.outerLoops()) {
                Monitor.current()
                        .warn(
                                "The operators are linearized about an analysis that has not converged, so the result may be"
                                        + " wrong. Start from a better background.");
            }
            double[] increment = rough.increment();
            return new Linearized(setup.problemAbout(increment), increment);
        } catch (AnalabException noAnalysis) {
            // A fault that the background has too is raised here.
            Problem problem = setup.problem();
            Monitor.current()
                    .warn("The operators are linearized about the background, since the analysis failed: "
                            + noAnalysis.getMessage());
            return new Linearized(problem, null);
        }
    }

    /** The departures of all the setup's observations, from the background that another setup gives. */
    public double[] departures(Setup setup, Setup other) {
        double[] own = setup.operator().values(increment);
        double[] changed = new ObservationOperator(setup.observations(), other.guesses(), setup.b()).values(increment);
        return Vectors.addTo(Vectors.sum(problem.departures(), 1, own), -1, changed);
    }
}
