package org.analab.validation;

import org.analab.analysis.CoveringGrid;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.linear.Indices;
import org.analab.local.heldout.Groups;
import org.analab.observation.Observations;
import org.analab.scheme.sequential.SequentialMethod;
import org.analab.scheme.variational.Var4d;
import org.jspecify.annotations.Nullable;

/**
 * How observations are to be withheld and predicted.
 *
 * @param folds 0 to leave one out at a time, or with a scheme to take ten folds
 * @param by the column whose values name the groups that are withheld whole; null for single observations
 * @param scheme whose analysis on the grid makes the predictions; null for OI at the stations
 */
public record ValidationPlan(
        int folds, long seed, @Nullable String by, @Nullable Scheme scheme) {
    private static final int FOLDS_FOR_A_SCHEME = 10;

    public ValidationPlan(int folds, long seed, @Nullable Scheme scheme) {
        this(folds, seed, null, scheme);
    }

    public ValidationPlan scoring(@Nullable Scheme other) {
        return new ValidationPlan(folds, seed, by, other);
    }

    public static void requireOneTime(@Nullable Scheme scheme) {
        if (scheme != null
                && (scheme.method() instanceof Var4d
                        || (scheme.method() instanceof SequentialMethod filter && filter.needsModel()))) {
            throw new AnalabException(
                    "Cross-validation scores the analysis of one time, and " + scheme.getName()
                            + " runs a model through several.",
                    "Score a twin experiment with verify or sweep(..., truth: twin), or name a scheme like scheme: oi.");
        }
    }

    /** Quality control runs once, and the observations that it accepts are scored. */
    public CrossValidation of(Experiment experiment) {
        requireOneTime(scheme);
        return of(Setup.of(scheme == null ? CoveringGrid.cover(experiment) : experiment.readyFor(scheme)));
    }

    public CrossValidation of(Setup setup) {
        Observations observations = setup.observations();
        Groups units = by == null ? Groups.single(observations.size()) : ObservationGroups.by(by, observations);
        int size = units.count();
        if (size < Math.max(2, folds)) {
            throw new AnalabException(
                    "Cross-validation" + (folds == 0 ? "" : " in " + folds + " folds") + " cannot work with "
                            + (by == null
                                    ? Text.count(size, "observation")
                                    : Text.count(size, "value") + " of " + Text.quote(by))
                            + ".",
                    size < 2 ? "It needs at least two." : "Use fewer folds.");
        }
        boolean oneByOne = scheme == null && (folds == 0 || folds == size);
        int count = folds == 0 ? Math.min(size, FOLDS_FOR_A_SCHEME) : folds;
        Groups groups = oneByOne
                ? units
                : Groups.of(Indices.select(WithheldResiduals.deal(size, count, seed), units.numbers()));
        if (by == null) {
            ObservationGroups.warnOfRepeats(observations, groups);
        }
        String method = oneByOne
                ? by == null ? "leave-one-out" : "one " + Text.safe(by) + " at a time"
                : count + " folds" + (by == null ? "" : " that keep each " + Text.safe(by) + " whole");
        return new CrossValidation(
                setup,
                WithheldResiduals.of(setup, groups, scheme),
                method + ", by " + (scheme == null ? "oi" : "the scheme on the grid"));
    }
}
