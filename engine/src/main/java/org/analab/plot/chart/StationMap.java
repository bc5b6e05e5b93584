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
import org.analab.plot.view.MapViews;
import org.analab.plot.view.Region;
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
                ? MapViews.ofEarth(region(table.numbers("lon"), Span.of(table.numbers("lat"))), options)
                : plane(table, options).labelled(options);
        List<Series> series = new ArrayList<>(Overlay.series(options));
        Optional<String> column = options.names("color").stream()
                .findFirst()
                .or(() -> Optional.of("value"))
                .filter(table::has);
        if (column.isEmpty()
                || Stream.of("by", "style", "text")
                        .anyMatch(option -> options.get(option).isPresent())) {
            series.addAll(0, TableSeries.overlay(table, options.withPresets(Map.of("style", "points")), List.of()));
            return Panel.of(
                    "", view, MapLayers.of(null, view, ShownStations.NONE, null, options), series, null, options);
        }
        ShownStations stations =
                ShownStations.chosen(new ShownStations(table, table.numbers(column.get()), ""), options);
        ShownStations seen = new ShownStations(table, new double[0], "").in(view);
        int[] used = seen.rows(ShownStations.Status.USED);
        Table coloured = used.length == 0 ? table : seen.table().select(used);
        ColourRequest shading = TablePanels.shading(coloured, column.get(), options);
        return Panel.of("", view, MapLayers.of(null, view, stations, null, options), series, shading, options);
    }

    private static View plane(Table table, Options options) {
        Columns columns = new Columns(table);
        Region region = new Region(
                        Span.of(table.numbers("x")).padded(0.06),
                        Span.of(table.numbers("y")).padded(0.06))
                .chosen(false, options);
        Span xs = region.xs();
        Span ys = region.ys();
        // Positions on a plane are in metres or in bare numbers, and only metres run so high.
        double reach = xs.union(ys).reach();
        Function<String, Measure> axis =
                name -> reach >= 1e4 ? Measure.of(name, Quantity.metres(reach)) : columns.measure(List.of(name));
        return View.plane(axis.apply("x").scale(xs), axis.apply("y").scale(ys), true);
    }

    /** On whichever side of the earth the longitudes lie closer together. */
    private static Region region(double[] longitudes, Span latitudes) {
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
        double margin =
                lons.isPoint() && latitudes.isPoint() ? 0.2 : 0.06 * Math.max(lons.length(), latitudes.length());
        return new Region(
                lons.length() > 300 ? new Span(-180, 180) : new Span(lons.low() - margin, lons.high() + margin),
                new Span(Math.max(-90, latitudes.low() - margin), Math.min(90, latitudes.high() + margin)));
    }
}
