package org.analab.tuning;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.analab.analysis.Experiment;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * One number of an experiment's statistics, which a sweep varies and tuning fits.
 *
 * @param name in full, such as {@code T.2.length}
 * @param owners what may stand before the option: a variable or a set, a term's number and its shape
 * @param part the part of the departures' covariance that it acts on
 * @param value as declared; null if it is absent
 */
record Setting(
        String name,
        List<String> owners,
        String option,
        Part part,
        @Nullable Quantity value,
        BiFunction<Experiment, Quantity, Experiment> change) {

    /** One term of S. */
    sealed interface Part {}

    /** A function of distance, by its place in the background error of this name. */
    record OfBackground(String name, int kernel) implements Part {}

    /** Any other term, by its place among the terms of the background error of this name. */
    record OfOtherTerm(String name, int term) implements Part {}

    /** A set's uncorrelated errors. */
    record OfSet(int set) implements Part {}

    /** One of a set's error terms. */
    record OfTerm(int set, int term) implements Part {}

    /** Whether a script's name for a setting fits this one. */
    boolean answersTo(String key) {
        List<String> words = List.of(key.split("\\.", -1));
        return key.equals(name)
                || (words.get(words.size() - 1).equals(option)
                        && owners.containsAll(words.subList(0, words.size() - 1)));
    }

    /** Whether its part grows with its square. */
    boolean isSigma() {
        return option.toLowerCase(Locale.ROOT).endsWith("sigma") || option.equals("scale");
    }

    boolean isLength() {
        return option.toLowerCase(Locale.ROOT).matches(".*(length|localization)");
    }

    /** With a value as a script gives it: a number or a quantity. */
    Experiment applied(Experiment experiment, Object given) {
        if (given instanceof Quantity quantity && (isLength() || quantity.kind() == Quantity.Kind.BARE)) {
            return change.apply(experiment, quantity);
        }
        if (given instanceof Number number) {
            return change.apply(experiment, Quantity.bare(number.doubleValue()));
        }
        throw new AnalabException(
                name + ": cannot be " + Text.safe(given.toString()) + ".",
                isLength() ? "Give lengths, like [100.km, 200.km]." : "Give numbers, like [1, 2].");
    }
}
