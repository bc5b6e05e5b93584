package org.analab.plot.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.analab.grid.Sphere;
import org.analab.linear.Vectors;
import org.analab.plot.drawing.Mapping;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Theme;
import org.jspecify.annotations.Nullable;

/** The inside of a panel while it is drawn. It keeps track of where the marks and labels are. */
public final class Canvas {
    private static final double TOLERANCE = 0.1;
    /** For each point, which makes the 300 dpi that journals ask for. */
    private static final double PRINTED_PIXELS = 300 / 72.0;

    private static final int[][] DIRECTIONS = {{1, -1}, {1, 0}, {0, -1}, {-1, -1}, {-1, 0}, {0, 1}, {1, 1}, {-1, 1}};

    private final @Nullable Graphics2D g;
    private final Rectangle2D area;
    private final View view;
    private final Shape frame;
    private final int width;
    private final BitSet taken = new BitSet();
    private final BitSet lettered = new BitSet();
    private final BitSet shores = new BitSet();

    public Canvas(@Nullable Graphics2D g, Rectangle2D area, View view) {
        this.g = g;
        this.area = area;
        this.view = view;
        width = (int) area.getWidth() + 2;
        View.Earth earth = view.earth();
        frame = earth != null && view.isOutlined() ? outline(earth) : area;
    }

    /** One that places things, and cannot draw them. */
    public static Canvas measuring(Rectangle2D area, View view) {
        return new Canvas(null, area, view);
    }

    private Shape outline(View.Earth earth) {
        Path2D path = new Path2D.Double();
        fromWorld(List.of(earth.outline())).get(0).appendTo(path);
        path.closePath();
        return path;
    }

    public Graphics2D g() {
        return Objects.requireNonNull(g);
    }

    public Rectangle2D area() {
        return area;
    }

    public View view() {
        return view;
    }

    public Shape frame() {
        return frame;
    }

    /** Does some drawing, of which nothing shows outside the frame. */
    public void clipped(Runnable drawing) {
        Shape outer = g().getClip();
        g().clip(frame);
        drawing.run();
        g().setClip(outer);
    }

    /** From the coordinates of the axes. */
    public double[] toScreen(double u, double v) {
        return new double[] {
            area.getX() + area.getWidth() * view.x().span().fraction(u),
            area.getMaxY() - area.getHeight() * view.y().span().fraction(v)
        };
    }

    /** From the screen to the coordinates of the axes, and on from there. */
    double[] toAxes(Mapping onward, double x, double y) {
        double u = view.x().span().at((x - area.getX()) / area.getWidth());
        return onward.apply(u, view.y().span().at((area.getMaxY() - y) / area.getHeight()));
    }

    /** The position at a point of a map, in the coordinates that users give. */
    public double[] toWorld(double x, double y) {
        return toAxes(Objects.requireNonNull(view.toWorld()), x, y);
    }

    /** The scale in the middle of a map of the earth, in degrees of a great circle. */
    public double degreesPerPoint() {
        double[] left = toWorld(area.getCenterX() - 0.5, area.getCenterY());
        double[] right = toWorld(area.getCenterX() + 0.5, area.getCenterY());
        double[] chord = Vectors.addTo(Sphere.up(left[0], left[1]), -1, Sphere.up(right[0], right[1]));
        return Math.toDegrees(Math.sqrt(Vectors.dot(chord, chord)));
    }

    /** Where a position as users give it is on the screen. */
    public double[] place(double x, double y) {
        double[] onAxes = view.place(x, y);
        return toScreen(onAxes[0], onAxes[1]);
    }

    public boolean shows(double[] point) {
        return frame.intersects(point[0] - 0.5, point[1] - 0.5, 1, 1);
    }

    public List<Polyline> fromWorld(List<Polyline> lines) {
        return onScreen(lines, view.fromWorld());
    }

    /** Lines on the screen, given the way from their coordinates to those of the axes. */
    public List<Polyline> onScreen(List<Polyline> lines, Mapping toAxes) {
        Mapping mapping = toAxes.then(this::toScreen);
        List<Polyline> mapped = new ArrayList<>();
        for (Polyline line : lines) {
            for (Polyline piece : line.mapped(mapping).pieces()) {
                mapped.add(piece.simplified(TOLERANCE));
            }
        }
        return mapped;
    }

