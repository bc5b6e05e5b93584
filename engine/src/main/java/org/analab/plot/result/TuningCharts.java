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
import org.analab.cycling.Cycle;
import org.analab.explanation.Diagnostics;
import org.analab.explanation.IncrementExplanation;
import org.analab.plot.chart.Columns;
import org.analab.plot.option.Chart;
import org.analab.plot.option.Options;
import org.analab.tuning.Sweep;
import org.analab.validation.CrossValidation;

/** The usual charts of sweeps, cross-validations, diagnostics and cycles. */
final class TuningCharts {
    private static final int MOST_BARS = 15;

    private TuningCharts() {}

    /** The score against the option with the most values; or with {@code show:}, each row's analysis. */
    static Object sweep(Sweep sweep, Options options) {
        List<String> varied = sweep.getOptions();
        if (options.isGiven("show")) {
            Map<String, Analysis> panels = new LinkedHashMap<>();
            for (int row = 0; row < sweep.size(); row++) {
                panels.put(
                        sweep.describe(row) + "\nRMSE " + Text.number(sweep.numbers("rmse")[row], 3)
                                + ("*".equals(sweep.get(row).get("best")) ? ", the best" : ""),
                        sweep.getAnalyses().get(row));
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
                "Cross-validation"));
        List<String> others = varied.stream().filter(name -> !name.equals(x)).toList();
        if (!others.isEmpty()) {
            presets.put("by", others);
        }
        return Chart.preset(sweep, presets);
    }

    static Object crossValidation(CrossValidation scores) {
        List<Chart> charts = new ArrayList<>();
        bySet(scores.getRows(), (set, rows) -> {
            charts.add(Chart.preset(
                    rows,
                    Map.of(
                            "x",
                            "value",
                            "y",
                            "predicted",
                            "style",
                            "points",
                            "xlabel",
                            "observed",
                            "title",
                            titled(set, "Predicted without it"))));
            charts.add(Chart.preset(
                    rows,
                    Map.of("y", "residual", "style", "histogram", "title", titled(set, "Observed less predicted"))));
        });
        return charts;
    }

    static Object diagnostics(Diagnostics diagnostics) {
        Map<String, Table> covariances = new HashMap<>();
        bySet(diagnostics.getCovariances(), covariances::put);
        List<Chart> charts = new ArrayList<>();
        bySet(diagnostics.getDepartures(), (set, rows) -> {
            Table named = rows.with("O-B", rows.column("omb")).with("O-A", rows.column("oma"));
            charts.add(Chart.preset(
                    named,
                    Map.of(
                            "y",
                            List.of("O-B", "O-A"),
                            "style",
                            "histogram",
                            "xlabel",
                            "departure",
                            "title",
                            titled(set, "Departures"))));
            Table pairs = covariances.getOrDefault(
                    set, covariances.values().iterator().next());
            charts.add(Chart.preset(
                    pairs.with("observed", pairs.column("covariance")).with("declared", pairs.column("model")),
                    Map.of(
                            "x",
                            "distance",
                            "y",
                            List.of("observed", "declared"),
                            "style",
                            List.of("points", "line"),
                            "ylabel",
                            "covariance",
                            "title",
                            titled(set, "Covariance of O-B"))));
        });
        return charts;
    }

    static Object cycle(Cycle series) {
        List<Chart> charts = new ArrayList<>();
        bySet(
                series.getScores(),
                (set, rows) -> charts.add(Chart.preset(
                        rows.with("O-B", rows.column("ombRms")).with("O-A", rows.column("omaRms")),
                        Map.of(
                                "x",
                                "time",
                                "y",
                                List.of("O-B", "O-A"),
                                "ylabel",
                                "root mean square",
                                "title",
                                titled(set, "Departures")))));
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
