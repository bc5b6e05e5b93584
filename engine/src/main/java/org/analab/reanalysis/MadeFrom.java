package org.analab.reanalysis;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.analysis.Experiment;
import org.analab.core.Column;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.io.netcdf.NetcdfLibrary;
import org.analab.observation.ObservationSet;
import org.analab.observation.TimeWindow;
import org.jspecify.annotations.Nullable;

/** All that an output file depends on, by name. It is kept in the file, and a later run compares its own with it. */
final class MadeFrom {
    static final String ATTRIBUTE = "analab_made_from";

    /** A value that starts so is a fingerprint, and any other is for people to read. */
    private static final String OPAQUE = "#";

    private static final String WITHIN = "a value or a closure in ";
    private static final int MOST_TOLD = 4;
    /** The words whose declarations an experiment keeps under another name. */
    private static final Map<String, String> WORDS = Map.of(
            "sets", "observations",
            "units", "background",
            "errors", "backgroundError",
            "checks", "qualityControl",
            "edits", "perturb or exclude");

    private final Map<String, String> parts;

    private MadeFrom(Map<String, String> parts) {
        this.parts = parts;
    }

    /** All but the times and the inputs, which differ from file to file. */
    static MadeFrom declarations(Plan plan, Fingerprint fingerprint) {
        Experiment experiment = plan.experiment();
        for (ObservationSet set : experiment.observationSets()) {
            Table none = Table.EMPTY.with("value", Column.of(new double[0], set.units()));
            experiment = experiment.withObservations(set.withTable(none.from("its rows")));
        }
        Map<String, String> parts = new LinkedHashMap<>();
        for (String line :
                experiment.toString().replace(" from its rows, 0 rows", "").split("\n", -1)) {
            String[] halves = line.strip().split(" +", 2);
            parts.merge(halves[0], halves[halves.length - 1], (earlier, later) -> earlier + "; " + later);
        }
        parts.put("scheme:", plan.scheme().toString());
        parts.put(
                "window:",
                plan.schedule().window() == null
                        ? "none"
                        : inWords(plan.schedule().window()));
        parts.put("error:", String.valueOf(plan.error()));
        List<String> fixed = plan.tuning();
        parts.put("tune:", fixed == null ? "false" : fixed.isEmpty() ? "true" : "true but for " + fixed);
        parts.put("Analab", plan.version());
        Map<String, @Nullable Object> undeclared = Fingerprint.fieldsOf(Experiment.EMPTY, Object.class);
        Fingerprint.fieldsOf(experiment, Object.class).forEach((name, declared) -> {
            if (!Objects.equals(declared, undeclared.get(name))) {
                String word = WORDS.getOrDefault(name, parts.containsKey(name) ? name : name.replaceFirst("s$", ""));
                parts.merge(WITHIN + word, OPAQUE + fingerprint.of(declared), String::concat);
            }
        });
        parts.put(WITHIN + "scheme:", OPAQUE + fingerprint.of(plan.scheme()));
        parts.replaceAll((name, value) -> Text.safe(value));
        return new MadeFrom(parts);
    }

    private static String inWords(Duration window) {
        return Quantity.seconds(window.toNanos() / 1e9).toString();
    }

    /** For a file of these times, and of inputs with these fingerprints. */
    MadeFrom with(List<Instant> times, Map<String, String> inputs, Fingerprint fingerprint) {
        Map<String, String> more = new LinkedHashMap<>(parts);
        more.put("the span", new TimeWindow(times.get(0), times.get(times.size() - 1)).toString());
        more.put("the list of times", OPAQUE + fingerprint.of(times));
        inputs.forEach((name, print) -> more.put(Text.safe(name), OPAQUE + print));
        return new MadeFrom(more);
    }

    /** Empty if the file is not a whole one of reanalyze's. */
    static Optional<MadeFrom> read(Path file) {
        return NetcdfLibrary.attribute(file, ATTRIBUTE).map(text -> {
            Map<String, String> parts = new LinkedHashMap<>();
            text.lines()
                    .map(line -> line.split("\t", 2))
                    .forEach(cells -> parts.put(Text.safe(cells[0]), Text.safe(cells[cells.length - 1])));
            return new MadeFrom(parts);
        });
    }

    /** What differs from an earlier record, in a sentence without its full stop; empty if nothing does. */
    Optional<String> changeSince(MadeFrom earlier) {
        List<String> names = Stream.concat(parts.keySet().stream(), earlier.parts.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(parts.get(name), earlier.parts.get(name)))
                .toList();
        // What can be read needs no fingerprint beside it.
        List<String> told = names.stream()
                .filter(name -> !(name.startsWith(WITHIN)
                        && Stream.of(name.substring(WITHIN.length()).split(" or ", -1))
                                .anyMatch(names::contains)))
                .filter(name -> !(name.equals("the list of times") && names.contains("the span")))
                .map(name -> change(name, earlier.parts.get(name), parts.get(name)))
                .toList();
        String more = told.size() > MOST_TOLD ? "; and " + (told.size() - MOST_TOLD) + " more" : "";
        return told.isEmpty()
                ? Optional.empty()
                : Optional.of(told.stream().limit(MOST_TOLD).collect(Collectors.joining("; ")) + more);
    }

    private static String change(String name, @Nullable String was, @Nullable String now) {
        if (was == null || now == null) {
            return name + (was == null ? " is new" : " is gone");
        }
        return now.startsWith(OPAQUE) ? name + " has changed" : name + " was " + was + ", and is now " + now;
    }

    @Override
    public String toString() {
        return parts.entrySet().stream()
                .map(part -> part.getKey() + "\t" + part.getValue())
                .collect(Collectors.joining("\n"));
    }
}
