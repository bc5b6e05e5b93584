package org.analab.plot.result;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.cycling.Verification;
import org.analab.grid.Axis;
import org.analab.grid.Coordinates;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.linear.Vectors;
import org.analab.model.Clock;
import org.analab.model.Integrator;
import org.analab.model.Lorenz63;
import org.analab.model.Trajectory;
import org.analab.plot.axis.Measure;
import org.analab.plot.option.Chart;

/** The usual pictures of a model's run, and of a cycle against the truth. */
final class TimeCharts {
    private static final int MOST_MAPS = 4;
    private static final int MOST_LINES = 4;
    /** Beyond this many times, the lines at one place could not be told apart. */
    private static final int MOST_TIMES = 150;

    private TimeCharts() {}

    /** A few values as lines, a line of points as a Hovmöller diagram, and anything larger at a few of its times. */
    static Object run(Trajectory run) {
        if (run.getVariables().size() > 1) {
            return run.getVariables().stream().map(name -> run(run.getAt(name))).toList();
        }
        Grid grid = run.get(0).getGrid();
        if (run.size() > 1 && grid.size() <= MOST_LINES) {
            return lines(run);
        }
        if (run.size() > 1 && grid.kind() == Grid.Kind.LINE && grid.nz() == 1) {
            return hovmoller(run);
        }
        Clock clock = new Clock(run.model().step());
        int count = Math.min(run.size(), grid.nz() > 1 ? MOST_MAPS / 2 : MOST_MAPS);
        Map<String, Field> maps = new LinkedHashMap<>();
        for (int map = 0; map < count; map++) {
            Field field = run.get(map * (run.size() - 1) / Math.max(1, count - 1));
            maps.put(clock.spell(field.validTime().orElseThrow()), field.withTime(null));
        }
        return maps;
    }

    private static Object lines(Trajectory run) {
        boolean butterfly = run.model() instanceof Lorenz63;
        Field first = run.get(0);
        List<String> names = butterfly
                ? List.of("X", "Y", "Z")
                : IntStream.range(0, first.getGrid().size())
                        .mapToObj(point -> first.getName() + "[" + point + "]")
                        .toList();
        Table table = Table.EMPTY.with("time", new Clock(run.model().step()).column(run.getTimes()));
        for (int point = 0; point < names.size(); point++) {
            int at = point;
            double[] values = run.stream().mapToDouble(field -> field.getAt(at)).toArray();
            table = table.with(names.get(point), Column.of(values, first.getUnits()));
        }
        Chart lines = Chart.preset(table, Map.of("x", "time", "y", names, "style", "line", "ylabel", "value"));
        return butterfly ? List.of(Chart.preset(table, Map.of("x", "X", "y", "Z", "style", "line")), lines) : lines;
    }

    private static Chart hovmoller(Trajectory run) {
        Field first = run.get(0);
        Grid line = first.getGrid();
        Clock clock = new Clock(run.model().step());
        List<Instant> times = run.getTimes();
        boolean elapsed = clock.isElapsed(times.get(0));
        Instant origin = elapsed ? Instant.EPOCH : times.get(0);
        double[] since = times.stream()
                .mapToDouble(time -> Clock.seconds(Duration.between(origin, time)) / (clock.isBare() ? 1 : 3600))
                .toArray();
        Axis along =
                Axis.of(Vectors.scaled(line.isBare() ? 1 : 1e-3, line.xAxis().values()));
        Field diagram = Field.wrapping(
                Grid.plane(along, Axis.of(since), true), Integrator.vector(run), first.getName(), first.getUnits());
        String ylabel = clock.isBare() ? "time" : elapsed ? "time (hours)" : "hours after " + Text.time(origin);
        return Chart.preset(
                diagram, Map.of("xlabel", line.isBare() ? "position" : "x (km)", "ylabel", ylabel, "isolines", false));
    }

    /** The errors against time, and the last stretch of time at one place. */
    static Object verification(Verification scores) {
        Table rows = scores.getRows();
        List<String> errors = Stream.of("forecast", "analysis", "spread", "crps")
                .filter(rows::has)
                .toList();
        Map<String, Double> place = scores.typicalPosition();
        Grid grid = scores.grid();
        int first = Math.max(0, rows.size() - MOST_TIMES);
        Table values =
                scores.at(place).select(IntStream.range(first, rows.size()).toArray());
        Table observed = scores.observedAt(place, first);
        String where = place.entrySet().stream()
                .map(each -> each.getKey() + " = " + spelt(each.getValue(), Coordinates.units(grid, each.getKey())))
                .collect(Collectors.joining(", "));
        List<Chart> over = new ArrayList<>(List.of(layer(scores.truthAt(place, first), "truth", "dashed", "black")));
        if (!observed.isEmpty()) {
            over.add(layer(observed, "observations", "points", "grey"));
        }
        Map<String, Object> atPlace =
                new LinkedHashMap<>(against(List.of("forecast", "analysis"), "value", "At " + where));
        atPlace.put("over", over);
        List<Chart> charts = new ArrayList<>(List.of(
                Chart.preset(
                        rows,
                        against(
                                errors,
                                Measure.label("error", rows.column("analysis").units()),
                                "Root mean square errors" + (rows.has("crps") ? ", and the CRPS" : ""))),
                Chart.preset(values, atPlace)));
        if (scores.hasMembers()) {
            charts.add(EnsembleCharts.ranks(scores.getRanks()));
        }
        return charts;
    }

    private static String spelt(double coordinate, String units) {
        return units.equals("m") && Math.abs(coordinate) >= 10_000
                ? Text.number(coordinate / 1000) + " km"
                : (Text.number(coordinate) + (List.of("m", "hPa").contains(units) ? " " + units : ""));
    }

    private static Map<String, Object> against(List<String> columns, String label, String title) {
        return Map.of("x", "time", "y", columns, "style", "line", "ylabel", label, "title", title);
    }

    private static Chart layer(Table table, String column, String style, String colour) {
        return Chart.of(table, Map.of("x", "time", "y", column, "style", style, "color", colour, "label", column));
    }
}
