package org.analab.plot.terminal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.analab.core.Text;
import org.analab.plot.axis.AxisScale;
import org.analab.plot.axis.Ticks.Tick;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.drawing.Theme;
import org.analab.plot.map.FieldLayer;
import org.analab.plot.map.MapLayers;
import org.analab.plot.map.ShownStations;
import org.analab.plot.map.ShownStations.Status;
import org.analab.plot.panel.Layout;
import org.analab.plot.panel.Panel;
import org.analab.plot.panel.Series;
import org.analab.plot.view.Canvas;
import org.jspecify.annotations.Nullable;

/** A panel in characters, each of which shows two pixels. Titles, ticks and the colour bar are real text. */
public final class TerminalPicture {
    private static final int MOST_COLUMNS = 66;
    private static final int MOST_ROWS = 18;
    private static final int MOST_PANELS = 4;
    private static final int MARGIN = 9;
    /** A little less than a digit takes in a picture, so that labels keep a space between them. */
    private static final double POINTS_PER_COLUMN = 6;

    private final Panel panel;
    private final ColourScale colours;
    private final TerminalColours terminal;
    private final int width;
    private final int rows;
    private final BufferedImage image;
    private final Canvas canvas;
    private final Map<Integer, Status> doubted = new HashMap<>();

    private TerminalPicture(Panel panel, @Nullable ColourScale colours, int columns, TerminalColours terminal) {
        this.panel = panel;
        this.colours = colours == null
                ? ColourScale.UNUSED
                : terminal == TerminalColours.INDEXED ? colours.indexed() : colours;
        this.terminal = terminal;
        double aspect = panel.view().aspect() > 0 ? panel.view().aspect() : 0.45;
        width = (int) Math.max(8, Math.min(Math.min(MOST_COLUMNS, columns - MARGIN - 4), 2 * MOST_ROWS / aspect));
        rows = (int) Math.max(2, Math.min(MOST_ROWS, Math.round(width * aspect / 2)));
        image = new BufferedImage(width, 2 * rows, BufferedImage.TYPE_INT_RGB);
        canvas = new Canvas(image.createGraphics(), new Rectangle2D.Double(0, 0, width, 2 * rows), panel.view());
    }

    /** The first few panels, one below another. */
    public static String of(Layout layout, int columns, TerminalColours terminal) {
        List<Panel> panels = layout.panels();
        List<String> lines = new ArrayList<>();
        for (int index = 0; index < Math.min(MOST_PANELS, panels.size()); index++) {
            lines.addAll(
                    new TerminalPicture(panels.get(index), layout.colours(index), columns, terminal).lines(columns));
        }
        if (panels.size() > MOST_PANELS) {
            lines.add("... and " + Text.count(panels.size() - MOST_PANELS, "more panel"));
        }
        return String.join("\n", lines);
    }

    private List<String> lines(int columns) {
        paint();
        List<String> lines = new ArrayList<>();
        lines.add(cut(
                " ".repeat(MARGIN)
                        + Text.safe(panel.title().isEmpty() ? panel.view().y().label() : panel.title()),
                columns));
        AxisScale up = panel.view().y();
        String[] labels = new String[rows];
        Arrays.fill(labels, "");
        for (Tick tick : up.rule().within(up.span(), rows / 2.5)) {
            int row = Math.min(rows - 1, (int) (rows * (1 - up.span().fraction(tick.at()))));
            labels[row] = tick.label().isEmpty() ? labels[row] : cut(Text.safe(tick.label()), MARGIN - 1);
        }
        for (int row = 0; row < rows; row++) {
            lines.add(" ".repeat(MARGIN - 1 - labels[row].length()) + labels[row] + " " + row(row));
        }
        lines.add(cut(
                ruler(panel.view().x(), width) + "  "
                        + Text.safe(panel.view().x().label()),
                columns));
        if (panel.shading() != null) {
            lines.addAll(bar(columns));
        }
        keys(columns).forEach(lines::add);
        return lines;
    }

    private static String cut(String text, int columns) {
        return (text.length() > columns ? Theme.printable(text.substring(0, columns - 1)) + "…" : text).stripTrailing();
    }

    private void paint() {
        Graphics2D g = canvas.g();
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Theme.fill(g, canvas.area(), Color.WHITE);
        MapLayers layers = panel.layers();
        if (layers != null) {
            paint(layers);
        }

        panel.series().forEach(this::paint);
        g.dispose();
    }

    private void paint(MapLayers layers) {
        FieldLayer field = layers.field();
        for (int p = 0; field != null && p < 2 * rows * width; p++) {
            double[] at = {p % width + 0.5, Math.floorDiv(p, width) + 0.5};
            if (canvas.shows(at)) {
                dot(at, field.placed().colourAt(canvas, at[0], at[1], colours::of));
            }
        }
        if (terminal != TerminalColours.NONE) {
            canvas.clipped(
                    () -> canvas.drawAroundLabels(layers.geography().shores(canvas), Color.DARK_GRAY, Theme.pen(0)));
        }
        for (Status status : Status.values()) {
            for (int row : layers.stations().rows(status)) {
                double[] at = canvas.place(layers.stationX()[row], layers.stationY()[row]);
                if (status != Status.USED && canvas.area().contains(at[0], at[1])) {
                    doubted.put((int) at[1] / 2 * width + (int) at[0], status);
                } else if (field == null) {
                    dot(at, colours.of(layers.stations().value(row)));
                }
            }
        }
    }

