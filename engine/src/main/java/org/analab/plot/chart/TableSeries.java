package org.analab.plot.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.plot.drawing.Theme;
import org.analab.plot.option.Options;
import org.analab.plot.option.PlotOption;
import org.analab.plot.panel.Series;
import org.analab.plot.panel.Series.Style;
import org.jspecify.annotations.Nullable;

/** The series that the options draw from a table: one for each y column and group. */
public final class TableSeries {
    private static final int MOST_MARKED = 25;

    private final Table table;
    private final Columns columns;
    private final Options options;

    TableSeries(Table table, Options options) {
        this.table = table;
        this.columns = new Columns(table);
        this.options = options;
    }

    /** With no x: and y:, the columns are lon and lat, or x and y, or the first two. */
    public static List<Series> overlay(Table table, Options options, List<String> names) {
        if (table.isEmpty()) {
            return List.of();
        }
        List<String> own = table.has("lat") && table.has("lon")
                ? List.of("lon", "lat")
                : table.has("x") && table.has("y") ? List.of("x", "y") : table.columnNames();
        List<String> ys =
                options.names("y").isEmpty() ? List.of(own.get(Math.min(1, own.size() - 1))) : options.names("y");
        String x = options.text("x").orElse(own.get(0));
        return new TableSeries(
                        table,
                        table.has("lat") && options.get("by").isEmpty()
                                ? options.withPresets(Map.of("style", "points"))
                                : options)
                .of(x, names.isEmpty() ? new Columns(table).numbers(x) : new Columns(table).placesAmong(x, names), ys);
    }

    List<Series> of(String xName, double[] x, List<String> ys) {
        Map<String, int[]> groups = columns.groups(options.names("by"));
        List<String> errors = oneEach("error", ys.size(), "y column");
        List<String> styles = oneEach("style", ys.size() * groups.size(), "series");
        List<Series> series = new ArrayList<>();
        for (int c = 0; c < ys.size(); c++) {
            double[] y = columns.numbers(ys.get(c));
            Style usual = usualStyle(xName, x, groups.values(), !errors.isEmpty());
            Series.Notes notes = notes();
            for (Map.Entry<String, int[]> group : groups.entrySet()) {
                String column = ys.size() > 1 ? ys.get(c) : "";
                String label = group.getKey() + (group.getKey().isEmpty() || column.isEmpty() ? "" : ": ") + column;
                Style style = styles.isEmpty() ? usual : style(styles.get(series.size()));
                Series all = Series.of(label, x, y, style, fixedColour(series.size()))
                        .noted(notes);
                all = errors.isEmpty() ? all : all.withYErrors(columns.numbers(errors.get(c)));
                series.add(all.select(style == Style.OUTLINE ? closed(group.getValue()) : group.getValue()));
            }
        }
        return sideBySide(labelled(merged(series)), x);
    }

    /** The option's values, of which a single one serves all. */
    private List<String> oneEach(String option, int count, String what) {
        List<String> given = options.names(option);
        if (given.size() > 1 && given.size() != count) {
            if (!options.isGiven(option)) {
                return List.of();
            }
            throw new AnalabException(
                    option + ": has " + given.size() + " values, but the plot needs " + count + ".",
                    "Give one for all, or one for each " + what + ".");
        }
        return given.size() == 1 ? Collections.nCopies(count, given.get(0)) : given;
    }

    public static Style style(String name) {
        return Style.valueOf(Options.chosen("style", name, PlotOption.STYLES).toUpperCase(Locale.ROOT));
    }

    /** Bars for names, lines where x runs one way, and otherwise points. */
    private Style usualStyle(String xName, double[] x, Collection<int[]> groups, boolean errors) {
        boolean oneWay = groups.stream().allMatch(rows -> runs(x, rows, 1) || runs(x, rows, -1));
        if (!oneWay || colourColumn().isPresent() || options.get("text").isPresent()) {
            return Style.POINTS;
        }
        if (!columns.isNumeric(xName)) {
            return errors ? Style.POINTS : Style.BARS;
        }
        return groups.stream().allMatch(rows -> rows.length <= MOST_MARKED) ? Style.BOTH : Style.LINE;
    }

