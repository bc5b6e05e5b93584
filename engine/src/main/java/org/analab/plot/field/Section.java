package org.analab.plot.field;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.grid.Axis;
import org.analab.grid.Coordinates;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.grid.Location;
import org.analab.grid.Position;
import org.analab.plot.axis.AxisScale;
import org.analab.plot.axis.Measure;
import org.analab.plot.axis.Ticks;
import org.analab.plot.contour.Surface;
import org.analab.plot.drawing.Span;
import org.analab.plot.map.FieldLayer;
import org.analab.plot.map.Geography;
import org.analab.plot.map.MapLayers;
import org.analab.plot.map.ShownStations;
import org.analab.plot.option.Options;
import org.analab.plot.panel.Overlay;
import org.analab.plot.panel.Panel;
import org.analab.plot.view.PlacedField;
import org.analab.plot.view.View;
import org.jspecify.annotations.Nullable;

/** A vertical cut through a field with levels, along a straight line in the grid's coordinates. */
final class Section {
    private static final int MOST_SAMPLES = 1000;

    private final Scene scene;
    private final Grid grid;
    private final Location from;
    private final Location to;

    private Section(Scene scene, Location from, Location to) {
        this.scene = scene;
        this.grid = scene.grid();
        this.from = from;
        this.to = to;
        if (grid.nz() < 2 || cells() < 1e-6) {
            throw new AnalabException(
                    "A section needs two different ends and at least two levels.",
                    "Plot a level: or a profile: instead.");
        }
    }

    /** Of a grid that has one horizontal direction. */
    static Panel whole(Scene scene, Options options) {
        Grid grid = scene.grid();
        return new Section(scene, new Location(0, 0, 0), new Location(grid.nx() - 1, grid.ny() - 1, 0))
                .panel("", options);
    }

    /** Along one coordinate that is held fixed, or between two positions. */
    static Panel panel(Scene scene, Object line, Options options) {
        Grid grid = scene.grid();
        if (line instanceof List<?> ends && ends.size() == 2) {
            Location from = position(grid, "section", ends.get(0));
            Location to = position(grid, "section", ends.get(1));
            return new Section(scene, from, to).panel(", " + name(grid, from) + " to " + name(grid, to), options);
        }
        if (!(line instanceof Map<?, ?> fixed) || fixed.size() != 1) {
            throw Options.wrong("section", line);
        }
        if (grid.kind() == Grid.Kind.PROJECTED || grid.kind() == Grid.Kind.LINE) {
            throw new AnalabException(
                    "On this grid a section needs both its ends.",
                    "Write it like section: "
                            + (grid.isGeographic()
                                    ? "[[lat: 55, lon: 8], [lat: 58, lon: 15]]."
                                    : "[[x: 0], [x: 10]]."));
        }
        Map<Object, Object> through =
                new LinkedHashMap<>(Coordinates.named(grid.withLevels(Levels.NONE), grid.centre()));
        through.putAll(fixed);
        Location at = position(grid, "section", through);
        boolean alongX = fixed.containsKey("lat") || fixed.containsKey("y");
        Location from = alongX ? new Location(0, at.j(), 0) : new Location(at.i(), 0, 0);
        Location to = alongX ? new Location(grid.nx() - 1, at.j(), 0) : new Location(at.i(), grid.ny() - 1, 0);
        return new Section(scene, from, to).panel(", along " + coordinate(grid, at, !alongX), options);
    }

    /** Where a horizontal position that the user gave falls on the grid. */
    static Location position(Grid grid, String option, @Nullable Object given) {
        if (!(given instanceof Map<?, ?> coordinates)) {
            throw Options.wrong(option, given);
        }
        Map<String, Object> named = new LinkedHashMap<>();
        coordinates.forEach((name, value) -> named.put(String.valueOf(name), value));
        Grid flat = grid.withLevels(Levels.NONE);
        return Coordinates.inside(flat, Coordinates.position(flat, named));
    }

    static String name(Grid grid, Location at) {
        String x = coordinate(grid, at, true);
        String y = coordinate(grid, at, false);
        return grid.isGeographic() ? y + " " + x : grid.kind() == Grid.Kind.LINE ? x : x + ", " + y;
    }

