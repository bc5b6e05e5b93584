package org.analab.analysis.background;

import java.util.Arrays;
import java.util.List;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.correlation.Shape;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.Kernel;
import org.analab.covariance.Probes;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.observation.Guess;
import org.analab.observation.Observations;
import org.analab.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Huang's first guess: the BLUE about the observations' mean, with a long Gaussian. */
public final class SmoothBackground extends BackgroundSource {
    private final Quantity length;
    private final @Nullable Double sigma;

    public SmoothBackground(Quantity length, @Nullable Double sigma) {
        this.length = length;
        this.sigma = sigma;
    }

    @Override
    public boolean isDerived() {
        return true;
    }

    @Override
    public Guess guess(Evidence evidence) {
        Observations own = TrendBackground.own(evidence, this);
        double[] departures = new double[own.size()];
        Arrays.setAll(departures, i -> own.values()[i] - own.lapse(i));
        double mean = Arrays.stream(departures).average().orElseThrow();
        Arrays.setAll(departures, i -> departures[i] - mean);

        State state = evidence.state();
        int variable = evidence.variable();
        Kernel kernel = Kernel.of(
                Shape.GAUSSIAN, length, sigma != null ? sigma : evidence.b().typicalSigma(variable));
        BackgroundCovariance b =
                new BackgroundCovariance(state, List.of(new BackgroundCovariance.Declared(kernel, variable)));
        int[] variables = new int[own.size()];
        Arrays.fill(variables, variable);
        Problem problem = new Problem(own, b, Probes.of(state, own.sites(), variables), departures);
        double[] increment =
                problem.onGrid().background().spread(problem.solverOnGrid().solve(departures));

        double[] values =
                Vectors.slice(increment, state.offset(variable), state.grid().size());
        Arrays.setAll(values, point -> mean + values[point]);
        return new FieldGuess(evidence.field(values), this + " about the mean " + Text.number(mean, 5));
    }

    @Override
    public String toString() {
        return "smooth(length: " + length + (sigma == null ? "" : ", sigma: " + Text.number(sigma)) + ")";
    }
}
