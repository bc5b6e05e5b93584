package org.analab.reanalysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.analab.analysis.Experiment;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Shared;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.io.file.WholeFile;

/** One call of {@code reanalyze}: it finds the times, checks which files are done, and writes the others. */
final class ReanalysisRun {
    /** An analysis holds about this many arrays of the grid's size, with those of its results that wait. */
    private static final int GRID_ARRAYS = 40;

    private static final int MOST_REASONS = 8;

    /** A file that is to be written. */
    private record Pending(OutputFile output, MadeFrom madeFrom, boolean mending) {}

    private final Plan plan;
    private final Division division;
    private final Fingerprint fingerprint;
    private final Troubles troubles = new Troubles();
    private final Shared shared = new Shared();
    private final Inputs inputs;
    private final Map<Path, Table> scores = new HashMap<>();
    private final StationCounts stations = new StationCounts();
    private final Set<Path> withFields = new HashSet<>();
    private int lanes;

    private ReanalysisRun(Plan plan, Division division) {
        this.plan = plan;
        this.division = division;
        fingerprint = new Fingerprint(plan.standIns());
        inputs = new Inputs(plan, division.narrowed(plan.schedule()), fingerprint, troubles);
        double bytes = 8.0
                * GRID_ARRAYS
                * plan.experiment().grid().orElseThrow().size()
                * Math.max(1, plan.experiment().backgrounds().size());
        lanes = (int)
                Math.max(1, Math.min(Parallel.threads(), Runtime.getRuntime().maxMemory() / (2 * bytes)));
    }

    static Reanalysis.Outcome of(Plan plan, Division division) {
        ReanalysisRun run = new ReanalysisRun(plan, division);
        try (Inputs inputs = run.inputs) {
            // Before any closure runs, since one may change the variables that it reads.
            MadeFrom declarations = MadeFrom.declarations(plan, run.fingerprint);
            List<OutputFile> outputs = division.own(OutputFile.all(plan.output(), inputs.survey()));
            return run.complete(outputs, declarations);
        } finally {
            run.troubles.finish();
        }
    }

    private Reanalysis.Outcome complete(List<OutputFile> outputs, MadeFrom declarations) {
        List<Path> paths =
                outputs.stream().flatMap(output -> output.paths().stream()).toList();
        inputs.refuseWriting(paths);
        inputs.prepare(outputs);
        List<Pending> pending = pending(outputs, declarations);
        int doneBefore = withFields.size();
        // Another task may still be writing the same file, if the cluster only lost sight of it.
        if (division.task() == null) {
            WholeFile.removeDrafts(paths);
        }
        Division.Cluster cluster = division.cluster();
        if (cluster == null) {
            write(pending);
        } else if (!pending.isEmpty()) {
            handOut(pending, cluster);
            WholeFile.removeDrafts(paths);
        }
        return new Reanalysis.Outcome(
                plan.output(),
                outputs.stream()
                        .map(OutputFile::path)
                        .filter(withFields::contains)
                        .toList(),
                doneBefore,
                outputs.stream()
                        .map(OutputFile::path)
                        .filter(path -> !withFields.contains(path) && Files.exists(path))
                        .toList(),
                new Scores(outputs.stream()
                        .map(output -> scores.get(output.path()))
                        .toList()),
                stations.table(),
                troubles.unreadable());
    }

    private void record(OutputFile output, OutputFile.Log log) {
        scores.put(output.path(), log.scores());
        stations.add(log.stations());
        if (log.hasFields()) {
            withFields.add(output.path());
        }
    }

    /** Records the files that are done, and says of any other that exists why it is not. */
    private List<Pending> pending(List<OutputFile> outputs, MadeFrom declarations) {
        List<Pending> pending = new ArrayList<>();
        Map<String, List<String>> stale = new LinkedHashMap<>();
        boolean observed = false;
        int checked = 0;
        for (OutputFile output : outputs) {
            Monitor.step("checking the files", checked++, outputs.size(), Double.NaN);
            Map<String, String> sources = inputs.ofObservations(output.times());
            observed |= !sources.isEmpty();
            sources.putAll(inputs.ofBackgrounds(output.times()));
            MadeFrom madeFrom = declarations.with(output.times(), sources, fingerprint);
            boolean exists = Files.exists(output.path());
            Optional<String> change = exists ? change(output, madeFrom) : Optional.empty();
            OutputFile.Log log = exists && change.isEmpty() ? output.log().orElse(null) : null;
            if (log != null
                    && failuresOf(List.copyOf(Scores.failures(log.scores()).keySet()))
                            .isPresent()) {
                record(output, log);
                continue;
            }
            pending.add(new Pending(output, madeFrom, exists && change.isEmpty()));
            if (exists) {
                String reason = change.orElse(
                        log == null ? "a table beside it is lost or changed" : "a time that failed now works");
                stale.computeIfAbsent(reason, first -> new ArrayList<>())
                        .add(plan.output().nameOf(output.path()));
            }
        }
        if (!observed && division.isWhole()) {
            throw inputs.unobserved();
        }
        inputs.saveIndex();
        if (division.task() == null) {
            tell(stale);
        }
        return pending;
    }

