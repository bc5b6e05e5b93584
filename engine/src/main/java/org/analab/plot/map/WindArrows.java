package org.analab.plot.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Position;
import org.analab.plot.axis.Ticks;
import org.analab.plot.drawing.Theme;
import org.analab.plot.option.Options;
import org.analab.plot.view.Canvas;

/** Arrows for the wind at even steps across a map. On the earth, u blows eastward and v northward. */
public record WindArrows(Field u, Field v, boolean asBarbs) {
    private static final double APART = 19;
    private static final double LONGEST = 21;

    /** The angle is the direction on the screen in which the air moves. */
    record Arrow(double[] at, double angle, double speed, boolean southern) {}

    public static WindArrows of(Field u, Field v) {
        return new WindArrows(u, v.inUnits(u.getUnits()), false);
    }

    /** As barbs if the options ask for them. */
    public WindArrows drawnAs(Options options) {
        if (!options.flag("barbs", false)) {
            return this;
        }
        if (u.getUnits().isEmpty() || !Units.convertible(u.getUnits(), "m/s")) {
            throw new AnalabException(
                    "Barbs count knots, but the wind " + Text.quote(u.getName()) + " has no units of speed.",
                    "Give it units: 'm/s' where it is declared, or remove barbs:.");
        }
        return new WindArrows(u.inUnits("m/s"), v.inUnits("m/s"), true);
    }

    /** Keeps labels off the arrows, and returns the work of drawing them. */
    Runnable place(Canvas canvas) {
        List<Arrow> arrows = arrows(canvas, asBarbs ? WindBarbs.APART : APART);
        if (asBarbs) {
            return WindBarbs.place(canvas, arrows);
        }
        double fastest = arrows.stream().mapToDouble(Arrow::speed).max().orElse(0);
        Path2D path = new Path2D.Float();
        for (Arrow arrow : arrows) {
            double length = LONGEST * arrow.speed / fastest;
            append(path, arrow.at, arrow.angle, length);
            for (double along = -length / 2; along <= length / 2 && length > 5; along += 2) {
                canvas.occupy(
                        new double[] {
                            arrow.at[0] + along * Math.cos(arrow.angle), arrow.at[1] + along * Math.sin(arrow.angle)
                        },
                        0.5);
            }
        }
        return () -> {
            if (fastest > 0) {
                Theme.stroke(canvas.g(), path, Theme.BLACK, Theme.pen(0.85));
                double round = Ticks.roundStep(fastest / 2.5);
                drawKey(canvas, Text.number(round) + " " + Units.display(u.getUnits()), LONGEST * round / fastest);
            }
        };
    }

    private List<Arrow> arrows(Canvas canvas, double apart) {
        Rectangle2D area = canvas.area();
        int columns = (int) Math.max(1, area.getWidth() / apart);
        int rows = (int) Math.max(1, area.getHeight() / apart);
        List<Arrow> arrows = new ArrayList<>();
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                double[] at = {
                    area.getX() + area.getWidth() * (i + 0.5) / columns,
                    area.getY() + area.getHeight() * (j + 0.5) / rows
                };
                if (canvas.shows(at)) {
                    arrow(canvas, at)
                            .filter(arrow -> Double.isFinite(arrow.speed))
                            .ifPresent(arrows::add);
                }
            }
        }
        return arrows;
    }

    /** Points where the air goes on the screen, whatever the map does to directions. */
    private Optional<Arrow> arrow(Canvas canvas, double[] at) {
        Grid grid = u.getGrid();
        double[] world = canvas.toWorld(at[0], at[1]);
        return grid.locate(new Position(world[0], world[1], 0)).map(location -> {
            double east = u.at(location);
            double north = v.at(location);
            double speed = Math.hypot(east, north);
            double step =
                    speed == 0 ? 0 : (grid.isGeographic() ? 1e-4 : grid.xAxis().step()) / speed;
            double narrowing = grid.isGeographic() ? Math.cos(Math.toRadians(world[1])) : 1;
            double[] to = canvas.place(world[0] + step * east / narrowing, world[1] + step * north);
            return new Arrow(
                    at,
                    Math.atan2(to[1] - at[1], to[0] - at[0]),
                    narrowing < 1e-3 ? Double.NaN : speed,
                    grid.isGeographic() && world[1] < 0);
        });
    }

    private static void append(Path2D path, double[] middle, double angle, double length) {
        if (length < 1.2) {
            return;
        }
        double x = middle[0] + length / 2 * Math.cos(angle);
        double y = middle[1] + length / 2 * Math.sin(angle);
        double head = Math.min(4.2, 0.5 * length);
        path.moveTo(2 * middle[0] - x, 2 * middle[1] - y);
        path.lineTo(x, y);
        path.moveTo(x - head * Math.cos(angle - 0.4), y - head * Math.sin(angle - 0.4));
        path.lineTo(x, y);
        path.lineTo(x - head * Math.cos(angle + 0.4), y - head * Math.sin(angle + 0.4));
    }

    private static void drawKey(Canvas canvas, String text, double length) {
        Rectangle2D area = canvas.area();
        double width = length + Theme.width(text, Theme.TEXT) + 14;
        Rectangle2D box = new Rectangle2D.Double(area.getMaxX() - width - 4, area.getMaxY() - 20, width, 16);
        Graphics2D g = (Graphics2D) canvas.g().create();
        // An outlined map has room for the key in the corner outside it.
        g.setClip(area);
        Theme.fill(g, box, Color.WHITE);
        Theme.stroke(g, box, Theme.GREY, Theme.pen(0.5));
        Path2D arrow = new Path2D.Float();
        append(arrow, new double[] {box.getX() + 5 + length / 2, box.getCenterY()}, 0, length);
        Theme.stroke(g, arrow, Theme.BLACK, Theme.pen(0.75));
        Theme.centred(g, text, Theme.TEXT, Theme.BLACK, box.getCenterX() + length / 2 + 3, box.getCenterY());
        g.dispose();
    }
}