    /** The room that a text takes with its middle at a point. */
    public static Rectangle2D box(String text, Font font, double x, double y) {
        double width = Theme.width(text, font) + (font.isBold() ? 5 : 3);
        double height = font.getSize2D() + (font.isBold() ? 3 : 1);
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    /** Finds and takes room for a label at this distance from a point. */
    public Optional<Rectangle2D> labelBeside(
            double[] point, String text, Font font, double distance, boolean evenOnShore) {
        Rectangle2D size = box(text, font, 0, 0);
        for (int attempt = 0; attempt < (evenOnShore ? 2 : 1) * DIRECTIONS.length; attempt++) {
            int[] direction = DIRECTIONS[attempt % DIRECTIONS.length];
            boolean diagonal = direction[0] != 0 && direction[1] != 0;
            double x = point[0] + size.getX() + direction[0] * (size.getWidth() / 2 + distance);
            double y = point[1] + size.getY() + direction[1] * (size.getHeight() / 2 + (diagonal ? 0.4 : 1) * distance);
            Rectangle2D box = new Rectangle2D.Double(x, y, size.getWidth(), size.getHeight());
            if (claim(box, attempt >= DIRECTIONS.length)) {
                return Optional.of(box);
            }
        }
        return Optional.empty();
    }

    /** Takes this room for a label, if it is free. */
    public boolean claim(Rectangle2D box, boolean evenOnShore) {
        if (!frame.contains(box) || touches(taken, box) || (!evenOnShore && touches(shores, box))) {
            return false;
        }
        reserve(box);
        return true;
    }

    /** Keeps lines and other labels out of this room. */
    public void reserve(Rectangle2D box) {
        mark(taken, box.createIntersection(area));
        mark(lettered, box.createIntersection(area));
    }

    /** Whether a label has taken this point. */
    public boolean isLettered(double[] point) {
        return area.contains(point[0], point[1]) && lettered.get(index(point[0], point[1]));
    }

    private boolean touches(BitSet bits, Rectangle2D box) {
        for (double y = box.getMinY() + 0.5; y < box.getMaxY(); y++) {
            int next = bits.nextSetBit(index(box.getMinX(), y));
            if (next >= 0 && next <= index(box.getMaxX(), y)) {
                return true;
            }
        }
        return false;
    }

    /** Labels keep off these lines where they can. */
    public void noteShores(List<Polyline> lines) {
        for (Polyline line : lines) {
            for (int p = 1; p < line.size(); p++) {
                int steps = (int) Math.min(width, 1 + line.stepTo(p) / 2);
                for (int s = 0; s < steps; s++) {
                    double x = line.x(p - 1) + (line.x(p) - line.x(p - 1)) * s / steps;
                    double y = line.y(p - 1) + (line.y(p) - line.y(p - 1)) * s / steps;
                    if (area.contains(x, y)) {
                        shores.set(index(x, y));
                    }
                }
            }
        }
    }

    /** Keeps labels off a mark. */
    public void occupy(double[] point, double radius) {
        mark(
                taken,
                new Rectangle2D.Double(point[0] - radius, point[1] - radius, 2 * radius, 2 * radius)
                        .createIntersection(area));
    }

    private void mark(BitSet bits, Rectangle2D box) {
        for (double y = box.getMinY(); y <= box.getMaxY() && box.getWidth() > 0; y++) {
            bits.set(index(box.getMinX(), y), index(box.getMaxX(), y) + 1);
        }
    }

    private int index(double x, double y) {
        return ((int) (y - area.getY())) * width + (int) (x - area.getX());
    }

    /** Draws lines with gaps where they would run through a label. */
    public void drawAroundLabels(List<Polyline> lines, Color colour, BasicStroke pen) {
        Path2D path = new Path2D.Float();
        for (Polyline line : lines) {
            boolean down = false;
            for (int p = 1; p < line.size(); p++) {
                boolean seen = area.intersectsLine(line.x(p - 1), line.y(p - 1), line.x(p), line.y(p));
                down = seen && line.stepTo(p) < 20.0 * width && append(path, line, p, down);
            }
        }
        Theme.stroke(g(), path, colour, pen);
    }

    /** Adds the step to point p, and says whether the pen is down at its end. */
    private boolean append(Path2D path, Polyline line, int p, boolean wasDown) {
        boolean down = wasDown;
        int steps = 1 + (int) line.stepTo(p);
        for (int s = 0; s <= steps; s++) {
            double x = line.x(p - 1) + (line.x(p) - line.x(p - 1)) * s / steps;
            double y = line.y(p - 1) + (line.y(p) - line.y(p - 1)) * s / steps;
            boolean free = !area.contains(x, y) || !lettered.get(index(x, y));
            if (down && (!free || s == steps)) {
                path.lineTo(x, y);
            } else if (!down && free) {
                path.moveTo(x, y);
            }
            down = free;
        }
        return down;
    }

    /** Writes a label on white. */
    public void plaque(Rectangle2D box, String text, Font font, Color colour) {
        Theme.fill(g(), box, Theme.faded(Color.WHITE, 0.88));
        Theme.centred(g(), text, font, colour, box.getCenterX(), box.getCenterY());
    }

    /** Draws what has too many parts for a vector file as one picture, painted in the coordinates of the screen. */
    public void rasterized(Consumer<Graphics2D> painter) {
        if (!Theme.isVector(g())) {
            painter.accept(g());
            return;
        }
        BufferedImage image = blank();
        Graphics2D into = Theme.smooth(image.createGraphics());
        into.scale(image.getWidth() / area.getWidth(), image.getHeight() / area.getHeight());
        into.translate(-area.getX(), -area.getY());
        painter.accept(into);
        into.dispose();
        cover(image);
    }

    /** A transparent picture with the pixels that the panel will have. */
    public BufferedImage blank() {
        double pixels = Theme.isVector(g())
                ? PRINTED_PIXELS
                : Math.max(2, g().getTransform().getScaleX());
        return new BufferedImage(
                (int) Math.ceil(pixels * area.getWidth()),
                (int) Math.ceil(pixels * area.getHeight()),
                BufferedImage.TYPE_INT_ARGB);
    }

    public void cover(BufferedImage image) {
        Graphics2D scaled = (Graphics2D) g().create();
        scaled.translate(area.getX(), area.getY());
        scaled.scale(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
        scaled.drawImage(image, 0, 0, null);
        scaled.dispose();
    }
}
