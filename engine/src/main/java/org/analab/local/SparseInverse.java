package org.analab.local;

import java.util.List;
import org.analab.correlation.Shape;
import org.analab.linear.LinearOperator;
import org.analab.observation.InnovationCovariance;

/**
 * A sparse inverse Cholesky factor of S. The observations are put in order from a coarse sample to the whole, and each
 * is predicted from its nearest predecessors; what is left of each is then nearly independent of the rest. A handful of
 * observations share their predecessors, and so one factorization.
 */
public final class SparseInverse {
    private static final CoarseToFine.Reach NARROW = new CoarseToFine.Reach(24, 32, 6);

    /** It takes three times the work and memory, and halves the iterations or better. */
    private static final CoarseToFine.Reach WIDE = new CoarseToFine.Reach(64, 100, 8);

    private static final int MOST_FOR_WIDE = 400_000;

    private SparseInverse() {}

    /** A symmetric positive definite operator near S⁻¹. Its rows for observations that are not in use are zero. */
    public static LinearOperator of(LocalCovariance local) {
        return local.withBiases(ofEntries(local));
    }

    /** The same without the global biases. */
    public static InverseBlocks ofEntries(LocalCovariance local) {
        InnovationCovariance s = local.entries();
        CoarseToFine.Reach reach = iteratesCheaply(local.whole()) || s.rows() > MOST_FOR_WIDE ? NARROW : WIDE;
        List<CoarseToFine.Group> groups = local.families().stream()
                .flatMap(family -> CoarseToFine.groups(family, reach).stream())
                .toList();
        return new InverseBlocks(s.rows(), groups.size(), number -> {
            CoarseToFine.Group group = groups.get(number);
            return InverseBlock.of(s, group.afterNeighbours(), group.size(), 1);
        });
    }

    /** Only a Gaussian on a plane is applied so fast that more iterations beat a better factor. */
    private static boolean iteratesCheaply(InnovationCovariance s) {
        return s.sources().isEmpty()
                && !s.observations().state().grid().isSpherical()
                && s.background().correlations(-1).stream()
                        .allMatch(each -> each.shape() == Shape.GAUSSIAN && Double.isInfinite(each.verticalLength()));
    }
}
