package org.analab.plot.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.analab.core.Text;

/** The fonts, pens and colours that all pictures share. Sizes are in points, two pixels each in a PNG. */
public final class Theme {
    public static final Font TITLE = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    public static final Font HEADING = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    public static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    public static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
    public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 8);
    public static final Font SMALL_ITALIC = new Font(Font.SANS_SERIF, Font.ITALIC, 8);
    public static final Font TINY = new Font(Font.SANS_SERIF, Font.PLAIN, 7);
    public static final Font ALERT = new Font(Font.SANS_SERIF, Font.BOLD, 8);

    public static final Color BLACK = new Color(0x1a1a1a);
    public static final Color GREY = new Color(0x777777);
    public static final Color GRID = new Color(0xe4e4e4);
    public static final Color MASK = new Color(0xcfcfcf);

    /** Okabe and Ito's colours, which stay apart for the colour-blind, with grey for their faint yellow. */
    public static final Map<String, Color> NAMED = named();

    public static final List<Color> SERIES = List.copyOf(NAMED.values()).subList(0, 8);
    /** Colours that no palette has, so that they stand out on any. */
    public static final List<Color> OVER_MAPS =
            List.of(BLACK, new Color(0xd4007f), new Color(0x00875a), new Color(0x6a2fd0), new Color(0xe66100));

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    private static final RenderingHints.Key VECTOR = new RenderingHints.Key(1) {
        @Override
        public boolean isCompatibleValue(Object value) {
            return value instanceof Boolean;
        }
    };

    private Theme() {}

    private static Map<String, Color> named() {
        String[] names = {"blue", "red", "green", "orange", "purple", "cyan", "black", "grey", "white"};
        int[] values = {0x0072b2, 0xd55e00, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9, 0x1a1a1a, 0x888888, 0xffffff};
        Map<String, Color> named = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
            named.put(names[i], new Color(values[i]));
        }
        return Collections.unmodifiableMap(named);
    }

    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    /** Black or white, whichever reads better on the colour. */
    public static Color on(Color ground) {
        return 0.3 * ground.getRed() + 0.59 * ground.getGreen() + 0.11 * ground.getBlue() < 118 ? Color.WHITE : BLACK;
    }

    public static BasicStroke pen(double width, float... dashes) {
        float[] pattern = dashes.length == 0 ? null : dashes;
        // Round corners are slow to draw, and cannot be seen on a thin line.
        int join = width < 1 ? BasicStroke.JOIN_BEVEL : BasicStroke.JOIN_ROUND;
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, join, 4, pattern, 0);
    }

    public static void stroke(Graphics2D g, Shape shape, Color colour, BasicStroke pen) {
        g.setColor(colour);
        g.setStroke(pen);
        g.draw(shape);
    }

    public static void fill(Graphics2D g, Shape shape, Color colour) {
        g.setColor(colour);
        g.fill(shape);
    }

    /** A user's text without the characters that XML cannot hold. */
    public static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        String safe = Text.safe(text);
        for (int i = 0; i < safe.length(); i += Character.charCount(safe.codePointAt(i))) {
            int c = safe.codePointAt(i);
            printable.appendCodePoint(c == 0xfffe || c == 0xffff || (c >= 0xd800 && c <= 0xdfff) ? 0xfffd : c);
        }
        return printable.toString();
    }

    public static double width(String text, Font font) {
        return font.getStringBounds(printable(text), METRICS).getWidth();
    }

    /** The text, cut short if it is wider than this. */
    public static String fitted(String text, Font font, double width) {
        String fitted = printable(text.length() > 400 ? text.substring(0, 400) : text);
        for (int end = fitted.length() - 2; end > 0 && width(fitted, font) > width; end--) {
            fitted = printable(fitted.substring(0, end)) + "…";
        }
        return fitted;
    }

    /** The text broken between words into at most four lines of this width. */
    public static List<String> wrapped(String text, Font font, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String line = "";
            for (String word : paragraph.split(" ", -1)) {
                boolean full = !line.isEmpty() && lines.size() < 3 && width(line + " " + word, font) > width;
                if (full) {
                    lines.add(fitted(line, font, width));
                }
                line = full || line.isEmpty() ? word : line + " " + word;
            }
            lines.add(fitted(line, font, width));
        }
        return lines;
    }

    /** Writes text with its middle at a point. */
    public static void centred(Graphics2D g, String text, Font font, Color colour, double x, double y) {
        g.setFont(font);
        g.setColor(colour);
        g.drawString(printable(text), (float) (x - width(text, font) / 2), (float) (y + 0.36 * font.getSize2D()));
    }

    /** Writes text with a white edge, so that it reads on any ground. */
    public static void haloed(Graphics2D g, String text, Font font, Color colour, double x, double y) {
        Shape letters = font.createGlyphVector(METRICS, printable(text))
                .getOutline((float) (x - width(text, font) / 2), (float) (y + 0.36 * font.getSize2D()));
        stroke(g, letters, faded(Color.WHITE, 0.85), pen(1.8));
        centred(g, text, font, colour, x, y);
    }

    public static Graphics2D smooth(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return g;
    }

    /** Notes that what is drawn here is kept as shapes, so that each one costs room in the file. */
    public static Graphics2D vector(Graphics2D g) {
        g.setRenderingHint(VECTOR, true);
        return g;
    }

    public static boolean isVector(Graphics2D g) {
        return g.getRenderingHint(VECTOR) != null;
    }
}
