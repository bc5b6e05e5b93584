package org.analab.plot.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Position;
import org.analab.plot.axis.Ticks;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.Canvas;

/** Arrows for the wind at some of a grid's points. On the earth, u blows eastward and v northward. */
public record WindArrows(Field u, Field v) {
    private static final double APART = 19;
    private static final double LONGEST = 21;

    private record Arrow(double[] at, double angle, double speed) {}

    public static WindArrows of(Field u, Field v) {
        return new WindArrows(u, v.inUnits(u.getUnits()));
    }

    /** Keeps labels off the arrows, and returns the work of drawing them. */
    Runnable place(Canvas canvas) {
        List<Arrow> arrows = arrows(canvas);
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

    private List<Arrow> arrows(Canvas canvas) {
        Grid grid = u.getGrid();
        boolean round = canvas.view().isRound();
        int strideX =
                (int) Math.max(1, Math.ceil(grid.nx() * APART / canvas.area().getWidth() / (round ? 3 : 1) - 0.15));
        int strideY =
                (int) Math.max(1, Math.ceil(grid.ny() * APART / canvas.area().getHeight() * (round ? 2 : 1) - 0.15));
        List<Arrow> arrows = new ArrayList<>();
        for (int j = (grid.ny() - 1) / 2 % strideY; j < grid.ny(); j += strideY) {
            for (int i = (grid.nx() - 1) / 2 % strideX; i < grid.nx(); i += strideX) {
                Arrow arrow = arrow(canvas, j * grid.nx() + i);
                boolean crowded = round
                        && arrows.stream()
                                .anyMatch(other ->
                                        Math.hypot(other.at[0] - arrow.at[0], other.at[1] - arrow.at[1]) < 0.8 * APART);
                if (Double.isFinite(arrow.angle + arrow.speed) && !crowded) {
                    arrows.add(arrow);
                }
            }
        }
        return arrows;
    }

    /** Points where the air goes on the screen, whatever the map does to directions. */
    private Arrow arrow(Canvas canvas, int cell) {
        Grid grid = u.getGrid();
        Position position = grid.position(cell);
        double speed = Math.hypot(u.getAt(cell), v.getAt(cell));
        double step = (grid.isGeographic() ? 1e-4 : grid.xAxis().step()) / speed;
        double narrowing = grid.isGeographic() ? Math.cos(Math.toRadians(position.y())) : 1;
        double[] from = canvas.place(position.x(), position.y());
        double[] to =
                canvas.place(position.x() + step * u.getAt(cell) / narrowing, position.y() + step * v.getAt(cell));
        return new Arrow(from, narrowing < 1e-3 ? Double.NaN : Math.atan2(to[1] - from[1], to[0] - from[0]), speed);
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
        // A round map has room for the key in the corner outside it.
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