    private static boolean runs(double[] x, int[] rows, int sign) {
        return IntStream.range(1, rows.length).noneMatch(k -> sign * (x[rows[k]] - x[rows[k - 1]]) <= 0);
    }

    private static int[] closed(int[] rows) {
        return IntStream.concat(Arrays.stream(rows), IntStream.of(rows[0])).toArray();
    }

    private Optional<String> colourColumn() {
        List<String> given = options.names("color");
        return given.size() == 1 && table.has(given.get(0)) ? Optional.of(given.get(0)) : Optional.empty();
    }

    private @Nullable Color fixedColour(int index) {
        List<String> given = options.names("color");
        if (given.isEmpty() || colourColumn().isPresent()) {
            return null;
        }
        String name = given.get(index % given.size());
        if (!name.startsWith("#")) {
            Options.chosen(
                    "color",
                    name,
                    Stream.concat(table.columnNames().stream(), Theme.NAMED.keySet().stream())
                            .toList());
        }
        return colour(name);
    }

    public static Color colour(String name) {
        return name.matches("#\\p{XDigit}{6}")
                ? Color.decode(name)
                : Objects.requireNonNull(Theme.NAMED.get(Options.chosen("color", name, Theme.NAMED.keySet())));
    }

    private Series.Notes notes() {
        List<String> texts = options.text("text").map(columns::texts).orElse(List.of());
        Optional<String> column = colourColumn();
        if (column.isEmpty()) {
            return new Series.Notes(new double[0], null, texts);
        }
        if (!columns.isNumeric(column.get())) {
            throw new AnalabException(
                    "color: needs a column of numbers, and " + Text.quote(column.get()) + " has none.",
                    "Use by: " + Text.quote(column.get()) + " for a colour for each group.");
        }
        double[] values = columns.numbers(column.get());
        return new Series.Notes(values, TablePanels.shading(table, column.get(), options), texts);
    }

    /** Outlines are many shapes of one kind, so they make one series. */
    private static List<Series> merged(List<Series> series) {
        if (series.isEmpty() || !series.stream().allMatch(one -> one.style() == Style.OUTLINE)) {
            return series;
        }
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (Series one : series) {
            Arrays.stream(one.x()).forEach(x);
            Arrays.stream(one.y()).forEach(y);
            x.add(Double.NaN);
            y.add(Double.NaN);
        }
        return List.of(Series.of(
                "",
                x.build().toArray(),
                y.build().toArray(),
                Style.OUTLINE,
                series.get(0).look().colour()));
    }

    private List<Series> labelled(List<Series> series) {
        List<String> labels = oneEach("label", series.size(), "series");
        boolean prefix = options.names("label").size() < series.size();
        return labels.isEmpty()
                ? series
                : IntStream.range(0, series.size())
                        .mapToObj(s -> series.get(s)
                                .labelled(labels.get(s)
                                        + (prefix ? ": " + series.get(s).label() : "")))
                        .toList();
    }

    /** Shares the room at each x among the bars. */
    private static List<Series> sideBySide(List<Series> series, double[] x) {
        long bars = series.stream().filter(one -> one.style() == Style.BARS).count();
        if (bars == 0) {
            return series;
        }
        double[] sorted =
                Arrays.stream(x).filter(Double::isFinite).sorted().distinct().toArray();
        double room = 0.72
                * IntStream.range(1, sorted.length)
                        .mapToDouble(k -> sorted[k] - sorted[k - 1])
                        .min()
                        .orElse(1);
        boolean shared =
                sorted.length < series.stream().mapToInt(one -> one.x().length).sum();
        List<Series> placed = new ArrayList<>();
        int bar = 0;
        for (Series one : series) {
            double width = shared ? room / (double) bars : room;
            placed.add(
                    one.style() == Style.BARS ? one.asBars(width, shared ? (bar++ + 0.5) * width - room / 2 : 0) : one);
        }
        return placed;
    }
}
