package org.analab.local;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;

/**
 * A term G Gᵀ on a few observations, where G is the last columns of L⁻ᵀ for the factor L of their covariance.
 *
 * @param strips G four columns at a time, row by row down to the diagonal, so that a product reads it in one run. Single
 *     precision halves that reading, and G Gᵀ is still exactly symmetric
 */
public record InverseBlock(int[] members, int columns, float[][] strips) {
    /** What a diagonal is multiplied by, so that observations that repeat each other still factorize. */
    public static final double LIFT = 1 + 1e-9;

    public static InverseBlock of(InnovationCovariance s, int[] members, int columns, double weight) {
        double[][] entries = s.among(members);
        for (int i = 0; i < members.length; i++) {
            entries[i][i] *= LIFT;
        }
        double[][] g = Cholesky.of(entries).lastColumnsOfInverseRoot(columns);
        float[][] strips = new float[(columns + 3) / 4][];
        for (int strip = 0; strip < strips.length; strip++) {
            int end = columns - 4 * strip;
            strips[strip] = strip(g, members.length - 4 * strip, Math.max(0, end - 4), end, Math.sqrt(weight));
        }
        return new InverseBlock(members, columns, strips);
    }

    InverseBlock without(InnovationCovariance s, IntPredicate gone) {
        int[] kept = Arrays.stream(members).filter(gone.negate()).toArray();
        int own = (int) Arrays.stream(members, members.length - columns, members.length)
                .filter(gone.negate())
                .count();
        return kept.length == members.length ? this : of(s, kept, own, 1);
    }

    private static float[] strip(double[][] g, int rows, int from, int to, double scale) {
        float[] strip = new float[4 * rows];
        for (int i = 0; i < rows; i++) {
            for (int k = from; k < to; k++) {
                strip[4 * i + k - from] = (float) (scale * g[i][k]);
            }
        }
        return strip;
    }

    /** Adds the members' part of G Gᵀ r to the terms, from this place on. */
    void apply(double[] r, double[] terms, int at) {
        double[] own = Vectors.select(r, members);
        for (float[] strip : strips) {
            add(strip, own, terms, at);
        }
    }

    private static void add(float[] g, double[] r, double[] terms, int at) {
        int rows = g.length / 4;
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = 0; i < rows; i++) {
            a += g[4 * i] * r[i];
            b += g[4 * i + 1] * r[i];
            c += g[4 * i + 2] * r[i];
            d += g[4 * i + 3] * r[i];
        }
        for (int i = 0; i < rows; i++) {
            terms[at + i] += (a * g[4 * i] + b * g[4 * i + 1]) + (c * g[4 * i + 2] + d * g[4 * i + 3]);
        }
    }
}
