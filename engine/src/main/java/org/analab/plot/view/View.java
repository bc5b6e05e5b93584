package org.analab.plot.view;

import org.analab.plot.axis.AxisScale;
import org.analab.plot.drawing.Mapping;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Span;
import org.analab.plot.option.Options;
import org.jspecify.annotations.Nullable;

/**
 * How a panel lays out its two coordinates.
 *
 * @param aspect its height over its width; 0 if any will do
 * @param fromWorld from the coordinates that users give, such as longitude and latitude, to those of the axes
 * @param toWorld the way back; null unless the panel is a map
 * @param earth what part of it is in view, on a geographic map
 */
public record View(
        AxisScale x,
        AxisScale y,
        double aspect,
        Mapping fromWorld,
        @Nullable Mapping toWorld,
        @Nullable Earth earth) {
    /** How meridians and parallels run. */
    public enum Net {
        /** Straight from the ticks of the axes. */
        SQUARE,
        /** Across a rectangular frame. */
        CURVED,
        /** Along the frame, which is a fan or an oval. */
        OUTLINED,
        /** About a pole, in a round frame. */
        ROUND
    }

    /** The longitudes and latitudes in view. */
    public record Earth(Region region, Net net) {
        private static final int POINTS = 72;

        public Span lons() {
            return region.xs();
        }

        public Span lats() {
            return region.ys();
        }

        /** The parallel along the edge that is nearer to the equator, and so longer. */
        double rim() {
            return net == Net.ROUND
                    ? (lats().at(0.5) > 0 ? lats().low() : lats().high())
                    : lats().high() < 20 && lats().at(0.5) < 0 ? lats().high() : lats().low();
        }

        /** The edge of the region. */
        Polyline outline() {
            Polyline outline = new Polyline();
            for (int p = 0; p < 4 * POINTS; p++) {
                double t = p / (double) POINTS;
                if (net == Net.ROUND) {
                    outline.add(lons().at(t / 4), rim());
                } else {
                    outline.add(
                            lons().at(Math.max(0, Math.min(1, Math.min(t, 3 - t)))),
                            lats().at(Math.max(0, Math.min(1, Math.min(t - 1, 4 - t)))));
                }
            }
            return outline;
        }
    }

    private static final double SLIMMEST = 8;

    public static View free(AxisScale x, AxisScale y, Mapping fromWorld) {
        return new View(x, y, 0, fromWorld, null, null);
    }

    /** True to scale, unless it would be a slim strip. Bare axes may measure unlike things, so they give way sooner. */
    public static View plane(AxisScale x, AxisScale y, boolean bare) {
        double aspect = y.span().length() / x.span().length();
        boolean slim = Math.max(aspect, 1 / aspect) > (bare ? SLIMMEST : 4 * SLIMMEST);
        return new View(x, y, slim ? 0 : aspect, Mapping.SAME, Mapping.SAME, null);
    }

    /** Whether its frame is the edge of its region, with the degrees written round it in the place of axes. */
    public boolean isOutlined() {
        return earth != null && (earth.net == Net.OUTLINED || earth.net == Net.ROUND);
    }

    /** Where a position falls on the axes, with its longitude in either convention. */
    public double[] place(double worldX, double worldY) {
        return fromWorld.apply(near(worldX), worldY);
    }

    /** A longitude in the convention of this map. Anything else is left as it is. */
    public double near(double worldX) {
        return earth == null ? worldX : earth.region.near(worldX);
    }

    /** Whether a position lies in the region of this map. */
    public boolean covers(double worldX, double worldY) {
        return earth == null
                ? x.span().contains(worldX) && y.span().contains(worldY)
                : earth.region.contains(worldX, worldY);
    }

    /** With the labels that the user gave. */
    public View labelled(Options options) {
        return withAxes(
                x.labelled(options.text("xlabel").orElse(x.label())),
                y.labelled(options.text("ylabel").orElse(y.label())));
    }

    public View withAxes(AxisScale across, AxisScale up) {
        return new View(across, up, aspect, fromWorld, toWorld, earth);
    }
}
