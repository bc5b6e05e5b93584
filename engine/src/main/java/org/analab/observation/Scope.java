package org.analab.observation;

import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;

/** Which sets a named check, perturbation or exclusion applies to. */
public final class Scope {
    private Scope() {}

    /** The sets with this name, or else with this variable. Any other name is only a label, and covers them all. */
    public static List<ObservationSet> of(String name, List<ObservationSet> all) {
        if (name.isEmpty()) {
            return all;
        }
        List<ObservationSet> named =
                all.stream().filter(set -> set.name().equals(name)).toList();
        List<ObservationSet> chosen = named.isEmpty()
                ? all.stream()
                        .filter(set -> set.observed().orElse(set.variable()).equals(name)
                                || set.variable().equals(name))
                        .toList()
                : named;
        if (!chosen.isEmpty()) {
            return chosen;
        }
        List<String> near = all.stream()
                .map(ObservationSet::label)
                .filter(label -> label.length() > 2 || label.equalsIgnoreCase(name))
                .toList();
        if (all.size() > 1 && Spelling.nearest(name, near).isPresent()) {
            throw new AnalabException(
                    "name: " + Text.quote(name) + " is nearly that of a set of observations, but not quite.",
                    Spelling.advice(name, near));
        }
        return all;
    }
}
