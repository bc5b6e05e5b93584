package org.analab.plot.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.plot.axis.Measure;
import org.analab.plot.colour.ColourRequest;
import org.analab.plot.drawing.Span;
import org.analab.plot.map.MapLayers;
import org.analab.plot.map.ShownStations;
import org.analab.plot.option.Options;
import org.analab.plot.panel.Overlay;
import org.analab.plot.panel.Panel;
import org.analab.plot.panel.Series;
import org.analab.plot.view.View;

/** A table of positions on a map of the region that they cover. */
final class StationMap {
    private StationMap() {}

    static Panel of(Table whole, Options options) {
        double[] flags = whole.has("flag") ? whole.numbers("flag") : new double[whole.size()];
        int[] drawn = IntStream.range(0, flags.length)
                .filter(row -> flags[row] <= ShownStations.Status.REJECTED.flag
                        && (!whole.has("value") || whole.column("value").get(row) != null))
                .toArray();
        Table table = drawn.length == 0 ? whole : whole.select(drawn);
        boolean earth = table.has("lat") && table.has("lon");
        View view = earth
                ? view(table.numbers("lon"), Span.of(table.numbers("lat")))
                : plane(table).labelled(options);
        List<Series> series = new ArrayList<>(Overlay.series(options));
        boolean coast = earth && options.flag("coast", true);
        Optional<String> column = options.names("color").stream()
                .findFirst()
                .or(() -> Optional.of("value"))
                .filter(table::has);
        if (column.isEmpty()
                || Stream.of("by", "style", "text")
                        .anyMatch(option -> options.get(option).isPresent())) {
            series.addAll(0, TableSeries.overlay(table, options.withPresets(Map.of("style", "points")), List.of()));
            return Panel.of(
                    "",
                    view,
                    new MapLayers(null, false, coast, ShownStations.NONE, new double[0], new double[0], null),
                    series,
                    null,
                    options);
        }
        ShownStations stations = ShownStations.chosen(table, table.numbers(column.get()), options);
        int[] used = new ShownStations(table, new double[0], "").rows(ShownStations.Status.USED);
        ColourRequest shading =
                TablePanels.shading(used.length == 0 ? table : table.select(used), column.get(), options);
        MapLayers backdrop = new MapLayers(
                null,
                false,
                coast,
                stations,
                stations.numbers(earth ? "lon" : "x"),
                stations.numbers(earth ? "lat" : "y"),
                null);
        return Panel.of("", view, backdrop, series, shading, options);
    }

    private static View plane(Table table) {
        Columns columns = new Columns(table);
        Span xs = Span.of(table.numbers("x")).padded(0.06);
        Span ys = Span.of(table.numbers("y")).padded(0.06);
        // Positions on a plane are in metres or in bare numbers, and only metres run so high.
        double reach = xs.union(ys).reach();
        Function<String, Measure> axis =
                name -> reach >= 1e4 ? Measure.of(name, Quantity.metres(reach)) : columns.measure(List.of(name));
        return View.plane(axis.apply("x").scale(xs), axis.apply("y").scale(ys), true);
    }

    /** On whichever side of the earth the longitudes lie closer together. */
    private static View view(double[] longitudes, Span latitudes) {
        Span western = Span.of(Arrays.stream(longitudes)
                .map(lon -> Math.IEEEremainder(lon, 360))
                .toArray());
        Span eastern = Span.of(Arrays.stream(longitudes)
                .map(lon -> 180 + Math.IEEEremainder(lon - 180, 360))
                .toArray());
        Span lons = eastern.length() < western.length() - 30 ? eastern : western;
        if (lons.isEmpty() || latitudes.isEmpty() || latitudes.reach() > 90) {
            throw new AnalabException(
                    "The columns lat and lon hold no positions on the earth.",
                    "Latitudes lie between -90 and 90: check whether the two are swapped.");
        }
        double margin = Math.max(0.2, 0.06 * Math.max(lons.length(), latitudes.length()));
        return View.latLon(
                lons.length() > 300 ? new Span(-180, 180) : new Span(lons.low() - margin, lons.high() + margin),
                new Span(Math.max(-90, latitudes.low() - margin), Math.min(90, latitudes.high() + margin)));
    }
}
