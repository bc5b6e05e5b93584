package org.analab.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.analab.analysis.Experiment;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Memory;
import org.analab.core.Text;
import org.analab.io.file.WholeFile;
import org.analab.plot.drawing.Fonts;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;
import org.analab.plot.export.Pdf;
import org.analab.plot.export.Png;
import org.analab.plot.export.Svg;
import org.analab.plot.option.Options;
import org.analab.plot.panel.FrameSizes;
import org.analab.plot.panel.Layout;
import org.analab.plot.panel.Panel;
import org.analab.plot.terminal.TerminalColours;
import org.analab.plot.terminal.TerminalPicture;

/** A picture of a field, a result, a table, or several of them as panels. It never changes, and needs no display. */
public final class Figure {
    private static final double PIXELS_PER_POINT = 2;
    private static final int MOST_PANELS = 64;
    private static final Span PIXELS = new Span(200, 8000);

    private final String title;
    private final Layout layout;
    private final int width;
    private final int height;

    private final int columns;
    private final double[] size;

    private Figure(String title, String heading, List<Panel> panels, int columns, double[] size) {
        this.title = title;
        this.columns = columns;
        this.size = size;
        layout = FrameSizes.layout(heading, panels, columns, size.length == 2 ? size[1] / size[0] : 0);
        width = (int) Math.round(size.length > 0 ? size[0] : PIXELS_PER_POINT * layout.width());
        height = (int) Math.round(size.length > 1 ? size[1] : width * layout.height() / layout.width());
    }

    private static Figure chosen(Object subject, Options options) {
        boolean composite = PanelChoice.isSeveral(subject);
        Optional<String> heading = options.text("title");
        List<Panel> found = PanelChoice.panels(subject, options.without("title"));
        if (found.size() > MOST_PANELS) {
            throw new AnalabException(
                    "A figure of " + Text.count(found.size(), "panel") + " could not be read.",
                    "Plot at most " + MOST_PANELS + " at a time.");
        }
        boolean single = found.size() == 1 && !(composite && subject instanceof Map);
        List<Panel> panels =
                single && heading.isPresent() ? List.of(found.get(0).titled(heading.get())) : found;
        String title = heading.orElse(String.join(
                "; ",
                panels.stream()
                        .map(Panel::title)
                        .filter(text -> !text.isEmpty())
                        .toList()));
        int columns = panels.size() == 1 && !composite
                ? 1
                : Math.min(panels.size(), options.count("columns", FrameSizes.columns(panels)));
        double[] size = options.numbers("size");
        if (size.length > 2 || !Arrays.stream(size).allMatch(PIXELS::contains)) {
            throw Options.wrong("size", options.get("size").orElseThrow());
        }
        options.requireAllRead();
        return new Figure(title, single ? "" : heading.orElse(""), panels, columns, size);
    }

    /** With other panels in the same places. */
    Figure with(String heading, List<Panel> panels) {
        return new Figure(title, heading, panels, columns, size);
    }

    /**
     * A figure of a {@link Field}, a result, a {@link Table} or a {@link Chart}, or of a list of them or a map from
     * titles to them. {@link PlotOption#ALL} lists the options; one that is unknown or has no effect is refused.
     */
    public static Figure of(Object subject, Map<String, ?> options) {
        return of(subject, options, Experiment.EMPTY);
    }

    /** As above, with the experiment whose grid and background error a scheme's filter is drawn for. */
    public static Figure of(Object subject, Map<String, ?> options, Experiment experiment) {
        Fonts.require();
        return subject instanceof Figure figure && options.isEmpty()
                ? figure
                : chosen(subject, Options.of(options, experiment));
    }

    public static Figure of(Object subject) {
        return of(subject, Map.of());
    }

    /** Gets ready to draw. Called on a spare core while a program starts, it makes the first figure come sooner. */
    @Internal
    public static void warmUp() {
        try {
            WarmUpMap.draw();
        } catch (AnalabException unableToDraw) {
            // The first real figure will say why.
        }
    }

    /** Its title, or those of its panels. */
    public String getTitle() {
        return title;
    }

    /** Writes it as a PNG, an SVG or a PDF, as the name says, whole or not at all. */
    public void write(Path file) {
        String name = String.valueOf(file.getFileName());
        byte[] content = switch (name.toLowerCase(Locale.ROOT).replaceFirst("(?s).*(?=\\.)", "")) {
            case ".png" -> png();
            case ".svg" -> svg().getBytes(StandardCharsets.UTF_8);
            case ".pdf" -> Pdf.encode(title, width / PIXELS_PER_POINT, height / PIXELS_PER_POINT, this::paintInPoints);
            default ->
                throw new AnalabException(
                        "A plot cannot be written as " + Text.quote(name) + ".",
                        "End the name with .png, .svg or .pdf.");
        };
        WholeFile.write(file, out -> out.write(content));
    }

    public byte[] png() {
        return Png.encode(image());
    }

    /** A whole SVG document, in which text is text. */
    public String svg() {
        return Svg.encode(width / PIXELS_PER_POINT, height / PIXELS_PER_POINT, this::paintInPoints);
    }

    /** A rough picture in half blocks, no wider than so many columns. */
    @Internal
    public String inTerminal(int columns, TerminalColours colours) {
        return TerminalPicture.of(layout, Math.max(24, columns), colours);
    }

    @Internal
    public BufferedImage image() {
        return image(width, height, 1);
    }

    /** Scaled, in the upper left corner of a picture of this size. */
    BufferedImage image(int wide, int high, double scale) {
        Memory.require(
                (double) wide * high, "A picture of " + wide + " × " + high + " pixels", "Give a smaller size:.");
        BufferedImage image = new BufferedImage(wide, high, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        Theme.fill(g, new Rectangle2D.Double(0, 0, wide, high), Color.WHITE);
        g.transform(fitting(scale * width, scale * height));
        layout.draw(Theme.smooth(g));
        g.dispose();
        return image;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    Layout layout() {
        return layout;
    }

    private void paintInPoints(Graphics2D g) {
        Theme.fill(g, new Rectangle2D.Double(0, 0, width / PIXELS_PER_POINT, height / PIXELS_PER_POINT), Color.WHITE);
        g.transform(fitting(width / PIXELS_PER_POINT, height / PIXELS_PER_POINT));
        layout.draw(Theme.smooth(g));
    }

    /** From the points of the layout to the middle of a picture. A scale that is nearly whole is made so, for sharp lines. */
    AffineTransform fitting(double wide, double high) {
        double scale = Math.min(wide / layout.width(), high / layout.height());
        return Math.abs(scale - Math.rint(scale)) * layout.width() < 1
                ? AffineTransform.getScaleInstance(Math.rint(scale), Math.rint(scale))
                : new AffineTransform(
                        scale, 0, 0, scale, (wide - scale * layout.width()) / 2, (high - scale * layout.height()) / 2);
    }

    @Override
    public String toString() {
        return "A figure of " + width + " × " + height + " pixels" + (title.isEmpty() ? "" : ": " + Text.safe(title));
    }
}
