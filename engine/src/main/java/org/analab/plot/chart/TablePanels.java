package org.analab.plot.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.linear.Vectors;
import org.analab.plot.axis.Measure;
import org.analab.plot.axis.Ticks;
import org.analab.plot.colour.ColourRequest;
import org.analab.plot.colour.Palette;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;
import org.analab.plot.option.Options;
import org.analab.plot.panel.Overlay;
import org.analab.plot.panel.Panel;
import org.analab.plot.panel.Series;
import org.analab.plot.panel.Series.Style;

/** Charts of a table, and the choice of columns where the user makes none. */
public final class TablePanels {
    private static final int MOST_UNASKED = 9;
    private static final List<String> LOGS = List.of("x", "y", "xy", "true", "false");

    private final Table table;
    private final Columns columns;
    private final Options options;

    private TablePanels(Table table, Options options) {
        this.table = table;
        this.columns = new Columns(table);
        this.options = options;
    }

    public static List<Panel> of(Table table, Options options) {
        if (table.isEmpty()) {
            throw new AnalabException(
                    "There is nothing to plot: " + table.source() + " has no rows.", "Check the filter that made it.");
        }
        return new TablePanels(table, options).panels();
    }

    private List<Panel> panels() {
        Optional<String> givenX = options.text("x");
        List<String> ys = options.names("y");
        if (options.names("style").contains("histogram")) {
            return List.of(histogram(givenX.map(List::of).orElse(ys.isEmpty() ? numeric("index") : ys)));
        }
        if (givenX.orElse("lon").equals("lon")
                && (ys.isEmpty() ? givenX.isEmpty() : ys.equals(List.of("lat")))
                && table.has("lat")
                && table.has("lon")) {
            return List.of(StationMap.of(table, options));
        }
        if (givenX.isEmpty() && ys.isEmpty() && Stream.of("x", "y", "value").allMatch(table::has)) {
            return List.of(StationMap.of(table, options));
        }
        List<String> candidates = new ArrayList<>(table.columnNames());
        candidates.removeAll(ys);
        candidates.removeAll(options.names("by"));
        if (givenX.isEmpty() && (candidates.isEmpty() || table.columnNames().size() == 1)) {
            Table numbered = table.with(
                    "row",
                    Column.of(IntStream.rangeClosed(1, table.size()).boxed().toList()));
            return of(numbered, options.withPresets(Map.of("x", "row")));
        }
        String x = givenX.orElseGet(() -> table.has("x") && candidates.contains("x") ? "x" : candidates.get(0));
        if (!ys.isEmpty()) {
            return List.of(chart(x, ys));
        }
        List<String> rest = x.equals("x") && table.has("y") ? List.of("y") : numeric(x);
        return columns.isNumeric(x) && areAlike(rest)
                ? List.of(chart(x, rest))
                : rest.stream()
                        .limit(MOST_UNASKED)
                        .map(y -> chart(x, List.of(y)))
                        .toList();
    }

    /** The columns of numbers that have no other part to play. */
    private List<String> numeric(String except) {
        List<String> names = new ArrayList<>(table.columnNames());
        names.remove(except);
        Stream.of("by", "error", "color", "text").forEach(option -> names.removeAll(options.names(option)));
        names.removeIf(name -> !columns.isNumeric(name));
        if (names.isEmpty()) {
            throw new AnalabException(
                    "There is no column of numbers to plot in " + table.source() + ".",
                    "Its columns are " + Text.list(table.columnNames()) + ": choose with x: and y:.");
        }
        return names;
    }

    /** Whether they can share an axis: the same units, and sizes within a factor of twenty. */
    private boolean areAlike(List<String> names) {
        Span sizes = Span.of(names.stream()
                .mapToDouble(name -> Span.of(columns.numbers(name)).reach())
                .toArray());
        return names.stream()
                                .map(name ->
                                        columns.measure(List.of(name)).label().substring(name.length()))
                                .distinct()
                                .count()
                        == 1
                && (names.size() == 1 || sizes.high() <= 20 * sizes.low());
    }