    private void paint(Series series) {
        double base = series.base(panel.view());
        for (int p = 0; p < series.x().length && series.style() != Series.Style.AREA; p++) {
            double x = series.x()[p];
            double y = series.y()[p];
            double[] to = canvas.toScreen(x, y);
            double[] from = switch (series.style()) {
                case POINTS -> to;
                case BARS, HISTOGRAM -> canvas.toScreen(x, base);
                case SIDEWAYS_BARS -> canvas.toScreen(base, y);
                default -> canvas.toScreen(series.x()[Math.max(0, p - 1)], series.y()[Math.max(0, p - 1)]);
            };
            if (Double.isFinite(from[0] + from[1] + to[0] + to[1])) {
                Theme.stroke(
                        canvas.g(),
                        new Line2D.Double(from[0], from[1], to[0], to[1]),
                        series.colour(),
                        Theme.pen(series.style().isBars() ? 3 : 1));
            }
            dot(
                    to,
                    series.notes().values().length > 0
                            ? colours.of(series.notes().values()[p])
                            : series.colour());
        }
    }

    private void dot(double[] at, Color colour) {
        if (canvas.area().contains(at[0], at[1])) {
            image.setRGB((int) at[0], (int) at[1], colour.getRGB());
        }
    }

    private String row(int row) {
        StringBuilder text = new StringBuilder();
        for (int x = 0; x < width; x++) {
            Color upper = new Color(image.getRGB(x, 2 * row));
            Color lower = new Color(image.getRGB(x, 2 * row + 1));
            Status status = doubted.get(row * width + x);
            text.append(
                    status == null
                            ? cell(upper, lower)
                            : terminal.cell(symbol(status), Theme.on(status.colour()), status.colour()));
        }
        return text + terminal.reset();
    }

    /** With no colours, a field's bands are characters of growing weight, and series are plain blocks. */
    private String cell(Color upper, Color lower) {
        if (terminal != TerminalColours.NONE) {
            return terminal.cell('▀', upper, lower);
        }
        int bands = colours.levels().length;
        for (int band = 1; band < bands && panel.shading() != null; band++) {
            if (colours.ofBand(band).equals(upper)) {
                return String.valueOf(".:-=+*oO#@".charAt((band - 1) * 10 / (bands - 1)));
            }
        }
        IntPredicate inked = rgb -> rgb != Color.WHITE.getRGB() && rgb != Theme.MASK.getRGB();
        return String.valueOf(
                " ▀▄█".charAt((inked.test(upper.getRGB()) ? 1 : 0) + (inked.test(lower.getRGB()) ? 2 : 0)));
    }

    private static char symbol(Status status) {
        return status == Status.REJECTED ? 'X' : '?';
    }

    /** The labels of a horizontal axis, as far as they fit. */
    private static String ruler(AxisScale scale, int width) {
        StringBuilder line = new StringBuilder();
        for (Tick tick : scale.ticks(POINTS_PER_COLUMN * width, true)) {
            String label = Text.safe(tick.label());
            int start = MARGIN + (int) (width * scale.span().fraction(tick.at())) - label.length() / 2;
            if (start > line.length() && !label.isEmpty()) {
                line.append(" ".repeat(start - line.length())).append(label);
            }
        }
        return line.toString();
    }

    private List<String> bar(int columns) {
        StringBuilder bar = new StringBuilder(" ".repeat(MARGIN));
        for (int x = 0; x < width; x++) {
            Color colour = colours.ofBand(1 + (int) ((x + 0.5) / width * (colours.levels().length - 1)));
            bar.append(cell(colour, colour));
        }
        AxisScale scale = colours.scale();
        return List.of(bar + terminal.reset(), cut(ruler(scale, width) + "  " + Text.safe(scale.label()), columns));
    }

    private List<String> keys(int columns) {
        List<String> keys = new ArrayList<>();
        MapLayers layers = panel.layers();
        for (Status status : layers == null ? List.<Status>of() : List.of(Status.REJECTED, Status.SUSPECT)) {
            ShownStations stations = Objects.requireNonNull(layers).stations();
            List<String> names = Arrays.stream(stations.rows(status))
                    .mapToObj(row -> stations.caption(row, colours.resolution()))
                    .toList();
            if (!names.isEmpty()) {
                keys.add(cut(
                        " ".repeat(MARGIN) + symbol(status) + " " + status.text + ": " + Text.list(names), columns));
            }
        }
        panel.series().stream()
                .filter(series -> !series.label().isEmpty() && series.style() != Series.Style.AREA)
                .limit(8)
                .forEach(series -> keys.add(" ".repeat(MARGIN) + terminal.cell('■', series.colour(), Color.WHITE)
                        + terminal.reset() + " " + cut(Text.safe(series.label()), Math.max(2, columns - MARGIN - 2))));
        return keys;
    }
}
