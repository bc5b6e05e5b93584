package org.analab.analysis.preconditioner;

import java.util.ArrayList;
import java.util.List;
import org.analab.linear.LinearOperator;
import org.analab.observation.Vicinity;

/**
 * A sparse inverse Cholesky factor. The observations are put in order from a coarse sample to the whole, and each is
 * predicted from its nearest predecessors; what is left of each is then nearly independent of the rest. A handful of
 * observations share their predecessors, and so one factorization.
 */
final class Neighbours extends LocalPreconditioner {
    private static final Ordering.Reach USUAL = new Ordering.Reach(16, 30, 4);
    /** Where errors are correlated, only some of the neighbours share them, and more are needed. */
    private static final Ordering.Reach WIDE = new Ordering.Reach(32, 100, 8);

    @Override
    LinearOperator inverse(Vicinity vicinity) {
        List<Ordering.Group> groups = new ArrayList<>();
        Ordering.Reach reach = vicinity.entries().sources().isEmpty() ? USUAL : WIDE;
        for (Vicinity.Family family : vicinity.families()) {
            groups.addAll(new Ordering(vicinity.places(), family.members(), reach).groups());
        }
        return new Blocks(vicinity.entries().rows(), groups.size(), number -> {
            Ordering.Group group = groups.get(number);
            return Block.of(vicinity.entries(), group.afterNeighbours(), group.size(), 1);
        });
    }

    @Override
    public String toString() {
        return "neighbours";
    }
}
