package org.analab.reanalysis;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Column;
import org.analab.core.Internal;
import org.analab.core.Lazy;
import org.analab.core.Prose;
import org.analab.core.Summarized;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.io.file.FilePattern;
import org.analab.linear.Indices;
import org.analab.observation.TimeWindow;

/** The result of {@code reanalyze}. Its fields are in its files; it holds their scores. */
public final class Reanalysis implements Summarized {
    private static final int MOST_CAUSES = 20;
    private static final int MOST_TIMES = 30;
    private static final int WORST_STATIONS = 3;
    private static final int INDENT = 16;

    /**
     * @param doneBefore how many of the files an earlier run had finished
     * @param stale earlier files that stay, because none of their times works now
     * @param unreadable why each such input could not be read
     */
    record Outcome(
            FilePattern names,
            List<Path> files,
            int doneBefore,
            List<Path> stale,
            Scores scores,
            StationCounts.Rejections stations,
            Map<String, String> unreadable) {}

    private final Supplier<Outcome> outcome;

    private Reanalysis(Supplier<Outcome> outcome) {
        this.outcome = outcome;
    }

    @Internal
    public static Reanalysis of(Plan plan, Division division) {
        Outcome outcome = ReanalysisRun.of(plan, division);
        return new Reanalysis(() -> outcome);
    }

    /** One that another process has finished. Its files are looked at only if the script asks about it. */
    @Internal
    public static Reanalysis finished(Plan plan) {
        return new Reanalysis(new Lazy<>(() -> ReanalysisRun.of(plan, Division.WHOLE)));
    }

    /** A row for each time and set. With {@code tune:} it has the fitted values too. */
    public Scores getScores() {
        return outcome.get().scores;
    }

    /** A row for each station: its reports, and how many of them were rejected. */
    public StationCounts.Rejections getStations() {
        return outcome.get().stations;
    }

    /** The NetCDF files that are now done, as a script names them. */
    public List<String> getFiles() {
        return outcome.get().files.stream().map(outcome.get().names::nameOf).toList();
    }

    /** The times that were asked for, in order. */
    public List<Instant> getTimes() {
        Column times = getScores().column("time");
        return IntStream.range(0, times.size())
                .mapToObj(row -> (Instant) times.get(row))
                .distinct()
                .sorted()
                .toList();
    }

    /** A row for each input file that could not be read and each time that failed, with the problem. */
    public Table getFailures() {
        List<Map<String, Object>> rows = new ArrayList<>();
        outcome.get()
                .unreadable
                .forEach((file, problem) ->
                        rows.add(TableRows.row("time", null, "file", file, Scores.PROBLEM, problem)));
        Scores.failures(getScores())
                .forEach((time, problem) ->
                        rows.add(TableRows.row("time", time, "file", null, Scores.PROBLEM, problem)));
        return Table.of(rows).from("the failures");
    }

    /** The list of what failed, for an error message; empty if nothing did. */
    @Internal
    public Optional<String> complaint() {
        SortedMap<Instant, String> failed = Scores.failures(getScores());
        List<String> unreadable = outcome.get().unreadable.entrySet().stream()
                .map(file -> file.getKey() + ": " + file.getValue())
                .toList();
        if (failed.isEmpty() && unreadable.isEmpty()) {
            return Optional.empty();
        }
        Map<String, List<Instant>> byKind = new LinkedHashMap<>();
        failed.forEach((time, problem) -> byKind.computeIfAbsent(Troubles.kindOf(problem), first -> new ArrayList<>())
                .add(time));
        List<String> lines =
                new ArrayList<>(unreadable.stream().limit(MOST_CAUSES).toList());
        byKind.values().stream()
                .limit(MOST_CAUSES)
                .forEach(times -> lines.add(listed(times) + ": " + failed.get(times.get(0))));
        List<String> stale =
                outcome.get().stale.stream().map(outcome.get().names::nameOf).toList();
        String title = Stream.of(
                        failed.isEmpty()
                                ? ""
                                : failed.size() + " of " + Text.count(getTimes().size(), "time") + " failed",
                        unreadable.isEmpty() ? "" : Text.count(unreadable.size(), "file") + " could not be read")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", and "));
        return Optional.of(joined(Stream.of(
                title + ":",
                lines.stream().map(line -> Prose.wrap("  - ", line)).collect(Collectors.joining("\n")),
                stale.isEmpty() ? "" : "These files are still those of an earlier run: " + Text.list(stale) + ".",
                "The result's failures lists them all. Correct the causes and run the script again.")));
    }

    private static String listed(List<Instant> times) {
        return times.stream().limit(MOST_TIMES).map(Text::time).collect(Collectors.joining(", "))
                + (times.size() > MOST_TIMES ? " and " + (times.size() - MOST_TIMES) + " more" : "");
    }

    @Override
    public String toString() {
        List<Instant> times = getTimes();
        if (times.isEmpty()) {
            return "This part has no file of " + outcome.get().names + " to write.";
        }
        int failed = Scores.failures(getScores()).size();
        int files = outcome.get().files.size();
        int before = outcome.get().doneBefore;
        List<String> lines = new ArrayList<>();
        lines.add("Reanalyzed " + (failed == 0 ? "" : times.size() - failed + " of ") + Text.count(times.size(), "time")
                + ", " + new TimeWindow(times.get(0), times.get(times.size() - 1)));
        lines.add(line(
                "files",
                outcome.get().names + ": " + (files - before) + " written"
                        + (before == 0 ? "" : ", " + before + " done before")));
        List<String> sets = getScores().stream()
                .map(row -> (String) row.get("set"))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        sets.forEach(set ->
                lines.add(line(set.equals(sets.get(0)) ? "observations" : "", totals(set, sets.size() > 1))));
        String worst = getStations().stream()
                .limit(WORST_STATIONS)
                .filter(row -> row.get("station") != null && !Objects.equals(row.get("rejected"), 0))
                .map(row -> row.get("station") + " (" + row.get("rejected") + " of " + row.get("reports") + ")")
                .collect(Collectors.joining(", "));
        lines.add(worst.isEmpty() ? "" : line("most rejected", worst));
        return joined(lines.stream());
    }

    private String totals(String set, boolean named) {
        Column sets = getScores().column("set");
        Table own = getScores().select(Indices.where(sets.size(), row -> set.equals(sets.get(row))));
        double[] used = own.numbers("used");
        long count = (long) Arrays.stream(used).sum();
        Function<String, String> rms = column -> {
            double[] each = own.numbers(column);
            double squares = IntStream.range(0, used.length)
                    .mapToDouble(row -> used[row] == 0 ? 0 : used[row] * each[row] * each[row])
                    .sum();
            return Text.number(Math.sqrt(squares / count), 3);
        };
        return (named ? set + ": " : "")
                + String.format(Locale.ROOT, "%,d used, %,d rejected", count, (long)
                        Arrays.stream(own.numbers("rejected")).sum())
                + (count == 0 ? "" : "; O-B rms " + rms.apply("ombRms") + ", O-A rms " + rms.apply("omaRms"));
    }

    private static String joined(Stream<String> lines) {
        return lines.filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    private static String line(String heading, String text) {
        return Prose.wrap("  " + heading + " ".repeat(INDENT - 2 - heading.length()), Text.safe(text));
    }
}
