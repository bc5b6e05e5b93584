package org.analab.plot.view;

import java.util.List;
import java.util.Map;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.grid.Position;
import org.analab.plot.axis.Measure;
import org.analab.plot.drawing.Span;
import org.analab.plot.option.Options;
import org.jspecify.annotations.Nullable;

/** The part of the earth or of a plane that a map shows: longitudes and latitudes, or x and y. */
public record Region(Span xs, Span ys) {
    private static final int LATTICE = 40;

    /** What a grid covers. One that goes round the earth is centred on Greenwich. */
    static Region of(Grid grid) {
        if (grid.kind() == Grid.Kind.PROJECTED) {
            return ofProjected(grid);
        }
        boolean globe = grid.isGeographic() && grid.xAxis().wraps();
        return new Region(globe ? new Span(-180, 180) : extent(grid.xAxis()), extent(grid.yAxis()));
    }

    private static Span extent(Axis axis) {
        return new Span(axis.first(), axis.wraps() ? axis.first() + axis.period() : axis.last());
    }

    private static Region ofProjected(Grid grid) {
        double middle = grid.centre().x();
        Span lons = Span.EMPTY;
        Span lats = Span.EMPTY;
        for (int j = 0; j <= LATTICE; j++) {
            for (int i = 0; i <= LATTICE; i++) {
                Position position = grid.position((grid.nx() - 1.0) * i / LATTICE, (grid.ny() - 1.0) * j / LATTICE, 0);
                lons = lons.union(Span.of(middle + Math.IEEEremainder(position.x() - middle, 360)));
                lats = lats.union(Span.of(position.y()));
            }
        }
        for (int pole : new int[] {-90, 90}) {
            if (grid.withLevels(Levels.NONE).locate(new Position(0, pole, 0)).isPresent()) {
                lons = new Span(-180, 180);
                lats = lats.union(Span.of(pole));
            }
        }
        return new Region(grid.xAxis().wraps() || lons.length() > 340 ? new Span(-180, 180) : lons, lats);
    }

    /** Whether it has every longitude. */
    boolean isRing() {
        return xs.length() > 360 - 1e-6;
    }

    /** The longitude of the same meridian that is nearest to the middle. */
    double near(double lon) {
        return lon - 360 * Math.rint((lon - xs.at(0.5)) / 360);
    }

    boolean contains(double lon, double lat) {
        return xs.contains(near(lon)) && ys.contains(lat);
    }

    /** The one that {@code region:} asks for, or this one if it is not given. */
    public Region chosen(boolean earth, Options options) {
        Object given = options.get("region").orElse(null);
        if (given == null) {
            return this;
        }
        List<String> names = earth ? List.of("lon", "lat") : List.of("x", "y");
        if (!(given instanceof Map<?, ?> ends) || ends.isEmpty() || !names.containsAll(ends.keySet())) {
            throw wrong(given, earth);
        }
        Region asked = new Region(
                ends.containsKey(names.get(0)) ? span(ends.get(names.get(0)), earth ? 360 : 0) : xs,
                ends.containsKey(names.get(1)) ? span(ends.get(names.get(1)), 0) : ys);
        if (asked.xs.isPoint() || asked.ys.isPoint() || (earth && (asked.xs.length() > 360 || asked.ys.reach() > 90))) {
            throw wrong(given, earth);
        }
        double apart = earth ? asked.near(xs.at(0.5)) - asked.xs.at(0.5) : xs.at(0.5) - asked.xs.at(0.5);
        if (2 * Math.abs(apart) >= xs.length() + asked.xs.length()
                || asked.ys.low() >= ys.high()
                || asked.ys.high() <= ys.low()) {
            throw outside(", which covers " + names.get(1) + " " + ys.inWords() + " and " + names.get(0) + " "
                    + xs.inWords());
        }
        return asked;
    }

    static AnalabException outside(String covered) {
        return new AnalabException(
                "region: lies outside what is plotted" + covered + ".", "Choose a region that overlaps it.");
    }

    /** Empty unless they are two ends, or a range such as 30..60. Longitudes may start again at the date line, as in [170, -170]. */
    private static Span span(@Nullable Object given, double period) {
        if (!(given instanceof List<?> ends) || ends.size() < 2) {
            return Span.EMPTY;
        }
        double low = Measure.number(ends.get(0));
        double high = Measure.number(ends.get(ends.size() - 1));
        if (ends.size() > 2 && Math.abs(high - low - (ends.size() - 1)) > 1e-9) {
            return Span.EMPTY;
        }
        boolean acrossTheSeam = high < low && low - high > period / 2;
        return Double.isFinite(low + high) ? new Span(low, acrossTheSeam ? high + period : high) : Span.EMPTY;
    }

    private static AnalabException wrong(Object given, boolean earth) {
        return new AnalabException(
                "region: cannot be " + Text.quote(given.toString()) + ".",
                earth
                        ? "Give the ends from south to north and from west to east, as in region: [lat: [40, 44], lon: [-76, -70]]."
                        : "Give the low and the high ends, as in region: [x: [0, 10], y: [0, 5]].");
    }
}
