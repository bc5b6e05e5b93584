package org.analab.linear;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Arithmetic on plain arrays. Only {@link #addTo} changes an argument. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** The dot product of the first entries. Four sums, since the JIT may not reorder a single one. */
    public static double dot(double[] a, double[] b, int count) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 3 < count; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < count; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Adds {@code factor * x} to the target, and returns the target. */
    public static double[] addTo(double[] target, double factor, double[] x) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * x[i];
        }
        return target;
    }

    /** {@code a + factor * x}. */
    public static double[] sum(double[] a, double factor, double[] x) {
        return addTo(a.clone(), factor, x);
    }

    public static double[] scaled(double factor, double[] x) {
        return addTo(new double[x.length], factor, x);
    }

    /** The product, entry by entry. */
    public static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    public static double[] filled(int size, double value) {
        double[] x = new double[size];
        Arrays.fill(x, value);
        return x;
    }

    /** Zeros, with a one at the index. */
    public static double[] unit(int size, int index) {
        double[] x = new double[size];
        x[index] = 1;
        return x;
    }

    /** Independent draws from the standard normal distribution. */
    public static double[] normal(int size, RandomGenerator random) {
        double[] x = new double[size];
        Arrays.setAll(x, i -> random.nextGaussian());
        return x;
    }

    public static double[] select(double[] x, int[] indices) {
        double[] selected = new double[indices.length];
        for (int i = 0; i < selected.length; i++) {
            selected[i] = x[indices[i]];
        }
        return selected;
    }

    public static double[] slice(double[] x, int from, int count) {
        return Arrays.copyOfRange(x, from, from + count);
    }

    public static double[] join(List<double[]> parts) {
        double[] whole = new double[parts.stream().mapToInt(part -> part.length).sum()];
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, whole, at, part.length);
            at += part.length;
        }
        return whole;
    }
}
