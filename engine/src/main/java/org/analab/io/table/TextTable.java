package org.analab.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.io.file.FileKind;
import org.analab.io.file.StoredTable;

/** A table in delimited text of any usual dialect, or in a sheet of a workbook. */
final class TextTable {
    private static final int ROWS_FOR_DECIMAL_MARK = 2000;

    private final String source;
    private final TableOptions options;
    private final boolean workbook;
    private final TextFile text;
    private final Layout layout;
    private final Cells cells;
    private final char decimal;

    private TextTable(Path file, boolean workbook, TableOptions options) {
        this.source = FileKind.name(file);
        this.options = options;
        this.workbook = workbook;
        if (!workbook && options.text("sheet").isPresent()) {
            throw new AnalabException(source + " is text, and has no sheets.", "Remove sheet:.");
        }
        text = workbook ? Workbook.read(file, options) : TextFile.read(file, options);
        layout = Layout.of(text.utf8(), workbook ? "\t" : Layout.separators(options), source, options);
        cells = new Cells(text.utf8(), layout, source);
        decimal = options.decimal().orElseGet(this::decimalMark);
    }

    static StoredTable read(Path file, boolean workbook, TableOptions options) {
        TextTable read = new TextTable(file, workbook, options);
        return new StoredTable(read.table(), read.form());
    }

    private Table table() {
        List<String> names = names();
        MissingMarks marks = options.missing();
        boolean coded = false;
        Map<String, Column> columns = new LinkedHashMap<>();
        for (int c = 0; c < names.size(); c++) {
            int column = c;
            String heading = layout.headings().get(c);
            if (heading.isEmpty() && isEmpty(c)) {
                continue;
            }
            Map<String, ReadColumn> isd =
                    IsdCells.of(names.get(c), cells.rows(), row -> cells.text(row, column), marks);
            if (!isd.isEmpty()) {
                isd.forEach(columns::putIfAbsent);
                coded = true;
                continue;
            }
            ReadColumn.Source content = new ReadColumn.Source(
                    cells.rows(), row -> cells.text(row, column), row -> cells.plain(row, column, decimal), decimal);
            columns.put(names.get(c), new ReadColumn(content, units(c), marks, options.isStation(heading)));
        }
        Table table = Table.ofColumns(columns).from(source, row -> (workbook ? "row " : "line ") + cells.line(row));
        return coded ? table.converted("decoded as NOAA's ISD") : table;
    }

    /** How the file is laid out, in words. */
    private String form() {
        return workbook
                ? text.form()
                : text.form() + ", cells between " + layout.separatorInWords()
                        + (decimal == ',' ? ", decimal commas" : "");
    }

    private String units(int column) {
        // Between blanks a units row cannot leave a cell empty, so a short one fits no column for certain.
        boolean aligned =
                layout.separator() != Splitter.BLANKS || layout.units().size() == cells.width();
        String below = aligned && column < layout.units().size()
                ? Heading.unitsOf(layout.units().get(column))
                : "";
        return below.isEmpty() ? Heading.of(layout.headings().get(column)).units() : below;
    }

    /** Headings that are the same get numbers, so that neither is taken for the one that was meant. */
    private List<String> names() {
        List<String> headings = layout.headings();
        Map<String, Integer> uses = new HashMap<>();
        Map<String, Integer> copies = new HashMap<>();
        headings.forEach(heading -> copies.merge(heading, 1, Integer::sum));
        headings.forEach(heading -> uses.merge(Heading.of(heading).name(), 1, Integer::sum));
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String heading : headings) {
            String name = Heading.of(heading).name();
            String base = heading.isEmpty() ? "column" : uses.getOrDefault(name, 0) > 1 ? heading : name;
            boolean shared = heading.isEmpty() || copies.getOrDefault(heading, 0) > 1;
            String unique = shared ? base + "_" + (names.size() + 1) : base;
            while (!taken.add(unique)) {
                unique += "_";
            }
            names.add(unique);
        }
        return names;
    }

    private boolean isEmpty(int column) {
        for (int row = 0; row < cells.rows(); row++) {
            if (!cells.text(row, column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The mark that most numbers prove to be the decimal one. It decides what 1,234 and 1.234 are. */
    private char decimalMark() {
        int points = 0;
        int commas = 0;
        int firstOpen = -1;
        String open = "";
        boolean openPoints = false;
        for (int row = 0; row < Math.min(cells.rows(), ROWS_FOR_DECIMAL_MARK) && points + commas < 50; row++) {
            for (int c = 0; c < cells.width(); c++) {
                String cell = cells.text(row, c);
                points += NumberSpelling.proves(cell, '.') ? 1 : 0;
                commas += NumberSpelling.proves(cell, ',') ? 1 : 0;
                if (NumberSpelling.isTwoFaced(cell)) {
                    openPoints |= cell.contains(".");
                    firstOpen = open.isEmpty() && cell.contains(",") ? row : firstOpen;
                    open = open.isEmpty() && cell.contains(",") ? cell : open;
                }
            }
        }
        if (points + commas > 0 || open.isEmpty()) {
            return commas > points && !workbook ? ',' : '.';
        }
        if (layout.separator() == ';' && !openPoints) {
            return ',';
        }
        throw new AnalabException(
                source + ", line " + cells.line(firstOpen) + ": the comma in " + Text.quote(open)
                        + " could mark decimals or thousands.",
                "Say which is the decimal mark, with decimal: ',' or decimal: '.'.");
    }
}
