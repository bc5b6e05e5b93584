package org.analab.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.analysis.Experiment;
import org.analab.core.Internal;
import org.analab.core.Lazy;
import org.analab.core.Parallel;
import org.analab.core.Prose;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.model.ForecastModel;

/** Every combination of some settings, scored on the same observations: by cross-validation, or against a truth. */
public final class Sweep extends Table {
    private final List<String> options;
    private final List<Trial> trials;
    private final int best;
    private final Experiment experiment;
    private final String heading;
    private final String notes;
    private final String units;
    private final Lazy<Analysis> bestAnalysis;
    private final Lazy<List<Analysis>> analyses = new Lazy<>(this::analyzeAll);

    /** One row: the values chosen, their scores, which may lack the rmse, and the way to their analysis. */
    record Trial(Map<String, Object> values, Map<String, Object> scores, Supplier<Analysis> analysis) {}

    /** The experiment tells whether rows may run side by side. The heading follows "Scored on". */
    Sweep(List<Trial> trials, Experiment experiment, String heading, String notes, String units) {
        super(table(trials));
        this.trials = trials;
        this.experiment = experiment;
        this.heading = heading;
        this.notes = notes;
        this.units = units;
        options = List.copyOf(trials.get(0).values().keySet());
        best = lowest(trials);
        bestAnalysis = new Lazy<>(trials.get(best).analysis());
    }

    private static int lowest(List<Trial> trials) {
        return IntStream.range(0, trials.size())
                .boxed()
                .min(Comparator.comparingDouble(row ->
                        trials.get(row).scores().get("rmse") instanceof Double rmse ? rmse : Double.POSITIVE_INFINITY))
                .orElseThrow();
    }

    private static Table table(List<Trial> trials) {
        int best = lowest(trials);
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Trial trial : trials) {
            Map<String, Object> row = new LinkedHashMap<>(trial.values());
            row.putAll(trial.scores());
            row.put("best", rows.size() == best ? "*" : "");
            rows.add(row);
        }
        return Table.of(rows).from("the sweep");
    }

    /** Whether it was scored against a twin's truth, and not by cross-validation. */
    @Internal
    public boolean isOfTwin() {
        return has("remark");
    }

    /** The names of what was varied. */
    public List<String> getOptions() {
        return options;
    }

    /** The row with the lowest RMSE. */
    public Map<String, Object> getBest() {
        return get(best);
    }

    /** A row's values, in words. */
    public String describe(int row) {
        return options.stream()
                .map(name -> Text.safe(name + " " + TableRows.spell(column(name).get(row))))
                .collect(Collectors.joining(", "));
    }

    /** The units of the scores; empty if they are unknown. */
    @Internal
    public String units() {
        return units;
    }

    public Analysis getBestAnalysis() {
        return bestAnalysis.get();
    }

    /** Each row's analysis, computed on first use. */
    public List<Analysis> getAnalyses() {
        return analyses.get();
    }

    private List<Analysis> analyzeAll() {
        return List.copyOf(each(
                experiment,
                trials,
                trial -> trial.equals(trials.get(best))
                        ? bestAnalysis.get()
                        : trial.analysis().get()));
    }

    /** On all cores, unless that would run a user's operator or model on several threads. */
    static <A, T> List<T> each(Experiment experiment, List<A> trials, Function<A, T> work) {
        boolean safe = experiment.observationSets().stream()
                        .allMatch(set -> set.operator().isEmpty())
                && experiment.model().map(ForecastModel::isBuiltIn).orElse(true);
        return safe ? Parallel.map(trials, work) : trials.stream().map(work).toList();
    }

    @Override
    public String toString() {
        return Prose.lines(
                "Scored on " + heading,
                select(IntStream.range(0, size()).toArray()),
                "Best: " + describe(best) + ".",
                notes);
    }
}
