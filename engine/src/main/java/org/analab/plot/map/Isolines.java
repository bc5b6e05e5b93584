package org.analab.plot.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.Canvas;

/** Isolines with their values written along them, where they run straight and there is room. */
final class Isolines {
    private static final double APART = 170;
    private static final double STEP = 4;
    /** Shorter lines would only speckle the map. */
    private static final double SHORTEST = 12;

    private record Label(String text, double x, double y, double angle) {}

    private final Canvas canvas;
    private final FilledContours bands;
    private final Map<Double, List<Polyline>> lines;
    private final List<Label> labels = new ArrayList<>();

    Isolines(Canvas canvas, FilledContours bands, Map<Double, List<Polyline>> lines) {
        this.canvas = canvas;
        this.bands = bands;
        this.lines = lines;
    }

    void placeLabels() {
        lines.forEach((level, pieces) -> pieces.forEach(line -> label(evenly(line), bands.label(level))));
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
    private void label(Polyline line, String text) {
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
            if (chord > 0.975 * 2 * half * STEP && isFarFromOthers(text, line.x(p), line.y(p))) {
                double width = (size.getWidth() * Math.abs(dx) + size.getHeight() * Math.abs(dy)) / chord;
                double height = (size.getWidth() * Math.abs(dy) + size.getHeight() * Math.abs(dx)) / chord;
                Rectangle2D box = new Rectangle2D.Double(line.x(p) - width / 2, line.y(p) - height / 2, width, height);
                if (!Double.isNaN(bands.valueAt(line.x(p), line.y(p))) && canvas.claim(box, false)) {
                    labels.add(new Label(text, line.x(p), line.y(p), Math.atan(dy / dx)));
                }
            }
        }
    }

    private boolean isFarFromOthers(String text, double x, double y) {
        for (Label label : labels) {
            double apart = label.text.equals(text) ? APART : 24;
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
                    Theme.faded(Theme.BLACK, 0.5),
                    Theme.pen(0.45));
        }
    }

    void drawLabels() {
        for (Label label : labels) {
            Graphics2D turned = (Graphics2D) canvas.g().create();
            turned.rotate(label.angle, label.x, label.y);
            Color ink = Theme.faded(Theme.on(bands.colourAt(label.x, label.y)), 0.85);
            Theme.centred(turned, label.text, Theme.SMALL_ITALIC, ink, label.x, label.y);
            turned.dispose();
        }
    }
}
