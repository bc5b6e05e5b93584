package org.analab.scheme.ensemble;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.covariance.Localization;
import org.jspecify.annotations.Nullable;

/**
 * What every ensemble filter takes.
 *
 * @param members how many to draw from B; 0 if the background is to bring them
 * @param rotate whether the members are turned at random about their mean after each analysis
 */
public record FilterOptions(
        int members, double inflation, @Nullable Localization localization, boolean rotate, int seed) {
    public FilterOptions {
        if (members == 1) {
            throw new AnalabException(
                    "One member has no spread, and so says nothing of the errors.", "Give members: 2 or more.");
        }
    }

    /** Those that differ from the defaults, as a script spells them. */
    List<String> spelt() {
        return Stream.of(
                        members == 0 ? "" : "members: " + members,
                        inflation == 1 ? "" : "inflation: " + Text.number(inflation),
                        Objects.toString(localization, ""),
                        rotate ? "rotate: true" : "",
                        seed == 1 ? "" : "seed: " + seed)
                .filter(option -> !option.isEmpty())
                .toList();
    }
}
