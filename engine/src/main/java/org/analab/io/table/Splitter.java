package org.analab.io.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Text;

/**
 * Walks through text a row at a time, and finds where each cell lies. CSV libraries make a string of every cell, and
 * know neither runs of blanks nor comments between rows; here a number goes from the bytes to its double.
 */
final class Splitter {
    /** The separator that stands for any run of spaces and tabs. */
    static final char BLANKS = ' ';

    static final int LONGEST_ROW = 1_000_000;
    static final int MOST_COLUMNS = 20_000;

    private final byte[] text;
    private final char separator;
    private final String source;
    private int at;
    private int nextLine = 1;
    private int line;
    private int rowStart;
    private int count;
    private int[] bounds = new int[64];
    private boolean comment;

    Splitter(byte[] text, char separator, String source) {
        this.text = text;
        this.separator = separator;
        this.source = source;
    }

    /** Moves to the next row that holds anything. A comment is a row too, without its mark. */
    boolean next() {
        while (at < text.length) {
            line = nextLine;
            rowStart = at;
            count = 0;
            skipBlanks();
            comment = at < text.length && (text[at] == '#' || text[at] == '!' || isSlashes()) && !isErrorValue();
            boolean filled = splitLine();
            if (at - rowStart > LONGEST_ROW) {
                throw fault("is longer than the limit of " + Text.count(LONGEST_ROW, "character"), "Is it a table?");
            }
            endLine();
            if (filled) {
                return true;
            }
        }
        return false;
    }

    private boolean isSlashes() {
        return at + 2 < text.length && text[at] == '/' && text[at + 1] == '/' && text[at + 2] != '/';
    }

    /** A spreadsheet's #N/A in the first column is no comment. */
    private boolean isErrorValue() {
        return at + 3 < text.length && text[at + 1] == 'N' && text[at + 2] == '/' && text[at + 3] == 'A';
    }

    private boolean splitLine() {
        while (comment && !atLineEnd() && (text[at] == '#' || text[at] == '!' || text[at] == '/')) {
            at++;
        }
        boolean filled = false;
        while (true) {
            skipBlanks();
            if (separator == BLANKS && atLineEnd()) {
                return filled;
            }
            filled |= (!comment && at < text.length && text[at] == '"') ? quotedCell() : plainCell();
            if (atLineEnd()) {
                return filled;
            }
            at += separator == BLANKS ? 0 : 1;
        }
    }

    private boolean plainCell() {
        int from = at;
        int end = from;
        byte other = (byte) (separator == BLANKS ? '\t' : separator);
        while (end < text.length && text[end] != separator && text[end] != other && !isLineEnd(text[end])) {
            end++;
        }
        at = end;
        while (end > from && (text[end - 1] == ' ' || text[end - 1] == '\t')) {
            end--;
        }
        return add(from, end);
    }

    private boolean quotedCell() {
        int from = ++at;
        while (at < text.length && (text[at] != '"' || (at + 1 < text.length && text[at + 1] == '"'))) {
            if (atLineEnd()) {
                endLine();
            } else {
                at += text[at] == '"' ? 2 : 1;
            }
        }
        int to = at++;
        boolean parted = at >= text.length || text[at] == ' ' || text[at] == '\t';
        skipBlanks();
        if (to >= text.length || !(atLineEnd() || text[at] == separator || (separator == BLANKS && parted))) {
            throw fault(
                    "has a quotation mark that is not closed at the end of its cell",
                    "Close it, and double any quotation mark inside the cell.");
        }
        return add(from, to);
    }

    private boolean add(int from, int to) {
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        if (count == MOST_COLUMNS) {
            throw fault("is past the limit of " + Text.count(MOST_COLUMNS, "column"), "Give each station a row.");
        }
        bounds[2 * count] = from;
        bounds[2 * count++ + 1] = to;
        return to > from;
    }

    private void skipBlanks() {
        while (at < text.length && (text[at] == ' ' || (text[at] == '\t' && separator != '\t'))) {
            at++;
        }
    }

    private boolean atLineEnd() {
        return at >= text.length || isLineEnd(text[at]);
    }

    private static boolean isLineEnd(byte character) {
        return character == '\n' || character == '\r';
    }

    private void endLine() {
        at += at + 1 < text.length && text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1;
        nextLine++;
    }

    /** Where blanks part the cells, makes one cell of a date and the time of day after it. */
    void joinDateAndTime() {
        for (int c = 0; c + 1 < count; c++) {
            if (cell(c + 1).indexOf(':') > 0 && cell(c).matches("\\d+([-/.])\\d+\\1\\d+")) {
                System.arraycopy(bounds, 2 * c + 3, bounds, 2 * c + 1, 2 * (count-- - c) - 3);
                return;
            }
        }
    }

    int line() {
        return line;
    }

    boolean isComment() {
        return comment;
    }

    int count() {
        return count;
    }

    /** The start and the end of each cell in turn, until the next row. */
    int[] bounds() {
        return bounds;
    }

    String cell(int index) {
        return text(text, bounds[2 * index], bounds[2 * index + 1]);
    }

    List<String> cells() {
        List<String> cells = new ArrayList<>();
        for (int c = 0; c < count; c++) {
            cells.add(cell(c));
        }
        return cells;
    }

    /** A cell's text, without the devices that keep a spreadsheet from taking it for a formula or a number. */
    static String text(byte[] text, int from, int to) {
        String cell = new String(text, from, to - from, StandardCharsets.UTF_8);
        if (from < to
                && text[from] >= '-'
                && text[from] != '='
                && text[to - 1] > '"'
                && cell.length() == to - from
                && cell.indexOf('"') < 0) {
            return cell;
        }
        if (from > 0 && text[from - 1] == '"') {
            cell = cell.replace("\"\"", "\"");
        }
        if (cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
            return cell.substring(2, cell.length() - 1);
        }
        cell = cell.replace('\u00a0', ' ')
                .replace("\ufeff", "")
                .replace("\u200b", "")
                .strip();
        return cell.startsWith("'") && CsvWriter.looksLikeFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    AnalabException fault(String what, String fix) {
        return new AnalabException(source + ", line " + line + " " + what + ".", fix);
    }
}
