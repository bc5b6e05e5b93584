package org.analab.analysis.preconditioner;

import java.util.ArrayList;
import java.util.List;
import org.analab.correlation.Shape;
import org.analab.linear.LinearOperator;
import org.analab.local.Vicinity;
import org.analab.observation.InnovationCovariance;

/**
 * A sparse inverse Cholesky factor. The observations are put in order from a coarse sample to the whole, and each is
 * predicted from its nearest predecessors; what is left of each is then nearly independent of the rest. A handful of
 * observations share their predecessors, and so one factorization.
 */
final class Neighbours extends LocalPreconditioner {
    private static final Ordering.Reach NARROW = new Ordering.Reach(24, 32, 6);
    /** It takes three times the work and memory, and halves the iterations or better. */
    private static final Ordering.Reach WIDE = new Ordering.Reach(64, 100, 8);

    private static final int MOST_FOR_WIDE = 400_000;

    @Override
    LinearOperator inverse(Vicinity vicinity) {
        List<Ordering.Group> groups = new ArrayList<>();
        Ordering.Reach reach =
                iteratesCheaply(vicinity.entries()) || vicinity.entries().rows() > MOST_FOR_WIDE ? NARROW : WIDE;
        for (Vicinity.Family family : vicinity.families()) {
            groups.addAll(new Ordering(vicinity.places(), family.members(), reach).groups());
        }
        return new Blocks(vicinity.entries().rows(), groups.size(), number -> {
            Ordering.Group group = groups.get(number);
            return Block.of(vicinity.entries(), group.afterNeighbours(), group.size(), 1);
        });
    }

    /** Only a Gaussian on a plane is applied so fast that more iterations beat a better factor. */
    private static boolean iteratesCheaply(InnovationCovariance s) {
        return s.sources().isEmpty()
                && !s.observations().state().grid().isSpherical()
                && s.background().correlations(-1).stream()
                        .allMatch(each -> each.shape() == Shape.GAUSSIAN && Double.isInfinite(each.verticalLength()));
    }

    @Override
    public String toString() {
        return "neighbours";
    }
}
