package org.analab.plot.view;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Parallel;
import org.analab.grid.Axis;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Location;
import org.analab.grid.Position;
import org.analab.plot.contour.Surface;
import org.analab.plot.drawing.Mapping;
import org.analab.plot.drawing.Span;

/**
 * The part of a field that a panel shows, and where its points fall there.
 *
 * @param toAxes from the axes of the surface to those of the panel; {@code fromAxes} goes back
 * @param inCells whether each value fills a cell of its own, as in a matrix, so that it has no contours
 */
public record PlacedField(Surface surface, Mapping toAxes, Mapping fromAxes, boolean inCells) {
    private static final int MOST_REGRIDDED = 720;

    /** A surface that has the axes of its panel. */
    public static PlacedField of(Surface surface) {
        return new PlacedField(surface, Mapping.SAME, Mapping.SAME, false);
    }

    /** One level of the field that the view was made for. */
    public static PlacedField own(Field field, View view) {
        View.Earth earth = view.earth();
        if (earth == null || earth.net() != View.Net.CURVED) {
            return of(field, view);
        }
        Grid grid = field.getGrid();
        double up = view.y().span().high() > 0 ? 1 : -1;
        Mapping turned = (i, j) -> new double[] {i, up * j};
        return new PlacedField(byIndex(field, new Span(0, grid.nx()), new Span(0, grid.ny())), turned, turned, false);
    }

    /** One level of any field that has the same kind of coordinates as the map. */
    public static PlacedField of(Field field, View view) {
        View.Earth earth = view.earth();
        if (earth == null) {
            return of(cut(
                    field,
                    view.x().span(),
                    view.y().span(),
                    field.getGrid().xAxis().period(),
                    false));
        }
        Grid grid = field.getGrid();
        Mapping toWorld = Objects.requireNonNull(view.toWorld());
        boolean seamless = earth.region().isRing() && (earth.net() == View.Net.ROUND || earth.net() == View.Net.CURVED);
        if (grid.kind() == Grid.Kind.PROJECTED) {
            Region covered = Region.of(grid);
            if (!MapViews.isGlobal(grid, covered)
                    && (seamless || covered.xs().length() + earth.lons().length() < 360)) {
                return projected(field, view, earth.region(), toWorld);
            }
        }
        Surface surface = grid.kind() == Grid.Kind.PROJECTED
                ? regridded(field, earth.region())
                : cut(field, earth.lons(), earth.lats(), 360, seamless);
        Region held = new Region(new Span(surface.x().first(), surface.x().last()), earth.lats());
        Mapping back = earth.net() == View.Net.SQUARE
                ? toWorld
                : toWorld.then((lon, lat) -> new double[] {held.near(lon), lat});
        return new PlacedField(surface, view.fromWorld(), back, false);
    }

    /** The rows and columns that reach into a region, with x taken to the turn in which the region lies. */
    private static Surface cut(Field field, Span xs, Span ys, double period, boolean oneTurn) {
        Grid grid = field.getGrid();
        Cut columns = Cut.of(grid.xAxis(), xs, period, oneTurn);
        Cut rows = Cut.of(grid.yAxis(), ys, grid.yAxis().period(), false);
        int nx = columns.indices.length;
        double[] values = new double[nx * rows.indices.length];
        for (int p = 0; p < values.length; p++) {
            int i = columns.indices[p % nx];
            values[p] = i < 0 ? Double.NaN : finite(field.getAt(rows.indices[p / nx] * grid.nx() + i));
        }
        return new Surface(columns.axis, rows.axis, values);
    }

