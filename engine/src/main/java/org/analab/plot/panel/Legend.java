package org.analab.plot.panel;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.View;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** The key to a panel's series or a figure's marks. */
final class Legend {
    private static final int MOST_KEYS = 24;
    private static final double INSET = 6;
    private static final double[][] CORNERS = {{1, 0}, {0, 0}, {1, 1}, {0, 1}, {1, 0.5}, {0, 0.5}, {0.5, 0}, {0.5, 1}};

    private final LegendTitle block;
    private final double width;
    private final double height;

    /** A boxed column, or else rows no wider than this. */
    Legend(List<LegendItem> keys, boolean boxed, double widest) {
        LegendItemCollection items = new LegendItemCollection();
        keys.stream().limit(MOST_KEYS).forEach(items::add);
        if (keys.size() > MOST_KEYS) {
            items.add(new LegendItem("and " + (keys.size() - MOST_KEYS) + " more", Color.WHITE));
        }
        block = new LegendTitle(() -> items);
        block.setPosition(boxed ? RectangleEdge.RIGHT : RectangleEdge.BOTTOM);
        block.setItemFont(Theme.TEXT);
        block.setItemPaint(Theme.BLACK);
        block.setItemLabelPadding(new RectangleInsets(1, 3, 1, boxed ? 2 : 10));
        if (boxed) {
            block.setBackgroundPaint(Theme.faded(Color.WHITE, 0.9));
            block.setFrame(new BlockBorder(0.5, 0.5, 0.5, 0.5, Theme.MASK));
            block.setPadding(2, 3, 2, 2);
        }
        Graphics2D g = Theme.smooth(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics());
        var size = block.arrange(g, new RectangleConstraint(new Range(0, widest), new Range(0, 1e4)));
        g.dispose();
        width = size.width;
        height = size.height;
    }

    double height() {
        return height;
    }

    void drawCentred(Graphics2D g, double x, double top) {
        block.draw(g, new Rectangle2D.Double(x - width / 2, top, width, height));
    }

    /** The top middle of a place in the panel where it hides nothing, if there is one. */
    Optional<double[]> freePlace(Panel panel, Rectangle2D area) {
        for (double[] corner : CORNERS) {
            double x = INSET + corner[0] * (area.getWidth() - width - 2 * INSET);
            double y = INSET + corner[1] * (area.getHeight() - height - 2 * INSET);
            Span across = new Span((x - 3) / area.getWidth(), (x + width + 3) / area.getWidth());
            Span up = new Span(1 - (y + height + 3) / area.getHeight(), 1 - (y - 3) / area.getHeight());
            Span xs = panel.view().x().span();
            Span ys = panel.view().y().span();
            Rectangle2D box = new Rectangle2D.Double(
                    xs.at(across.low()), ys.at(up.low()), across.length() * xs.length(), up.length() * ys.length());
            if (x >= 0 && y >= 0 && panel.series().stream().noneMatch(series -> touches(series, panel.view(), box))) {
                return Optional.of(new double[] {area.getX() + x + width / 2, area.getY() + y});
            }
        }
        return Optional.empty();
    }

    private static boolean touches(Series series, View view, Rectangle2D box) {
        double[] x = series.x();
        double[] y = series.y();
        Series.Spreads ends = series.spreads();
        boolean joined =
                series.style() != Series.Style.POINTS && !series.style().isBars();
        for (int p = 0; p < x.length; p++) {
            Span xs = ends.xLow().length == 0 ? Span.of(x[p]) : Span.of(ends.xLow()[p], ends.xHigh()[p]);
            Span ys = ends.yLow().length == 0 ? Span.of(y[p]) : Span.of(ends.yLow()[p], ends.yHigh()[p]);
            if (series.style() == Series.Style.SIDEWAYS_BARS) {
                xs = xs.union(Span.of(series.base(view)));
            } else if (series.style().isBars()) {
                ys = ys.union(Span.of(series.base(view)));
            }
            boolean covers = xs.high() >= box.getMinX()
                    && xs.low() <= box.getMaxX()
                    && ys.high() >= box.getMinY()
                    && ys.low() <= box.getMaxY();
            boolean linked = joined && p > 0 && !Double.isNaN(x[p] + y[p] + x[p - 1] + y[p - 1]);
            if (covers || (linked && box.intersectsLine(x[p - 1], y[p - 1], x[p], y[p]))) {
                return true;
            }
        }
        return false;
    }
}
