package org.analab.plot.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.drawing.Theme;
import org.analab.plot.map.ShownStations.Status;
import org.analab.plot.view.Canvas;

/** Stations on a map: a mark for each, names for those that were doubted or fit worst, and values where there is room. */
final class StationLayer {
    private static final int MOST_NAMED = 25;
    private static final int FEW_NAMED = 6;
    /** In square points of the map. More names would hide the field, so they must be asked for. */
    private static final double ROOM_FOR_A_NAME = 25_000;

    private static final int MOST_MISFITS = 3;
    /** How many times the median misfit a station must be off to be named. */
    private static final double BAD_FIT = 9;

    private static final int MOST_OUTLINED = 1500;
    /** In square points for each station: with less, values would hide the map, so they must be asked for. */
    private static final double ROOM_FOR_VALUES = 750;
    /** The same for each doubted station: with less, they get small marks. */
    private static final double ROOM_FOR_DOUBTED = 500;

    private record Label(double[] point, Rectangle2D box, String text, Status status, boolean boxed) {}

    private final Canvas canvas;
    private final ShownStations stations;
    private final ColourScale colours;
    private final double[][] points;
    private final double[] misfits;
    /** Of those in view, the worst fit first. */
    private final Map<Status, int[]> rows = new LinkedHashMap<>();

    private final List<Label> labels = new ArrayList<>();
    private final BitSet labelled = new BitSet();
    private final double room;
    private final double radius;
    private final boolean overField;
    private final boolean crowdIsDoubted;

    StationLayer(Canvas canvas, MapLayers layers, ColourScale colours) {
        this.canvas = canvas;
        this.colours = colours;
        stations = layers.stations();
        FieldLayer field = layers.field();
        overField = field != null;
        points = new double[layers.stationX().length][];
        Arrays.setAll(points, row -> canvas.place(layers.stationX()[row], layers.stationY()[row]));
        misfits = new double[points.length];
        for (int row = 0; field != null && row < misfits.length && misfits.length <= 4 * MOST_OUTLINED; row++) {
            double misfit = Math.abs(stations.value(row) - field.placed().at(canvas, points[row][0], points[row][1]));
            misfits[row] = Double.isNaN(misfit) ? 0 : misfit;
        }
        for (Status status : Status.values()) {
            rows.put(
                    status,
                    Arrays.stream(stations.rows(status))
                            .filter(row -> canvas.shows(points[row]))
                            .boxed()
                            .sorted(Comparator.comparingDouble(row -> -misfits[row]))
                            .mapToInt(row -> row)
                            .toArray());
        }
        room = canvas.area().getWidth() * canvas.area().getHeight() / Math.max(1, rows(Status.USED).length);
        radius = Math.max(0.3, Math.min(2.6, Math.sqrt(roomAmong(rows(Status.USED))) / (overField ? 9 : 5)));
        int[] doubted = IntStream.concat(Arrays.stream(rows(Status.SUSPECT)), Arrays.stream(rows(Status.REJECTED)))
                .toArray();
        crowdIsDoubted = doubted.length > MOST_NAMED && roomAmong(doubted) < ROOM_FOR_DOUBTED;
    }

    private int[] rows(Status status) {
        return Objects.requireNonNull(rows.get(status));
    }

    /** The square points for each of these stations in the parts of the map that have any. */
    private double roomAmong(int[] some) {
        return 1600.0 * Math.max(1, thinned(some, 40).length) / Math.max(1, some.length);
    }

    /** The first of these stations in each square of this side. */
    private int[] thinned(int[] some, double side) {
        Set<Long> squares = new HashSet<>();
        return Arrays.stream(some)
                .filter(row -> squares.add(100_003 * (long) (points[row][0] / side) + (long) (points[row][1] / side)))
                .toArray();
    }

    /** Takes room for the marks, and for the names that come before any other label. */
    void placeNames() {
        for (Status status : crowdIsDoubted ? List.<Status>of() : List.of(Status.SUSPECT, Status.REJECTED)) {
            occupy(rows(status), 3.9);
        }
        if (room > ROOM_FOR_VALUES) {
            occupy(rows(Status.USED), radius - 0.4);
        }
        Rectangle2D area = canvas.area();
        int budget = switch (stations.marking()) {
            case "marks" -> 0;
            case "names" -> MOST_NAMED;
            default -> (int) Math.max(FEW_NAMED, area.getWidth() * area.getHeight() / ROOM_FOR_A_NAME);
        };
        int doubted = 0;
        for (Status status : List.of(Status.REJECTED, Status.SUSPECT)) {
            doubted += rows(status).length;
            for (int row : doubted <= MOST_NAMED && !crowdIsDoubted ? rows(status) : new int[0]) {
                if (labels.size() < budget) {
                    name(row, status);
                }
            }
        }
        int[] used = rows(Status.USED);
        if (used.length >= 8 && budget > 0 && doubted <= MOST_NAMED) {
            double bad = Math.max(2 * colours.step(), BAD_FIT * misfits[used[used.length / 2]]);
            Arrays.stream(used)
                    .limit(MOST_MISFITS)
                    .filter(row -> misfits[row] > bad)
                    .forEach(row -> name(row, Status.USED));
        }
        if (room > ROOM_FOR_VALUES / 6 || !stations.marking().equals("true")) {
            occupy(used, radius - 0.4);
        }
    }

