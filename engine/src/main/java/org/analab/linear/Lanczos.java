package org.analab.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.analab.core.Monitor;

/** The extreme eigenvalues of M A, for a symmetric A and a positive definite M, from products alone. */
public final class Lanczos {
    private static final int MOST_STEPS = 2000;
    /** Up to this size the basis is kept and orthogonalized again, which makes the small end converge. */
    private static final int REORTHOGONALIZED_SIZE = 6000;

    /** The ends of a spectrum. */
    public record Extremes(double smallest, double largest) {
        /** Their ratio, which double precision cannot resolve past about 1e16. */
        public double conditionNumber() {
            return largest / Math.max(smallest, 1e-16 * largest);
        }
    }

    private final List<Double> diagonal = new ArrayList<>();
    private final List<Double> offDiagonal = new ArrayList<>();

    private Lanczos() {}

    public static Extremes extremes(LinearOperator a, LinearOperator m) {
        return new Lanczos().run(a, m, true);
    }

    /** The largest eigenvalue of A, which takes far fewer steps than both ends. */
    public static double largest(LinearOperator a) {
        return new Lanczos().run(a, LinearOperator.identity(a.rows()), false).largest();
    }

    private Extremes run(LinearOperator a, LinearOperator m, boolean bothEnds) {
        int size = a.rows();
        List<double[][]> basis = new ArrayList<>();
        double[] r = Vectors.normal(size, new Random(1));
        Extremes known = new Extremes(0, 0);
        int nextCheck = 10;
        for (int step = 0; step < Math.min(size, MOST_STEPS); step++) {
            Monitor.step("eigenvalues", step, 0, Double.NaN);
            double[] z = m.apply(r);
            double norm = Math.sqrt(Vectors.dot(r, z));
            if (step > 0 && !(norm > 1e-13 * Math.abs(diagonal.get(0)))) {
                break;
            }
            offDiagonal.add(step == 0 ? 0 : norm);
            double[][] vector = {Vectors.scaled(1 / norm, r), Vectors.scaled(1 / norm, z)};
            basis.add(vector);
            if (size > REORTHOGONALIZED_SIZE && basis.size() > 2) {
                basis.remove(0);
            }
            r = a.apply(vector[1]);
            diagonal.add(Vectors.dot(r, vector[1]));
            orthogonalize(r, basis);
            orthogonalize(r, basis);
            if (step == nextCheck) {
                Extremes now = ofTridiagonal();
                if (near(now.largest(), known.largest(), 1e-7)
                        && (!bothEnds || near(now.smallest(), known.smallest(), 1e-4))) {
                    return now;
                }
                known = now;
                nextCheck += Math.max(10, nextCheck / 3);
            }
        }
        return ofTridiagonal();
    }

    private static void orthogonalize(double[] r, List<double[][]> basis) {
        for (double[][] earlier : basis) {
            Vectors.addTo(r, -Vectors.dot(r, earlier[1]), earlier[0]);
        }
    }

    private static boolean near(double a, double b, double tolerance) {
        return Math.abs(a - b) <= tolerance * Math.abs(a);
    }

    private Extremes ofTridiagonal() {
        return new Extremes(eigenvalue(1), eigenvalue(diagonal.size()));
    }

    /** The nth smallest, by bisection on the Sturm count. */
    private double eigenvalue(int nth) {
        double high = 0;
        for (int i = 0; i < diagonal.size(); i++) {
            high = Math.max(high, 3 * Math.max(Math.abs(diagonal.get(i)), offDiagonal.get(i)));
        }
        double low = -high;
        for (int halving = 0; halving < 100; halving++) {
            double middle = (low + high) / 2;
            if (countBelow(middle) >= nth) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private int countBelow(double value) {
        int count = 0;
        double pivot = 1;
        for (int i = 0; i < diagonal.size(); i++) {
            double coupling = offDiagonal.get(i);
            pivot = diagonal.get(i) - value - coupling * coupling / (pivot == 0 ? Double.MIN_NORMAL : pivot);
            count += pivot < 0 ? 1 : 0;
        }
        return count;
    }
}
