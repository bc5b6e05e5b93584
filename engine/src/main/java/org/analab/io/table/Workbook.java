package org.analab.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.io.file.FileKind;
import org.analab.io.file.PlainFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Turns a sheet of an xlsx workbook into tab-separated text, a line for each row. A formula gives its result. */
final class Workbook {
    private static final int MOST_ROWS = 1 << 20;

    private Workbook() {}

    static TextFile read(Path file, TableOptions options) {
        String name = FileKind.name(file);
        try (PlainFile plain = PlainFile.of(file)) {
            requireWorkbook(plain.path(), name);
            try (ReadableWorkbook book = new ReadableWorkbook(plain.path().toFile(), new ReadingOptions(true, true))) {
                Sheet sheet = choose(book.getSheets().toList(), name, options);
                return new TextFile(
                        text(sheet, name).getBytes(StandardCharsets.UTF_8),
                        "xlsx workbook, sheet " + Text.quote(sheet.getName()));
            }
        } catch (AnalabException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new AnalabException(name + " is a truncated or damaged workbook.", "Save it again.", e);
        }
    }

    private static void requireWorkbook(Path file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().matches("/?xl/workbook.*\\.xml"))) {
                throw new AnalabException(
                        name + " is a zip archive, but no xlsx workbook.", "Unpack it, or save it as .xlsx or CSV.");
            }
            TextFile.requireRoomFor(zip.stream().mapToLong(ZipEntry::getSize).sum(), name);
        }
    }

    private static Sheet choose(List<Sheet> sheets, String name, TableOptions options) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        String wanted = options.text("sheet").orElse(null);
        if (wanted != null) {
            int index = !names.contains(wanted) && wanted.matches("\\d{1,4}")
                    ? Integer.parseInt(wanted) - 1
                    : names.indexOf(wanted);
            if (index < 0 || index >= sheets.size()) {
                throw new AnalabException(
                        name + " has no sheet " + Text.quote(wanted) + ".", Spelling.advice(wanted, names));
            }
            return sheets.get(index);
        }
        Sheet chosen = null;
        for (Sheet sheet : sheets) {
            if (sheets.size() > 1 && sheet.getVisibility() == SheetVisibility.VISIBLE && holdsNumbers(sheet)) {
                if (chosen != null) {
                    throw new AnalabException(
                            name + " has several sheets: " + Text.list(names) + ".",
                            "Choose one, such as sheet: " + Text.quote(chosen.getName()) + ".");
                }
                chosen = sheet;
            }
        }
        return chosen != null ? chosen : sheets.get(0);
    }

    private static boolean holdsNumbers(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.anyMatch(row -> row.stream()
                    .anyMatch(
                            cell -> cell != null && cell.getRawValue() != null && NumberSpelling.isNumber(text(cell))));
        }
    }

    private static String text(Sheet sheet, String name) throws IOException {
        StringBuilder text = new StringBuilder();
        int line = 1;
        int width = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
                Row row = next.next();
                Monitor.checkCancelled();
                TextFile.requireRoomFor(text.length(), name);
                for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
                    text.append('\n');
                }
                // A workbook leaves out the empty cells at the end of a row.
                width = Math.max(width, row.getCellCount());
                for (int c = 0; c < width; c++) {
                    String cell = row.getOptionalCell(c).map(Workbook::text).orElse("");
                    text.append(c == 0 ? "" : "\t").append(quoted(cell));
                }
            }
        }
        return text.toString();
    }

    private static String quoted(String cell) {
        String line = cell.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
        // A station may be called #7, but a remark has a space after its mark.
        return line.contains("\"") || (line.startsWith("#") && !line.startsWith("# "))
                ? '"' + line.replace("\"", "\"\"") + '"'
                : line;
    }

    private static String text(Cell cell) {
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            return "=" + cell.getFormula();
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Objects.toString(cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue(), "");
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                .toLowerCase(Locale.ROOT);
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 22) || format.matches(".*[ydh].*")) {
            // Days are stored as fractions, a hair off the second.
            LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
            return number.doubleValue() < 1 ? time.toLocalTime().toString() : time.toString();
        }
        double value = number.doubleValue();
        if (value != Math.rint(value) || Math.abs(value) > 1e15) {
            return Double.toString(value);
        }
        String digits = Long.toString((long) value);
        return format.matches("0+") && value >= 0
                ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                : digits;
    }
}
