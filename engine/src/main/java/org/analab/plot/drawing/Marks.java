package org.analab.plot.drawing;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The shapes that mark points. */
public final class Marks {
    private Marks() {}

    /** Series differ in shape as well as colour, so that they can be told apart in grey print. */
    public static Shape nth(int n, double radius) {
        return switch (n % 4) {
            case 0 -> circle(0, 0, radius);
            case 1 -> new Rectangle2D.Double(-0.9 * radius, -0.9 * radius, 1.8 * radius, 1.8 * radius);
            case 2 -> polygon(3, 0, 0, 1.35 * radius);
            default -> polygon(4, 0, 0, 1.25 * radius);
        };
    }

    public static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** With a corner at the top. */
    public static Shape polygon(int corners, double x, double y, double radius) {
        Polyline outline = new Polyline();
        for (int c = 0; c < corners; c++) {
            outline.add(
                    x + radius * Math.sin(2 * Math.PI * c / corners), y - radius * Math.cos(2 * Math.PI * c / corners));
        }
        return closed(outline);
    }

    public static Shape cross(double x, double y, double radius) {
        double[][] arm = {{0, 0.42}, {0.62, 1.04}, {1.04, 0.62}};
        Polyline outline = new Polyline();
        for (int quarter = 0; quarter < 4; quarter++) {
            for (double[] corner : arm) {
                outline.add(x + radius * corner[0], y + radius * corner[1]);
                double turned = corner[1];
                corner[1] = -corner[0];
                corner[0] = turned;
            }
        }
        return closed(outline);
    }

    private static Shape closed(Polyline outline) {
        Path2D path = new Path2D.Float();
        outline.appendTo(path);
        path.closePath();
        return path;
    }
}
