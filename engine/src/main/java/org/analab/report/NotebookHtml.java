package org.analab.report;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.analysis.Experiment;
import org.analab.core.AlignedText;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.linear.DenseMatrix;
import org.analab.plot.axis.Measure;

/** Results as small pieces of HTML, which take their style from the notebook around them. */
public final class NotebookHtml {
    private static final int MOST_ROWS = 24;
    private static final int MOST_ENTRIES = 12;
    /** These classes keep a notebook from reading dollar signs in the user's text as formulas. */
    private static final String NO_FORMULAS = "tex2jax_ignore mathjax_ignore";

    private static final String GAP = "…";
    private static final String LEFT = " style=\"text-align:left;vertical-align:top\"";
    private static final String RIGHT = " style=\"text-align:right\"";
    /** A line of a summary: a label, two spaces or more, and a text. */
    private static final Pattern LABELLED = Pattern.compile(" {0,2}(\\S+(?: \\S+)*) {2,}(\\S.*)");

    private NotebookHtml() {}

    /** Empty for a value whose text says all. */
    public static Optional<String> of(Object value) {
        if (value instanceof Table table && !table.columnNames().isEmpty()) {
            return Optional.of(tableWithItsText(table));
        }
        if (value instanceof DenseMatrix matrix) {
            return Optional.of(matrix(matrix));
        }
        if (value instanceof Analysis || value instanceof Experiment) {
            return Optional.of(summary(value.toString()));
        }
        boolean result = value.getClass().getName().startsWith("org.analab.");
        return result
                ? Optional.of(printed(value.toString())).filter(html -> html.contains("<table"))
                : Optional.empty();
    }

    public static String picture(String type, byte[] picture, long width, String title) {
        return "<img alt=\"" + Html.escape(title) + "\" width=\"" + width + "\" src=\"data:" + type + ";base64,"
                + Base64.getEncoder().encodeToString(picture) + "\">";
    }

    /** The total is 0 if it is unknown. */
    public static String progress(String text, long done, long total) {
        return "<progress" + (total > 0 ? " max=\"" + total + "\" value=\"" + done + "\"" : "") + "></progress> "
                + Html.escape(text);
    }

    /** A result may print words around its rows, or print something else than its rows. */
    private static String tableWithItsText(Table table) {
        String text = table.toString();
        String rows = table.select(IntStream.range(0, table.size()).toArray()).toString();
        return text.equals(rows) ? table(table) : printed(text);
    }

    /** What a result prints, with the tables in it made real ones. */
    private static String printed(String text) {
        StringBuilder html = new StringBuilder();
        for (AlignedText part : AlignedText.split(text)) {
            if (part.ends().length == 0) {
                part.lines()
                        .forEach(line -> html.append("<div class=\"" + NO_FORMULAS
                                + "\" style=\"white-space:pre-wrap\">" + Html.escape(line) + "</div>"));
            } else {
                List<String> rows = part.lines().stream()
                        .skip(1)
                        .map(row -> row(part, row, "td"))
                        .toList();
                html.append(grid(row(part, part.lines().get(0), "th"), rows));
            }
        }
        return html.toString();
    }

    private static String row(AlignedText table, String line, String tag) {
        StringBuilder row = new StringBuilder();
        for (int column = 0; column < table.ends().length; column++) {
            boolean numbers =
                    table.columns(table.lines().get(1), column, column).matches(" *-?\\d.*");
            String text = AlignedText.isGap(line)
                    ? GAP
                    : table.columns(line, column, column).strip();
            row.append(cell(tag, numbers ? RIGHT : LEFT, text));
        }
        return row.toString();
    }

    private static String table(Table table) {
        int[] rows = shown(table.size(), MOST_ROWS);
        Table some = table.select(IntStream.of(rows).filter(row -> row >= 0).toArray());
        List<String> lines = new ArrayList<>(Collections.nCopies(rows.length + 1, ""));
        for (String name : table.columnNames()) {
            List<String> cells = new ArrayList<>(some.printed(name));
            boolean text = some.stream().anyMatch(row -> row.get(name) instanceof CharSequence);
            lines.set(
                    0,
                    lines.get(0)
                            + cell(
                                    "th",
                                    text ? LEFT : RIGHT,
                                    Measure.label(name, table.column(name).units())));
            for (int i = 0; i < rows.length; i++) {
                lines.set(
                        i + 1, lines.get(i + 1) + cell("td", text ? LEFT : RIGHT, rows[i] < 0 ? GAP : cells.remove(0)));
            }
        }
        return grid(lines.get(0), lines.subList(1, lines.size()))
                + (some.size() < table.size() ? "<small>" + Text.count(table.size(), "row") + "</small>" : "");
    }

    private static String matrix(DenseMatrix matrix) {
        int[] columns = shown(matrix.columns(), MOST_ENTRIES);
        StringBuilder head = new StringBuilder("<th></th>");
        IntStream.of(columns).forEach(j -> head.append(index(j)));
        List<String> lines = new ArrayList<>();
        for (int i : shown(matrix.rows(), MOST_ENTRIES)) {
            StringBuilder line = new StringBuilder(index(i));
            for (int j : columns) {
                line.append(cell("td", RIGHT, i < 0 || j < 0 ? GAP : Text.number(matrix.get(i, j), 4)));
            }
            lines.add(line.toString());
        }
        return heading(matrix.toString().lines().findFirst().orElse("")) + grid(head.toString(), lines);
    }

    private static String index(int index) {
        return cell("th", RIGHT, index < 0 ? GAP : String.valueOf(index));
    }

    /** All the indices, or the first and the last few with −1 between them. */
    private static int[] shown(int count, int most) {
        return count <= most
                ? IntStream.range(0, count).toArray()
                : IntStream.concat(
                                IntStream.rangeClosed(0, most / 2).map(i -> i < most / 2 ? i : -1),
                                IntStream.range(count - most / 4, count))
                        .toArray();
    }

    /** An indented line with no label goes on with the line before it. */
    private static String summary(String text) {
        String title = "";
        List<String> labels = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (String line : text.lines().toList()) {
            Matcher labelled = LABELLED.matcher(line);
            boolean hasLabel = labelled.matches();
            if (!hasLabel && labels.isEmpty() && title.isEmpty()) {
                title = line;
            } else if (!hasLabel && line.startsWith("   ") && !labels.isEmpty()) {
                texts.set(texts.size() - 1, texts.get(texts.size() - 1) + " " + line.strip());
            } else {
                labels.add(hasLabel ? labelled.group(1) : "");
                texts.add(hasLabel ? labelled.group(2) : line.strip());
            }
        }
        return heading(title)
                + grid(
                        "",
                        IntStream.range(0, labels.size())
                                .mapToObj(i -> cell("th", LEFT, labels.get(i)) + cell("td", LEFT, texts.get(i)))
                                .toList());
    }

    private static String heading(String text) {
        return text.isEmpty() ? "" : "<p class=\"" + NO_FORMULAS + "\"><strong>" + Html.escape(text) + "</strong></p>";
    }

    private static String cell(String tag, String style, String text) {
        return "<" + tag + style + ">" + Html.escape(text) + "</" + tag + ">";
    }

    private static String grid(String head, List<String> rows) {
        return "<table class=\"" + NO_FORMULAS + "\" style=\"table-layout:auto;margin-left:0\">"
                + (head.isEmpty() ? "" : "<thead><tr>" + head + "</tr></thead>") + "<tbody><tr>"
                + String.join("</tr><tr>", rows) + "</tr></tbody></table>";
    }
}