    private static Optional<String> change(OutputFile output, MadeFrom madeFrom) {
        return MadeFrom.read(output.path())
                .map(madeFrom::changeSince)
                .orElse(Optional.of("it is damaged, or was not written by reanalyze"));
    }

    private static void tell(Map<String, List<String>> stale) {
        stale.entrySet().stream().limit(MOST_REASONS).forEach(each -> {
            List<String> names = each.getValue();
            Monitor.current()
                    .warn(names.get(0) + (names.size() == 1 ? " is" : " and " + (names.size() - 1) + " more are")
                            + " made again: " + each.getKey() + ".");
        });
        long others =
                stale.values().stream().skip(MOST_REASONS).mapToLong(List::size).sum();
        if (others > 0) {
            Monitor.current().warn("Changes like these also make " + Text.count(others, "other file") + " again.");
        }
    }

    /** Reads on this thread, in the order of the times, and leaves the analysis to another. */
    private Supplier<TimeResult> job(Instant time) {
        String where = "At " + Text.time(time) + ": ";
        try {
            Experiment now = troubles.watching(where, () -> inputs.at(time));
            return () -> troubles.watching(where, () -> TimeResult.of(time, now, plan));
        } catch (AnalabException e) {
            return () -> TimeResult.failed(time, e);
        }
    }

    /** Tries these times. Empty as soon as one works. */
    private Optional<List<TimeResult>> failuresOf(List<Instant> times) {
        List<TimeResult> failures = new ArrayList<>();
        try (SideBySide<TimeResult> results = new SideBySide<>(times, this::job, lanes, shared)) {
            while (results.hasNext()) {
                failures.add(results.next());
                if (!failures.get(failures.size() - 1).hasFailed()) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(failures);
    }

    private static List<Instant> timesOf(List<Pending> files) {
        return files.stream().flatMap(each -> each.output.times().stream()).toList();
    }

    private void write(List<Pending> pending) {
        int total = timesOf(pending).size();
        Progress progress = new Progress(total);
        for (int next = 0; next < pending.size(); ) {
            List<Instant> times = timesOf(pending.subList(next, pending.size()));
            int[] done = {total - times.size()};
            try (SideBySide<TimeResult> results = new SideBySide<>(times, this::job, lanes, shared)) {
                Supplier<TimeResult> counted = () -> {
                    progress.report(done[0]++);
                    return results.next();
                };
                for (; next < pending.size(); next++) {
                    Pending each = pending.get(next);
                    record(each.output, each.output.write(counted, each.madeFrom, each.mending));
                }
            } catch (OutOfMemoryError e) {
                // What one analysis needs cannot be known beforehand, so the file starts again with fewer at once.
                if (lanes == 1) {
                    throw e;
                }
                lanes /= 2;
            }
        }
    }

    private void handOut(List<Pending> pending, Division.Cluster cluster) {
        Progress progress = new Progress(timesOf(pending).size());
        Map<OutputFile, String> waiting = new HashMap<>();
        pending.forEach(each -> waiting.put(each.output, FileIndex.stamp(each.output.path())));
        long[] done = {0};
        cluster.run(pending.stream().map(each -> each.output.task()).toList(), () -> {
            for (OutputFile output : List.copyOf(waiting.keySet())) {
                if (!FileIndex.stamp(output.path()).equals(waiting.get(output))) {
                    waiting.remove(output);
                    done[0] += output.times().size();
                }
            }
            progress.report(done[0]);
        });
        pending.forEach(each -> record(each.output, fromCluster(each)));
    }

    /** A file is rightly absent only if all its times fail. */
    private OutputFile.Log fromCluster(Pending pending) {
        OutputFile output = pending.output;
        Optional<String> change =
                Files.exists(output.path()) ? change(output, pending.madeFrom) : Optional.of("it is not there");
        return (change.isEmpty() ? output.log() : Optional.<OutputFile.Log>empty())
                .or(() -> failuresOf(output.times()).map(output::withoutFields))
                .orElseThrow(() -> new AnalabException(
                        "The cluster did not make " + plan.output().nameOf(output.path()) + " as declared here: "
                                + change.orElse("its tables are not there") + ".",
                        "Every machine must see the same files at the same paths, and the script must declare the same"
                                + " each time that it runs."));
    }
}
