package org.analab.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Meridians and parallels, for maps on which they do not run straight from the ticks. */
final class Graticule {
    private static final int POINTS = 120;

    private Graticule() {}

    static double lonStep(View.Earth earth) {
        return earth.lons().length() > 300 ? 30 : Ticks.degreeStep(earth.lons().length() / 9);
    }

    static double latStep(View.Earth earth) {
        return Ticks.degreeStep(earth.lats().length() / 7);
    }

    static void draw(Canvas canvas, View.Earth earth) {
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
        canvas.drawAroundLabels(canvas.fromWorld(lines), Ink.faded(Ink.BLACK, 0.4), Ink.pen(0.4, 1, 2));
    }

    private static Polyline line(Span lons, Span lats) {
        Polyline line = new Polyline();
        for (int p = 0; p <= POINTS; p++) {
            line.add(lons.at(p / (double) POINTS), lats.at(p / (double) POINTS));
        }
        return line;
    }

    /** Longitudes round the rim of a polar map, and latitudes along one meridian. */
    static void labelRound(Canvas canvas, View.Earth earth) {
        Rectangle2D frame = canvas.frame().getBounds2D();
        double rim = earth.lats().low() > 0 ? earth.lats().low() : earth.lats().high();
        for (int lon = -150; lon <= 180; lon += 30) {
            double[] at = canvas.place(lon, rim);
            String text = Ticks.longitude(lon);
            double x = at[0] + (at[0] - frame.getCenterX()) / frame.getWidth() * (Ink.width(text, Ink.SMALL) + 8);
            double y = at[1] + (at[1] - frame.getCenterY()) / frame.getHeight() * 18;
            Ink.centred(canvas.g(), text, Ink.SMALL, Ink.BLACK, x, y);
        }
        for (double lat : Ticks.multiples(earth.lats().padded(-0.05), latStep(earth))) {
            double[] at = canvas.place(165, lat);
            canvas.plaque(
                    Canvas.box(Ticks.latitude(lat), Ink.SMALL, at[0], at[1]), Ticks.latitude(lat), Ink.SMALL, Ink.GREY);
        }
    }
}
