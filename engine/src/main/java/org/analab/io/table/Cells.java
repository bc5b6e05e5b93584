package org.analab.io.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Text;

/** The data rows of a table's text, as the places of their cells. */
final class Cells {
    private static final int ROWS_BETWEEN_CHECKS = 1 << 14;

    private final byte[] text;
    private final int width;
    private int[] bounds = new int[0];
    private int[] lines = new int[0];
    private int rows;

    Cells(byte[] text, Layout layout, String source) {
        this.text = text;
        this.width = layout.headings().size();
        Splitter splitter = new Splitter(text, layout.separator(), source);
        int filledWidth = filledWidth(layout.headings());
        byte[] firstHeading = layout.headings().get(0).getBytes(StandardCharsets.UTF_8);
        int shortRows = 0;
        int firstShort = 0;
        List<Integer> doubtful = new ArrayList<>();
        while (splitter.next()) {
            if (splitter.isComment()) {
                if (splitter.line() > layout.lastLine() && looksLikeRow(splitter)) {
                    doubtful.add(splitter.line());
                }
                continue;
            }
            if (splitter.line() <= layout.lastLine() || repeatsHeader(splitter, firstHeading, layout)) {
                continue;
            }
            if (splitter.count() != width) {
                requireFit(splitter, layout);
                if (splitter.count() < filledWidth && shortRows++ == 0) {
                    firstShort = splitter.line();
                }
            }
            add(splitter, source);
        }
        if (!doubtful.isEmpty()) {
            Monitor.current()
                    .warn(
                            source + ": line " + Text.list(doubtful)
                                    + " starts with # and is taken as a comment. If the # belongs to a name, put the name in quotation marks.");
        }
        if (shortRows > 0) {
            Monitor.current()
                    .warn(source + " has " + Text.count(shortRows, "row") + " with fewer cells than its header, first"
                            + " on line " + firstShort + ". The last cells of such a row are taken as missing.");
        }
    }

    /** A station may be called #7. */
    private boolean looksLikeRow(Splitter comment) {
        int start = comment.bounds()[0];
        return comment.count() == width
                && text[start - 1] == '#'
                && comment.cells().stream().anyMatch(NumberSpelling::isNumber);
    }

    private static int filledWidth(List<String> headings) {
        int width = headings.size();
        while (width > 0 && headings.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Files that were joined end to end have their header more than once. */
    private boolean repeatsHeader(Splitter row, byte[] firstHeading, Layout layout) {
        int[] cell = row.bounds();
        int from = Math.max(cell[0], cell[1] - firstHeading.length);
        return Arrays.equals(text, from, cell[1], firstHeading, 0, firstHeading.length)
                && row.cells().equals(layout.headings());
    }

    private void requireFit(Splitter row, Layout layout) {
        boolean blanks = layout.separator() == Splitter.BLANKS;
        if (blanks && row.count() > width) {
            row.joinDateAndTime();
        }
        boolean fits = !blanks || row.count() == width;
        for (int c = width; c < row.count(); c++) {
            fits &= row.cell(c).isEmpty();
        }
        if (!fits) {
            throw row.fault(
                    "has " + Text.count(row.count(), "cell") + " between " + layout.separatorInWords()
                            + ", but the header has " + width,
                    blanks
                            ? "Write NA for a missing value, and put quotation marks round a name with a space in it."
                            : "Put quotation marks round a cell that holds the separator, or give separator:.");
        }
    }

    private void add(Splitter row, String source) {
        if (rows == lines.length) {
            int room = Math.max(16, rows + rows / 2);
            // Short rows under a wide header take more room than their text.
            double cells = (double) room * width;
            TextFile.requireRoomFor((long) cells, source);
            Memory.require(2 * cells, "Reading " + source, "Keep only the rows and columns that you need.");
            lines = Arrays.copyOf(lines, room);
            bounds = Arrays.copyOf(bounds, 2 * width * room);
        }
        if (rows % ROWS_BETWEEN_CHECKS == 0) {
            Monitor.checkCancelled();
        }
        System.arraycopy(row.bounds(), 0, bounds, 2 * width * rows, 2 * Math.min(width, row.count()));
        lines[rows++] = row.line();
    }

    int rows() {
        return rows;
    }

    int width() {
        return width;
    }

    int line(int row) {
        return lines[row];
    }

    String text(int row, int column) {
        int at = 2 * (row * width + column);
        return Splitter.text(text, bounds[at], bounds[at + 1]);
    }

    /** The cell as a plain number, or NaN if it takes a closer look. */
    double plain(int row, int column, char decimal) {
        int at = 2 * (row * width + column);
        return NumberSpelling.plain(text, bounds[at], bounds[at + 1], decimal);
    }
}
