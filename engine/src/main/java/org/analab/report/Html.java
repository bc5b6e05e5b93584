package org.analab.report;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.plot.axis.Measure;
import org.analab.plot.chart.Columns;
import org.analab.plot.drawing.Theme;

/** A page being written. All text passes through {@link #escape}, so that it stays text. */
final class Html {
    private static final int MOST_ROWS = 1000;
    private static final int ROWS_UNFOLDED = 40;

    private final StringBuilder page = new StringBuilder();

    private int figures;

    /** With its control characters spelt out, but for tabs and the ends of lines. */
    static String printable(String text) {
        return text.lines()
                .map(line -> Theme.printable(line.replace("\t", "\u2003")).replace("\u2003", "\t"))
                .collect(Collectors.joining("\n"));
    }

    static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Markup of our own. */
    void markup(String markup) {
        page.append(markup).append('\n');
    }

    void element(String tag, String text) {
        markup("<" + tag + ">" + escape(text) + "</" + tag + ">");
    }

    /** Content that the reader unfolds. */
    void folded(String summary, Runnable content) {
        markup("<details>");
        element("summary", summary);
        content.run();
        markup("</details>");
    }

    /** A picture with its number and caption. It is as wide as so many pixels of the screen. */
    void figure(String type, byte[] picture, long width, String caption) {
        markup("<figure id=\"figure-" + ++figures + "\"><img alt=\"" + escape(caption) + "\" width=\"" + width
                + "\" src=\"data:" + type + ";base64," + Base64.getEncoder().encodeToString(picture) + "\">");
        markup("<figcaption><strong>Figure " + figures + ".</strong> " + escape(caption) + "</figcaption></figure>");
    }

    /** A long table scrolls, and a very long one is cut short and says so. */
    void table(Table table) {
        List<String> names = table.columnNames();
        Table shown = table.select(
                IntStream.range(0, Math.min(MOST_ROWS, table.size())).toArray());
        Columns columns = new Columns(shown);
        List<String> kinds = names.stream()
                .map(name -> columns.isNumeric(name) ? " class=\"number\">" : ">")
                .toList();
        markup("<div class=\"table" + (table.size() > ROWS_UNFOLDED ? " long" : "") + "\"><table><thead><tr>");
        for (int c = 0; c < names.size(); c++) {
            page.append("<th")
                    .append(kinds.get(c))
                    .append(escape(Measure.label(names.get(c), columns.units(names.get(c)))))
                    .append("</th>");
        }
        markup("</tr></thead><tbody>");
        // Fractions get the same decimals down a column, as in the terminal.
        List<List<String>> printed = names.stream().map(shown::printed).toList();
        for (int row = 0; row < shown.size(); row++) {
            page.append("<tr>");
            for (int c = 0; c < names.size(); c++) {
                Object cell = shown.column(names.get(c)).get(row);
                page.append("<td")
                        .append(kinds.get(c))
                        .append(escape(cell instanceof Double ? printed.get(c).get(row) : Measure.text(cell)))
                        .append("</td>");
            }
            markup("</tr>");
        }
        markup("</tbody></table></div>");
        if (table.size() > MOST_ROWS) {
            element(
                    "small",
                    "The first " + Text.count(MOST_ROWS, "row") + " of " + Text.count(table.size(), "row")
                            + "; save writes them all.");
        }
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
