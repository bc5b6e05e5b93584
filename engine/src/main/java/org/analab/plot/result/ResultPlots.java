package org.analab.plot.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.analab.analysis.Analysis;
import org.analab.analysis.ErrorTerms;
import org.analab.analysis.History;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.analysis.preconditioner.Clusters;
import org.analab.analysis.preconditioner.Tilings;
import org.analab.core.Table;
import org.analab.covariance.CovarianceModel;
import org.analab.cycling.Cycle;
import org.analab.cycling.Verification;
import org.analab.explanation.Diagnostics;
import org.analab.explanation.IncrementExplanation;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.linear.DenseMatrix;
import org.analab.model.Trajectory;
import org.analab.plot.axis.Measure;
import org.analab.plot.field.MatrixPanel;
import org.analab.plot.field.Scene;
import org.analab.plot.option.Options;
import org.analab.reanalysis.Reanalysis;
import org.analab.reanalysis.Scores;
import org.analab.reanalysis.StationCounts;
import org.analab.tuning.Sweep;
import org.analab.validation.Comparison;
import org.analab.validation.CrossValidation;

/**
 * How each kind of result is plotted. An entry only restates its result as something simpler: a {@link Scene}, a
 * table in a {@link Chart#preset}, or a list or titled map of such things. To plot a new kind, add a line here.
 */
public final class ResultPlots {
    private record Entry<T>(Class<T> kind, BiFunction<T, Options, Object> restate) {
        Object apply(Object subject, Options options) {
            return restate.apply(kind.cast(subject), options);
        }
    }

    private static final List<Entry<?>> ALL = List.of(
            new Entry<>(Field.class, (field, options) -> Scene.of(field)),
            new Entry<>(Analysis.class, AnalysisScenes::of),
            new Entry<>(Ensemble.class, EnsembleCharts::of),
            new Entry<>(History.class, ResultCharts::history),
            new Entry<>(Comparison.class, ResultCharts::comparison),
            new Entry<>(ErrorTerms.class, (terms, options) -> ResultCharts.biases(terms)),
            new Entry<>(Sweep.class, TuningCharts::sweep),
            new Entry<>(CrossValidation.class, (scores, options) -> TuningCharts.crossValidation(scores)),
            new Entry<>(Diagnostics.class, (diagnostics, options) -> TuningCharts.diagnostics(diagnostics)),
            new Entry<>(Cycle.class, (series, options) -> TuningCharts.cycle(series)),
            new Entry<>(Reanalysis.class, (result, options) -> ReanalysisCharts.whole(result)),
            new Entry<>(Scores.class, (scores, options) -> ReanalysisCharts.scores(scores)),
            new Entry<>(StationCounts.Rejections.class, (stations, options) -> ReanalysisCharts.stations(stations)),
            new Entry<>(Trajectory.class, (run, options) -> TimeCharts.run(run)),
            new Entry<>(Verification.class, (scores, options) -> TimeCharts.verification(scores)),
            new Entry<>(IncrementExplanation.class, (shares, options) -> TuningCharts.shares(shares)),
            new Entry<>(CovarianceModel.class, (model, options) -> CovarianceCharts.model(model)),
            new Entry<>(Scheme.class, (scheme, options) -> CovarianceCharts.filter(scheme, options.experiment())),
            new Entry<>(Tilings.class, (tilings, options) -> TilingCharts.of(tilings)),
            new Entry<>(
                    Clusters.class,
                    (clusters, options) ->
                            clusters.tilings(Setup.of(options.experiment()).observations())),
            new Entry<>(DenseMatrix.class, (matrix, options) -> new MatrixPanel(matrix)));

    private ResultPlots() {}

    private static Optional<Entry<?>> find(Object subject) {
        return ALL.stream().filter(entry -> entry.kind.isInstance(subject)).findFirst();
    }

    public static boolean knows(Object subject) {
        return find(subject).isPresent();
    }

    /** A result that is a table is charted like any other once the user chooses its columns. */
    public static Optional<Object> simplify(Object subject, Options options) {
        if (subject instanceof Table table) {
            boolean chosen = options.isGiven("x") && options.isGiven("y") && !(table instanceof History);
            return chosen
                    ? Optional.empty()
                    : find(table)
                            .map(entry -> entry.apply(table, options))
                            .or(() -> ResultCharts.observations(table, options));
        }
        return find(subject).map(entry -> entry.apply(subject, options)).or(() -> together(subject, options));
    }

    /** Several things of a kind that are better compared on one pair of axes, or need their titles told apart. */
    private static Optional<Object> together(Object several, Options options) {
        return all(several, History.class, History::getScheme)
                .map(histories -> ResultCharts.histories(histories, options))
                .or(() -> all(several, CovarianceModel.class, CovarianceModel::script)
                        .map(CovarianceCharts::models))
                .or(() -> several instanceof Map
                        ? Optional.empty()
                        : all(several, Analysis.class, analysis -> "")
                                .map(analyses -> AnalysisScenes.several(List.copyOf(analyses.values()), options)));
    }

    /** The items of a list or map under distinct names, if they are several and all of this kind. */
    private static <T> Optional<Map<String, T>> all(Object several, Class<T> kind, Function<T, String> name) {
        Collection<?> items = several instanceof Map<?, ?> map
                ? map.values()
                : several instanceof Collection<?> list ? list : List.of();
        if (items.size() < 2 || !items.stream().allMatch(kind::isInstance)) {
            return Optional.empty();
        }
        List<?> titles = several instanceof Map<?, ?> map
                ? new ArrayList<>(map.keySet())
                : items.stream().map(kind::cast).map(name).toList();
        Map<String, T> named = new LinkedHashMap<>();
        for (Object item : items) {
            Object title = titles.get(named.size());
            named.put(
                    Measure.text(title)
                            + (Collections.frequency(titles, title) > 1 ? " (" + (named.size() + 1) + ")" : ""),
                    kind.cast(item));
        }
        return Optional.of(named);
    }
}
