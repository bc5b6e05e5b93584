package org.analab.linear;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A = I + G for a small positive semi-definite G, with the products by A⁻¹ and by its symmetric square root. Householder's
 * reflections make G tridiagonal, and no eigenvector is needed, which makes it several times faster than a
 * decomposition.
 */
public final class IdentityPlus {
    /** Of the trace. What is left of G below this is rounding, so a G of low rank takes few reflections. */
    private static final double ROUNDING = 4e-15;

    private static final Map<Integer, double[]> TANGENTS = new ConcurrentHashMap<>();

    private final int size;
    /** Each row from the first reflected one on holds its reflection's v, where the reflection is I − v vᵀ. */
    private final double[] packed;

    private final int firstReflected;
    private final double[] diagonal;
    /** Entry i joins the rows i − 1 and i. */
    private final double[] beside;

    /** Takes over G's lower triangle, row after row. */
    public IdentityPlus(int size, double[] packed) {
        this.size = size;
        this.packed = packed;
        diagonal = Vectors.filled(size, 1);
        beside = new double[size + 1];
        double negligible = ROUNDING * (1 + trace(size));
        double[] v = new double[size];
        double[] q = new double[size];
        int row = size - 1;
        for (; row >= 0 && trace(row + 1) > negligible; row--) {
            diagonal[row] += packed[start(row) + row];
            reflect(row, v, q);
        }
        firstReflected = row + 1;
    }

    /** Where a row starts in a packed triangle; and so the length of a triangle with this many rows. */
    public static int start(int row) {
        return row * (row + 1) / 2;
    }

    private double trace(int rows) {
        double sum = 0;
        for (int i = 0; i < rows; i++) {
            sum += Math.abs(packed[start(i) + i]);
        }
        return sum;
    }

    /** Clears a row up to the entry beside the diagonal, and turns the rows before it likewise. */
    private void reflect(int row, double[] v, double[] q) {
        System.arraycopy(packed, start(row), v, 0, row);
        double norm = Math.sqrt(Vectors.dot(v, v, row));
        if (norm < ROUNDING * ROUNDING) {
            Arrays.fill(packed, start(row), start(row) + row, 0);
            return;
        }
        beside[row] = -Math.copySign(norm, v[row - 1]);
        v[row - 1] -= beside[row];
        double scale = 1 / Math.sqrt(norm * Math.abs(v[row - 1]));
        for (int i = 0; i < row; i++) {
            v[i] *= scale;
        }
        System.arraycopy(v, 0, packed, start(row), row);
        for (int i = 0; i < row; i++) {
            q[i] = multiplyRow(i, v, q);
        }
        double half = Vectors.dot(v, q, row) / 2;
        for (int i = 0; i < row; i++) {
            q[i] -= half * v[i];
            updateRow(i, v, q);
        }
    }

    /** The row's own product with v. Its mirror image above the diagonal adds to the earlier products. */
    private double multiplyRow(int i, double[] v, double[] products) {
        int at = start(i);
        double own = v[i];
        double sum = packed[at + i] * own;
        for (int j = 0; j < i; j++) {
            sum += packed[at + j] * v[j];
            products[j] += packed[at + j] * own;
        }
        return sum;
    }

    private void updateRow(int i, double[] v, double[] q) {
        int at = start(i);
        double ofV = v[i];
        double ofQ = q[i];
        for (int j = 0; j <= i; j++) {
            packed[at + j] -= ofV * q[j] + ofQ * v[j];
        }
    }

    private double[] turned(double[] x, boolean back) {
        double[] y = x.clone();
        for (int step = firstReflected; step < size; step++) {
            applyReflection(back ? step : size - 1 - step + firstReflected, y);
        }
        return y;
    }

    private void applyReflection(int row, double[] x) {
        int at = start(row);
        double along = 0;
        for (int j = 0; j < row; j++) {
            along += packed[at + j] * x[j];
        }
        for (int j = 0; j < row; j++) {
            x[j] -= along * packed[at + j];
        }
    }

    /** A⁻¹ x. */
    public double[] solve(double[] x) {
        double[] sum = new double[size];
        addSolution(0, 1, turned(x, false), sum, new double[size], new double[size]);
        return turned(sum, true);
    }

    /**
     * A^(−1/2) x, to rounding. It is the mean over θ from 0 to π/2 of c sec²θ (A + c² tan²θ)⁻¹ x for any c, and the
     * midpoint rule converges geometrically: fastest if c² is the geometric mean of the extreme eigenvalues.
     */
    public double[] solveRoot(double[] x) {
        double largest = 1.001;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, diagonal[i] + Math.abs(beside[i]) + Math.abs(beside[i + 1]));
        }
        double c = Math.sqrt(Math.sqrt(largest));
        double[] tangents = TANGENTS.computeIfAbsent((int) Math.ceil(8.5 * c), IdentityPlus::squaredTangents);
        double[] right = turned(x, false);
        double[] sum = new double[size];
        double[] ratios = new double[size];
        double[] reduced = new double[size];
        for (double squared : tangents) {
            addSolution(c * c * squared, c * (1 + squared) / tangents.length, right, sum, ratios, reduced);
        }
        return turned(sum, true);
    }

    private static double[] squaredTangents(int count) {
        double[] squares = new double[count];
        Arrays.setAll(squares, j -> StrictMath.pow(StrictMath.tan(Math.PI / 2 * (j + 0.5) / count), 2));
        return squares;
    }

    /** Adds a multiple of (T + shift)⁻¹ times the right side, for the tridiagonal T, by Thomas's elimination. */
    private void addSolution(
            double shift, double factor, double[] right, double[] sum, double[] ratios, double[] reduced) {
        double ratio = 0;
        double known = 0;
        for (int i = 0; i < size; i++) {
            double inverse = 1 / (diagonal[i] + shift - beside[i] * ratio);
            ratio = beside[i + 1] * inverse;
            known = (right[i] - beside[i] * known) * inverse;
            ratios[i] = ratio;
            reduced[i] = known;
        }
        for (int i = size - 1; i >= 0; i--) {
            known = reduced[i] - ratios[i] * known;
            sum[i] += factor * known;
        }
    }
}
