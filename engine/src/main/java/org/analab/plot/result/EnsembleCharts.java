package org.analab.plot.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.cycling.Cycle;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.linear.Vectors;
import org.analab.plot.axis.Measure;
import org.analab.plot.field.Scene;
import org.analab.plot.field.ScenePanels;
import org.analab.plot.option.Chart;
import org.analab.plot.option.Options;

/** The usual pictures of an ensemble: stamps, spaghetti and spread, and its scores through a cycle. */
final class EnsembleCharts {
    private static final List<String> SHOWN = List.of("stamps", "spaghetti", "spread", "mean");
    private static final int MOST_STAMPS = 30;
    private static final int MOST_LINES = 100;
    private static final int USUAL_CONTOURS = 3;
    private static final String MEMBER_COLOUR = "#7fb8d9";

    private EnsembleCharts() {}

    static Object of(Ensemble members, Options options) {
        List<String> variables =
                options.names("variable").isEmpty() ? members.getVariables() : options.names("variable");
        boolean line = Scene.of(members.fields(0).get(0)).isLine();
        List<String> shown =
                options.names("show").isEmpty() ? List.of(line ? "spaghetti" : "stamps") : options.names("show");
        List<Object> parts = new ArrayList<>();
        for (String variable : variables) {
            Ensemble own = members.getAt(variable);
            for (String what : shown) {
                parts.add(
                        switch (Options.chosen("show", what, SHOWN)) {
                            case "stamps" -> stamps(own, variables.size() > 1 ? variable + ", " : "");
                            case "spaghetti" -> line ? lines(own) : contours(own, options);
                            case "spread" -> own.getSpread();
                            default -> scene(own.getMean(), "the mean of " + own.size() + " members");
                        });
            }
        }
        return parts.size() == 1 ? parts.get(0) : parts;
    }

    /** A small map of each member. With levels it shows the first, unless {@code level:} says otherwise. */
    private static Object stamps(Ensemble members, String prefix) {
        Map<String, Object> presets = new HashMap<>(Map.of("isolines", false, "scaleBar", false));
        Grid grid = members.get(0).getGrid();
        if (grid.nz() > 1 && grid.nx() > 1 && grid.ny() > 1) {
            presets.put("level", grid.levels().values().get(0));
        }
        if (members.size() > MOST_STAMPS) {
            Monitor.current().warn("The stamps show the first " + MOST_STAMPS + " of " + members.size() + " members.");
        }
        Map<String, Object> stamps = new LinkedHashMap<>();
        for (int k = 0; k < Math.min(MOST_STAMPS, members.size()); k++) {
            stamps.put(prefix + "member " + k, Chart.preset(members.get(k), presets));
        }
        return stamps;
    }

    private static Object lines(Ensemble members) {
        List<Chart> over = strands(members, Map.of());
        over.add(Chart.of(members.getMean(), Map.of("color", "black", "label", "mean")));
        Field mean = members.getMean();
        // The line beneath the mean only gives the members their entry in the legend.
        Scene base = new Scene(
                scene(mean, members.size() + " members").title(),
                mean.named("members"),
                Table.EMPTY,
                new double[0],
                null,
                null,
                null);
        String axis = mean.getGrid().nz() > 1 ? "xlabel" : "ylabel";
        return Chart.preset(base, Map.of("over", over, axis, Measure.label(mean.getName(), mean.getUnits())));
    }

    /** A few contours of every member and of their mean, over the spread. */
    private static Object contours(Ensemble members, Options options) {
        Grid grid = members.get(0).getGrid();
        if (grid.levels().isEmpty()) {
            return contours(members, "", options);
        }
        List<?> levels =
                options.list("level").isEmpty() ? grid.levels().values().subList(0, 1) : options.list("level");
        return levels.stream()
                .map(level -> ScenePanels.level(level, grid))
                .map(level ->
                        contours(members.changed(member -> member.level(level)), ", " + Measure.text(level), options))
                .toList();
    }

    private static Chart contours(Ensemble members, String where, Options options) {
        Field mean = members.getMean();
        List<Double> levels = levels(mean, options);
        List<Chart> over = strands(members, Map.of("levels", levels, "highsAndLows", false));
        over.add(Chart.of(mean, Map.of("levels", levels, "color", "black", "label", "mean")));
        Scene spread = scene(members.getSpread(), members.size() + " members" + where);
        return Chart.preset(Chart.of(spread, Map.of("levels", 8)), Map.of("over", over, "isolines", false));
    }

    private static List<Double> levels(Field mean, Options options) {
        double[] given = options.numbers("levels");
        double range = Math.max(mean.getMax() - mean.getMin(), Math.ulp(mean.getMaxAbs() + 1));
        if (options.get("levels").orElse(0) instanceof Collection) {
            // To an overlay a lone number is a count. Two levels that no member reaches also let its label keep its
            // digits.
            double far = 1e3 * (range + mean.getMaxAbs());
            return given.length == 1
                    ? List.of(given[0], far, far + range / 1e3)
                    : Arrays.stream(given).boxed().toList();
        }
        int count = options.count("levels", USUAL_CONTOURS);
        double unit = Math.pow(10, Math.floor(Math.log10(range / (count + 1) / 2)));
        return IntStream.rangeClosed(1, Math.max(2, count))
                .mapToObj(k -> unit * Math.rint((mean.getMin() + k * range / (count + 1)) / unit))
                .toList();
    }

    private static Scene scene(Field field, String what) {
        String name = field.getName().replaceFirst("_spread$", "");
        return new Scene(Scene.dated(name, field) + ", " + what, field, Table.EMPTY, new double[0], null, null, null);
    }

    private static List<Chart> strands(Ensemble members, Map<String, ?> more) {
        Map<String, Object> look = new HashMap<>(more);
        look.putAll(Map.of("color", MEMBER_COLOUR, "label", ""));
        return members.stream()
                .limit(MOST_LINES)
                .map(member -> Chart.of(member, look))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Flat if the spread is right, a valley if it is too small, and a hill if it is too large. */
    static Chart ranks(Table ranks) {
        double even = 1.0 / ranks.size();
        Table flat = Table.of(List.of(Map.of("x", -0.5, "y", even), Map.of("x", ranks.size() - 0.5, "y", even)));
        return Chart.preset(
                ranks,
                Map.of(
                        "x",
                        "rank",
                        "y",
                        "share",
                        "style",
                        "bars",
                        "title",
                        "Rank histogram",
                        "xlabel",
                        "members below the truth",
                        "over",
                        Chart.of(flat, Map.of("style", "dashed", "color", "black", "label", "a right spread"))));
    }

    /** Each unknown parameter against time, between the lines of its error. */
    static List<Chart> parameters(Cycle series) {
        Table table = series.getParameters();
        return series.get(0).getParameters().keySet().stream()
                .map(name -> {
                    IntFunction<Column> edge = sign ->
                            Column.of(Vectors.sum(table.numbers(name), sign, table.numbers(name + "_error")), "");
                    Chart edges = Chart.of(
                            table.with("low", edge.apply(-1)).with("high", edge.apply(1)),
                            Map.of(
                                    "x",
                                    "time",
                                    "y",
                                    List.of("low", "high"),
                                    "style",
                                    "line",
                                    "color",
                                    MEMBER_COLOUR,
                                    "label",
                                    List.of("± its error", "")));
                    return Chart.preset(
                            table,
                            Map.of(
                                    "x",
                                    "time",
                                    "y",
                                    name,
                                    "style",
                                    "line",
                                    "title",
                                    "The estimate of " + name,
                                    "over",
                                    edges));
                })
                .toList();
    }
}
