package org.analab.plot;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.analab.grid.Position;
import org.analab.plot.drawing.Span;
import org.analab.plot.panel.Layout;
import org.analab.plot.panel.Panel;
import org.analab.plot.view.Canvas;

/** Links the pixels of a figure to the positions on its first map, for a window in which one can point at it. */
public final class MapPixels {
    private final Canvas canvas;
    private final AffineTransform toPixels;
    private final Span colours;

    private MapPixels(Figure figure) {
        Layout layout = figure.layout();
        canvas = Canvas.measuring(layout.area(0), layout.panels().get(0).view());
        toPixels = figure.fitting(figure.width(), figure.height());
        colours = Span.of(Objects.requireNonNull(layout.colours(0)).levels());
    }

    /** Empty unless the figure is one coloured map. */
    public static Optional<MapPixels> of(Figure figure) {
        List<Panel> panels = figure.layout().panels();
        boolean map = panels.size() == 1
                && panels.get(0).view().toWorld() != null
                && panels.get(0).shading() != null;
        return map ? Optional.of(new MapPixels(figure)) : Optional.empty();
    }

    /** Longitude and latitude, or x and y; empty outside the frame. */
    public Optional<Position> positionAt(double x, double y) {
        double[] point = {
            (x - toPixels.getTranslateX()) / toPixels.getScaleX(), (y - toPixels.getTranslateY()) / toPixels.getScaleY()
        };
        return Optional.of(point)
                .filter(canvas::shows)
                .map(at -> canvas.toWorld(at[0], at[1]))
                .map(at -> new Position(at[0], at[1], 0));
    }

    public Point2D pixelOf(double worldX, double worldY) {
        double[] point = canvas.place(worldX, worldY);
        return toPixels.transform(new Point2D.Double(point[0], point[1]), null);
    }

    /** The ends of its colour scale. */
    public List<Double> range() {
        return List.of(colours.low(), colours.high());
    }
}
