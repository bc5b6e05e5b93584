package org.analab.plot.map;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.core.Quantity;
import org.analab.grid.Sphere;
import org.analab.plot.axis.Ticks;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;
import org.analab.plot.option.Options;
import org.analab.plot.view.Canvas;
import org.analab.plot.view.Graticule;
import org.analab.plot.view.View;

/**
 * What tells a reader where a map is: the graticule, coasts, borders and a scale bar.
 *
 * @param scaleBar empty for one on a small region only, where the degrees say little
 */
public record Geography(boolean coast, boolean borders, Optional<Boolean> scaleBar) {
    public static final Geography NONE = new Geography(false, false, Optional.of(false));

    /** In points: smaller islands and lakes are left out. */
    private static final double SPECK = 2.5;
    /** The degrees to a point between which the borders of states are neither clutter nor too rough. */
    private static final Span STATES = new Span(0.002, 0.25);

    private static final double WIDEST_WITH_BAR = 300_000;

    static Geography of(Options options) {
        boolean coast = options.flag("coast", true);
        return new Geography(
                coast,
                options.flag("borders", coast),
                options.get("scaleBar").map(given -> options.flag("scaleBar", false)));
    }

    /** On the screen, as detailed as the map's scale needs. */
    public List<Polyline> shores(Canvas canvas) {
        return coast ? lines(canvas, "shores-" + detail(canvas), SPECK) : List.of();
    }

    private static String detail(Canvas canvas) {
        return canvas.degreesPerPoint() > 0.22 ? "110m" : canvas.degreesPerPoint() > 0.035 ? "50m" : "10m";
    }

    private static List<Polyline> lines(Canvas canvas, String layer, double smallest) {
        View.Earth earth = Objects.requireNonNull(canvas.view().earth());
        return canvas.fromWorld(
                NaturalEarth.within(layer, earth.lons(), earth.lats(), smallest * canvas.degreesPerPoint()));
    }

    /** Keeps labels off the coasts, the borders and the scale bar, and returns the work of drawing. It is faint beneath other lines. */
    Runnable place(Canvas canvas, boolean faint) {
        View.Earth earth = canvas.view().earth();
        if (earth == null) {
            return () -> {};
        }
        List<Polyline> shores = shores(canvas);
        List<Polyline> countries = borders ? lines(canvas, "borders-" + detail(canvas), 0) : List.of();
        canvas.noteShores(shores);
        canvas.noteShores(countries);
        bar(canvas).ifPresent(canvas::reserve);
        double width = canvas.area().getWidth() > 360 ? 0.7 : 0.55;
        double opacity = faint ? 0.65 : 1;
        return () -> {
            if (earth.net() != View.Net.SQUARE) {
                new Graticule(canvas, earth).draw();
            }
            double scale = canvas.degreesPerPoint();
            if (borders && STATES.contains(scale)) {
                canvas.drawAroundLabels(
                        lines(canvas, "states-50m", 0),
                        Theme.faded(Theme.BLACK, 0.65 * opacity),
                        Theme.pen(0.65 * width, 2.5f, 1.5f));
            }
            canvas.drawAroundLabels(
                    countries,
                    Theme.faded(Theme.BLACK, 0.7 * opacity),
                    Theme.pen((scale > STATES.high() ? 0.4 : 1) * width));
            canvas.drawAroundLabels(shores, Theme.faded(Theme.BLACK, opacity), Theme.pen(width));
        };
    }

    private static double metresPerPoint(Canvas canvas) {
        return Sphere.RADIUS * Math.toRadians(canvas.degreesPerPoint());
    }

    private static double barMetres(Canvas canvas) {
        return Ticks.roundStep(metresPerPoint(canvas) * canvas.area().getWidth() / 10);
    }

    /** Its room, as far into the lower left corner as the frame allows. */
    private Optional<Rectangle2D> bar(Canvas canvas) {
        Rectangle2D area = canvas.area();
        if (canvas.view().earth() == null
                || !scaleBar.orElse(metresPerPoint(canvas) * area.getWidth() < WIDEST_WITH_BAR)) {
            return Optional.empty();
        }
        double width = barMetres(canvas) / metresPerPoint(canvas) + 12;
        return IntStream.range(0, 40)
                .<Rectangle2D>mapToObj(step -> new Rectangle2D.Double(
                        area.getX() + 5 + step * area.getWidth() / 100,
                        area.getMaxY() - 27 - step * area.getHeight() / 100,
                        width,
                        22))
                .filter(canvas.frame()::contains)
                .findFirst();
    }

    void drawScaleBar(Canvas canvas) {
        bar(canvas).ifPresent(box -> {
            Theme.fill(canvas.g(), box, Theme.faded(Color.WHITE, 0.88));
            Theme.fill(
                    canvas.g(),
                    new Rectangle2D.Double(box.getX() + 6, box.getMaxY() - 6.5, box.getWidth() - 12, 2.5),
                    Theme.BLACK);
            Theme.centred(
                    canvas.g(),
                    Quantity.metres(barMetres(canvas)).inWords(),
                    Theme.TEXT,
                    Theme.BLACK,
                    box.getCenterX(),
                    box.getY() + 8);
        });
    }
}
