package org.analab.plot.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.drawing.Theme;
import org.analab.plot.map.ShownStations.Status;
import org.analab.plot.view.Canvas;

/** Stations on a map: a mark for each, names for those that were doubted, and values where there is room. */
final class StationLayer {
    private static final int MOST_NAMED = 25;
    private static final int MOST_OUTLINED = 1500;
    /** In square points for each station: with less, values would hide the map, so they must be asked for. */
    private static final double ROOM_FOR_VALUES = 750;

    private record Label(double[] point, Rectangle2D box, String text, Status status) {}

    private final Canvas canvas;
    private final ShownStations stations;
    private final double[][] points;
    private final Map<Status, int[]> rows = new LinkedHashMap<>();
    private final List<Label> labels = new ArrayList<>();
    private final double room;
    private final double radius;
    private final double step;
    private final boolean overField;

    /** The step of the colour scale decides the decimals of the values. */
    StationLayer(Canvas canvas, ShownStations stations, double[] x, double[] y, double step, boolean overField) {
        this.overField = overField;
        this.canvas = canvas;
        this.stations = stations;
        this.step = step;
        points = new double[x.length][];
        Arrays.setAll(points, row -> canvas.place(x[row], y[row]));
        for (Status status : Status.values()) {
            rows.put(
                    status,
                    Arrays.stream(stations.rows(status))
                            .filter(row -> canvas.shows(points[row]))
                            .toArray());
        }
        room = canvas.area().getWidth() * canvas.area().getHeight() / Math.max(1, rows(Status.USED).length);
        radius = Math.max(0.3, Math.min(2.6, Math.sqrt(room) / (overField ? 9 : 5)));
    }

    private int[] rows(Status status) {
        return Objects.requireNonNull(rows.get(status));
    }

    private double radius(Status status) {
        return status == Status.USED
                ? radius
                : Math.min(
                        2.6,
                        Math.max(
                                0.7,
                                Math.sqrt(canvas.area().getWidth()
                                                * canvas.area().getHeight()
                                                / (rows(status).length + 1))
                                        / 18));
    }

    /** Takes room for the marks and the names of doubted stations, which come before any other label. */
    void placeNames() {
        occupy(Status.SUSPECT);
        occupy(Status.REJECTED);
        int budget = (int)
                Math.min(MOST_NAMED, canvas.area().getWidth() * canvas.area().getHeight() / 5000);
        if (room > ROOM_FOR_VALUES) {
            occupy(Status.USED);
        }
        for (Status status : List.of(Status.REJECTED, Status.SUSPECT)) {
            if (rows(status).length <= budget) {
                budget -= rows(status).length;
                Arrays.stream(rows(status)).forEach(row -> name(row, status));
            } else {
                budget = 0;
            }
        }
        if (room > ROOM_FOR_VALUES / 6 || !stations.marking().equals("true")) {
            occupy(Status.USED);
        }
    }

    private void occupy(Status status) {
        for (int row : rows(status)) {
            canvas.occupy(points[row], status == Status.USED ? radius - 0.4 : 1.5 * radius(status));
        }
    }

    private void name(int row, Status status) {
        String text = stations.caption(row, step);
        for (double distance = 6; distance < 60 && !text.isEmpty(); distance += 6) {
            if (label(row, text, status, distance)) {
                return;
            }
        }
    }

    private boolean label(int row, String text, Status status, double distance) {
        boolean used = status == Status.USED;
        // Values that nobody asked for must not cost the map its coast.
        boolean evenOnShore = !used || !stations.marking().equals("true");
        Optional<Rectangle2D> box =
                canvas.labelBeside(points[row], text, used ? Theme.TINY : Theme.ALERT, distance, evenOnShore);
        box.ifPresent(found -> labels.add(new Label(points[row], found, text, status)));
        return box.isPresent();
    }

    void placeValues() {
        if (stations.marking().equals("true")
                ? room > ROOM_FOR_VALUES
                : !stations.marking().equals("marks")) {
            for (int row : rows(Status.USED)) {
                String text = stations.marking().equals("names") ? stations.name(row) : stations.written(row, step);
                if (!text.isEmpty()) {
                    label(row, text, Status.USED, radius + 0.9);
                }
            }
        }
    }

    /** @param ground the colour of the map at a point of the screen */
    void draw(ColourScale colours, Function<double[], Color> ground) {
        draw(Status.USED, colours);
        labels.forEach(label -> draw(label, ground));
        draw(Status.SUSPECT, colours);
        draw(Status.REJECTED, colours);
    }

    private void draw(Status status, ColourScale colours) {
        int count = rows(status).length;
        if (count <= MOST_OUTLINED) {
            marks(canvas.g(), status, colours);
        } else if (status == Status.USED && (overField || count > 4 * MOST_OUTLINED)) {
            canvas.rasterized(g -> dots(g, colours));
        } else {
            canvas.rasterized(g -> marks(g, status, colours));
        }
    }

    private void dots(Graphics2D g, ColourScale colours) {
        double size = overField ? Math.max(0.6, 1.3 * radius) : 1 + 2 * radius;
        Color ink = Theme.faded(Theme.BLACK, Math.min(0.7, Math.max(0.25, Math.sqrt(room) / 5)));
        for (int row : rows(Status.USED)) {
            Shape dot = new Rectangle2D.Double(points[row][0] - size / 2, points[row][1] - size / 2, size, size);
            Theme.fill(g, dot, overField ? ink : colours.of(stations.value(row)));
        }
    }

    private void marks(Graphics2D g, Status status, ColourScale colours) {
        for (int row : rows(status)) {
            Shape mark = status.mark(points[row][0], points[row][1], radius(status));
            boolean coloured = status == Status.USED && !Double.isNaN(stations.value(row));
            Theme.fill(g, mark, coloured ? colours.of(stations.value(row)) : status.colour());
            Theme.stroke(g, mark, Theme.BLACK, Theme.pen(0.2 * radius(status)));
        }
    }

    private void draw(Label label, Function<double[], Color> ground) {
        Rectangle2D box = label.box;
        if (label.status == Status.USED) {
            Color ink = Theme.on(ground.apply(new double[] {box.getCenterX(), box.getCenterY()}));
            Theme.centred(canvas.g(), label.text, Theme.TINY, ink, box.getCenterX(), box.getCenterY());
            return;
        }
        Color ink = label.status == Status.REJECTED ? label.status.colour() : new Color(0x6b4e00);
        double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), label.point[0]));
        double y = Math.max(box.getMinY(), Math.min(box.getMaxY(), label.point[1]));
        Theme.stroke(canvas.g(), new Line2D.Double(label.point[0], label.point[1], x, y), ink, Theme.pen(0.7));
        canvas.plaque(box, label.text, Theme.ALERT, ink);
        Theme.stroke(canvas.g(), box, ink, Theme.pen(0.5));
    }
}
