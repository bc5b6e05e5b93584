package org.analab.observation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;

/** Errors planted at stations, and stations left out. */
public final class Edits {
    public static final Edits NONE = new Edits(Map.of(), Map.of());

    /** The stations that one declaration names, and what it adds to their values in their own units. */
    private record Edit(List<String> stations, double shift) {}

    private final Map<String, Edit> perturbed;
    private final Map<String, Edit> excluded;
    private final boolean checksNames;

    private Edits(Map<String, Edit> perturbed, Map<String, Edit> excluded) {
        this(perturbed, excluded, true);
    }

    private Edits(Map<String, Edit> perturbed, Map<String, Edit> excluded, boolean checksNames) {
        this.checksNames = checksNames;
        this.perturbed = perturbed;
        this.excluded = excluded;
    }

    /** Replaces the perturbation of this name. If a set has the name, only that set is changed. */
    public Edits perturbing(String name, List<String> stations, double shift) {
        return new Edits(replaced(perturbed, name, new Edit(List.copyOf(stations), shift)), excluded);
    }

    /** Replaces the exclusion of this name. If a set has the name, only that set is changed. */
    public Edits excluding(String name, List<String> stations) {
        return new Edits(perturbed, replaced(excluded, name, new Edit(List.copyOf(stations), 0)));
    }

    private static Map<String, Edit> replaced(Map<String, Edit> edits, String name, Edit edit) {
        Map<String, Edit> copy = new LinkedHashMap<>(edits);
        copy.put(name, edit);
        copy.values().removeIf(each -> each.stations().isEmpty());
        return copy;
    }

    /** What is added to each station of a set. */
    Map<String, Double> shifts(ObservationSet set, List<ObservationSet> all) {
        return applying(perturbed, set, all);
    }

    Set<String> exclusions(ObservationSet set, List<ObservationSet> all) {
        return applying(excluded, set, all).keySet();
    }

    private static Map<String, Double> applying(Map<String, Edit> edits, ObservationSet set, List<ObservationSet> all) {
        Map<String, Double> shifts = new HashMap<>();
        edits.forEach((name, edit) -> {
            if (Scope.of(name, all).contains(set)) {
                edit.stations().forEach(station -> shifts.merge(station, edit.shift(), Double::sum));
            }
        });
        return shifts;
    }

    /** For one time of many, at which a station may be silent. */
    public Edits allowingAbsence() {
        return new Edits(perturbed, excluded, false);
    }

    /** Refuses a station that none of the sets has. */
    public void requireKnown(List<ObservationSet> all) {
        if (!checksNames) {
            return;
        }
        perturbed.forEach((name, edit) -> requireKnown("perturb", edit, Scope.of(name, all)));
        excluded.forEach((name, edit) -> requireKnown("exclude", edit, Scope.of(name, all)));
    }

    private static void requireKnown(String word, Edit edit, List<ObservationSet> sets) {
        Set<String> known = new TreeSet<>();
        sets.forEach(set -> set.stations().forEach(known::add));
        for (String station : edit.stations()) {
            if (!known.contains(station)) {
                throw new AnalabException(
                        word + " names the station " + Text.quote(station) + ", which is not in the observations.",
                        known.isEmpty()
                                ? "They have no station column: name it with columns: [station: '...']."
                                : Spelling.advice(station, known) + " " + word + " none removes it.");
            }
        }
    }

    /** One line for each declaration. */
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        perturbed.forEach((name, edit) ->
                lines.add("perturb " + Text.list(edit.stations()) + " by " + Text.number(edit.shift())));
        excluded.forEach((name, edit) -> lines.add("exclude " + Text.list(edit.stations())));
        return lines;
    }
}
