package org.analab.observation;

import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.covariance.Kernel;
import org.jspecify.annotations.Nullable;

/** A declared source of observation error that several observations share. Sigmas are in the set's own units. */
public sealed interface ErrorTerm {
    /** The column whose values name groups with independent errors; null if the whole set is one group. */
    @Nullable
    String by();

    /**
     * An error that is a function of distance.
     *
     * @param along the column that distance is measured in, such as time; null for distance in space
     */
    record Correlated(
            Kernel kernel, @Nullable String by, @Nullable String along) implements ErrorTerm {
        public Correlated {
            if (!kernel.sigma().isUniform()) {
                throw new AnalabException("A correlated error takes one sigma.", "Give a number.");
            }
            if (!kernel.across().isEmpty()) {
                throw new AnalabException(
                        "across: is for the background's errors.",
                        "Remove it. To separate groups of observations, give correlated a by:.");
            }
            if (along != null && (!kernel.isIsotropic() || kernel.verticalLength() != null)) {
                throw new AnalabException(
                        "An error along " + Text.quote(along) + " has one length.",
                        "Give one length, and no verticalLength.");
            }
        }

        @Override
        public String toString() {
            return "correlated(" + kernel.script() + option("by", by) + option("along", along) + ")";
        }
    }

    /**
     * One unknown number for each group.
     *
     * @param predictor the column that the number multiplies; null for a constant
     */
    record Bias(double sigma, @Nullable String by, @Nullable String predictor) implements ErrorTerm {
        public Bias {
            if (!(sigma > 0) || Double.isInfinite(sigma)) {
                throw new AnalabException(
                        "A bias's sigma cannot be " + Text.number(sigma) + ".", "Give its likely size, above zero.");
            }
        }

        @Override
        public String toString() {
            return "bias(sigma: " + Text.number(sigma) + option("by", by) + option("predictor", predictor) + ")";
        }
    }

    private static String option(String name, @Nullable String column) {
        return column == null ? "" : ", " + name + ": " + Text.quote(column);
    }
}
