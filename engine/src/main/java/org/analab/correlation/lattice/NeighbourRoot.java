package org.analab.correlation.lattice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.analab.core.Memory;
import org.analab.linear.EnvelopeCholesky;
import org.analab.linear.LinearOperator;
import org.analab.linear.PolynomialRoot;
import org.analab.linear.Vectors;

/** The square root of a sum over neighbours: Cholesky's factor if that is affordable, or else a polynomial. */
final class NeighbourRoot {
    private static final double MOST_MULTIPLICATIONS = 6e10;
    private static final double JITTER = 1e-9;

    private NeighbourRoot() {}

    static LinearOperator of(NeighbourSum sum, Cloud cloud, boolean wraps) {
        int size = cloud.size();
        double[] along = Arrays.stream(new double[][] {cloud.x, cloud.y, cloud.z})
                .max(Comparator.comparingDouble(NeighbourRoot::extent))
                .orElseThrow();
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(p -> along[p]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] first = wraps ? new int[size] : EnvelopeCholesky.envelope(Vectors.select(along, order), sum.reach());
        double stored = 0;
        double work = 0;
        for (int i = 0; i < size; i++) {
            double width = i + 1.0 - first[i];
            stored += width;
            work += width * width / 2;
        }
        if (work > MOST_MULTIPLICATIONS || !Memory.fits(8 * stored)) {
            return PolynomialRoot.of(LinearOperator.symmetric(size, x -> {
                double[][] y = new double[1][size];
                sum.addTo(y, cloud, cloud, new double[][] {x});
                return y[0];
            }));
        }
        int[] rank = new int[size];
        for (int k = 0; k < size; k++) {
            rank[order[k]] = k;
        }
        return LinearOperator.of(size, size, x -> Vectors.select(x, rank), y -> Vectors.select(y, order))
                .times(new EnvelopeCholesky(first, (i, j) -> sum.between(cloud, order[i], order[j]), JITTER).matrix());
    }

    private static double extent(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }
}
