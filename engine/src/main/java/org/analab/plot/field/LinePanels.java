package org.analab.plot.field;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.analab.core.Quantity;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.grid.Location;
import org.analab.grid.Position;
import org.analab.plot.axis.Measure;
import org.analab.plot.chart.Graph;
import org.analab.plot.chart.TableSeries;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;
import org.analab.plot.map.ShownStations;
import org.analab.plot.map.ShownStations.Status;
import org.analab.plot.option.Options;
import org.analab.plot.panel.Panel;
import org.analab.plot.panel.Series;
import org.analab.plot.panel.Series.Style;
import org.jspecify.annotations.Nullable;

/** A field along one direction, with its background, its error as a band, and the observations. */
public final class LinePanels {
    private static final int MOST_MARKED = 12;

    private final Scene scene;
    private final String coordinate;
    private final double[] places;
    private final Function<Field, double[]> values;

    private LinePanels(Scene scene, @Nullable Location column) {
        this.scene = scene;
        Grid grid = scene.grid();
        if (column != null || (grid.cells() == 1 && !grid.levels().isEmpty())) {
            Location at = column == null ? new Location(0, 0, 0) : column;
            coordinate = "level";
            places =
                    grid.levels().values().stream().mapToDouble(Quantity::value).toArray();
            values = field -> IntStream.range(0, grid.nz())
                    .mapToDouble(k -> field.at(new Location(at.i(), at.j(), k)))
                    .toArray();
        } else {
            coordinate = grid.isGeographic() ? (grid.ny() > 1 ? "lat" : "lon") : grid.ny() > 1 ? "y" : "x";
            places = (grid.ny() > 1 ? grid.yAxis() : grid.xAxis()).values();
            values = Field::getValues;
        }
    }

    static Panel of(Scene scene, Options options) {
        return new LinePanels(scene, null).panel(scene.title(), scene.stations(options), options);
    }

    /** With the observations that lie within half a cell of the position. */
    static Panel profile(Scene scene, Location at, Options options) {
        ShownStations all = scene.stations(options);
        Location[] places = locations(scene.grid(), all);
        ShownStations near = all.select(row -> Math.hypot(places[row].i() - at.i(), places[row].j() - at.j()) <= 0.5);
        return new LinePanels(scene, at).panel(scene.title() + ", at " + Section.name(scene.grid(), at), near, options);
    }

    /** The field's line alone. */
    public static Series overlay(Scene scene, Options options) {
        LinePanels line = new LinePanels(scene, null);
        Style style = options.text("style").map(TableSeries::style).orElse(Style.LINE);
        Color colour = options.text("color").map(TableSeries::colour).orElse(null);
        return line.upright(Series.of(
                options.text("label").orElse(scene.title()),
                line.places,
                line.values.apply(scene.field()),
                style,
                colour));
    }

    /** Where the stations fall among the grid's cells; NaN outside. */
    static Location[] locations(Grid grid, ShownStations stations) {
        Grid flat = grid.withLevels(Levels.NONE);
        double[] x = stations.numbers(grid.isGeographic() ? "lon" : "x");
        double[] y = grid.kind() == Grid.Kind.LINE
                ? new double[x.length]
                : stations.numbers(grid.isGeographic() ? "lat" : "y");
        Location outside = new Location(Double.NaN, Double.NaN, 0);
        return IntStream.range(0, x.length)
                .mapToObj(row -> flat.locate(new Position(x[row], y[row], 0)).orElse(outside))
                .toArray(Location[]::new);
    }

    private Series upright(Series series) {
        return coordinate.equals("level") ? series.transposed() : series;
    }

    private Panel panel(String title, ShownStations stations, Options options) {
        List<Series> series = new ArrayList<>();
        double[] own = values.apply(scene.field());
        boolean few = places.length <= MOST_MARKED;
        Supplier<Field> error = scene.error();
        if (error != null && places.length > 1) {
            series.add(band(own, values.apply(error.get())));
        }
        Field background = scene.background();
        if (background != null) {
            series.add(Series.of(
                    "background",
                    places,
                    values.apply(background),
                    places.length > 1 ? Style.DASHED : Style.POINTS,
                    Theme.GREY));
        }
        String label =
                background != null ? "analysis" : options.get("over").isPresent() ? Scene.name(scene.field()) : "";
        Series line = Series.of(
                options.text("label").orElse(label), places, own, few ? Style.BOTH : Style.LINE, Theme.SERIES.get(0));
        series.add(error != null && places.length == 1 ? line.withYErrors(values.apply(error.get())) : line);
        if (stations.shown().length > 0) {
            Arrays.stream(Status.values())
                    .filter(status -> stations.rows(status).length > 0)
                    .forEach(status -> series.add(observed(stations, status)));
        }
        boolean whole = scene.grid().isBare()
                && !coordinate.equals("level")
                && Arrays.stream(places).allMatch(at -> at % 1 == 0);
        Measure along = whole ? Measure.whole(coordinate) : Measure.along(scene.grid(), coordinate, Span.of(places));
        Measure value =
                Measure.plain(Measure.label(scene.quantity(), scene.field().getUnits()));
        List<Series> turned = series.stream().map(this::upright).toList();
        return coordinate.equals("level")
                ? Graph.of(title, value, along, turned, options)
                : Graph.of(title, along, value, turned, options);
    }

    /** One outline for each stretch that is not masked. */
    private Series band(double[] middle, double[] errors) {
        Polyline indexed = new Polyline();
        IntStream.range(0, places.length).forEach(p -> indexed.add(p, middle[p] + errors[p]));
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (Polyline stretch : indexed.pieces()) {
            for (int k = 0; k < 2 * stretch.size(); k++) {
                boolean out = k < stretch.size();
                int p = (int) stretch.x(out ? k : 2 * stretch.size() - 1 - k);
                x.add(places[p]);
                y.add(middle[p] + (out ? errors[p] : -errors[p]));
            }
            x.add(Double.NaN);
            y.add(Double.NaN);
        }
        return Series.of("± analysis error", x.build().toArray(), y.build().toArray(), Style.AREA, Theme.SERIES.get(0));
    }

    private Series observed(ShownStations stations, Status status) {
        int[] rows = stations.rows(status);
        boolean used = status == Status.USED;
        Series all = Series.of(
                !used ? status.text : stations.meaning().isEmpty() ? "observations" : stations.meaning(),
                ownCoordinates(stations),
                stations.shown(),
                Style.POINTS,
                used ? Theme.SERIES.get(1) : status.colour());
        if (used && stations.table().has("sigma") && rows.length <= 200) {
            all = all.withYErrors(stations.numbers("sigma"));
        }
        if (!used || stations.marking().equals("names")) {
            all = all.noted(new Series.Notes(
                    new double[0],
                    null,
                    IntStream.range(0, stations.table().size())
                            .mapToObj(stations::name)
                            .toList()));
        }
        return used ? all.select(rows) : all.select(rows).marked(status.mark(0, 0, 2.6));
    }

    /** Brought into the grid's own turn, where the coordinate comes round again. */
    private double[] ownCoordinates(ShownStations stations) {
        double period = coordinate.equals("lon")
                ? 360
                : coordinate.equals("x") ? scene.grid().xAxis().period() : 0;
        return Arrays.stream(stations.numbers(coordinate))
                .map(at -> period == 0 ? at : at - period * Math.floor((at - places[0]) / period + 1e-9))
                .toArray();
    }
}
