package org.analab.plot.view;

import java.util.List;
import org.analab.grid.Grid;
import org.analab.plot.axis.AxisScale;
import org.analab.plot.axis.Measure;
import org.analab.plot.axis.Ticks;
import org.analab.plot.contour.Surface;
import org.analab.plot.drawing.Mapping;
import org.analab.plot.drawing.Span;
import org.analab.plot.option.Options;
import org.jspecify.annotations.Nullable;

/**
 * How a panel lays out its two coordinates.
 *
 * @param aspect its height over its width; 0 if any will do
 * @param fromWorld from the coordinates that users give, such as longitude and latitude, to those of the axes
 * @param fromSurface from the axes of the surface drawn in it, and {@code toSurface} back
 * @param earth what part of it is in view, on a geographic map
 */
public record View(
        AxisScale x,
        AxisScale y,
        double aspect,
        Mapping fromWorld,
        Mapping fromSurface,
        Mapping toSurface,
        @Nullable Earth earth) {
    /** How meridians and parallels run. */
    public enum Net {
        SQUARE,
        CURVED,
        /** About a pole, in a round frame. */
        ROUND
    }

    public record Earth(Span lons, Span lats, Net net) {}

    private static final double SLIMMEST = 8;

    public static View free(AxisScale x, AxisScale y, Mapping fromWorld) {
        return new View(x, y, 0, fromWorld, Mapping.SAME, Mapping.SAME, null);
    }

    public static View of(Grid grid, Surface surface) {
        Span xs = new Span(surface.x().first(), surface.x().last());
        Span ys = new Span(surface.y().first(), surface.y().last());
        if (grid.kind() == Grid.Kind.PROJECTED) {
            return ProjectedView.of(grid);
        }
        if (grid.kind() == Grid.Kind.LAT_LON) {
            boolean cap = grid.xAxis().wraps()
                    && ys.reach() >= 80
                    && Math.min(Math.abs(ys.low()), Math.abs(ys.high())) >= 15
                    && ys.low() * ys.high() > 0;
            return cap ? polar(ys) : latLon(xs, ys);
        }
        Span both = xs.union(ys);
        AxisScale x = Measure.along(grid, "x", both).scale(xs);
        AxisScale y = Measure.along(grid, "y", both).scale(ys);
        return plane(x, y, grid.isBare());
    }

    /** True to scale, unless it would be a slim strip. Bare axes may measure unlike things, so they give way sooner. */
    public static View plane(AxisScale x, AxisScale y, boolean bare) {
        double aspect = y.span().length() / x.span().length();
        boolean slim = Math.max(aspect, 1 / aspect) > (bare ? SLIMMEST : 4 * SLIMMEST);
        return new View(x, y, slim ? 0 : aspect, Mapping.SAME, Mapping.SAME, Mapping.SAME, null);
    }

    /** True to scale at its middle latitude. */
    public static View latLon(Span lons, Span lats) {
        AxisScale x = new AxisScale("", lons, Ticks.degrees(Ticks::longitude), 46);
        AxisScale y = new AxisScale("", lats, Ticks.degrees(Ticks::latitude), 38);
        double aspect = lats.length() / (lons.length() * Math.cos(Math.toRadians(lats.at(0.5))));
        return new View(x, y, aspect, Mapping.SAME, Mapping.SAME, Mapping.SAME, new Earth(lons, lats, Net.SQUARE));
    }

    /** Stereographic, with Greenwich below the north pole and above the south pole. */
    private static View polar(Span lats) {
        double north = Math.signum(lats.low());
        double rim = north > 0 ? lats.low() : lats.high();
        double unit = Math.tan(Math.toRadians(90 - north * rim) / 2);
        Mapping project = (lon, lat) -> {
            double r = Math.tan(Math.toRadians(90 - north * lat) / 2) / unit;
            return new double[] {r * Math.sin(Math.toRadians(lon)), -north * r * Math.cos(Math.toRadians(lon))};
        };
        Mapping back = (u, v) -> new double[] {
            Math.toDegrees(Math.atan2(u, -north * v)),
            north * (90 - 2 * Math.toDegrees(Math.atan(unit * Math.hypot(u, v))))
        };
        AxisScale plain = new AxisScale("", new Span(-1.16, 1.16), Ticks.fixed(List.of()));
        Earth earth = new Earth(new Span(-180, 180), Span.of(rim, 90 * north), Net.ROUND);
        return new View(plain, plain, 1, project, project, back, earth);
    }

    public boolean isRound() {
        return earth != null && earth.net == Net.ROUND;
    }

    /** Where a position falls on the axes, with its longitude in either convention. */
    public double[] place(double worldX, double worldY) {
        double turns = earth == null ? 0 : Math.rint((worldX - earth.lons.at(0.5)) / 360);
        return fromWorld.apply(worldX - 360 * turns, worldY);
    }

    /** With the labels that the user gave. */
    public View labelled(Options options) {
        AxisScale across = x.labelled(options.text("xlabel").orElse(x.label()));
        AxisScale up = y.labelled(options.text("ylabel").orElse(y.label()));
        return new View(across, up, aspect, fromWorld, fromSurface, toSurface, earth);
    }
}
