package org.analab.problem;

import java.util.Optional;
import org.analab.covariance.BackgroundCovariance;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.observation.ObservationOperator;
import org.analab.observation.Observations;
import org.jspecify.annotations.Nullable;

/** The problem with its observation operators as declared, linear or not. It gives the linear problem about any state. */
public interface FullProblem {
    /** Those accepted. */
    Observations observations();

    BackgroundCovariance b();

    /** h and H at the accepted observations. */
    ObservationOperator operator();

    /** The problem linearized about the background. It is kept, with the matrices that are made from it. */
    Problem problem();

    /** Whether one linearization is exact. */
    default boolean isLinear() {
        return operator().isLinear();
    }

    /** What the observations would read for xb + δx. A null δx is zero. */
    default double[] values(double @Nullable [] increment) {
        return operator().values(increment);
    }

    /** The same observations each at its own time, if a model joins them. */
    default Optional<WindowProblem> window() {
        return Optional.empty();
    }

    /** Each of the background's members less their mean, over the whole state; empty if it has none. */
    default Optional<double[][]> members() {
        return Optional.empty();
    }

    default State state() {
        return b().state();
    }

    /** The problem linearized about xb + δx, whose unknown is still the whole increment from xb. */
    default Problem problemAbout(double @Nullable [] increment) {
        ObservationOperator.Linearization at = operator().linearize(increment);
        double[] departures = Vectors.sum(observations().values(), -1, at.values());
        if (increment != null) {
            Vectors.addTo(departures, 1, at.probes().onGrid().apply(increment));
        }
        return new Problem(
                observations(), b(), at.probes(), departures, operator().drift());
    }
}
