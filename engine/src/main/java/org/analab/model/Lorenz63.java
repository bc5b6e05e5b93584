package org.analab.model;

import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.linear.DenseMatrix;

/** Lorenz's (1963) three equations of convection. Its x, y and z are the three points of a line. */
public final class Lorenz63 extends ChaoticModel implements Tendency {
    public static final double SIGMA = 10;
    public static final double RHO = 28;
    public static final double BETA = 8 / 3.0;
    private static final Grid LINE = Grid.line(Axis.regular(0, 1, 3), true);

    private final double sigma;
    private final double rho;
    private final double beta;

    public Lorenz63(double step) {
        this(SIGMA, RHO, BETA, step);
    }

    public Lorenz63(double sigma, double rho, double beta, double step) {
        super(Quantity.bare(step), LINE, "x", "");
        this.sigma = sigma;
        this.rho = rho;
        this.beta = beta;
    }

    @Override
    public double[] rate(double[] state) {
        double x = state[0];
        double y = state[1];
        double z = state[2];
        return new double[] {sigma * (y - x), x * (rho - z) - y, x * y - beta * z};
    }

    @Override
    public Dynamics.Linearization at(double[] state) {
        double x = state[0];
        double[][] jacobian = {{-sigma, sigma, 0}, {rho - state[2], -1, -x}, {state[1], x, -beta}};
        return new Dynamics.Linearization(rate(state), new DenseMatrix(jacobian, 3));
    }

    @Override
    Dynamics dynamics() {
        return new RungeKutta(this, step().value());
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
        return "lorenz63(" + (sigma == SIGMA ? "" : "sigma: " + Text.number(sigma) + ", ")
                + (rho == RHO ? "" : "rho: " + Text.number(rho) + ", ")
                + (beta == BETA ? "" : "beta: " + Text.number(beta) + ", ") + "step: " + step() + ")";
    }
}
