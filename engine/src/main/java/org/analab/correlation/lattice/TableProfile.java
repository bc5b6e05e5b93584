package org.analab.correlation.lattice;

import java.util.function.DoubleUnaryOperator;

/** Any function of distance, as a table of cubic pieces; zero beyond its reach. */
final class TableProfile implements Profile {
    /** Gives an error of about 1e-10. A power of two puts the joints of Gaspari and Cohn's function between pieces. */
    private static final int PIECES_PER_SCALE = 128;

    private final double[] coefficients;
    private final double perUnit;
    private final int pieces;

    /** The scale is the distance over which the function changes by much of its size. */
    TableProfile(DoubleUnaryOperator function, double scale, double reach) {
        perUnit = PIECES_PER_SCALE / scale;
        pieces = Math.max(1, (int) Math.ceil(reach * perUnit));
        coefficients = new double[4 * (pieces + 1)];
        double start = function.applyAsDouble(0);
        for (int piece = 0; piece < pieces; piece++) {
            double early = function.applyAsDouble((piece + 0.25) / perUnit) - start;
            double late = function.applyAsDouble((piece + 0.75) / perUnit) - start;
            double end = function.applyAsDouble((piece + 1) / perUnit);
            double whole = end - start;
            coefficients[4 * piece] = start;
            coefficients[4 * piece + 1] = 8 * early - 8 * late / 3 + whole;
            coefficients[4 * piece + 2] = (-56 * early + 40 * late - 16 * whole) / 3;
            coefficients[4 * piece + 3] = (32 * early - 32 * late + 16 * whole) / 3;
            start = end;
        }
    }

    @Override
    public double reach() {
        return pieces / perUnit;
    }

    double at(double distance) {
        return piece(coefficients, Math.min(distance * perUnit, pieces));
    }

    @Override
    public void evaluate(double[] squares, int count) {
        double scale = perUnit;
        double limit = pieces;
        for (int i = 0; i < count; i++) {
            squares[i] = Math.min(Math.sqrt(squares[i]) * scale, limit);
        }
        double[] table = coefficients;
        for (int i = 0; i < count; i++) {
            squares[i] = piece(table, squares[i]);
        }
    }

    private static double piece(double[] table, double place) {
        int piece = (int) place;
        double t = place - piece;
        int at = 4 * piece;
        return table[at] + t * (table[at + 1] + t * (table[at + 2] + t * table[at + 3]));
    }
}
