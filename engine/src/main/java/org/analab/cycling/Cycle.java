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
import org.analab.analysis.background.TimedBackground;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Internal;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Prose;
import org.analab.core.Shared;
import org.analab.core.Summarized;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.linear.Indices;
import org.analab.model.ForecastModel;
import org.analab.observation.ScreenedSet;
import org.analab.observation.Status;
import org.analab.scheme.sequential.SequentialMethod;
import org.analab.scheme.variational.Var4d;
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
     * The declared background is that of the first time. With no observations, the analysis is the background.
     *
     * @param forecast from an analysis to the background of the next time, which it is given; null for the
     *     declared model, or else persistence
     */
    public static Cycle of(
            Experiment declared,
            Scheme scheme,
            Schedule schedule,
            @Nullable BiFunction<Analysis, Instant, @Nullable Object> forecast) {
        Experiment experiment = declared.readyFor(scheme);
        Assimilation assimilation = assimilation(experiment, scheme, schedule, forecast);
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
        List<Instant> times = assimilation.times(observed);
        if (times.size() > 1
                && declared.backgrounds().values().stream()
                        .anyMatch(each -> each.source() instanceof TimedBackground)) {
            Monitor.current()
                    .warn("cycle takes only its first background from the files, and then its own forecasts."
                            + " With reanalyze each time takes its own.");
        }
        List<Analysis> analyses = new ArrayList<>();
        Shared shared = new Shared();
        for (Instant time : times) {
            Monitor.step("cycle", analyses.size(), times.size(), Double.NaN);
            Experiment now = analyses.isEmpty()
                    ? experiment
                    : assimilation.forecast(
                            experiment, analyses.get(analyses.size() - 1), times.get(analyses.size() - 1), time);
            for (Timetable set : sets) {
                now = now.withObservations(assimilation.observations(set, time));
            }
            if (!analyses.isEmpty() && !(scheme.method() instanceof SequentialMethod)) {
                // A filter's step cannot be made again without all those before it.
                AnalysisDetails.of(analyses.get(analyses.size() - 1)).release(scheme);
            }
            Experiment ready = now;
            analyses.add(shared.among(() -> analyze(assimilation, ready, time)));
        }
        if (analyses.stream().allMatch(Cycle::isUnobserved)) {
            Monitor.current().warn("No observation could be used at any time: series[0].observations says why.");
        }
        experiment.clock().ifPresent(clock -> Divergence.check(analyses, times, clock));
        return new Cycle(times, assimilation.finished(analyses));
    }

    private static boolean isUnobserved(Analysis analysis) {
        return AnalysisDetails.of(analysis).setup().observations().size() == 0;
    }

    private static Assimilation assimilation(
            Experiment experiment,
            Scheme scheme,
            Schedule schedule,
            @Nullable BiFunction<Analysis, Instant, @Nullable Object> forecast) {
        boolean windows = scheme.method() instanceof Var4d;
        if (forecast == null && !(scheme.method() instanceof SequentialMethod)) {
            experiment.requireKnownModel(scheme.getName());
        }
        if (!windows && !(scheme.method() instanceof SequentialMethod)) {
            return new StaticAssimilation(experiment, scheme, schedule, forecast);
        }
        if (forecast != null) {
            throw new AnalabException(
                    "forecast: does not go with " + scheme.getName() + ", which runs the declared model itself.",
                    "Declare it as the model, like model(step: 1.hours) { x -> ... }.");
        }
        ForecastModel model = experiment.requireModel(scheme.getName());
        return windows
                ? new WindowAssimilation(model, scheme, schedule)
                : new SequentialAssimilation(experiment, scheme, schedule);
    }

    private static Analysis analyze(Assimilation assimilation, Experiment now, Instant time) {
        try {
            return assimilation.analyze(now.withTime(time), time);
        } catch (AnalabException e) {

            throw new AnalabException(
                    "The cycle stopped at " + now.spell(time) + ".", String.valueOf(e.getMessage()), e);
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

    /** A row for each time, with the estimate of each unknown parameter of the model and its error. */
    public Table getParameters() {
        Table table = Table.EMPTY.with(
                "time",
                get(0).getExperiment().clock().map(clock -> clock.column(times)).orElseGet(() -> Column.of(times)));
        for (String name : get(0).getParameters().keySet()) {
            table = table.with(
                            name,
                            Column.of(stream()
                                    .map(each -> each.getParameters().get(name))
                                    .toList()))
                    .with(
                            name + "_error",
                            Column.of(stream()
                                    .map(each -> each.getParameterErrors().get(name))
                                    .toList()));
        }
        return table.from("the parameters");
    }

    private Table score() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int step = 0; step < size(); step++) {
            rows.addAll(scores(get(step), times.get(step)));
        }
        Table table = Table.of(rows).from("the scores");
        return get(0).getExperiment().clock().map(clock -> clock.timed(table)).orElse(table);
    }

    /** The rows of {@link #getScores} for one time. */
    @Internal
    public static List<Map<String, Object>> scores(Analysis analysis, Instant time) {
        List<Map<String, Object>> rows = new ArrayList<>();
        AnalysisDetails details = AnalysisDetails.of(analysis);
        Setup setup = details.setup();
        List<ScreenedSet> sets = setup.observations().sets();
        for (int set = 0; set < sets.size(); set++) {
            int[] in = setup.observations().inSet(set);
            rows.add(TableRows.row(
                    "time",
                    time,
                    "set",
                    sets.get(set).set().label(),
                    "used",
                    in.length,
                    "rejected",
                    (int) Stream.of(setup.statuses(set))
                            .filter(Status.REJECTED::equals)
                            .count(),
                    "ombMean",
                    Indices.mean(in, i -> setup.observations().untransformed(i, details.omb()[i])),
                    "ombRms",
                    Indices.rms(in, i -> setup.observations().untransformed(i, details.omb()[i])),
                    "omaRms",
                    Indices.rms(in, i -> setup.observations().untransformed(i, details.oma()[i]))));
        }
        return rows;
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
