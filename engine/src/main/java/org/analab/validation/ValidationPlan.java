package org.analab.validation;

import org.analab.analysis.CoveringGrid;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * How observations are to be withheld and predicted.
 *
 * @param folds 0 to leave one out at a time, or with a scheme to take ten folds
 * @param scheme whose analysis on the grid makes the predictions; null for OI at the stations
 */
public record ValidationPlan(int folds, long seed, @Nullable Scheme scheme) {
    private static final int FOLDS_FOR_A_SCHEME = 10;

    /** Quality control runs once, and the observations that it accepts are scored. */
    public CrossValidation of(Experiment experiment) {
        return of(Setup.of(scheme == null ? CoveringGrid.cover(experiment) : experiment));
    }

    public CrossValidation of(Setup setup) {
        int size = setup.observations().size();
        if (size < Math.max(2, folds)) {
            throw new AnalabException(
                    "Cross-validation" + (folds == 0 ? "" : " in " + folds + " folds") + " cannot work with "
                            + Text.count(size, "observation") + ".",
                    size < 2 ? "It needs at least two." : "Use fewer folds.");
        }
        if (scheme == null && (folds == 0 || folds == size)) {
            return new CrossValidation(setup.observations(), WithheldResiduals.oneByOne(setup), "leave-one-out, by oi");
        }
        int count = folds == 0 ? Math.min(size, FOLDS_FOR_A_SCHEME) : folds;
        return new CrossValidation(
                setup.observations(),
                WithheldResiduals.inFolds(setup, count, seed, scheme),
                count + " folds, by " + (scheme == null ? "oi" : "the scheme on the grid"));
    }
}
