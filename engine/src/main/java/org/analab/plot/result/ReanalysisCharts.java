package org.analab.plot.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.linear.Indices;
import org.analab.plot.axis.Measure;
import org.analab.plot.option.Chart;
import org.analab.reanalysis.Reanalysis;
import org.analab.reanalysis.Scores;

/** The usual pictures of a reanalysis. */
final class ReanalysisCharts {
    private ReanalysisCharts() {}

    static Object whole(Reanalysis result) {
        List<Object> charts = new ArrayList<>(scores(result.getScores()));
        charts.addAll(stations(result.getStations()));
        return charts;
    }

    /** For each set, its departures and its numbers of observations against time. A time that failed is a gap. */
    static List<Chart> scores(Table scores) {
        List<Chart> charts = new ArrayList<>();
        List<String> sets = setsOf(scores);
        for (String set : sets) {
            Table rows = rowsOf(scores, set);
            String units = rows.stream()
                    .flatMap(row -> Stream.ofNullable(row.getOrDefault(Scores.UNITS, null)))
                    .map(Object::toString)
                    .findFirst()
                    .orElse("");
            String of = sets.size() == 1 ? "" : " of " + set;
            Table named = rows.with("O-B", rows.column("ombRms")).with("O-A", rows.column("omaRms"));
            charts.add(
                    inTime(named, List.of("O-B", "O-A"), Measure.label("root mean square", units), "Departures" + of));
            charts.add(inTime(rows, List.of("used", "rejected"), "number", "Observations" + of));
        }
        return charts;
    }

    private static Chart inTime(Table rows, List<String> columns, String label, String title) {
        return Chart.preset(rows, Map.of("x", "time", "y", columns, "ylabel", label, "title", title));
    }

    /** For each set, where its stations are, coloured by how often they were rejected. The worst lie on top. */
    static List<Chart> stations(Table stations) {
        List<String> sets = setsOf(stations);
        List<Chart> charts = new ArrayList<>();
        for (String set : sets) {
            Table rows = rowsOf(stations, set);
            Table worstLast = rows.select(IntStream.range(0, rows.size())
                    .map(row -> rows.size() - 1 - row)
                    .toArray());
            String title = "Reports" + (sets.size() == 1 ? "" : " of " + set) + " rejected (%)";
            charts.add(Chart.preset(
                    worstLast,
                    rows.has("lat") || rows.has("y")
                            ? Map.of("color", "percent", "title", title)
                            : Map.of(
                                    "x",
                                    rows.has("x") ? "x" : "station",
                                    "y",
                                    "percent",
                                    "style",
                                    "points",
                                    "title",
                                    title)));
        }
        return charts;
    }

    private static List<String> setsOf(Table table) {
        List<String> sets = table.stream()
                .flatMap(row -> Stream.ofNullable(row.get("set")))
                .map(Object::toString)
                .distinct()
                .toList();
        if (sets.isEmpty()) {
            throw new AnalabException(
                    "No time was analyzed, so there is nothing to plot.",
                    "Correct what failed. With --part, use no more parts than there are files.");
        }
        return sets;
    }

    /** With those of no set, which are the times that failed. */
    private static Table rowsOf(Table table, String set) {
        Column sets = table.column("set");
        return table.select(Indices.where(table.size(), row -> sets.get(row) == null || set.equals(sets.get(row))));
    }
}
