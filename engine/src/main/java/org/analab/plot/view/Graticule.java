package org.analab.plot.view;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.analab.plot.axis.Ticks;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;

/** Meridians and parallels, for maps on which they do not run straight from the ticks. */
public final class Graticule {
    private static final int POINTS = 120;

    private Graticule() {}

    static double lonStep(View.Earth earth) {
        return earth.lons().length() > 300 ? 30 : Ticks.degreeStep(earth.lons().length() / 9);
    }

    static double latStep(View.Earth earth) {
        return Ticks.degreeStep(earth.lats().length() / 7);
    }

    public static void draw(Canvas canvas, View.Earth earth) {
        Span lats = earth.lats().padded(0.02);
        Span lons = earth.lons().length() < 360 ? earth.lons().padded(0.02) : earth.lons();
        List<Polyline> lines = new ArrayList<>();
        for (double lon :
                Ticks.multiples(new Span(lons.low(), Math.min(lons.high(), lons.low() + 359)), lonStep(earth))) {
            lines.add(line(Span.of(lon), new Span(Math.max(-90, lats.low()), Math.min(90, lats.high()))));
        }
        for (double lat : Ticks.multiples(earth.lats(), latStep(earth))) {
            lines.add(line(lons, Span.of(lat)));
        }
        canvas.drawAroundLabels(canvas.fromWorld(lines), Theme.faded(Theme.BLACK, 0.4), Theme.pen(0.4, 1, 2));
    }

    private static Polyline line(Span lons, Span lats) {
        Polyline line = new Polyline();
        for (int p = 0; p <= POINTS; p++) {
            line.add(lons.at(p / (double) POINTS), lats.at(p / (double) POINTS));
        }
        return line;
    }

    /** Longitudes round the rim of a polar map, and latitudes along one meridian. */
    public static void labelRound(Canvas canvas, View.Earth earth) {
        Rectangle2D frame = canvas.frame().getBounds2D();
        double rim = earth.lats().low() > 0 ? earth.lats().low() : earth.lats().high();
        for (int lon = -150; lon <= 180; lon += 30) {
            double[] at = canvas.place(lon, rim);
            String text = Ticks.longitude(lon);
            double x = at[0] + (at[0] - frame.getCenterX()) / frame.getWidth() * (Theme.width(text, Theme.SMALL) + 8);
            double y = at[1] + (at[1] - frame.getCenterY()) / frame.getHeight() * 18;
            Theme.centred(canvas.g(), text, Theme.SMALL, Theme.BLACK, x, y);
        }
        for (double lat : Ticks.multiples(earth.lats().padded(-0.05), latStep(earth))) {
            double[] at = canvas.place(165, lat);
            canvas.plaque(
                    Canvas.box(Ticks.latitude(lat), Theme.SMALL, at[0], at[1]),
                    Ticks.latitude(lat),
                    Theme.SMALL,
                    Theme.GREY);
        }
    }
}