    private Panel chart(String x, List<String> ys) {
        List<Series> series = new TableSeries(table, options).of(x, columns.places(x), ys);
        String log = options.choice("log", LOGS).orElse("").replace("true", "y");
        Measure across = measure(List.of(x), log.contains("x"));
        Measure up = measure(ys, log.contains("y"));
        List<String> names = columns.isNumeric(x) ? List.of() : columns.categories(x);
        List<Series> over = Overlay.series(options, names);
        if (areCrowded(names)) {
            return Graph.of(
                    "",
                    up,
                    across.reversed(),
                    series.stream().map(Series::transposed).toList(),
                    over.stream().map(Series::transposed).toList(),
                    options);
        }
        Map<String, ?> room = names.isEmpty() ? Map.of() : Map.of("xrange", List.of(-0.5, names.size() - 0.5));
        return Graph.of("", across, up, series, over, options.withPresets(room));
    }

    /** Names that would collide side by side are listed down the left instead. */
    private static boolean areCrowded(List<String> names) {
        return names.size()
                        * names.stream()
                                .limit(100)
                                .mapToDouble(name -> Theme.width(name, Theme.TEXT) + 6)
                                .max()
                                .orElse(0)
                > 230;
    }

    private Measure measure(List<String> names, boolean logarithmic) {
        Measure measure = columns.measure(names);
        if (!logarithmic) {
            return measure;
        }
        double[] values = names.stream()
                .flatMapToDouble(name -> Arrays.stream(columns.numbers(name)))
                .toArray();
        long lost = Arrays.stream(values).filter(value -> value <= 0).count();
        boolean asked = options.isGiven("log");
        if (Arrays.stream(values).noneMatch(value -> value > 0)) {
            if (!asked) {
                return measure;
            }
            throw new AnalabException(
                    "A logarithmic axis needs values above zero, and " + Text.list(names) + " has none.",
                    "Use log: false.");
        }
        if (lost > 0 && asked) {
            Monitor.current()
                    .warn("The logarithmic axis leaves out " + Text.count(lost, "value") + " of " + Text.list(names)
                            + " at or below zero.");
        }
        return measure.logarithmic();
    }

    /** In bins of round width, about twice the cube root of the count. */
    private Panel histogram(List<String> names) {
        Span span = names.stream()
                .map(name -> Span.of(columns.numbers(name)))
                .reduce(Span.EMPTY, Span::union)
                .padded(0);
        Measure measure = columns.measure(names);
        double width = measure.unit()
                * Ticks.roundStep(span.length() / measure.unit() / Math.min(80, 5 * Math.cbrt(table.size())));
        double first = Math.floor(span.low() / width);
        int bins = (int) (Math.floor(span.high() / width) - first) + 1;
        double[] middles = IntStream.range(0, bins)
                .mapToDouble(bin -> (first + bin + 0.5) * width)
                .toArray();
        List<Series> series = new ArrayList<>();
        for (String name : names) {
            double[] values = columns.numbers(name);
            columns.groups(options.names("by")).forEach((group, rows) -> {
                double[] counts = new double[bins];
                Arrays.stream(Vectors.select(values, rows))
                        .filter(Double::isFinite)
                        .forEach(value -> counts[(int) (Math.floor(value / width) - first)]++);
                String label = (group + " " + (names.size() > 1 ? name : "")).strip();
                series.add(Series.of(
                                label,
                                middles,
                                counts,
                                Style.HISTOGRAM,
                                options.text("color").map(TableSeries::colour).orElse(null))
                        .asBars(width, 0));
            });
        }
        return Graph.of("", measure, Measure.whole("count"), series, options);
    }

    /** Values that lie about zero on both sides are coloured as differences. */
    static ColourRequest shading(Table table, String column, Options options) {
        Span values = Span.of(new Columns(table).numbers(column));
        boolean aboutZero = !column.equals("value") && Math.min(-values.low(), values.high()) > 0.2 * values.reach();
        Field.Role role = aboutZero ? Field.Role.DIFFERENCE : Field.Role.VALUE;
        String units = table.column(column).units();
        // The pale end of the usual palette would be lost on white.
        boolean pale = Palette.suiting(role, units).equals(Palette.USUAL);
        return ColourRequest.of(
                column, units, role, values, pale ? options.withPresets(Map.of("palette", "viridis")) : options);
    }
}
