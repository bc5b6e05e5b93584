package org.analab.plot.colour;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.analab.plot.drawing.Theme;
import org.jfree.chart.ui.RectangleEdge;

/** The bar beside a panel that says which value each colour stands for. */
public final class ColourBar {
    private static final double BAR = 12;
    private static final double GAP = 12;

    private ColourBar() {}

    /** The room that the bar takes beside a panel of this height. */
    public static double width(ColourScale colours, double height) {
        return GAP + BAR + colours.scale().depth(height, false);
    }

    /** Draws the bar to the right of x, with a point at each end that the values pass. */
    public static void draw(Graphics2D g, ColourScale colours, double x, double top, double height) {
        boolean above = colours.isOpenAbove();
        boolean below = colours.isOpenBelow();
        int levels = colours.levels().length;
        Rectangle2D bar = new Rectangle2D.Double(
                x + GAP, top + (above ? BAR : 0), BAR, height - (above ? BAR : 0) - (below ? BAR : 0));
        Path2D outline = new Path2D.Double();
        outline.moveTo(bar.getMinX(), bar.getMinY());
        outline.lineTo(bar.getCenterX(), top);
        outline.lineTo(bar.getMaxX(), bar.getMinY());
        outline.lineTo(bar.getMaxX(), bar.getMaxY());
        outline.lineTo(bar.getCenterX(), top + height);
        outline.lineTo(bar.getMinX(), bar.getMaxY());
        outline.closePath();
        Graphics2D inside = (Graphics2D) g.create();
        inside.clip(outline);
        for (int band = 0; band <= levels; band++) {
            double start = band == 0 ? top + height : bar.getMaxY() - bar.getHeight() * (band - 1) / (levels - 1);
            Theme.fill(inside, new Rectangle2D.Double(bar.getX(), top, BAR, start - top), colours.ofBand(band));
        }
        inside.dispose();
        Theme.stroke(g, outline, Theme.BLACK, Theme.pen(0.7));
        colours.scale().axis(bar.getHeight(), false).draw(g, bar.getMaxX(), bar, bar, RectangleEdge.RIGHT, null);
    }
}
