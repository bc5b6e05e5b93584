package org.analab.model;

import java.util.Random;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/** Lorenz's (1996) waves on a circle of latitude: dxᵢ/dt = (xᵢ₊₁ − xᵢ₋₂) xᵢ₋₁ − xᵢ + F. */
public final class Lorenz96 extends ChaoticModel implements Tendency {
    private final int size;
    private final double forcing;

    public Lorenz96(int size, double forcing, double step) {
        super(Quantity.bare(step), ring(size), "x", "");
        this.size = size;
        this.forcing = forcing;
    }

    private static Grid ring(int size) {
        if (size < 4) {
            throw new AnalabException("lorenz96 needs at least 4 points.", "Give a larger size:.");
        }
        Grid.requireRoomFor(size);
        return Grid.line(Axis.regular(0, 1, size).periodic(size), true);
    }

    private int wrapped(int i) {
        return i < 0 ? i + size : i >= size ? i - size : i;
    }

    @Override
    public double[] rate(double[] x) {
        double[] rate = new double[size];
        for (int i = 0, one = size - 1, two = size - 2; i < size; two = one, one = i++) {
            rate[i] = (x[i + 1 < size ? i + 1 : 0] - x[two]) * x[one] - x[i] + forcing;
        }
        return rate;
    }

    @Override
    public Dynamics.Linearization at(double[] x) {
        double[] wind = new double[size];
        double[] slope = new double[size];
        for (int i = 0; i < size; i++) {
            wind[i] = x[wrapped(i - 1)];
            slope[i] = x[wrapped(i + 1)] - x[wrapped(i - 2)];
        }
        return new Dynamics.Linearization(
                rate(x), LinearOperator.of(size, size, dx -> tangent(wind, slope, dx), y -> adjoint(wind, slope, y)));
    }

    private double[] tangent(double[] wind, double[] slope, double[] dx) {
        double[] change = new double[size];
        for (int i = 0, one = size - 1, two = size - 2; i < size; two = one, one = i++) {
            change[i] = wind[i] * (dx[i + 1 < size ? i + 1 : 0] - dx[two]) + slope[i] * dx[one] - dx[i];
        }
        return change;
    }

    private double[] adjoint(double[] wind, double[] slope, double[] y) {
        double[] sum = new double[size];
        for (int i = 0, one = size - 1, two = size - 2; i < size; two = one, one = i++) {
            sum[i + 1 < size ? i + 1 : 0] += wind[i] * y[i];
            sum[two] -= wind[i] * y[i];
            sum[one] += slope[i] * y[i];
            sum[i] -= y[i];
        }
        return sum;
    }

    @Override
    Dynamics dynamics() {
        return new RungeKutta(this, step().value());
    }

    @Override
    double[] seed() {
        return Vectors.addTo(Vectors.filled(size, forcing), 0.1, Vectors.normal(size, new Random(1)));
    }

    @Override
    double spinUpTime() {
        return 20;
    }

    @Override
    public String toString() {
        return "lorenz96(size: " + size + ", forcing: " + Text.number(forcing) + ", step: " + step() + ")";
    }
}
