package org.analab.plot.map;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.analab.core.Monitor;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.contour.Contour;
import org.analab.plot.contour.Resampling;
import org.analab.plot.contour.Surface;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.Canvas;
import org.analab.plot.view.PlacedField;
import org.jfree.chart.LegendItem;

/** A field that is drawn over a map as labelled lines of one colour. */
public record ContourLines(PlacedField placed, ColourScale levels, Color colour, String label, boolean highsAndLows) {
    static final double WIDTH = 0.9;

    Isolines trace(Canvas canvas) {
        Surface drawn = Resampling.forDrawing(placed.surface());
        Map<Double, List<Polyline>> lines = new LinkedHashMap<>();
        for (double level : levels.levels()) {
            Monitor.checkCancelled();
            if (levels.hasIsoline(level)) {
                lines.put(level, canvas.onScreen(new Contour(drawn, level).isolines(), placed.toAxes()));
            }
        }
        return new Isolines(canvas, placed, levels, lines, colour);
    }

    LegendItem key() {
        return new LegendItem(
                Theme.fitted(label, Theme.TEXT, 260),
                null,
                null,
                null,
                new Line2D.Double(-9, 0, 9, 0),
                Theme.pen(WIDTH),
                colour);
    }
}
