package org.analab.plot.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.cycling.Cycle;
import org.analab.explanation.Diagnostics;
import org.analab.explanation.IncrementExplanation;
import org.analab.plot.axis.Measure;
import org.analab.plot.chart.Columns;
import org.analab.plot.drawing.Span;
import org.analab.plot.option.Chart;
import org.analab.plot.option.Options;
import org.analab.tuning.Sweep;
import org.analab.validation.CrossValidation;

/** The usual charts of sweeps, cross-validations, diagnostics and cycles. */
final class TuningCharts {
    private static final int MOST_BARS = 15;
    private static final List<String> DEPARTURES = List.of("O-B", "O-A");

    private TuningCharts() {}

    /** The score against the option with the most values; or with {@code show:}, each row's analysis. */
    static Object sweep(Sweep sweep, Options options) {
        List<String> varied = sweep.getOptions();
        if (options.isGiven("show")) {
            Map<String, Analysis> panels = new LinkedHashMap<>();
            for (int row = 0; row < sweep.size(); row++) {
                panels.put(caption(sweep, row), sweep.getAnalyses().get(row));
            }
            return panels;
        }
        String x = options.text("x")
                .orElseGet(() -> varied.stream()
                        .max(Comparator.comparingLong(name -> sweep.stream()
                                .map(row -> row.get(name))
                                .distinct()
                                .count()))
                        .orElseThrow());
        Map<String, Object> presets = new HashMap<>(Map.of(
                "x",
                x,
                "y",
                "rmse",
                "style",
                sweep.column(x).get(0) instanceof String ? "points" : "both",
                "title",
                sweep.isOfTwin() ? "Against the truth" : "Cross-validation"));
        List<String> others = varied.stream().filter(name -> !name.equals(x)).toList();
        if (!others.isEmpty()) {
            presets.put("by", others);
        }
        if (!options.isGiven("y")) {
            presets.put("ylabel", Measure.label("RMSE", sweep.units()));
        }
        return Chart.preset(sweep, presets);
    }

    static String caption(Sweep sweep, int row) {
        return sweep.describe(row).replaceAll("(?<=\\d)\\.(?=[a-z])", " ") + "\nRMSE "
                + (Text.number(sweep.numbers("rmse")[row], 3) + " " + Units.display(sweep.units())).strip()
                + ("*".equals(sweep.get(row).get("best")) ? ", the best" : "");
    }

    static Object crossValidation(CrossValidation scores) {
        List<Chart> charts = new ArrayList<>();
        bySet(scores.getRows(), (set, bare) -> {
            Table rows = inUnits(bare, scores.unitsOf(set), "value", "predicted", "residual");
            Span both = Span.of(rows.numbers("value")).union(Span.of(rows.numbers("predicted")));
            List<Double> ends = List.of(both.low(), both.high());
            Chart diagonal = Chart.preset(
                    Table.EMPTY.with("x", Column.of(ends)).with("y", Column.of(ends)),
                    Map.of("style", "dashed", "color", "grey", "label", "predicted = observed"));
            charts.add(Chart.preset(
                    rows.with("observed", rows.column("value")),
                    presets(
                            "observed",
                            "predicted",
                            "points",
                            titled(set, "Cross-validation"),
                            Map.of("over", diagonal))));
            charts.add(Chart.preset(
                    rows,
                    Map.of("y", "residual", "style", "histogram", "title", titled(set, "Observed minus predicted"))));
        });
        return charts;
    }

    private static Table inUnits(Table table, String units, String... columns) {
        Table measured = table;
        for (String name : columns) {
            measured = measured.with(name, Column.of(table.numbers(name), units));
        }
        return measured;
    }

    private static Map<String, Object> presets(String x, Object y, Object style, String title, Map<String, ?> more) {
        Map<String, Object> presets = new HashMap<>(more);
        presets.putAll(Map.of("x", x, "y", y, "style", style, "title", title));
        return presets;
    }

    static Object diagnostics(Diagnostics diagnostics) {
        Map<String, Table> covariances = new HashMap<>();
        bySet(diagnostics.getCovariances(), covariances::put);
        List<Chart> charts = new ArrayList<>();
        bySet(diagnostics.getDepartures(), (set, rows) -> {
            String units = diagnostics.unitsOf(set);
            Table named = rows.with("O-B", rows.column("omb")).with("O-A", rows.column("oma"));
            charts.add(Chart.preset(
                    named,
                    Map.of(
                            "y",
                            DEPARTURES,
                            "style",
                            "histogram",
                            "xlabel",
                            Measure.label("departure", units),
                            "title",
                            titled(set, "Departures"))));
            Table pairs = covariances.getOrDefault(
                    set, covariances.values().iterator().next());
            String shown = Units.display(units);
            String squared =
                    units.isEmpty() ? "" : shown.matches("[°\\p{L}]+") ? " (" + shown + "²)" : " ((" + shown + ")²)";
            charts.add(Chart.preset(
                    pairs.with("observed", pairs.column("covariance")).with("declared", pairs.column("model")),
                    presets(
                            "distance",
                            List.of("observed", "declared"),
                            List.of("points", "line"),
                            titled(set, "Covariance of O-B"),
                            Map.of("ylabel", "covariance" + squared))));
        });
        return charts;
    }

    static Object cycle(Cycle series) {
        List<Chart> charts = new ArrayList<>();
        String units = series.isEmpty()
                ? ""
                : series.get(0).getObservations().column("value").units();
        bySet(
                series.getScores(),
                (set, rows) -> charts.add(Chart.preset(
                        rows.with("O-B", rows.column("ombRms")).with("O-A", rows.column("omaRms")),
                        Map.of(
                                "x",
                                "time",
                                "y",
                                DEPARTURES,
                                "ylabel",
                                Measure.label("root mean square", units),
                                "title",
                                titled(set, "Departures")))));
        charts.addAll(EnsembleCharts.parameters(series));
        return charts.size() == 1 ? charts.get(0) : charts;
    }

    static Object shares(IncrementExplanation shares) {
        Table largest = shares.select(
                IntStream.range(0, Math.min(MOST_BARS, shares.size())).toArray());
        Column names = Column.computed(
                largest.size(),
                row -> Objects.toString(largest.column("station").get(row), "no. " + (row + 1)));
        return Chart.preset(
                largest.with("station", names),
                Map.of("x", "station", "y", "share", "style", "bars", "title", "The largest shares of the increment"));
    }

    private static void bySet(Table table, BiConsumer<String, Table> work) {
        new Columns(table)
                .groups(table.has("set") ? List.of("set") : List.of())
                .forEach((set, rows) -> work.accept(set, table.select(rows)));
    }

    private static String titled(String set, String title) {
        return set.isEmpty() ? title : title + ": " + set;
    }
}
