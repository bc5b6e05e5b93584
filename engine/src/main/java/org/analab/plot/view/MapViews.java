package org.analab.plot.view;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.grid.Grid;
import org.analab.plot.axis.AxisScale;
import org.analab.plot.axis.Measure;
import org.analab.plot.axis.Ticks;
import org.analab.plot.drawing.Mapping;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Span;
import org.analab.plot.option.Options;
import org.analab.plot.option.PlotOption;

/** Chooses the projection and the region of a map. */
public final class MapViews {
    private static final double MERCATOR_LIMIT = 85;
    /** How much longer one edge of a region may be than the other before a square net distorts it too much. */
    private static final double MOST_STRETCH = 1.6;

    private MapViews() {}

    public static View of(Grid grid, Options options) {
        Region whole = Region.of(grid);
        if (!grid.isGeographic()) {
            Region region = whole.chosen(false, options);
            Span both = region.xs().union(region.ys());
            AxisScale x = Measure.along(grid, "x", both).scale(region.xs());
            AxisScale y = Measure.along(grid, "y", both).scale(region.ys());
            return View.plane(x, y, grid.isBare()).labelled(options);
        }
        boolean asked =
                options.get("region").isPresent() || options.get("projection").isPresent();
        return grid.kind() == Grid.Kind.PROJECTED && !asked && !isGlobal(grid, whole)
                ? ProjectedView.of(grid, whole)
                : ofEarth(whole, options);
    }

    /** Whether a curvilinear grid covers too much of the earth to be seen in its own rows and columns. */
    static boolean isGlobal(Grid grid, Region covered) {
        return grid.xAxis().wraps() || (covered.isRing() && covered.ys().length() > 130);
    }

    /** Of this region, unless the options choose another. */
    public static View ofEarth(Region whole, Options options) {
        Region region = whole.chosen(true, options);
        Span lons = region.xs();
        Span lats = region.ys();
        double meridian = lons.at(0.5);
        return switch (options.choice("projection", PlotOption.PROJECTIONS).orElse(suiting(region))) {
            case "mercator" -> mercator(within(region, -MERCATOR_LIMIT, MERCATOR_LIMIT));
            case "lambert" -> lambert(region);
            case "polar" -> {
                double north = lats.at(0.5) >= 0 ? 1 : -1;
                yield outlined(
                        within(region, north > 0 ? 0 : -90, north > 0 ? 90 : 0),
                        MapProjection.polar(meridian, north),
                        region.isRing() ? View.Net.ROUND : View.Net.OUTLINED);
            }
            case "robinson" -> outlined(region, MapProjection.robinson(meridian), View.Net.OUTLINED);
            case "mollweide" -> outlined(region, MapProjection.mollweide(meridian), View.Net.OUTLINED);
            default ->
                square(
                        region,
                        new MapProjection(Mapping.SAME, Mapping.SAME),
                        new AxisScale("", lats, Ticks.degrees(Ticks::latitude), 38),
                        Math.cos(Math.toRadians(lats.at(0.5))));
        };
    }

    private static String suiting(Region region) {
        Span lats = region.ys();
        double nearest = Math.min(Math.abs(lats.low()), Math.abs(lats.high()));
        if (lats.low() * lats.high() < 0 || nearest < 15) {
            return region.xs().length() > 300 && lats.length() > 120 ? "robinson" : "latlon";
        }
        if (lats.reach() >= 80 || (region.isRing() && lats.reach() >= 60)) {
            return "polar";
        }
        double stretch = Math.cos(Math.toRadians(nearest)) / Math.cos(Math.toRadians(lats.reach()));
        return (stretch > MOST_STRETCH || (nearest >= 60 && region.xs().length() > 10))
                        && region.xs().length() <= 180
                ? "lambert"
                : "latlon";
    }

    /** Without the latitudes that a projection cannot show. */
    private static Region within(Region region, double south, double north) {
        Span lats = new Span(
                Math.max(south, region.ys().low()), Math.min(north, region.ys().high()));
        if (lats.isPoint()) {
            throw new AnalabException(
                    "This projection does not reach latitude " + region.ys().inWords() + ".",
                    "Use projection: 'polar'.");
        }
        return new Region(region.xs(), lats);
    }

    private static View lambert(Region region) {
        Span lats = region.ys();
        if (lats.length() > 120) {
            throw new AnalabException(
                    "projection: 'lambert' cannot show latitude " + lats.inWords() + ".",
                    "Choose a smaller region:, or use projection: 'robinson'.");
        }
        MapProjection cone = MapProjection.lambert(region.xs().at(0.5), lats.at(1 / 6.0), lats.at(5 / 6.0));
        return outlined(region, cone, View.Net.OUTLINED);
    }

    private static View mercator(Region region) {
        MapProjection projection = MapProjection.mercator();
        DoubleUnaryOperator up = lat -> projection.forward().apply(0, lat)[1];
        Ticks.Rule parallels = (span, room) -> Ticks.degrees(Ticks::latitude).within(region.ys(), room).stream()
                .map(tick -> new Ticks.Tick(up.applyAsDouble(tick.at()), tick.label()))
                .toList();
        Span ys = new Span(
                up.applyAsDouble(region.ys().low()),
                up.applyAsDouble(region.ys().high()));
        return square(region, projection, new AxisScale("", ys, parallels, 38), 1);
    }

    private static View square(Region region, MapProjection projection, AxisScale y, double narrowing) {
        AxisScale x = new AxisScale("", region.xs(), Ticks.degrees(Ticks::longitude), 46);
        double aspect = y.span().length() / (region.xs().length() * narrowing);
        return new View(
                x, y, aspect, projection.forward(), projection.inverse(), new View.Earth(region, View.Net.SQUARE));
    }

    private static View outlined(Region region, MapProjection projection, View.Net net) {
        View.Earth earth = new View.Earth(region, net);
        Polyline outline = earth.outline().mapped(projection.forward());
        Span xs = Span.of(
                IntStream.range(0, outline.size()).mapToDouble(outline::x).toArray());
        Span ys = Span.of(
                IntStream.range(0, outline.size()).mapToDouble(outline::y).toArray());
        Ticks.Rule none = Ticks.fixed(List.of());
        return new View(
                new AxisScale("", xs, none),
                new AxisScale("", ys, none),
                ys.length() / xs.length(),
                projection.forward(),
                projection.inverse(),
                earth);
    }
}
