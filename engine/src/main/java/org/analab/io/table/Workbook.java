package org.analab.io.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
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
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
    /** What a format shows as it stands: quoted and escaped text, a colour or a locale, a gap and a filling. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].");

    private Workbook() {}

    static TextFile read(Path file, TableOptions options) {
        String name = FileKind.name(file);
        try (PlainFile plain = PlainFile.of(file)) {
            requireWorkbook(plain.path(), name);
            try (ReadableWorkbook book = new ReadableWorkbook(plain.path().toFile(), WITH_FORMATS)) {
                return read(book, name, options);
            } catch (IllegalStateException unknownCellType) {
                try (ReadableWorkbook book = new ReadableWorkbook(withDatesAsText(plain.path()), WITH_FORMATS)) {
                    return read(book, name, options);
                }
            }
        } catch (AnalabException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new AnalabException(name + " is a truncated or damaged workbook.", "Save it again.", e);
        }
    }

    private static TextFile read(ReadableWorkbook book, String name, TableOptions options) throws IOException {
        Sheet sheet = choose(book.getSheets().toList(), name, options);
        return new TextFile(
                text(sheet, name).getBytes(StandardCharsets.UTF_8),
                "xlsx workbook, sheet " + Text.quote(sheet.getName()));
    }

    /** The library cannot read the cells that hold a date in ISO 8601, so they become text in a copy. */
    private static InputStream withDatesAsText(Path file) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(copy)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                byte[] bytes = zip.getInputStream(entry).readNBytes((int) entry.getSize());
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(new String(bytes, StandardCharsets.ISO_8859_1)
                        .replace(" t=\"d\"", " t=\"str\"")
                        .getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return new ByteArrayInputStream(copy.toByteArray());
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
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")
                        .toLowerCase(Locale.ROOT))
                .replaceAll("");
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean digits = format.replaceAll("s]?[.,]0+", "s").matches(".*[0#?].*|general|standard");
        // Numbers below 164 are built-in formats, which a workbook need not spell out.
        boolean builtIn = format.isEmpty() || id < 23;
        boolean clock = builtIn
                ? (id >= 18 && id <= 21)
                        || id == 32
                        || id == 33
                        || (id >= 45 && id <= 47)
                        || (id >= 75 && id <= 80 && id != 77)
                : !digits && format.matches("[^yd]*[hs][^yd]*");
        boolean date = builtIn
                ? (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)
                : !digits && format.matches(".*[ydm].*");
        if ((clock || date) && number.signum() >= 0) {
            return time(cell, number.doubleValue(), clock);
        }
        double value = number.doubleValue();
        if (value != Math.rint(value) || Math.abs(value) > 1e15) {
            return Double.toString(value);
        }
        String whole = Long.toString((long) value);
        return format.matches("0+") && value >= 0
                ? "0".repeat(Math.max(0, format.length() - whole.length())) + whole
                : whole;
    }

    /** Days are stored as fractions, a hair off the second. A clock's 24:00 is stored as one whole day. */
    private static String time(Cell cell, double days, boolean clock) {
        long second = Math.round(86_400 * days);
        if (clock ? days < 60 : days < 1) {
            String minutes = String.format(Locale.ROOT, "%02d:%02d", second / 3600, second / 60 % 60);
            return second % 60 == 0 ? minutes : minutes + String.format(Locale.ROOT, ":%02d", second % 60);
        }
        return cell.asDate()
                .plusNanos(500_000_000)
                .truncatedTo(ChronoUnit.SECONDS)
                .toString();
    }
}
