package org.analab.scheme.variational;

import java.util.ArrayList;
import java.util.List;
import org.analab.core.Memory;
import org.analab.linear.Vectors;

/**
 * What the steps of earlier outer loops showed of the Hessian. The next loop's Hessian is nearly the same, so their
 * L-BFGS inverse preconditions it (Morales and Nocedal 2000). It never changes.
 */
record KnownCurvature(List<Pair> pairs) {
    static final KnownCurvature NONE = new KnownCurvature(List.of());

    private static final int MOST_PAIRS = 60;

    /** A step, the change of the gradient that it caused, and their product. */
    record Pair(double[] step, double[] change, double product) {}

    KnownCurvature with(double[] step, double[] change) {
        double product = Vectors.dot(step, change);
        // The model's tangents need most of the memory.
        if (!(product > 0) || !Memory.fits(20.0 * pairs.size() * step.length)) {
            return this;
        }
        List<Pair> more = new ArrayList<>(pairs.subList(pairs.size() < MOST_PAIRS ? 0 : 1, pairs.size()));
        more.add(new Pair(step, change, product));
        return new KnownCurvature(more);
    }

    double[] inverseTimes(double[] gradient) {
        double[] x = gradient.clone();
        double[] shares = new double[pairs.size()];
        for (int k = shares.length - 1; k >= 0; k--) {
            shares[k] = Vectors.dot(pairs.get(k).step, x) / pairs.get(k).product;
            Vectors.addTo(x, -shares[k], pairs.get(k).change);
        }
        for (int k = 0; k < shares.length; k++) {
            Vectors.addTo(x, shares[k] - Vectors.dot(pairs.get(k).change, x) / pairs.get(k).product, pairs.get(k).step);
        }
        return x;
    }
}
