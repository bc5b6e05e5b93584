package org.analab.model;

import java.time.Instant;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/** The classical fourth-order Runge–Kutta step, with the exact derivative of that step. */
record RungeKutta(Tendency tendency, double dt) implements Dynamics {
    private static final int STAGES = 4;
    /** Each stage's share of the step. */
    private static final double[] WEIGHTS = {1 / 6.0, 1 / 3.0, 1 / 3.0, 1 / 6.0};
    /** How far along its own rate each stage sends the next. */
    private static final double[] REACH = {0.5, 0.5, 1};

    private interface Rates {
        double[] at(int stage, double[] x);
    }

    private double[] advance(double[] x, Rates rates) {
        double[] next = x.clone();
        double[] at = x;
        for (int stage = 0; stage < STAGES; stage++) {
            double[] rate = rates.at(stage, at);
            Vectors.addTo(next, dt * WEIGHTS[stage], rate);
            at = stage < REACH.length ? Vectors.sum(x, dt * REACH[stage], rate) : at;
        }
        return next;
    }

    @Override
    public double[] step(double[] x, Instant time) {
        return advance(x, (stage, at) -> tendency.rate(at));
    }

    @Override
    public Linearization linearize(double[] x, Instant time) {
        LinearOperator[] jacobians = new LinearOperator[STAGES];
        double[] next = advance(x, (stage, at) -> {
            Linearization here = tendency.at(at);
            jacobians[stage] = here.derivative();
            return here.value();
        });
        Rates tangents = (stage, dx) -> jacobians[stage].apply(dx);
        return new Linearization(
                next, LinearOperator.of(x.length, x.length, dx -> advance(dx, tangents), y -> adjoint(jacobians, y)));
    }

    private double[] adjoint(LinearOperator[] jacobians, double[] y) {
        double[] sum = y.clone();
        double[] later = y;
        for (int stage = STAGES - 1; stage >= 0; stage--) {
            double[] forcing = Vectors.scaled(dt * WEIGHTS[stage], y);
            if (stage < REACH.length) {
                Vectors.addTo(forcing, dt * REACH[stage], later);
            }
            later = jacobians[stage].adjoint(forcing);
            Vectors.addTo(sum, 1, later);
        }
        return sum;
    }
}
