package org.analab.plot.map;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.analab.core.Monitor;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.contour.Contour;
import org.analab.plot.contour.Resampling;
import org.analab.plot.contour.Surface;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.Canvas;
import org.analab.plot.view.PlacedField;

/** A surface as filled contours, and the isolines between them. */
final class FilledContours {
    /** Contours that cross more cells than this would blacken the map and swell its file, so pixels are coloured. */
    private static final int MOST_CROSSINGS = 120_000;

    private final Canvas canvas;
    private final PlacedField placed;
    private final Surface surface;
    private final ColourScale colours;
    private final Map<Double, List<Polyline>> isolines = new LinkedHashMap<>();

    FilledContours(Canvas canvas, PlacedField placed, ColourScale colours) {
        this.canvas = canvas;
        this.placed = placed;
        surface = placed.surface();
        this.colours = colours;
    }

    /** Fills the bands, and returns the isolines of each level on the screen. */
    Map<Double, List<Polyline>> fill() {
        Optional<Surface> mask = surface.mask();
        Surface drawn = Resampling.forDrawing(mask.isPresent() ? surface.spread() : surface);
        if (placed.inCells()
                || crossings(drawn) > MOST_CROSSINGS
                || mask.filter(FilledContours::isRagged).isPresent()) {
            colourPixels();
            return isolines;
        }
        Span values = Span.of(drawn.values());
        if (!values.isEmpty()) {
            contour(drawn, values);
        }
        return isolines;
    }

    /** Each band is painted over all that lie above it too, so that no seam shows between them. */
    private void contour(Surface drawn, Span values) {
        paint(new Contour(drawn, values.low()), colours.of(values.low()));
        for (double level : colours.levels()) {
            Monitor.checkCancelled();
            if (level > values.low() && level < values.high() && !values.isPoint()) {
                Contour contour = new Contour(drawn, level);
                paint(contour, colours.of(level));
                if (colours.hasIsoline(level)) {
                    isolines.put(level, canvas.onScreen(contour.isolines(), placed.toAxes()));
                }
            }
        }
    }

    /** Covers the masked points, and the ends of the isolines that run under them. */
    void coverMask() {
        surface.mask()
                .filter(mask -> !isRagged(mask) && !placed.inCells())
                .ifPresent(mask -> paint(new Contour(mask, 0.5), Theme.MASK));
    }

    private void paint(Contour contour, Color colour) {
        Path2D region = new Path2D.Float(Path2D.WIND_EVEN_ODD);
        for (Polyline ring : canvas.onScreen(contour.rings(), placed.toAxes())) {
            ring.appendTo(region);
        }
        Theme.fill(canvas.g(), region, colour);
    }

    private static boolean isRagged(Surface mask) {
        return crossings(mask, value -> value) > MOST_CROSSINGS;
    }

    private double crossings(Surface drawn) {
        return crossings(drawn, value -> Double.isNaN(value) ? Double.NaN : colours.band(value));
    }

    /** Estimated from some of the rows. */
    private static double crossings(Surface surface, DoubleUnaryOperator band) {
        int nx = surface.x().size();
        int stride = 1 + surface.y().size() / 20;
        double count = 0;
        for (int j = 0; j + 1 < surface.y().size(); j += stride) {
            for (int p = j * nx; p + 1 < (j + 1) * nx; p++) {
                double here = band.applyAsDouble(surface.values()[p]);
                double changes = Math.abs(band.applyAsDouble(surface.values()[p + 1]) - here)
                        + Math.abs(band.applyAsDouble(surface.values()[p + nx]) - here);
                count += Double.isNaN(changes) ? 0 : changes;
            }
        }
        return count * stride;
    }

    private void colourPixels() {
        BufferedImage image = canvas.blank();
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Rectangle2D area = canvas.area();
        int width = image.getWidth();
        for (int row = 0; row < image.getHeight(); row++) {
            Monitor.checkCancelled();
            double y = area.getY() + area.getHeight() * (row + 0.5) / image.getHeight();
            for (int column = 0; column < width; column++) {
                pixels[row * width + column] = placed.colourAt(
                                canvas, area.getX() + area.getWidth() * (column + 0.5) / width, y, colours::of)
                        .getRGB();
            }
        }
        canvas.cover(image);
    }
}
