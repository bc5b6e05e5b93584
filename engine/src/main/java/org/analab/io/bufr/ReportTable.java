package org.analab.io.bufr;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Memory;
import org.analab.core.Table;
import org.analab.core.Units;
import org.analab.io.bufr.BufrReport.Cell;
import org.jspecify.annotations.Nullable;

/** Collects reports into a table, with a row for each, or for each level of a sounding. */
final class ReportTable {
    static final int MOST_ROWS = 20_000_000;

    private static final List<String> POSITION = List.of("lat", "lon", "elevation");
    private static final String FIX = "Split it, with bufr_copy or bufr_filter.";

    /** Whose rows these are. */
    private record Report(
            int number, @Nullable String station, @Nullable Instant time, int message, int subset, int firstRow) {}

    private final String source;
    private final List<Report> rows = new ArrayList<>();
    private final Map<String, Series> positions = new LinkedHashMap<>();
    private final Map<String, Series> columns = new LinkedHashMap<>();
    private int reports;
    private double room;

    /** A column. A value of the whole report is kept once, and not for each of its levels. */
    private final class Series implements Column {
        private final Map<String, Optional<Units.Conversion>> conversions = new HashMap<>();
        private final String units;
        private final List<@Nullable String> texts = new ArrayList<>();
        private double[] byReport = {};
        private double[] byRow = {};

        Series(String units) {
            this.units = Units.canonical(units);
        }

        boolean takes(Cell cell) {
            boolean empty = byRow.length + byReport.length == 0;
            boolean text = cell.value() instanceof String;
            return empty || (text != texts.isEmpty() && conversion(cell).isPresent());
        }

        /** One key may stand for several elements, such as sunshine in minutes and in hours. */
        private Optional<Units.Conversion> conversion(Cell cell) {
            return conversions.computeIfAbsent(
                    cell.units(),
                    from -> Optional.of(from)
                            .filter(own -> own.isEmpty() == units.isEmpty() && Units.convertible(own, units))
                            .map(own -> Units.conversion(own, units, "")));
        }

        /** A text is kept as its place among the texts. */
        double stored(Cell cell) {
            if (cell.value() instanceof Double number) {
                return conversion(cell).orElse(Units.Conversion.NONE).apply(number);
            }
            texts.add(cell.value().toString());
            return texts.size() - 1;
        }

        @Override
        public int size() {
            return rows.size();
        }

        @Override
        public @Nullable Object get(int row) {
            int report = rows.get(row).number;
            double number = row < byRow.length && !Double.isNaN(byRow[row])
                    ? byRow[row]
                    : report < byReport.length ? byReport[report] : Double.NaN;
            return Double.isNaN(number) ? null : texts.isEmpty() ? (Object) number : texts.get((int) number);
        }

        @Override
        public String units() {
            return units;
        }
    }

    ReportTable(String source) {
        this.source = source;
        POSITION.forEach(name -> positions.put(name, new Series(name.equals("elevation") ? "m" : "")));
    }

    int reports() {
        return reports;
    }

    void add(BufrReport content, int message, int subset) {
        Report report = new Report(reports++, content.station(), content.time(), message, subset, rows.size());
        content.cells.forEach((name, cell) -> {
            // A level that lacks a value must not take that of the surface.
            if (content.levels.stream().noneMatch(level -> level.containsKey(name))) {
                Series series = series(name, cell);
                series.byReport = with(series.byReport, report.number, series.stored(cell));
            }
        });
        for (Map<String, Cell> level : content.levels.isEmpty() ? List.of(Map.<String, Cell>of()) : content.levels) {
            if (rows.size() == MOST_ROWS) {
                throw new AnalabException(source + " is past the limit of 20,000,000 rows.", FIX);
            }
            double[] position = content.position(level);
            int part = 0;
            for (Series series : positions.values()) {
                series.byRow = with(series.byRow, rows.size(), position[part++]);
            }
            level.forEach((name, cell) -> {
                Series series = series(name, cell);
                series.byRow = with(series.byRow, rows.size(), series.stored(cell));
            });
            rows.add(report);
        }
    }

    /** A text or a code does not share a column with a measure of the same key. */
    private Series series(String name, Cell cell) {
        Series series = columns.computeIfAbsent(name, key -> new Series(cell.units()));
        return series.takes(cell) ? series : series(name + "_", cell);
    }

    private double[] with(double[] numbers, int index, double number) {
        double[] longer = numbers;
        if (index >= numbers.length) {
            int length = 16 + index + index / 2;
            room += length - numbers.length;
            if (!Memory.fits(2 * room)) {
                Memory.require(2 * room, "Reading " + source, FIX);
            }
            longer = Arrays.copyOf(numbers, length);
            Arrays.fill(longer, numbers.length, length, Double.NaN);
        }
        longer[index] = number;
        return longer;
    }

    Table table() {
        Map<String, Column> all = new LinkedHashMap<>();
        all.put("station", Column.computed(rows.size(), row -> rows.get(row).station));
        all.put("time", Column.computed(rows.size(), row -> rows.get(row).time));
        all.putAll(positions);
        columns.forEach(all::putIfAbsent);
        return Table.ofColumns(all).from(source, this::place);
    }

    private String place(int row) {
        Report report = rows.get(row);
        boolean sounding =
                row > report.firstRow || (row + 1 < rows.size() && rows.get(row + 1).number == report.number);
        return "message " + report.message + ", subset " + report.subset
                + (sounding ? ", level " + (row - report.firstRow + 1) : "");
    }
}
