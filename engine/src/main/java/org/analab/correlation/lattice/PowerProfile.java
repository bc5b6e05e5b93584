package org.analab.correlation.lattice;

import java.util.function.DoubleUnaryOperator;

/**
 * A function much like exp(−2r²/L²), as the 64th power of a quintic in r². The JIT vectorizes that, and neither
 * {@code Math.exp} nor a table.
 */
final class PowerProfile implements Profile {
    private static final int TERMS = 6;
    /** The fit covers (r/L)² up to here; further out the function is too small for its relative error to matter. */
    private static final double FITTED = 4.5;

    private static final int CHECKS = 60;

    private final double[] coefficients = new double[TERMS];
    private final double reach;

    private PowerProfile(DoubleUnaryOperator function, double length, double reach) {
        this.reach = reach;
        double[] nodes = new double[TERMS];
        for (int n = 0; n < TERMS; n++) {
            nodes[n] = FITTED * length * length * (1 - Math.cos(Math.PI * (n + 0.5) / TERMS)) / 2;
            coefficients[n] = Math.pow(function.applyAsDouble(Math.sqrt(nodes[n])), 1.0 / 64);
        }
        // Newton's divided differences, then his form multiplied out.
        for (int order = 1; order < TERMS; order++) {
            for (int n = TERMS - 1; n >= order; n--) {
                coefficients[n] = (coefficients[n] - coefficients[n - 1]) / (nodes[n] - nodes[n - order]);
            }
        }
        for (int order = TERMS - 2; order >= 0; order--) {
            for (int n = order; n < TERMS - 1; n++) {
                coefficients[n] -= nodes[order] * coefficients[n + 1];
            }
        }
    }

    /** This form if it is within the tolerance, relative to the peak, over a whole window; else a table. */
    static Profile orTable(DoubleUnaryOperator function, double length, double reach, double tolerance) {
        PowerProfile power = new PowerProfile(function, length, reach);
        double allowed = tolerance * function.applyAsDouble(0) / 4;
        for (int check = 0; check <= CHECKS; check++) {
            double distance = (1 + 2 * LatticePatch.TILE_RADIUS) * reach * check / CHECKS;
            double[] value = {distance * distance};
            power.evaluate(value, 1);
            if (!(Math.abs(value[0] - function.applyAsDouble(distance)) <= allowed)) {
                return new TableProfile(function, length, reach);
            }
        }
        return power;
    }

    @Override
    public double reach() {
        return reach;
    }

    @Override
    public void evaluate(double[] squares, int count) {
        double a = coefficients[0];
        double b = coefficients[1];
        double c = coefficients[2];
        double d = coefficients[3];
        double e = coefficients[4];
        double f = coefficients[5];
        for (int i = 0; i < count; i++) {
            double s = squares[i];
            double power = a + s * (b + s * (c + s * (d + s * (e + s * f))));
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            squares[i] = power * power;
        }
    }
}
