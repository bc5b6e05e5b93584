package org.analab.analysis;

import org.analab.grid.Interpolation;
import org.analab.grid.Location;
import org.analab.grid.State;
import org.analab.linear.Vectors;

/** What lies behind an {@link Analysis}, for the packages that explain and score it. Nobody changes the arrays. */
public final class Workings {
    private final Outcome outcome;

    Workings(Outcome outcome) {
        this.outcome = outcome;
    }

    public static Workings of(Analysis analysis) {
        return analysis.workings();
    }

    public Setup setup() {
        return outcome.setup;
    }

    /** The linear problem that was solved: with outer loops, the last. */
    public Problem problem() {
        return outcome.solution.problem();
    }

    /** Solves with the S whose covariances the scheme used: on the grid, or for {@code oi} at the stations. */
    public Solver solver() {
        return outcome.solution.gain().solver();
    }

    /** Of the whole state, masked points included. */
    public double[] increment() {
        return outcome.solution.increment();
    }

    /** O−B of the accepted observations. */
    public double[] omb() {
        return outcome.setup.problem().departures();
    }

    /** O−A of the accepted observations. */
    public double[] oma() {
        return outcome.residuals.get();
    }

    /** The weight of each accepted observation's departure in a variable's converged increment at a place. */
    public double[] weightsAt(String variable, Location location) {
        State state = outcome.setup.state();
        int offset = state.offset(state.variable(variable));
        Gain gain = outcome.solution.gain();
        double[] weights = new double[omb().length];
        Interpolation.weights(
                state.grid(), location, (point, share) -> Vectors.addTo(weights, share, gain.weights(offset + point)));
        return weights;
    }
}