    /** Points of an axis, and their indices; -1 stands for a gap between its end and its next turn. */
    private record Cut(Axis axis, int[] indices) {
        static Cut of(Axis whole, Span wanted, double period, boolean oneTurn) {
            List<double[]> points = new ArrayList<>();
            int first = period == 0 ? 0 : (int) Math.floor((wanted.low() - whole.last()) / period);
            int last = period == 0 ? 0 : (int) Math.ceil((wanted.high() - whole.first()) / period);
            for (int turn = first; turn <= last; turn++) {
                double start = whole.first() + turn * period;
                double end = whole.last() + turn * period;
                if (whole.wraps() || (end > wanted.low() && start < wanted.high())) {
                    if (!whole.wraps() && !points.isEmpty()) {
                        points.add(new double[] {end - period + 1e-7, -1});
                        points.add(new double[] {start - 1e-7, -1});
                    }
                    for (int i = 0; i < whole.size(); i++) {
                        points.add(new double[] {whole.get(i) + turn * period, i});
                    }
                }
            }
            if (points.isEmpty()) {
                throw new AnalabException("The field lies outside the map.", "Plot it on a map of its own.");
            }
            int from = 0;
            while (from + 2 < points.size() && points.get(from + 1)[0] <= wanted.low()) {
                from++;
            }
            // Round a pole, a second turn would be drawn over the first.
            double high = oneTurn && whole.wraps() ? points.get(from)[0] + period : wanted.high();
            int to = from + 1;
            while (to + 1 < points.size() && points.get(to)[0] < high - 1e-9 * wanted.length()) {
                to++;
            }
            List<double[]> kept = points.subList(from, to + 1);
            return new Cut(
                    Axis.of(kept.stream().mapToDouble(point -> point[0]).toArray()),
                    kept.stream().mapToInt(point -> (int) point[1]).toArray());
        }
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** A projected grid in another projection, drawn from its own rows and columns so that its edges stay sharp. */
    private static PlacedField projected(Field field, View view, Region region, Mapping toWorld) {
        Grid grid = field.getGrid();
        Span is = Span.EMPTY;
        Span js = Span.EMPTY;
        for (int cell = 0; cell < grid.cells(); cell++) {
            Position position = grid.position(cell);
            if (region.contains(position.x(), position.y())) {
                is = is.union(Span.of(cell % grid.nx()));
                js = js.union(Span.of(Math.floorDiv(cell, grid.nx())));
            }
        }
        Location middle = grid.locate(
                        new Position(region.xs().at(0.5), region.ys().at(0.5), 0))
                .orElse(null);
        if (middle != null) {
            is = is.union(Span.of(middle.i()));
            js = js.union(Span.of(middle.j()));
        } else if (is.isEmpty()) {
            throw Region.outside("");
        }
        double centre = region.near(grid.centre().x());
        Mapping toAxes = (i, j) -> {
            Position position = grid.position(i, j, 0);
            return view.fromWorld().apply(centre + Math.IEEEremainder(position.x() - centre, 360), position.y());
        };
        return new PlacedField(
                byIndex(field, is, js), toAxes, toWorld.then(grid.projection().orElseThrow()::indices), false);
    }

    /** These columns and rows with two more on each side, on axes that hold their indices. */
    private static Surface byIndex(Field field, Span is, Span js) {
        Grid grid = field.getGrid();
        int left = (int) Math.max(0, is.low() - 2);
        int low = (int) Math.max(0, js.low() - 2);
        int nx = (int) Math.min(grid.nx(), is.high() + 3) - left;
        int ny = (int) Math.min(grid.ny(), js.high() + 3) - low;
        double[] values = new double[nx * ny];
        Arrays.setAll(values, p -> finite(field.getAt((low + p / nx) * grid.nx() + left + p % nx)));
        return new Surface(Axis.regular(left, 1, nx), Axis.regular(low, 1, ny), values);
    }

    /** On meridians and parallels, because the rows of a global curvilinear grid would cross the edge of the map. */
    private static Surface regridded(Field field, Region region) {
        Grid grid = field.getGrid();
        int nx = Math.min(MOST_REGRIDDED, Math.max(MOST_REGRIDDED / 2, grid.nx())) + 1;
        int ny = nx / 2 + 1;
        Axis lons = Axis.regular(region.xs().low(), region.xs().length() / (nx - 1), nx);
        Axis lats = Axis.regular(region.ys().low(), region.ys().length() / (ny - 1), ny);
        List<double[]> rows = Parallel.map(
                IntStream.range(0, ny).boxed().toList(),
                j -> Arrays.stream(lons.values())
                        .map(lon -> finite(grid.locate(new Position(lon, lats.get(j), 0))
                                .map(field::at)
                                .orElse(Double.NaN)))
                        .toArray());
        return new Surface(
                lons, lats, rows.stream().flatMapToDouble(Arrays::stream).toArray());
    }

    /** The value at a point of the screen; NaN where it is masked or there is none. */
    public double at(Canvas canvas, double x, double y) {
        double[] point = canvas.toAxes(fromAxes, x, y);
        return surface.at(point[0], point[1]);
    }

    /** The colour at a point of the screen, which is white beyond the field's edge. */
    public Color colourAt(Canvas canvas, double x, double y, DoubleFunction<Color> colours) {
        double[] point = canvas.toAxes(fromAxes, x, y);
        double value = surface.at(point[0], point[1]);
        boolean beyond = Double.isNaN(value)
                && Double.isNaN(surface.x().indexOf(point[0]) + surface.y().indexOf(point[1]));
        return beyond ? Color.WHITE : colours.apply(value);
    }
}
