package org.analab.plot.result;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.analab.analysis.preconditioner.Tilings;
import org.analab.core.Table;
import org.analab.plot.drawing.Theme;
import org.analab.plot.option.Chart;

/** A panel for each of a preconditioner's tilings, over the observations. */
final class TilingCharts {
    private static final double MARGIN = 0.02;

    private TilingCharts() {}

    static Object of(Tilings tilings) {
        Table corners = tilings.getCorners();
        Table observations = tilings.getObservations();
        String x = corners.columnNames().get(0);
        String y = corners.columnNames().get(1);
        Map<String, Object> panels = new LinkedHashMap<>();
        for (Map<String, Object> sizes : tilings.getSizes()) {
            String name = String.valueOf(sizes.get("tiling"));
            Table own = corners.select(IntStream.range(0, corners.size())
                    .filter(row -> name.equals(corners.column("tiling").get(row)))
                    .toArray());
            String colour = Theme.NAMED.containsKey(name) ? name : "blue";
            Chart outlines = Chart.of(own, Map.of("x", x, "y", y, "by", "tile", "style", "outline", "color", colour));
            Map<String, Object> options = new LinkedHashMap<>(Map.of("x", x, "y", y, "style", "points"));
            options.putAll(Map.of("color", "#777777", "over", outlines, "legend", false));
            options.putAll(Map.of("xrange", range(observations, x), "yrange", range(observations, y)));
            panels.put(
                    name + ": " + sizes.get("tiles") + " tiles of up to " + sizes.get("most"),
                    Chart.preset(observations, options));
        }
        return Chart.preset(panels, Map.of("title", tilings.getTitle()));
    }

    private static List<Double> range(Table table, String column) {
        DoubleSummaryStatistics all = Arrays.stream(table.numbers(column)).summaryStatistics();
        double margin = all.getMax() > all.getMin() ? MARGIN * (all.getMax() - all.getMin()) : 1;
        return List.of(all.getMin() - margin, all.getMax() + margin);
    }
}
