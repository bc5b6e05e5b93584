package org.analab.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.Lazy;
import org.analab.core.Parallel;
import org.analab.core.Prose;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.validation.CrossValidation;

/** Every combination of some settings, scored by cross-validation on the same observations. */
public final class Sweep extends Table {
    private final List<String> options;
    private final List<Trial> trials;
    private final int best;
    private final CrossValidation first;
    private final Lazy<Analysis> bestAnalysis;
    private final Lazy<List<Analysis>> analyses = new Lazy<>(this::analyzeAll);

    /** One row: the values chosen, and what they make. Work is done on a fresh setup, so that no matrix is kept. */
    record Trial(Map<String, Object> values, Setup setup, Scheme scheme, Experiment declared) {
        /** The scores may do without a grid, and then the analysis asks for one. */
        Analysis analyze() {
            return declared.grid().isEmpty()
                    ? declared.analyze(scheme)
                    : setup.fresh().analyze(scheme);
        }
    }

    Sweep(List<Trial> trials, List<CrossValidation> scores) {
        super(table(trials, scores));
        this.trials = trials;
        options = List.copyOf(trials.get(0).values().keySet());
        best = lowest(scores);
        first = scores.get(0);
        bestAnalysis = new Lazy<>(trials.get(best)::analyze);
    }

    private static int lowest(List<CrossValidation> scores) {
        return IntStream.range(0, scores.size())
                .boxed()
                .min(Comparator.comparingDouble(row -> scores.get(row).getRmse()))
                .orElseThrow();
    }

    private static Table table(List<Trial> trials, List<CrossValidation> scores) {
        int best = lowest(scores);
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int number = 0; number < trials.size(); number++) {
            CrossValidation score = scores.get(number);
            Map<String, Object> row = new LinkedHashMap<>(trials.get(number).values());
            row.putAll(TableRows.row(
                    "rmse",
                    score.getRmse(),
                    "mae",
                    score.getMae(),
                    "bias",
                    score.getBias(),
                    "ratio",
                    score.getRatio(),
                    "best",
                    number == best ? "*" : ""));
            rows.add(row);
        }
        return Table.of(rows).from("the sweep");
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

    public Analysis getBestAnalysis() {
        return bestAnalysis.get();
    }

    /** Each row's analysis, computed on first use. */
    public List<Analysis> getAnalyses() {
        return analyses.get();
    }

    private List<Analysis> analyzeAll() {
        return List.copyOf(
                each(trials, trial -> trial.equals(trials.get(best)) ? bestAnalysis.get() : trial.analyze()));
    }

    /** On all cores, unless that would run a user's operator on several threads. */
    static <T> List<T> each(List<Trial> trials, Function<Trial, T> work) {
        boolean safe = trials.get(0).setup().experiment().observationSets().stream()
                .allMatch(set -> set.operator().isEmpty());
        return safe ? Parallel.map(trials, work) : trials.stream().map(work).toList();
    }

    @Override
    public String toString() {
        return Prose.lines(
                "Scored on " + first.heading(),
                select(IntStream.range(0, size()).toArray()),
                "Best: " + describe(best) + ".",
                first.notes());
    }
}
