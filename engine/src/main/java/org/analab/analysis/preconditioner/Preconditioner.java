package org.analab.analysis.preconditioner;

import java.util.Arrays;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.linear.LinearOperator;
import org.analab.local.LocalCovariance;
import org.analab.local.SparseInverse;
import org.analab.observation.InnovationCovariance;
import org.jspecify.annotations.Nullable;

/** An approximate inverse of S, which changes how fast the dual form converges and never where it ends. */
public abstract class Preconditioner {
    /** R⁻¹ alone, which only measures each observation in units of its own error. */
    public static final Preconditioner NONE = new Preconditioner() {
        @Override
        public LinearOperator inverse(InnovationCovariance s) {
            return LinearOperator.diagonal(
                    Arrays.stream(s.variances()).map(r -> 1 / r).toArray());
        }

        @Override
        public String toString() {
            return "none";
        }
    };

    Preconditioner() {}

    private static final class Neighbours extends Preconditioner {
        @Override
        public LinearOperator inverse(InnovationCovariance s) {
            return SparseInverse.of(LocalCovariance.roughly(s));
        }

        @Override
        public String toString() {
            return "neighbours";
        }
    }

    /** The one that measures fastest. */
    public static Preconditioner fastest() {
        return neighbours();
    }

    /** A sparse inverse Cholesky factor, in which each observation is predicted from its neighbours. */
    public static Preconditioner neighbours() {
        return new Neighbours();
    }

    /** Purser and Derber's clusters of 2 x 2 boxes of this size, in 1, 2 or 4 staggered groupings. */
    public static Clusters boxes(Quantity size, int groupings) {
        return new Boxes(size, groupings);
    }

    /**
     * Purser and Derber's three overlapping tilings, refined until no tile has more observations than this.
     *
     * @param size the width of the first hexagons, or null to suit the observations
     */
    public static Clusters tiles(int maxObservations, @Nullable Quantity size) {
        return new Tiles(maxObservations, size);
    }

    /** A symmetric positive definite operator near S⁻¹. */
    @Internal
    public abstract LinearOperator inverse(InnovationCovariance s);
}
