package org.analab.io.table;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.io.file.WholeFile;
import org.jspecify.annotations.Nullable;

/** Writes a table as UTF-8 CSV. Numbers keep every digit, and no text can become a formula in a spreadsheet. */
public final class CsvWriter {
    private CsvWriter() {}

    public static void write(Path file, Table table) {
        List<Column> columns = table.columnNames().stream().map(table::column).toList();
        WholeFile.write(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            writer.write(String.join(
                            ",",
                            table.columnNames().stream().map(CsvWriter::text).toList()) + "\n");
            StringBuilder line = new StringBuilder();
            for (int row = 0; row < table.size(); row++) {
                Monitor.checkCancelled();
                line.setLength(0);
                for (int c = 0; c < columns.size(); c++) {
                    line.append(c == 0 ? "" : ",").append(cell(columns.get(c).get(row)));
                }
                // A row with nothing in it would be skipped as an empty line.
                writer.append(line.length() < columns.size() ? line.insert(0, "NA") : line)
                        .append('\n');
            }
            writer.flush();
        });
    }

    private static String cell(@Nullable Object cell) {
        if (cell instanceof Quantity quantity) {
            return number(quantity.value());
        } else if (cell instanceof Double number) {
            return number(number);
        } else if (cell instanceof Number) {
            return cell.toString();
        } else if (cell instanceof Instant time) {
            return Text.time(time);
        }
        return cell == null ? "" : text(cell.toString());
    }

    private static String number(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Semicolons and tabs are quoted too, since a spreadsheet in another locale would start a new cell there. */
    private static String text(String text) {
        String safe = looksLikeFormula(text) ? "'" + text : text;
        boolean quoted = safe.startsWith("#") || safe.startsWith("!") || safe.startsWith("//");
        for (int i = 0; i < safe.length() && !quoted; i++) {
            quoted = ",;|\"\t\r\n".indexOf(safe.charAt(i)) >= 0;
        }
        return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** An apostrophe before such text counts as well, so that adding one can always be undone. */
    static boolean looksLikeFormula(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
            at++;
        }
        return at < text.length()
                && "=+-@＝＋－＠".indexOf(text.charAt(at)) >= 0
                && !text.matches("-\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
    }
}
