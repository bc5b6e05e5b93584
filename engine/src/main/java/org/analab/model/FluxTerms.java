package org.analab.model;

import java.util.Arrays;

/**
 * The steps of the two-layer model's flux that act on waves, with their adjoints: from the heights to u, v and q, and
 * from the fluxes to the heights' rate of change. They work in the rows of a {@link LayerTransform}.
 *
 * <p>A derivative exchanges a spectrum's real and imaginary rows. Reading a spectrum backwards exchanges its layers.
 */
final class FluxTerms {
    private final int side;
    private final int last;
    private final double coupling;
    private final double psiPerMetre;
    private final double[] wavenumbers;
    /** What q takes from its own layer's height. */
    private final double[] vorticity;
    /** What a height takes from q of its own layer, and from q of the other. Each layer's mean stays as it is. */
    private final double[] own;

    private final double[] other;

    /** The unit is the wavenumber of the longest wave, and the coupling is F. */
    FluxTerms(int cut, double unit, double coupling, double psiPerMetre) {
        this.coupling = coupling;
        this.psiPerMetre = psiPerMetre;
        side = 2 * cut + 1;
        last = 2 * side * side - 1;
        wavenumbers = new double[side];
        Arrays.setAll(wavenumbers, i -> (i - cut) * unit);
        vorticity = new double[last + 1];
        own = new double[last + 1];
        other = new double[last + 1];
        for (int i = 0; i <= last; i++) {
            double k = wavenumbers[i / side % side];
            double l = wavenumbers[i % side];
            double squared = k * k + l * l;
            vorticity[i] = -squared - coupling;
            own[i] = squared == 0 ? 0 : vorticity[i] / (squared * (squared + 2 * coupling));
            other[i] = squared == 0 ? 0 : -coupling / (squared * (squared + 2 * coupling));
        }
    }

    /** Where the row starts that a product with i exchanges with this one. */
    private int partner(int row) {
        return (row < side ? row + side : row - side) * side;
    }

    /** The sign that it has in that product. */
    private double sign(int row) {
        return row < side ? -1 : 1;
    }

    /** Puts u, v and q into the rows. */
    void flow(double[] z, double[][] rows) {
        for (int row = 0; row < rows.length; row++) {
            double[] target = rows[row];
            double k = wavenumbers[row % side];
            double scale = sign(row) * psiPerMetre;
            int at = row * side;
            int partner = partner(row);
            for (int i = 0; i < side; i++) {
                double turned = scale * z[partner + i];
                target[i] = -wavenumbers[i] * turned;
                target[side + i] = k * turned;
                target[2 * side + i] = vorticity[at + i] * z[at + i] + coupling * z[last - at - i];
            }
        }
    }

    double[] addFlowAdjoint(double[] sum, double[][] rows) {
        for (int row = 0; row < rows.length; row++) {
            double[] source = rows[row];
            double[] mirror = rows[rows.length - 1 - row];
            double[] partner = rows[partner(row) / side];
            double k = wavenumbers[row % side];
            double scale = -sign(row) * psiPerMetre;
            int at = row * side;
            for (int i = 0; i < side; i++) {
                sum[at + i] += scale * (k * partner[side + i] - wavenumbers[i] * partner[i])
                        + vorticity[at + i] * source[2 * side + i]
                        + coupling * mirror[3 * side - 1 - i];
            }
        }
        return sum;
    }

    /** Adds what the fluxes along x and y do to the heights, and returns the sum. */
    double[] addRate(double[] sum, double[][] rows) {
        double[] convergence = new double[last + 1];
        for (int row = 0; row < rows.length; row++) {
            double[] source = rows[row];
            double k = wavenumbers[row % side];
            double sign = sign(row);
            int partner = partner(row);
            for (int i = 0; i < side; i++) {
                convergence[partner + i] = sign * (k * source[i] + wavenumbers[i] * source[side + i]);
            }
        }
        for (int i = 0; i <= last; i++) {
            sum[i] += own[i] * convergence[i] + other[i] * convergence[last - i];
        }
        return sum;
    }

    void rateAdjoint(double[] y, double[][] rows) {
        for (int row = 0; row < rows.length; row++) {
            double[] target = rows[row];
            double k = wavenumbers[row % side];
            double sign = sign(row);
            int at = partner(row);
            for (int i = 0; i < side; i++) {
                double inverted = sign * (own[at + i] * y[at + i] + other[at + i] * y[last - at - i]);
                target[i] = k * inverted;
                target[side + i] = wavenumbers[i] * inverted;
            }
        }
    }
}