    private void occupy(int[] some, double size) {
        for (int row : some) {
            canvas.occupy(points[row], size);
        }
    }

    private void name(int row, Status status) {
        String text = stations.caption(row, colours.resolution());
        for (double distance = 6; distance < 40 && !text.isEmpty() && !labelled.get(row); distance += 6) {
            label(row, text, status, true, distance, true);
        }
    }

    private void label(int row, String text, Status status, boolean boxed, double distance, boolean evenOnShore) {
        canvas.labelBeside(points[row], text, boxed ? Theme.ALERT : Theme.TINY, distance, evenOnShore)
                .ifPresent(box -> {
                    labels.add(new Label(points[row], box, text, status, boxed));
                    labelled.set(row);
                });
    }

    /** Values that nobody asked for must not cost the map its coast, unless they are among the worst fits. */
    void placeValues() {
        boolean asked = !stations.marking().equals("true");
        if (asked ? stations.marking().equals("marks") : room <= ROOM_FOR_VALUES) {
            return;
        }
        int[] used = rows(Status.USED);
        for (int rank = 0; rank < used.length; rank++) {
            int row = used[rank];
            String text = stations.marking().equals("names")
                    ? stations.name(row)
                    : stations.written(row, colours.resolution());
            if (!text.isEmpty() && !labelled.get(row)) {
                label(row, text, Status.USED, false, radius + 0.9, asked || (overField && rank < used.length / 10));
            }
        }
    }

    /** A crowd of doubted stations goes beneath the accepted ones, with few enough marks to see the field between. */
    void drawMarks() {
        for (Status status : crowdIsDoubted ? List.of(Status.SUSPECT, Status.REJECTED) : List.<Status>of()) {
            Path2D marks = new Path2D.Float();
            for (int row : clearOfLabels(thinned(rows(status), 10))) {
                marks.append(status.mark(points[row][0], points[row][1], 0.7), false);
            }
            Theme.fill(
                    canvas.g(),
                    marks,
                    status == Status.REJECTED
                            ? status.colour()
                            : status.colour().darker());
        }
        int count = rows(Status.USED).length;
        if (count <= MOST_OUTLINED) {
            marks(canvas.g(), Status.USED, radius);
        } else if (overField || count > 4 * MOST_OUTLINED) {
            canvas.rasterized(this::dots);
        } else {
            canvas.rasterized(g -> marks(g, Status.USED, radius));
        }
    }

    private int[] clearOfLabels(int[] some) {
        return Arrays.stream(some)
                .filter(row -> !canvas.isLettered(points[row]))
                .toArray();
    }

    /** The ground is the colour of the map at a point of the screen. */
    void drawLabels(Function<double[], Color> ground) {
        labels.stream().filter(Label::boxed).forEach(this::drawLeader);
        labels.forEach(label -> draw(label, ground));
        if (!crowdIsDoubted) {
            marks(canvas.g(), Status.SUSPECT, 2.6);
            marks(canvas.g(), Status.REJECTED, 2.6);
        }
    }

    private void dots(Graphics2D g) {
        double size = overField ? Math.max(0.6, Math.min(1, 1.3 * radius)) : 1 + 2 * radius;
        Color ink = Theme.faded(Theme.BLACK, 0.5);
        for (int row : overField ? clearOfLabels(thinned(rows(Status.USED), 2.5)) : rows(Status.USED)) {
            Shape dot = new Rectangle2D.Double(points[row][0] - size / 2, points[row][1] - size / 2, size, size);
            Theme.fill(g, dot, overField ? ink : colours.of(stations.value(row)));
        }
    }

    /** The worst fits are drawn last, on top. */
    private void marks(Graphics2D g, Status status, double size) {
        int[] some = rows(status);
        for (int rank = some.length - 1; rank >= 0; rank--) {
            int row = some[rank];
            Shape mark = status.mark(points[row][0], points[row][1], size);
            boolean coloured = status == Status.USED && !Double.isNaN(stations.value(row));
            Theme.fill(g, mark, coloured ? colours.of(stations.value(row)) : status.colour());
            Theme.stroke(g, mark, Theme.BLACK, Theme.pen(0.2 * size));
        }
    }

    private void draw(Label label, Function<double[], Color> ground) {
        Rectangle2D box = label.box;
        if (!label.boxed) {
            Color ink = Theme.on(ground.apply(new double[] {box.getCenterX(), box.getCenterY()}));
            Theme.centred(canvas.g(), label.text, Theme.TINY, ink, box.getCenterX(), box.getCenterY());
            return;
        }
        canvas.plaque(box, label.text, Theme.ALERT, ink(label.status));
        Theme.stroke(canvas.g(), box, ink(label.status), Theme.pen(0.5));
    }

    private void drawLeader(Label label) {
        double x = Math.max(label.box.getMinX(), Math.min(label.box.getMaxX(), label.point[0]));
        double y = Math.max(label.box.getMinY(), Math.min(label.box.getMaxY(), label.point[1]));
        Line2D leader = new Line2D.Double(label.point[0], label.point[1], x, y);
        Theme.stroke(canvas.g(), leader, ink(label.status), Theme.pen(0.7));
    }

    private static Color ink(Status status) {
        return switch (status) {
            case USED -> Theme.BLACK;
            case SUSPECT -> new Color(0x6b4e00);
            case REJECTED -> status.colour();
        };
    }
}
