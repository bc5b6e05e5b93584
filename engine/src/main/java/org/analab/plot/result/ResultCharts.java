package org.analab.plot.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.ErrorTerms;
import org.analab.analysis.History;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.plot.chart.Columns;
import org.analab.plot.drawing.Span;
import org.analab.plot.option.Chart;
import org.analab.plot.option.Options;
import org.analab.validation.Comparison;

/** The usual charts of the results that are tables. */
final class ResultCharts {
    private ResultCharts() {}

    static Object history(History history, Options options) {
        Map<String, ?> shared = Map.of("x", "iteration", "log", "y", "title", history.getScheme());
        if (options.isGiven("y")) {
            return Chart.preset(history, shared);
        }
        return Chart.preset(
                List.of(
                        Chart.preset(history, Map.of("y", List.of("J", "Jb", "Jo"), "ylabel", "cost")),
                        Chart.preset(history, Map.of("y", "gradient", "ylabel", "norm of the gradient"))),
                shared);
    }

    static Object histories(Map<String, History> histories, Options options) {
        Chart cost = convergence(histories, "J");
        return options.isGiven("y")
                ? cost
                : List.of(
                        Chart.preset(cost, Map.of("ylabel", "cost J")),
                        Chart.preset(convergence(histories, "gradient"), Map.of("ylabel", "norm of the gradient")));
    }

    private static Chart convergence(Map<String, History> histories, String column) {
        List<Map<String, Object>> rows = new ArrayList<>();
        histories.forEach((scheme, history) -> history.forEach(step -> {
            Map<String, Object> row = new LinkedHashMap<>(step);
            row.put("scheme", scheme);
            rows.add(row);
        }));
        // Schemes often take the same path, and dashes let the earlier line show through.
        List<String> styles = IntStream.range(0, histories.size())
                .mapToObj(s -> s == 0 || histories.size() > 8 ? "line" : "dashed")
                .toList();
        return Chart.preset(
                Table.of(rows), Map.of("x", "iteration", "y", column, "by", "scheme", "log", "y", "style", styles));
    }

    static Object comparison(Comparison table, Options options) {
        if (options.isGiven("y") || options.isGiven("x") || table.size() < 2) {
            return Chart.preset(table, Map.of());
        }
        Table others = table.select(IntStream.range(1, table.size()).toArray());
        String first = "Largest distance from " + table.column("scheme").get(0);
        List<Chart> charts = new ArrayList<>(List.of(
                Chart.preset(others, Map.of("y", "distance", "log", "y", "style", "bars", "title", first)),
                Chart.preset(table, Map.of("y", "seconds", "style", "bars", "title", "Time"))));
        Map<String, History> histories = new LinkedHashMap<>();
        table.getAnalyses().stream()
                .filter(each -> each.getIterations() > 0)
                .forEach(each -> histories.put(each.getScheme().toString(), each.getHistory()));
        if (!histories.isEmpty()) {
            charts.add(Chart.preset(convergence(histories, "J"), Map.of("title", "Cost")));
            charts.add(Chart.preset(convergence(histories, "gradient"), Map.of("title", "Norm of the gradient")));
        }
        return charts;
    }

    /** A panel for each term, since a bias and a predictor's coefficient have different units. */
    static Object biases(ErrorTerms terms) {
        if (terms.isEmpty()) {
            throw new AnalabException(
                    "No bias is declared, so there is none to plot.", "For correlated errors, plot a.observations.");
        }
        Map<String, Chart> charts = new LinkedHashMap<>();
        new Columns(terms).groups(List.of("set", "term")).forEach((title, rows) -> {
            Table some = terms.select(rows);
            Table named = some.with("group", Column.of(new Columns(some).texts("group")));
            charts.put(title, Chart.preset(named, Map.of("x", "group", "y", "estimate", "error", "uncertainty")));
        });
        return charts;
    }

    /** An analysis's observations where they lie, set by set, and beside them any correlated error that was estimated. */
    static Optional<Object> observations(Table table, Options options) {
        boolean analyzed = Stream.of("value", "background", "analysis", "flag").allMatch(table::has);
        if (!analyzed || table.isEmpty() || Stream.of("x", "y", "by", "style").anyMatch(options::isGiven)) {
            return Optional.empty();
        }
        List<Chart> charts = new ArrayList<>();
        new Columns(table).groups(table.has("set") ? List.of("set") : List.of()).forEach((set, rows) -> {
            Table some = table.select(rows);
            boolean correlated = some.has("correlated_error")
                    && Span.of(some.numbers("correlated_error")).reach() > 0
                    && !options.isGiven("color");
            for (String column : correlated ? List.of("value", "correlated_error") : List.of("value")) {
                charts.add(Chart.preset(some, placed(some, column, set)));
            }
        });
        return Optional.of(charts.size() == 1 ? charts.get(0) : charts);
    }

    private static Map<String, ?> placed(Table table, String column, String title) {
        if (table.has("lat") || table.has("y")) {
            return Map.of("title", title, "color", column);
        }
        List<String> ys = column.equals("value") ? List.of("value", "background", "analysis") : List.of(column);
        return Map.of("title", title, "x", table.has("x") ? "x" : "level", "y", ys, "style", "points");
    }
}
