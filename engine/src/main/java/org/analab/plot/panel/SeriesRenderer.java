package org.analab.plot.panel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.drawing.Marks;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Theme;
import org.analab.plot.panel.Series.Style;
import org.analab.plot.view.Canvas;
import org.analab.plot.view.View;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jspecify.annotations.Nullable;

/** Hands series to JFreeChart. */
final class SeriesRenderer {
    private static final float[][] DASHES = {{}, {5, 2.5f}, {1.5f, 1.5f}, {6, 2, 1.5f, 2}};

    private SeriesRenderer() {}

    static void add(XYPlot plot, View view, Series series, @Nullable ColourScale colours) {
        Series.Spreads spreads = series.spreads();
        boolean sideways = series.style() == Style.SIDEWAYS_BARS;
        if (series.style() == Style.AREA) {
            add(plot, area(series), series.select(new int[0]), spreads);
            return;
        }
        if (series.style().isBars()) {
            add(plot, bars(series), series, fromBase(series, view));
        }
        boolean xErrors =
                spreads.xLow().length > 0 && (sideways || !series.style().isBars());
        boolean yErrors = spreads.yLow().length > 0 && !sideways;
        if (xErrors || yErrors) {
            XYErrorRenderer errors = new XYErrorRenderer();
            errors.setDefaultShapesVisible(false);
            errors.setDrawXError(xErrors);
            errors.setDrawYError(yErrors);
            errors.setErrorPaint(series.style().isBars() ? Theme.BLACK : series.colour());
            errors.setErrorStroke(Theme.pen(0.8));
            errors.setCapLength(series.x().length > 60 ? 0 : 4);
            add(plot, errors, series, spreads);
        }
        if (!series.style().isBars()) {
            add(plot, lines(series, colours), series, spreads);
        }
    }

    private static void add(XYPlot plot, XYItemRenderer renderer, Series series, Series.Spreads spreads) {
        double[] x = series.x();
        double[] y = series.y();
        DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
        data.addSeries(0, new double[][] {
            x, or(spreads.xLow(), x), or(spreads.xHigh(), x), y, or(spreads.yLow(), y), or(spreads.yHigh(), y)
        });
        int index = plot.getDataset() == null ? 0 : plot.getDatasetCount();
        plot.setDataset(index, data);
        plot.setRenderer(index, renderer);
    }

    private static double[] or(double[] ends, double[] middles) {
        return ends.length == 0 ? middles : ends;
    }

    private static Series.Spreads fromBase(Series series, View view) {
        double[] base = new double[series.x().length];
        Arrays.fill(base, series.base(view));
        Series.Spreads own = series.spreads();
        return series.style() == Style.SIDEWAYS_BARS
                ? new Series.Spreads(base, series.x(), own.yLow(), own.yHigh())
                : new Series.Spreads(own.xLow(), own.xHigh(), base, series.y());
    }

    private static XYItemRenderer bars(Series series) {
        XYBarRenderer bars = new XYBarRenderer();
        bars.setUseYInterval(true);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, fill(series));
        bars.setDrawBarOutline(series.style() == Style.HISTOGRAM);
        bars.setSeriesOutlinePaint(0, Color.WHITE);
        bars.setSeriesOutlineStroke(0, Theme.pen(0.5));
        return bars;
    }

    private static XYItemRenderer area(Series series) {
        Polyline outline = new Polyline();
        IntStream.range(0, series.x().length).forEach(p -> outline.add(series.x()[p], series.y()[p]));
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        for (Polyline piece : outline.pieces()) {
            double[] corners = new double[2 * piece.size()];
            Arrays.setAll(corners, c -> c % 2 == 0 ? piece.x(c / 2) : piece.y(c / 2));
            renderer.addAnnotation(new XYPolygonAnnotation(corners, null, null, fill(series)), Layer.BACKGROUND);
        }
        return renderer;
    }

    private static XYItemRenderer lines(Series series, @Nullable ColourScale colours) {
        double[] values = series.notes().values();
        XYLineAndShapeRenderer lines =
                new XYLineAndShapeRenderer(
                        series.style() != Style.POINTS, series.style().hasMarks()) {
                    @Override
                    public Paint getItemFillPaint(int row, int item) {
                        return colours == null || values.length == 0 ? series.colour() : colours.of(values[item]);
                    }
                };
        lines.setDrawSeriesLineAsPath(true);
        lines.setUseFillPaint(true);
        lines.setUseOutlinePaint(true);
        lines.setDrawOutlines(series.x().length < 1000);
        lines.setSeriesPaint(0, series.colour());
        lines.setSeriesStroke(0, pen(series));
        lines.setSeriesShape(0, mark(series));
        lines.setSeriesOutlinePaint(0, edge(series));
        lines.setSeriesOutlineStroke(0, Theme.pen(0.45));
        return lines;
    }

    private static Color fill(Series series) {
        return Theme.faded(
                series.colour(), series.style() == Style.AREA ? 0.2 : series.style() == Style.HISTOGRAM ? 0.65 : 0.9);
    }

    private static Color edge(Series series) {
        return series.notes().values().length > 0 || series.look().mark() != null ? Theme.BLACK : Color.WHITE;
    }

    /** Dashed lines take turns at the patterns, as do plain ones once the colours are used up. */
    private static BasicStroke pen(Series series) {
        int order = series.look().order();
        int dashes = series.style() == Style.DASHED ? 1 + Math.max(0, order - 1) % 3 : order / Theme.SERIES.size();
        return Theme.pen(
                series.style() == Style.OUTLINE ? 0.9 : series.x().length > 800 ? 1 : 1.5,
                DASHES[dashes % DASHES.length]);
    }

    private static Shape mark(Series series) {
        double radius = Math.max(
                1, Math.min(series.style() == Style.BOTH ? 2.7 : 3.2, 9 / Math.pow(series.x().length + 1.0, 0.25)));
        return Objects.requireNonNullElse(
                series.look().mark(), Marks.nth(series.look().order(), radius));
    }

    static LegendItem key(Series series) {
        boolean block = series.style().isBars() || series.style() == Style.AREA;
        Shape ownMark = Objects.requireNonNullElse(
                series.look().mark(), Marks.nth(series.look().order(), 3));
        Shape shape = block ? new Rectangle2D.Double(-8, -4, 16, 8) : ownMark;
        return new LegendItem(
                Theme.fitted(series.label(), Theme.TEXT, 260),
                null,
                null,
                null,
                block || series.style().hasMarks(),
                shape,
                true,
                block ? fill(series) : series.colour(),
                !block,
                edge(series),
                Theme.pen(0.45),
                true,
                new Line2D.Double(-9, 0, 9, 0),
                pen(series),
                block || series.style() == Style.POINTS ? new Color(0, true) : series.colour());
    }

    /** Writes the texts of the points where they do not collide. */
    static void writeTexts(Canvas canvas, List<Series> all) {
        for (Series series : all) {
            List<String> texts = series.notes().texts();
            IntFunction<double[]> at = p -> canvas.toScreen(series.x()[p], series.y()[p]);
            IntStream.range(0, texts.size()).forEach(p -> canvas.occupy(at.apply(p), 2.5));
            for (int p = 0; p < texts.size(); p++) {
                String text = texts.get(p);
                canvas.labelBeside(at.apply(p), text, Theme.SMALL, 4.5, true)
                        .ifPresent(box -> Theme.centred(
                                canvas.g(), text, Theme.SMALL, Theme.BLACK, box.getCenterX(), box.getCenterY()));
            }
        }
    }
}
