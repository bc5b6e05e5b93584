package org.analab.plot.view;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.analab.plot.axis.Ticks;
import org.analab.plot.drawing.Mapping;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;

/** Meridians and parallels, for maps on which they do not run straight from the ticks. */
public final class Graticule {
    private static final int POINTS = 120;

    private record Label(String text, Rectangle2D box) {}

    private final Canvas canvas;
    private final View.Earth earth;
    private final double lonStep;
    private final double latStep;

    public Graticule(Canvas canvas, View.Earth earth) {
        this.canvas = canvas;
        this.earth = earth;
        if (canvas.view().isOutlined()) {
            double rim = length(earth.lons(), Span.of(earth.rim()));
            double side = length(Span.of(earth.lons().at(0.5)), earth.lats());
            lonStep = Math.min(60, Ticks.degreeStep(earth.lons().length() * Math.max(1 / 12.0, 44 / rim)));
            latStep = Math.min(30, Ticks.degreeStep(earth.lats().length() * 38 / side));
        } else {
            lonStep = lonStep(earth);
            latStep = latStep(earth);
        }
    }

    static double lonStep(View.Earth earth) {
        return earth.lons().length() > 300 ? 30 : Ticks.degreeStep(earth.lons().length() / 9);
    }

    static double latStep(View.Earth earth) {
        return Ticks.degreeStep(earth.lats().length() / 7);
    }

    private double length(Span lons, Span lats) {
        return canvas.fromWorld(List.of(line(lons, lats))).get(0).length();
    }

    public void draw() {
        double beyond = earth.net() == View.Net.CURVED ? 0.02 : 0;
        Span lats = earth.lats().padded(beyond);
        Span lons = earth.region().isRing() ? earth.lons() : earth.lons().padded(beyond);
        List<Polyline> lines = new ArrayList<>();
        for (double lon : Ticks.multiples(new Span(lons.low(), Math.min(lons.high(), lons.low() + 359)), lonStep)) {
            lines.add(line(Span.of(lon), new Span(Math.max(-90, lats.low()), Math.min(90, lats.high()))));
        }
        for (double lat : Ticks.multiples(earth.lats(), latStep)) {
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

    /** The room that a panel of this size takes with the degrees round it. Its own corner is at the origin. */
    public static Rectangle2D bounds(View view, double width, double height) {
        Rectangle2D bounds = new Rectangle2D.Double(0, 0, width, height);
        View.Earth earth = view.earth();
        if (earth != null && view.isOutlined()) {
            new Graticule(Canvas.measuring(bounds.getBounds2D(), view), earth)
                    .labels()
                    .forEach(label -> bounds.add(label.box));
        }
        return bounds;
    }

    /** Writes the degrees round an outlined map. A round one has its latitudes along a meridian. */
    public void label() {
        for (Label label : labels()) {
            Theme.centred(
                    canvas.g(), label.text, Theme.TEXT, Theme.BLACK, label.box.getCenterX(), label.box.getCenterY());
        }
        for (double lat :
                earth.net() == View.Net.ROUND ? Ticks.multiples(earth.lats().padded(-0.05), latStep) : new double[0]) {
            double[] at = canvas.place(earth.lons().high() - lonStep / 2, lat);
            Theme.haloed(canvas.g(), Ticks.latitude(lat), Theme.SMALL, Theme.BLACK, at[0], at[1]);
        }
    }

    private List<Label> labels() {
        List<Label> labels = new ArrayList<>();
        double rim = earth.rim();
        if (length(earth.lons(), Span.of(rim)) > 30) {
            for (double lon : Ticks.multiples(earth.lons(), lonStep)) {
                add(
                        labels,
                        Ticks.longitude(lon),
                        new double[] {lon, rim},
                        rim == earth.lats().low() ? 1 : -1,
                        0);
            }
        }
        for (double lat : earth.net() == View.Net.ROUND ? new double[0] : Ticks.multiples(earth.lats(), latStep)) {
            if (Math.abs(lat) < 90) {
                add(labels, Ticks.latitude(lat), new double[] {earth.lons().low(), lat}, 0, -1);
            }
        }
        return labels;
    }

    /** Adds a label outside the edge, which runs so many degrees east and north with the map on its left. */
    private void add(List<Label> labels, String text, double[] position, double east, double north) {
        Mapping toScreen = canvas.view().fromWorld().then(canvas::toScreen);
        double[] at = toScreen.apply(position[0], position[1]);
        double[] on = toScreen.apply(position[0] + 1e-5 * east, position[1] + 1e-5 * north);
        double angle = Math.atan2(on[0] - at[0], at[1] - on[1]);
        Rectangle2D size = Canvas.box(text, Theme.TEXT, 0, 0);
        double across = Math.abs(Math.cos(angle)) * size.getWidth() + Math.abs(Math.sin(angle)) * size.getHeight();
        double distance = 3 + across / 2;
        Rectangle2D box =
                Canvas.box(text, Theme.TEXT, at[0] + distance * Math.cos(angle), at[1] + distance * Math.sin(angle));
        if (labels.stream().noneMatch(other -> other.box.intersects(box))) {
            labels.add(new Label(text, box));
        }
    }
}
