package org.analab.model;

import java.time.Instant;
import org.analab.linear.LinearOperator;

/** One step of a model, x → m(x), from the given time. It leaves x alone, and serves any number of threads. */
public interface Dynamics {
    /** m(x), and its derivative M at x: the tangent linear model, with its adjoint. */
    record Linearization(double[] value, LinearOperator derivative) {}

    double[] step(double[] x, Instant time);

    Linearization linearize(double[] x, Instant time);

    /** Whether M is known to be the same for every x. */
    default boolean isLinear() {
        return false;
    }
}
