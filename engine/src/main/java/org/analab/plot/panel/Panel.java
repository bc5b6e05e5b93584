package org.analab.plot.panel;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.analab.core.Monitor;
import org.analab.plot.colour.ColourRequest;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.drawing.Theme;
import org.analab.plot.map.ContourLines;
import org.analab.plot.map.MapLayers;
import org.analab.plot.option.Options;
import org.analab.plot.view.Canvas;
import org.analab.plot.view.Graticule;
import org.analab.plot.view.View;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/**
 * One frame of a figure.
 *
 * @param series in the coordinates of the view's axes
 * @param shading null if nothing in it is coloured by value
 * @param keys the entries of its legend
 */
public record Panel(
        String title,
        View view,
        @Nullable MapLayers layers,
        List<Series> series,
        @Nullable ColourRequest shading,
        List<LegendItem> keys) {

    /** Adds the series, given in the coordinates that users give, and reads the options that any panel has. */
    public static Panel of(
            String title,
            View view,
            @Nullable MapLayers beneath,
            List<Series> series,
            @Nullable ColourRequest shading,
            Options options) {
        List<Series> placed = new ArrayList<>();
        List<ContourLines> lines = new ArrayList<>();
        Overlay.in(options)
                .forEach(
                        overlay -> overlay.contours(view, lines.size(), options).ifPresent(lines::add));
        MapLayers layers = beneath == null ? null : beneath.with(lines);
        List<LegendItem> keys = new ArrayList<>(layers == null ? List.of() : layers.keys());
        for (Series one : Series.dressed(series, layers != null)) {
            placed.add(one.brokenAtSeam(view).placedIn(view));
            if (!one.label().isEmpty()) {
                keys.add(SeriesRenderer.key(one));
            }
        }
        ColourRequest coloured = shading;
        for (Series one : series) {
            coloured = coloured == null ? one.notes().shading() : coloured;
        }
        boolean legend = options.flag("legend", true);
        return new Panel(
                options.text("title").orElse(title), view, layers, placed, coloured, legend ? keys : List.of());
    }

    /** Draws it in an area. The colours are null if it has no shading. */
    void draw(Graphics2D graphics, Rectangle2D area, @Nullable ColourScale colours) {
        Canvas canvas = new Canvas(graphics, area, view);
        if (layers != null) {
            canvas.clipped(() -> layers.draw(canvas, colours == null ? ColourScale.UNUSED : colours));
        }
        Runnable axesAndSeries = () -> plot(canvas, colours).draw(graphics, area, null, null, null);
        View.Earth earth = view.earth();
        if (earth != null && view.isOutlined()) {
            canvas.clipped(axesAndSeries);
            new Graticule(canvas, earth).label();
        } else {
            axesAndSeries.run();
        }
        SeriesRenderer.writeTexts(canvas, series);
        Theme.stroke(graphics, canvas.frame(), Theme.BLACK, Theme.pen(0.8));
    }

    /** The axes and the series. No room is set aside for the axes, so they fall just outside the area. */
    private XYPlot plot(Canvas canvas, @Nullable ColourScale colours) {
        Rectangle2D area = canvas.area();
        XYPlot plot =
                new XYPlot(null, view.x().axis(area.getWidth(), true), view.y().axis(area.getHeight(), false), null);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(layers == null);
        plot.setRangeGridlinesVisible(layers == null);
        plot.setDomainGridlinePaint(Theme.GRID);
        plot.setRangeGridlinePaint(Theme.GRID);
        plot.setDomainGridlineStroke(Theme.pen(0.5));
        plot.setRangeGridlineStroke(Theme.pen(0.5));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        for (Series one : series) {
            Monitor.checkCancelled();
            SeriesRenderer.add(plot, view, SeriesThinning.of(one, canvas), colours);
        }
        return plot;
    }

    public Panel titled(String newTitle) {
        return new Panel(newTitle, view, layers, series, shading, keys);
    }

    public Panel withShading(ColourRequest newShading) {
        return new Panel(title, view, layers, series, newShading, keys);
    }

    public Panel withView(View newView) {
        return new Panel(title, newView, layers, series, shading, keys);
    }
}
