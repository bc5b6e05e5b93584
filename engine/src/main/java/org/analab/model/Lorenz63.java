package org.analab.model;

import org.analab.core.Quantity;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.linear.DenseMatrix;

/** Lorenz's (1963) three equations of convection. Its x, y and z are the three points of a line. */
public final class Lorenz63 extends ChaoticModel {
    private static final double SIGMA = 10;
    private static final double RHO = 28;
    private static final double BETA = 8 / 3.0;

    public Lorenz63(double step) {
        super(Quantity.bare(step), Grid.line(Axis.regular(0, 1, 3), true), "x", "");
    }

    private static Dynamics.Linearization tendency(double[] state) {
        double x = state[0];
        double y = state[1];
        double z = state[2];
        double[] rate = {SIGMA * (y - x), x * (RHO - z) - y, x * y - BETA * z};
        double[][] jacobian = {{-SIGMA, SIGMA, 0}, {RHO - z, -1, -x}, {y, x, -BETA}};
        return new Dynamics.Linearization(rate, new DenseMatrix(jacobian, 3));
    }

    @Override
    Dynamics dynamics() {
        return new RungeKutta(Lorenz63::tendency, step().value());
    }

    @Override
    double[] seed() {
        return new double[] {1, 1, 1};
    }

    @Override
    double spinUpTime() {
        return 30;
    }

    @Override
    public String toString() {
        return "lorenz63(step: " + step() + ")";
    }
}
