package org.analab.reanalysis;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.analab.analysis.Background;
import org.analab.analysis.Experiment;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.cycling.Schedule;
import org.analab.io.file.FileKind;
import org.analab.observation.ObservationSet;
import org.analab.observation.TimeWindow;

/** The observations and the backgrounds of one run, which make each time's experiment. For one thread. */
final class Inputs implements AutoCloseable {
    /** Beyond this many, an output file records the files of one declaration together. */
    private static final int MOST_NAMED = 40;

    private final Experiment declared;
    private final Schedule schedule;
    private final Fingerprint fingerprint;
    private final Troubles troubles;
    private final FileIndex index;
    private final List<ObservationStream> sets = new ArrayList<>();
    private final Map<BackgroundFiles, BackgroundFiles.Open> backgrounds = new LinkedHashMap<>();
    private final SortedSet<Instant> observed = new TreeSet<>();

    Inputs(Plan plan, Schedule schedule, Fingerprint fingerprint, Troubles troubles) {
        declared = plan.experiment();
        this.schedule = schedule;
        this.fingerprint = fingerprint;
        this.troubles = troubles;
        String name = fingerprint.of(FileKind.name(plan.output().at(Instant.EPOCH)));
        index = new FileIndex(plan.output().folder().resolve(".analab-" + name.substring(0, 8) + ".index"));
    }

    /** The times to analyze. */
    List<Instant> survey() {
        Instant from = schedule.from();
        Instant to = schedule.to();
        if (from != null && to != null && to.isBefore(from)) {
            throw new AnalabException("to: is before from:.", "Give the earlier time as from:.");
        }
        TimeWindow wanted = new TimeWindow(
                from == null ? Instant.MIN : schedule.around(from).from(),
                to == null ? Instant.MAX : schedule.around(to).to());
        for (ObservationSet set : declared.observationSets()) {
            ObservationStream stream = new ObservationStream(set, wanted, index, troubles, fingerprint);
            sets.add(stream);
            stream.survey(observed, schedule.every() == null);
        }
        List<Instant> times = observed.isEmpty() ? List.of() : schedule.steps(observed);
        if (times.isEmpty()) {
            throw unobserved();
        }
        for (Background background : declared.backgrounds().values()) {
            if (background.source() instanceof BackgroundFiles files) {
                backgrounds.put(files, files.new Open(index, fingerprint.of(files), troubles));
            }
        }
        return times;
    }

    AnalabException unobserved() {
        if (observed.isEmpty() && !troubles.unreadable().isEmpty()) {
            return new AnalabException(
                    "No file of observations could be used.",
                    troubles.unreadable().values().iterator().next());
        }
        return new AnalabException(
                "No observation falls on the times of reanalyze.",
                observed.isEmpty()
                        ? "No row has a time and a value, and passes where:."
                        : "They run from " + Text.time(observed.first()) + " to " + Text.time(observed.last())
                                + ": check from:, to: and window:.");
    }

    /** An output that fits a pattern would replace an input, or be read as one by the next run. */
    void refuseWriting(List<Path> outputs) {
        List<Predicate<Path>> read = new ArrayList<>();
        declared.observationSets().forEach(set -> set.files().ifPresent(files -> read.add(files.names()::fits)));
        backgrounds.keySet().forEach(files -> read.add(files.names()::fits));
        for (Path output : outputs) {
            if (read.stream().anyMatch(input -> input.test(output))) {
                throw new AnalabException(
                        "reanalyze would write " + Text.quote(output.toString())
                                + ", which fits the name of its inputs.",
                        "Write to another folder.");
            }
        }
    }

    /** Reads the observations that these files need. */
    void prepare(List<OutputFile> outputs) {
        Spans<TimeWindow> needed = new Spans<>(
                outputs.stream()
                        .map(OutputFile::task)
                        .map(task -> new TimeWindow(
                                schedule.around(task.first()).from(),
                                schedule.around(task.last()).to()))
                        .toList(),
                span -> span);
        sets.forEach(set -> set.prepare(span -> !needed.overlapping(span).isEmpty()));
        List<ObservationSet> stations =
                sets.stream().flatMap(set -> set.stations().stream()).toList();
        if (stations.size() == sets.size() && troubles.unreadable().isEmpty()) {
            declared.edits().requireKnown(stations);
        }
    }

    /** Of what these times take from each file of observations; empty if they take nothing. */
    Map<String, String> ofObservations(List<Instant> times) {
        List<TimeWindow> windows = times.stream().map(schedule::around).toList();
        Map<String, String> all = new LinkedHashMap<>();
        sets.forEach(set -> add(all, set.declared().label(), set.fingerprints(windows, fingerprint)));
        return all;
    }

    Map<String, String> ofBackgrounds(List<Instant> times) {
        Map<String, String> all = new LinkedHashMap<>();
        backgrounds.values().forEach(files -> add(all, "the background", files.fingerprints(times)));
        return all;
    }

    private void add(Map<String, String> all, String what, Map<String, String> byFile) {
        BinaryOperator<String> both = (a, b) -> fingerprint.of(a + b);
        if (byFile.size() > MOST_NAMED) {
            all.merge(
                    what + " in one of its files",
                    fingerprint.of(List.copyOf(byFile.values()).toString()),
                    both);
        } else {
            byFile.forEach((file, print) -> all.merge(what + " in " + file, print, both));
        }
    }

    /** The experiment of one time, or an error if it lacks observations or a background. */
    Experiment at(Instant time) {
        Experiment now = declared.withEdits(declared.edits().allowingAbsence()).withTime(time);
        boolean levels = !declared.grid().orElseThrow().levels().isEmpty();
        for (ObservationStream set : sets) {
            now = now.withObservations(set.at(time, schedule.around(time), levels));
        }
        if (now.observationSets().stream().allMatch(set -> set.firstTwoTimes().isEmpty())) {
            throw new AnalabException(
                    "There is no observation of this time.", "If the reports are near that time, widen window:.");
        }
        return now.dated(
                time,
                (files, when) -> Objects.requireNonNull(backgrounds.get(files)).at(when));
    }

    /** So that other processes, and the next run after a kill, need not look through the files again. */
    void saveIndex() {
        index.save();
    }

    @Override
    public void close() {
        sets.forEach(ObservationStream::close);
        backgrounds.values().forEach(BackgroundFiles.Open::close);
    }
}
