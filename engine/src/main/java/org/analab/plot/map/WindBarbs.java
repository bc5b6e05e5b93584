package org.analab.plot.map;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.analab.plot.drawing.Marks;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.Canvas;
import org.jfree.chart.LegendItem;

/** The WMO's wind symbol: a staff towards where the wind comes from, with feathers on the side of low pressure. */
final class WindBarbs {
    static final double APART = 26;

    private static final double KNOT = 1852.0 / 3600;
    private static final double STAFF = 16;
    private static final double FEATHER = 6;
    private static final double GAP = 2.2;

    private WindBarbs() {}

    /** Keeps labels off the barbs, and returns the work of drawing them. The speeds are in m/s. */
    static Runnable place(Canvas canvas, List<WindArrows.Arrow> winds) {
        Path2D lines = new Path2D.Float();
        Path2D pennants = new Path2D.Float();
        for (WindArrows.Arrow wind : winds) {
            AffineTransform turn = AffineTransform.getTranslateInstance(wind.at()[0], wind.at()[1]);
            turn.rotate(wind.angle());
            turn.scale(1, wind.southern() ? -1 : 1);
            Path2D filled = new Path2D.Float();
            lines.append(symbol(wind.speed() / KNOT, filled).getPathIterator(turn), false);
            pennants.append(filled.getPathIterator(turn), false);
            canvas.occupy(wind.at(), 4);
        }
        return () -> {
            Theme.stroke(canvas.g(), lines, Theme.BLACK, Theme.pen(0.7));
            Theme.fill(canvas.g(), pennants, Theme.BLACK);
        };
    }

    /** For a wind from the left in the northern hemisphere, to the nearest 5 knots. A calm is a ring. */
    static Path2D symbol(double knots, Path2D pennants) {
        long fives = Math.min(50, Math.round(knots / 5));
        Path2D lines = new Path2D.Float();
        if (fives == 0) {
            lines.append(Marks.circle(0, 0, 1.6), false);
            return lines;
        }
        double x = -STAFF / 2;
        lines.append(new Line2D.Double(STAFF / 2, 0, x, 0), false);
        for (; fives >= 10; fives -= 10, x += fives < 10 ? 2.2 * GAP : 1.4 * GAP) {
            pennants.moveTo(x, 0);
            pennants.lineTo(x, -FEATHER);
            pennants.lineTo(x + 1.4 * GAP, 0);
            pennants.closePath();
        }
        // A lone half feather stands in from the end, so that it is not taken for a whole one.
        for (x += knots < 7.5 ? GAP : 0; fives > 0; fives -= 2, x += GAP) {
            double length = fives == 1 ? FEATHER / 2 : FEATHER;
            lines.append(new Line2D.Double(x, 0, x - 0.35 * length, -length), false);
        }
        return lines;
    }

    static LegendItem key() {
        return new LegendItem(
                "wind of 15 knots", null, null, null, symbol(15, new Path2D.Float()), Theme.pen(0.7), Theme.BLACK);
    }
}