    private static String coordinate(Grid grid, Location at, boolean x) {
        Position position = grid.position(at.i(), at.j(), 0);
        double value = x ? position.x() : position.y();
        if (grid.isGeographic()) {
            double rounded = Math.rint(value * 1e4) / 1e4;
            return x ? Ticks.longitude(rounded) : Ticks.latitude(rounded);
        }
        return (x ? "x = " : "y = ") + Measure.text(grid.isBare() ? Quantity.bare(value) : Quantity.metres(value));
    }

    private double cells() {
        return Math.max(Math.abs(to.i() - from.i()), Math.abs(to.j() - from.j()));
    }

    private Location at(double fraction, int level) {
        return new Location(
                from.i() + fraction * (to.i() - from.i()), from.j() + fraction * (to.j() - from.j()), level);
    }

    private Panel panel(String where, Options options) {
        int samples = Math.min(MOST_SAMPLES, (int) Math.ceil(cells())) + 1;
        boolean straight = grid.kind() != Grid.Kind.PROJECTED
                && ((from.j() == to.j() && from.i() < to.i()) || (from.i() == to.i() && from.j() < to.j()));
        boolean alongX = from.j() == to.j();
        Axis along = Axis.of(straight ? coordinates(samples, alongX) : distances(samples));
        Span xs = new Span(along.first(), along.last());
        String name = !straight ? "distance" : grid.isGeographic() ? (alongX ? "lon" : "lat") : alongX ? "x" : "y";
        Surface surface = surface(along);
        Measure levels = Measure.along(grid, "level", Span.EMPTY);
        AxisScale up = levels.scale(new Span(surface.y().first(), surface.y().last()));
        View view = View.free(Measure.along(grid, name, xs).scale(xs), up, (x, y) ->
                new double[] {x, levels.warp().applyAsDouble(y)});
        ShownStations all = scene.stations(options);
        double[] fractions = Arrays.stream(LinePanels.locations(grid, all))
                .mapToDouble(this::fractionOf)
                .toArray();
        ShownStations near = all.select(row -> !Double.isNaN(fractions[row]));
        double[] x = Arrays.stream(fractions)
                .filter(t -> !Double.isNaN(t))
                .map(t -> along.at(t * (samples - 1)))
                .toArray();
        FieldLayer field = new FieldLayer(PlacedField.of(surface), options.flag("isolines", true), false);
        MapLayers layers = new MapLayers(field, Geography.NONE, near, x, near.numbers("level"), null, List.of());
        return Panel.of(
                scene.title() + where,
                view.labelled(options),
                layers,
                Overlay.series(options),
                scene.shading(surface.values(), options),
                options);
    }

    /** How far along the section a place is; NaN if it lies more than half a cell from it. */
    private double fractionOf(Location place) {
        double di = to.i() - from.i();
        double dj = to.j() - from.j();
        double t = ((place.i() - from.i()) * di + (place.j() - from.j()) * dj) / (di * di + dj * dj);
        return t >= 0 && t <= 1 && Math.hypot(place.i() - at(t, 0).i(), place.j() - at(t, 0).j()) <= 0.5
                ? t
                : Double.NaN;
    }

    private Position position(int sample, int samples) {
        Location at = at(sample / (samples - 1.0), 0);
        return grid.position(at.i(), at.j(), 0);
    }

    private double[] coordinates(int samples, boolean x) {
        return IntStream.range(0, samples)
                .mapToObj(s -> position(s, samples))
                .mapToDouble(at -> x ? at.x() : at.y())
                .toArray();
    }

    private double[] distances(int samples) {
        var points = grid.embed(coordinates(samples, true), coordinates(samples, false), new double[samples]);
        double[] distances = new double[samples];
        for (int s = 1; s < samples; s++) {
            distances[s] = distances[s - 1] + Math.max(1e-6, Math.sqrt(points.squaredDistance(s, points, s - 1)));
        }
        return distances;
    }

    private Surface surface(Axis along) {
        Levels levels = grid.levels();
        int[] upwards = IntStream.range(0, grid.nz())
                .map(k -> levels.height(1) > levels.height(0) ? k : grid.nz() - 1 - k)
                .toArray();
        int n = along.size();
        double[] values = new double[n * upwards.length];
        Arrays.setAll(values, p -> scene.field().at(at(p % n / (n - 1.0), upwards[p / n])));
        return new Surface(
                along,
                Axis.of(Arrays.stream(upwards).mapToDouble(levels::height).toArray()),
                values);
    }
}
