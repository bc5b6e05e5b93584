package org.analab.plot.map;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.contour.Surface;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.Canvas;
import org.analab.plot.view.Graticule;
import org.analab.plot.view.View;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a map or a section, beneath any series.
 *
 * @param surface null for a map of stations alone
 * @param stationX with {@code stationY}, the stations' positions in the coordinates that users give
 */
public record MapLayers(
        @Nullable Surface surface,
        boolean isolines,
        boolean coast,
        ShownStations stations,
        double[] stationX,
        double[] stationY,
        @Nullable WindArrows wind) {

    public void draw(Canvas canvas, ColourScale colours) {
        View.Earth earth = canvas.view().earth();
        List<Polyline> shores = earth != null && coast ? Coastlines.on(canvas, earth) : List.of();
        canvas.noteShores(shores);
        StationLayer marks =
                new StationLayer(canvas, stations, stationX, stationY, colours.resolution(), surface != null);
        marks.placeNames();
        if (surface == null) {
            marks.placeValues();
            drawEarth(canvas, shores);
            marks.draw(colours, point -> Color.WHITE);
            return;
        }
        FilledContours bands = new FilledContours(canvas, surface, colours);
        Map<Double, List<Polyline>> traced = bands.fill();
        Isolines lines = new Isolines(canvas, bands, isolines ? traced : Map.of());
        Runnable arrows = wind == null ? () -> {} : wind.place(canvas);
        marks.placeValues();
        lines.placeLabels();
        lines.drawLines();
        bands.coverMask();
        drawEarth(canvas, shores);
        lines.drawLabels();
        marks.draw(colours, point -> bands.colourAt(point[0], point[1]));
        arrows.run();
    }

    private void drawEarth(Canvas canvas, List<Polyline> shores) {
        View.Earth earth = canvas.view().earth();
        if (earth != null && earth.net() != View.Net.SQUARE) {
            Graticule.draw(canvas, earth);
        }
        canvas.drawAroundLabels(
                shores,
                Theme.faded(Theme.BLACK, wind == null ? 1 : 0.5),
                Theme.pen(canvas.area().getWidth() > 360 ? 0.7 : 0.55));
    }
}
