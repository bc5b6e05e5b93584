package org.analab.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.local.CoarseToFine;
import org.analab.local.Family;
import org.analab.local.LocalCovariance;

/**
 * Some observations whose joint log density is added to the likelihood, or taken from it. One block that holds all of
 * them gives the exact likelihood.
 */
record LikelihoodBlock(int[] members, int sign) {
    private static final CoarseToFine.Reach REACH = new CoarseToFine.Reach(44, 24, 5);

    static List<LikelihoodBlock> whole(int count) {
        return List.of(new LikelihoodBlock(IntStream.range(0, count).toArray(), 1));
    }

    /**
     * Vecchia's approximation in blocks: each group's density given the nearest of those before it, which is the
     * density of both less that of the earlier ones. The order goes from coarse to fine, so that long lengths are seen
     * too. A stage with more than {@code most} observations is thinned evenly. A family of up to {@code exact} is whole.
     */
    static List<LikelihoodBlock> local(LocalCovariance local, int exact, int most) {
        List<LikelihoodBlock> blocks = new ArrayList<>();
        for (Family family : local.families()) {
            if (family.members().length <= exact) {
                blocks.add(new LikelihoodBlock(family.members(), 1));
                continue;
            }
            double credit = 0;
            for (CoarseToFine.Group group : CoarseToFine.groups(family, REACH)) {
                Monitor.checkCancelled();
                credit += Math.min(1, (double) most / group.stage());
                if (credit >= 1) {
                    credit--;
                    int[] members = group.afterNeighbours();
                    blocks.add(new LikelihoodBlock(members, 1));
                    blocks.add(new LikelihoodBlock(Arrays.copyOf(members, members.length - group.size()), -1));
                }
            }
        }
        blocks.removeIf(block -> block.members.length == 0);
        return blocks;
    }
}
