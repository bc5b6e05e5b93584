package org.analab.covariance;

import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * The covariance of an ensemble's members, times scale² and a localization.
 *
 * @param anomalies null as it is declared: it takes those of the background once it meets one
 */
public record EnsembleModel(
        @Nullable Localization localization,
        double scale,
        @Nullable Anomalies anomalies) implements CovarianceModel {
    /**
     * Each member less the mean, and zero where that is masked. Nobody changes the arrays.
     *
     * @param variables how many they span: that for which the term is declared, or all of the state's
     */
    public record Anomalies(double[][] members, int variables) {}

    public EnsembleModel {
        if (!(scale >= 0)) {
            throw new AnalabException("scale: cannot be " + Text.number(scale) + ".", "Give a factor of zero or more.");
        }
    }

    public static boolean isIn(CovarianceModel model) {
        return model.terms().stream().anyMatch(EnsembleModel.class::isInstance);
    }

    /** The model with each of its ensemble terms changed. */
    public static CovarianceModel changedIn(CovarianceModel model, UnaryOperator<EnsembleModel> change) {
        return model.terms().stream()
                .map(term -> term instanceof EnsembleModel own ? change.apply(own) : term)
                .reduce(CovarianceModel::plus)
                .orElseThrow();
    }

    public EnsembleModel localized(Localization taper) {
        return new EnsembleModel(taper, scale, anomalies);
    }

    public EnsembleModel of(@Nullable Anomalies members) {
        return new EnsembleModel(localization, scale, members);
    }

    @Override
    public String script() {
        return Stream.of(localization, scale == 1 ? null : "scale: " + Text.number(scale))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(Collectors.joining(", ", "ensemble(", ")"));
    }

    @Override
    public String toString() {
        return script();
    }
}
