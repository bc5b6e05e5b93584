package org.analab.scheme.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.grid.Interpolation;
import org.analab.linear.IdentityPlus;
import org.analab.linear.Vectors;

/**
 * The analysis problem of one place, whose unknowns are weights on the N members. With Y the members' observed
 * anomalies and ρ the tapers of the observations there, its Hessian is A = I + Yᵀ ρ R⁻¹ Y / (N − 1).
 */
final class MemberSpace {
    private final ObservedMembers seen;
    private final int[] nearby;
    private final double[] tapers;
    private final IdentityPlus hessian;

    private MemberSpace(ObservedMembers seen, int[] nearby, double[] tapers, double[] packed) {
        this.seen = seen;
        this.nearby = nearby;
        this.tapers = tapers;
        hessian = new IdentityPlus(seen.members, packed);
    }

    /** With every observation at its full weight. */
    static MemberSpace global(ObservedMembers seen) {
        int count = seen.d.length;
        return of(seen, IntStream.range(0, count).toArray(), new double[][] {Vectors.filled(count, 1)})
                .get(0);
    }

    /** For each place, given its tapers on the nearby observations. They share each observation's outer product. */
    static List<MemberSpace> of(ObservedMembers seen, int[] nearby, double[][] tapers) {
        double[][] sums = new double[tapers.length][IdentityPlus.start(seen.members)];
        double[][] products = new double[4][sums[0].length];
        double[] shares = new double[4];
        for (int first = 0; first < nearby.length; first += 4) {
            int count = Math.min(4, nearby.length - first);
            for (int i = 0; i < count; i++) {
                outerProduct(seen.y[nearby[first + i]], products[i]);
            }
            Arrays.fill(shares, 0);
            for (int place = 0; place < tapers.length; place++) {
                System.arraycopy(tapers[place], first, shares, 0, count);
                addFour(sums[place], shares, products);
            }
        }
        List<MemberSpace> spaces = new ArrayList<>();
        for (int place = 0; place < tapers.length; place++) {
            spaces.add(new MemberSpace(seen, nearby, tapers[place], sums[place]));
        }
        return spaces;
    }

    private static void outerProduct(double[] y, double[] packed) {
        for (int i = 0, at = 0; i < y.length; at += ++i) {
            double factor = y[i] / (y.length - 1);
            for (int j = 0; j <= i; j++) {
                packed[at + j] = factor * y[j];
            }
        }
    }

    /** Most of a local filter's time is spent here, in a loop that the JIT vectorizes. */
    private static void addFour(double[] sum, double[] shares, double[][] products) {
        double a = shares[0];
        double b = shares[1];
        double c = shares[2];
        double d = shares[3];
        double[] p = products[0];
        double[] q = products[1];
        double[] r = products[2];
        double[] s = products[3];
        if (a + b + c + d > 0) {
            for (int j = 0; j < sum.length; j++) {
                sum[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
            }
        }
    }

    boolean isObserved() {
        return Vectors.norm(tapers) > 0;
    }

    /** The weights that fit the departures best: A⁻¹ Yᵀ ρ R⁻¹ d / (N − 1). */
    double[] meanWeights() {
        double[] pull = new double[seen.members];
        for (int i = 0; i < nearby.length; i++) {
            Vectors.addTo(pull, tapers[i] * seen.d[nearby[i]] / (seen.members - 1), seen.y[nearby[i]]);
        }
        return hessian.solve(pull);
    }

    /** A^(−1/2) x: what the observations leave of a row of anomalies. */
    double[] shrunk(double[] x) {
        return hessian.solveRoot(x);
    }

    /** Shows the visitor the gain of each nearby observation's d, for the entry that has this row of anomalies. */
    void gains(double[] x, Interpolation.Weights visitor) {
        double[] solved = hessian.solve(x);
        for (int i = 0; i < nearby.length; i++) {
            if (tapers[i] > 0) {
                visitor.add(nearby[i], tapers[i] * Vectors.dot(seen.y[nearby[i]], solved) / (seen.members - 1));
            }
        }
    }
}
