package org.analab.cycling;

import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Prose;
import org.analab.core.Summarized;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.core.UserCode;
import org.analab.linear.Indices;
import org.analab.observation.ScreenedSet;
import org.analab.observation.Status;
import org.jspecify.annotations.Nullable;

/** The analyses of a cycle, in the order of their times. Each one's forecast was the next one's background. */
public final class Cycle extends AbstractList<Analysis> implements RandomAccess, Summarized {
    private final List<Instant> times;
    private final List<Analysis> analyses;
    private final Lazy<Table> scores = new Lazy<>(this::score);

    private Cycle(List<Instant> times, List<Analysis> analyses) {
        this.times = times;
        this.analyses = analyses;
    }

    /**
     * The declared background is that of the first time. A time with no observations carries its background on.
     *
     * @param forecast from an analysis to the background of the next time, which it is given
     */
    public static Cycle of(
            Experiment experiment,
            Scheme scheme,
            Schedule schedule,
            BiFunction<Analysis, Instant, @Nullable Object> forecast) {
        experiment.edits().requireKnown(experiment.observationSets());
        boolean levels =
                experiment.grid().filter(grid -> !grid.levels().isEmpty()).isPresent();
        List<Timetable> sets = experiment.observationSets().stream()
                .map(set -> new Timetable(set, levels))
                .toList();
        SortedSet<Instant> observed =
                sets.stream().flatMap(Timetable::times).collect(Collectors.toCollection(TreeSet::new));
        if (observed.isEmpty()) {
            throw new AnalabException(
                    "There is no observation with a time to cycle through.",
                    "Declare some, like observations 'hourly.csv', variable: 'T', sigma: 1.");
        }
        List<Instant> times = schedule.times(observed);
        List<Analysis> analyses = new ArrayList<>();
        for (Instant time : times) {
            Monitor.step("cycle", analyses.size(), times.size(), Double.NaN);
            Experiment now = analyses.isEmpty()
                    ? experiment
                    : after(experiment, analyses.get(analyses.size() - 1), time, forecast);
            for (Timetable set : sets) {
                now = now.withObservations(set.at(time, schedule.around(time)));
            }
            analyses.add(analyze(now.withTime(time), time, scheme));
        }
        if (analyses.stream().allMatch(Cycle::isUnobserved)) {
            Monitor.current().warn("No observation could be used at any time: series[0].observations says why.");
        }
        return new Cycle(times, analyses);
    }

    private static boolean isUnobserved(Analysis analysis) {
        return AnalysisDetails.of(analysis).setup().observations().size() == 0;
    }

    private static Experiment after(
            Experiment experiment,
            Analysis previous,
            Instant time,
            BiFunction<Analysis, Instant, @Nullable Object> forecast) {
        return UserCode.run(
                "forecast:",
                () -> Text.time(time),
                () -> Forecast.asBackground(experiment, previous, forecast.apply(previous, time)));
    }

    private static Analysis analyze(Experiment now, Instant time, Scheme scheme) {
        try {
            return Setup.ofAny(now).analyze(scheme);
        } catch (AnalabException e) {
            throw new AnalabException(
                    "The cycle stopped at " + Text.time(time) + ".", String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public Analysis get(int index) {
        return analyses.get(index);
    }

    @Override
    public int size() {
        return analyses.size();
    }

    public List<Instant> getTimes() {
        return times;
    }

    /** A row for each time and set: the observations used and rejected, and their departures. */
    public Table getScores() {
        return scores.get();
    }

    private Table score() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int step = 0; step < size(); step++) {
            AnalysisDetails details = AnalysisDetails.of(get(step));
            Setup setup = details.setup();
            List<ScreenedSet> sets = setup.observations().sets();
            for (int set = 0; set < sets.size(); set++) {
                int[] in = setup.observations().inSet(set);
                rows.add(TableRows.row(
                        "time",
                        times.get(step),
                        "set",
                        sets.get(set).set().label(),
                        "used",
                        in.length,
                        "rejected",
                        (int) Stream.of(setup.statuses(set))
                                .filter(Status.REJECTED::equals)
                                .count(),
                        "ombMean",
                        Indices.mean(in, i -> details.omb()[i]),
                        "ombRms",
                        Indices.rms(in, i -> details.omb()[i]),
                        "omaRms",
                        Indices.rms(in, i -> details.oma()[i])));
            }
        }
        return Table.of(rows).from("the scores");
    }

    @Override
    public String toString() {
        long empty = analyses.stream().filter(Cycle::isUnobserved).count();
        return Prose.lines(
                "Cycled " + Text.list(get(0).getVariables()) + " through " + Text.count(size(), "time")
                        + ". Departures from the background (omb) and the analysis (oma):",
                getScores(),
                empty == 0
                        ? ""
                        : "At " + Text.count(empty, "time") + " with no observations the background was carried on.");
    }
}
