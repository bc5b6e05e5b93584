package org.analab.correlation.lattice;

import java.util.function.DoubleUnaryOperator;

/** The function whose convolution with itself over a sphere is the Gaussian of the chord. */
final class SphereKernel {
    /** Below this (L/R)², terms in its square are too small to matter. */
    private static final double NEARLY_FLAT = 1e-4;

    private SphereKernel() {}

    static Profile of(double radius, double length, double tolerance) {
        double curvature = length * length / (radius * radius);
        DoubleUnaryOperator kernel = curvature < NEARLY_FLAT ? nearlyFlat(length, curvature) : series(radius, length);
        double least = 2 * tolerance * kernel.applyAsDouble(0);
        double scale = Math.min(length, radius);
        double reach = Math.min(2.001 * radius, 6 * length);
        while (Math.abs(kernel.applyAsDouble(reach)) < least) {
            reach -= scale / 32;
        }
        reach += scale / 32;
        boolean local = 2 * reach < radius;
        return local ? PowerProfile.orTable(kernel, length, reach, tolerance) : new TableProfile(kernel, scale, reach);
    }

    /** The plane's kernel, corrected to first order in (L/R)². */
    private static DoubleUnaryOperator nearlyFlat(double length, double curvature) {
        double amplitude = 2 / (Math.sqrt(Math.PI) * length);
        return chord -> {
            double s = chord * chord / (length * length);
            return amplitude * Math.exp(-2 * s + curvature * (0.125 - 0.75 * s + 0.5 * s * s));
        };
    }

    /** The Gaussian's Legendre spectrum is the modified spherical Bessel function of 2R²/L²: take its root. */
    private static DoubleUnaryOperator series(double radius, double length) {
        double argument = 2 * radius * radius / (length * length);
        double[] terms = new double[30 + (int) (16 * radius / length)];
        double ratio = 0;
        for (int l = terms.length - 1; l > 0; l--) {
            ratio = 1 / ((2 * l + 1) / argument + ratio);
            terms[l] = ratio;
        }
        double spectrum = -Math.expm1(-2 * argument) / (2 * argument);
        for (int l = 0; l < terms.length; l++) {
            spectrum *= l == 0 ? 1 : terms[l];
            terms[l] = (2 * l + 1) * Math.sqrt(spectrum / (4 * Math.PI)) / radius;
        }
        return chord -> legendreSum(terms, 1 - chord * chord / (2 * radius * radius));
    }

    private static double legendreSum(double[] terms, double cos) {
        double sum = 0;
        double before = 0;
        double legendre = 1;
        for (int l = 0; l < terms.length; l++) {
            sum += terms[l] * legendre;
            double next = ((2 * l + 1) * cos * legendre - l * before) * (1.0 / (l + 1));
            before = legendre;
            legendre = next;
        }
        return sum;
    }
}
