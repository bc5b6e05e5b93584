package org.analab.plot.map;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Theme;
import org.analab.plot.option.Options;
import org.analab.plot.view.Canvas;
import org.analab.plot.view.View;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a map or a section, beneath any series.
 *
 * @param field null for a map of stations alone
 * @param stationX with {@code stationY}, the stations' positions in the coordinates that users give
 * @param over other fields, as lines
 */
public record MapLayers(
        @Nullable FieldLayer field,
        Geography geography,
        ShownStations stations,
        double[] stationX,
        double[] stationY,
        @Nullable WindArrows wind,
        List<ContourLines> over) {
    /** Those of a map, with the stations that it covers. */
    public static MapLayers of(
            @Nullable FieldLayer field, View view, ShownStations all, @Nullable WindArrows wind, Options options) {
        boolean earth = view.earth() != null;
        ShownStations stations = options.isGiven("region") ? all.in(view) : all;
        return new MapLayers(
                field,
                earth ? Geography.of(options) : Geography.NONE,
                stations,
                stations.numbers(earth ? "lon" : "x"),
                stations.numbers(earth ? "lat" : "y"),
                wind,
                List.of());
    }

    public MapLayers with(List<ContourLines> lines) {
        return new MapLayers(field, geography, stations, stationX, stationY, wind, lines);
    }

    /** Its entries in the legend. */
    public List<LegendItem> keys() {
        List<LegendItem> keys = new ArrayList<>(stations.keys());
        over.stream().filter(lines -> !lines.label().isEmpty()).forEach(lines -> keys.add(lines.key()));
        if (wind != null && wind.asBarbs()) {
            keys.add(WindBarbs.key());
        }
        return keys;
    }

    /** Labels take their room in the order of their importance, and then everything is drawn from the bottom up. */
    public void draw(Canvas canvas, ColourScale colours) {
        Runnable earth = geography.place(canvas, wind != null || !over.isEmpty());
        List<HighsAndLows> extremes = new ArrayList<>();
        if (field != null && field.highsAndLows()) {
            extremes.add(new HighsAndLows(canvas, field.placed(), colours, Theme.BLACK));
        }
        over.stream()
                .filter(ContourLines::highsAndLows)
                .forEach(lines ->
                        extremes.add(new HighsAndLows(canvas, lines.placed(), lines.levels(), lines.colour())));
        StationLayer marks = new StationLayer(canvas, this, colours);
        marks.placeNames();
        Function<double[], Color> ground =
                point -> field == null ? Color.WHITE : field.placed().colourAt(canvas, point[0], point[1], colours::of);
        List<Isolines> isolines = new ArrayList<>();
        over.forEach(lines -> isolines.add(lines.trace(canvas)));
        IntStream.range(0, over.size())
                .filter(k -> !over.get(k).label().isEmpty())
                .forEach(k -> isolines.get(k).placeLabels());
        Runnable arrows = wind == null ? () -> {} : wind.place(canvas);
        marks.placeValues();
        if (field != null) {
            FilledContours bands = new FilledContours(canvas, field.placed(), colours);
            Map<Double, List<Polyline>> traced = bands.fill();
            Isolines own = new Isolines(canvas, field.placed(), colours, field.isolines() ? traced : Map.of(), null);
            own.placeLabels();
            own.drawLines();
            bands.coverMask();
            field.writeEntries(canvas, ground);
            isolines.add(own);
        }
        earth.run();
        isolines.subList(0, over.size()).forEach(Isolines::drawLines);
        isolines.forEach(lines -> lines.drawLabels(ground));
        arrows.run();
        marks.drawMarks();
        extremes.forEach(HighsAndLows::draw);
        marks.drawLabels(ground);
        geography.drawScaleBar(canvas);
    }
}
