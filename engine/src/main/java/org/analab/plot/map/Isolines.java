package org.analab.plot.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.Canvas;
import org.analab.plot.view.PlacedField;
import org.jspecify.annotations.Nullable;

/** Isolines with their values written along them, where they run straight and there is room. */
final class Isolines {
    /** How straight a line must be under a label, as its chord over its length, and how far an equal label must be. */
    private record Rule(double straightness, double apart) {}

    private static final Rule STRAIGHT = new Rule(0.975, 170);
    private static final Rule CURVED = new Rule(0.93, 50);

    private static final double STEP = 4;
    /** Shorter lines would only speckle the map. */
    private static final double SHORTEST = 12;

    /** On a steeper line a label that reads both ways stands upright, since a 9 on its side could be a 6,
     * and a minus sign a piece of the line. */
    private static final double STEEPEST = Math.toRadians(40);

    private static final Pattern TURNABLE = Pattern.compile("−.*|\\d\\d?|(?=.*[69])[01689]{3}");

    private record Label(String text, double x, double y, double angle) {}

    private final Canvas canvas;
    private final PlacedField field;
    private final ColourScale scale;
    private final Map<Double, List<Polyline>> lines;
    private final @Nullable Color colour;
    private final List<Label> labels = new ArrayList<>();

    /** With no colour they are the faint edges of a map's own bands. */
    Isolines(
            Canvas canvas,
            PlacedField field,
            ColourScale scale,
            Map<Double, List<Polyline>> lines,
            @Nullable Color colour) {
        this.canvas = canvas;
        this.field = field;
        this.scale = scale;
        this.lines = lines;
        this.colour = colour;
    }

    void placeLabels() {
        lines.forEach((level, pieces) -> pieces.forEach(line -> {
            int before = labels.size();
            Polyline even = evenly(line);
            label(even, scale.label(level), STRAIGHT);
            // A line over another field has no colours to tell its value.
            if (labels.size() == before && colour != null) {
                label(even, scale.label(level), CURVED);
            }
        }));
    }

    /** The line at equal steps. */
    private static Polyline evenly(Polyline line) {
        Polyline even = new Polyline();
        double ahead = 0;
        for (int p = 1; p < line.size(); p++) {
            double length = line.stepTo(p);
            for (; ahead < length; ahead += STEP) {
                double t = ahead / length;
                even.add(
                        line.x(p - 1) + t * (line.x(p) - line.x(p - 1)),
                        line.y(p - 1) + t * (line.y(p) - line.y(p - 1)));
            }
            ahead -= length;
        }
        return even;
    }

    /** Tries the middle of the line first, and then ever farther from it. */
    private void label(Polyline line, String text, Rule rule) {
        if (line.size() < 14) {
            return;
        }
        Rectangle2D size = Canvas.box(text, Theme.SMALL, 0, 0);
        int half = (int) Math.ceil(size.getWidth() / 2 / STEP);
        for (int k = 0; k < line.size() - 2 * half - 4 && line.size() > 7 * half; k++) {
            int p = line.size() / 2 + (k % 2 == 0 ? k / 2 : -(k + 1) / 2);
            double dx = line.x(p + half) - line.x(p - half);
            double dy = line.y(p + half) - line.y(p - half);
            double chord = Math.sqrt(dx * dx + dy * dy);
            if (chord > rule.straightness * 2 * half * STEP && isFarFromOthers(text, line.x(p), line.y(p), rule)) {
                double slope = Math.atan(dy / dx);
                double angle =
                        Math.abs(slope) > STEEPEST && TURNABLE.matcher(text).matches() ? 0 : slope;
                double width = size.getWidth() * Math.cos(angle) + size.getHeight() * Math.abs(Math.sin(angle));
                double height = size.getWidth() * Math.abs(Math.sin(angle)) + size.getHeight() * Math.cos(angle);
                Rectangle2D box = new Rectangle2D.Double(line.x(p) - width / 2, line.y(p) - height / 2, width, height);
                boolean free = canvas.area().contains(box) && !Double.isNaN(field.at(canvas, line.x(p), line.y(p)));
                if (free && canvas.claim(box, colour != null)) {
                    labels.add(new Label(text, line.x(p), line.y(p), angle));
                    if (rule.equals(CURVED)) {
                        return;
                    }
                }
            }
        }
    }

    private boolean isFarFromOthers(String text, double x, double y, Rule rule) {
        for (Label label : labels) {
            double apart = label.text.equals(text) ? rule.apart : 24;
            if (Point2D.distanceSq(x, y, label.x, label.y) < apart * apart) {
                return false;
            }
        }
        return true;
    }

    void drawLines() {
        for (List<Polyline> pieces : lines.values()) {
            canvas.drawAroundLabels(
                    pieces.stream().filter(line -> line.length() > SHORTEST).toList(),
                    colour == null ? Theme.faded(Theme.BLACK, 0.4) : colour,
                    Theme.pen(colour == null ? 0.4 : ContourLines.WIDTH));
        }
    }

    void drawLabels(Function<double[], Color> ground) {
        for (Label label : labels) {
            Graphics2D turned = (Graphics2D) canvas.g().create();
            turned.rotate(label.angle, label.x, label.y);
            if (colour == null) {
                Color ink = Theme.faded(Theme.on(ground.apply(new double[] {label.x, label.y})), 0.85);
                Theme.centred(turned, label.text, Theme.SMALL_ITALIC, ink, label.x, label.y);
            } else {
                Theme.haloed(turned, label.text, Theme.SMALL, colour, label.x, label.y);
            }
            turned.dispose();
        }
    }
}
