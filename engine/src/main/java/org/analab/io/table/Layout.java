package org.analab.io.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * How a table's text is laid out, as its first rows show.
 *
 * @param units the units row; empty if there is none
 * @param lastLine the last line before the data
 */
record Layout(char separator, List<String> headings, List<String> units, int lastLine) {
    /** In order of trust: decimal commas and spaces may stand inside the cells of the separators before them. */
    private static final String SEPARATORS = "\t;|, ";

    private static final int SNIFFED = 1 << 18;
    private static final int SAMPLED_ROWS = 30;
    private static final int MOST_TITLE_ROWS = 1000;

    private record Line(int number, List<String> cells, boolean comment) {
        int filled() {
            return cells.size() - Collections.frequency(cells, "");
        }

        boolean hasNumber() {
            return cells.stream().anyMatch(NumberSpelling::isNumber);
        }

        boolean has(Role role, TableOptions options) {
            String named = options.columns().get(role);
            return cells.stream().anyMatch(cell -> cell.equals(named) || role.rank(cell) >= 0);
        }

        boolean namesPosition(TableOptions options) {
            return (has(Role.LAT, options) && has(Role.LON, options)) || (has(Role.X, options) && has(Role.Y, options));
        }
    }

    /** The likeliest layout: one whose header names a position, or else one with any header that fits its rows. */
    static Layout of(byte[] text, String separators, String source, TableOptions options) {
        String head = new String(text, 0, Math.min(text.length, SNIFFED), StandardCharsets.ISO_8859_1);
        Layout plausible = null;
        AnalabException firstFault = null;
        for (int s = 0; s < separators.length(); s++) {
            char separator = separators.charAt(s);
            boolean lastResort = s == separators.length() - 1;
            if (!lastResort && head.indexOf(separator) < 0) {
                continue;
            }
            List<Line> lines = new ArrayList<>();
            try {
                sample(new Splitter(text, separator, source), lines);
            } catch (AnalabException fault) {
                // Quotation marks make sense under the right separator only; the rows before may still show it.
                firstFault = firstFault == null ? fault : firstFault;
            }
            Layout layout = under(separator, lines, lastResort, options);
            if (layout != null && new Line(0, layout.headings, false).namesPosition(options)) {
                return layout;
            }
            plausible = plausible == null ? layout : plausible;
        }
        if (plausible != null) {
            return plausible;
        }
        throw firstFault != null
                ? firstFault
                : new AnalabException(
                        source + " has no header row that names its columns.",
                        "Add one, or name them with header: ['lat', 'lon', 'T'].");
    }

    static String separators(TableOptions options) {
        return options.separator().map(String::valueOf).orElse(SEPARATORS);
    }

    private static void sample(Splitter splitter, List<Line> lines) {
        int alike = 0;
        while (alike < SAMPLED_ROWS && lines.size() < MOST_TITLE_ROWS && splitter.next()) {
            Line line = new Line(splitter.line(), splitter.cells(), splitter.isComment());
            lines.add(line);
            alike += line.comment || (line.cells.size() == 1 && lines.size() < 100) ? 0 : 1;
        }
    }

    private static @Nullable Layout under(char separator, List<Line> lines, boolean lastResort, TableOptions options) {
        List<Line> rows = lines.stream().filter(line -> !line.comment).toList();
        int width = usualWidth(rows);
        if (width < 2 && !lastResort) {
            return null;
        }
        if (!options.header().isEmpty()) {
            return named(separator, rows, width, lastResort, options.header());
        }
        Optional<Line> header =
                headerOfPositions(rows, width, options).or(() -> headerAboveData(lines, width, options));
        // A single column with a separator in its name is a table that was split at the wrong one.
        if (header.isEmpty() || (width < 2 && header.get().cells.get(0).matches("(?s).*[,;|].*"))) {
            return null;
        }
        return below(header.get(), separator, lines);
    }

    private static Optional<Line> headerOfPositions(List<Line> rows, int width, TableOptions options) {
        return rows.stream()
                .filter(row -> row.filled() > width / 2 && row.namesPosition(options))
                .min((a, b) -> Math.abs(a.cells.size() - width) - Math.abs(b.cells.size() - width));
    }

    /** What follows the header: perhaps a units row and a rule, in either order. */
    private static Layout below(Line header, char separator, List<Line> lines) {
        List<Line> below = lines.stream()
                .filter(line -> line.number > header.number)
                .filter(line -> !line.comment || line.cells.size() == header.cells.size())
                .toList();
        List<String> units = List.of();
        int last = header.number;
        for (Line row : below.subList(0, Math.min(2, below.size()))) {
            if (!isRule(row) && !(units.isEmpty() && isUnits(row))) {
                break;
            }
            units = isRule(row) ? units : row.cells;
            last = row.number;
        }
        List<String> headings = new ArrayList<>(header.cells);
        if (separator != ',' && hasRowNumbers(header, below)) {
            headings.add(0, "");
        }
        return new Layout(separator, headings, units, last);
    }

    /** R numbers its rows, and gives the numbers no heading. */
    private static boolean hasRowNumbers(Line header, List<Line> rows) {
        return rows.size() > 2
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cells.size() == header.cells.size() + 1
                                && !rows.get(i).cells.get(header.cells.size()).isEmpty()
                                && rows.get(i).cells.get(0).equals(String.valueOf(i + 1)));
    }

    private static @Nullable Layout named(
            char separator, List<Line> rows, int width, boolean lastResort, List<String> names) {
        int firstData = rows.stream()
                .filter(row -> row.cells.size() >= width && row.hasNumber())
                .mapToInt(Line::number)
                .findFirst()
                .orElse(1);
        return width == names.size() || lastResort || separator != ','
                ? new Layout(separator, names, List.of(), firstData - 1)
                : null;
    }

    /** The fullest row of words above the first row of numbers; failing that, a comment as wide as the rows. */
    private static Optional<Line> headerAboveData(List<Line> lines, int width, TableOptions options) {
        Line header = null;
        Line commented = null;
        for (Line line : lines) {
            boolean full = line.filled() > width / 2;
            if (line.comment) {
                boolean fits = line.cells.size() == width && !line.hasNumber();
                commented =
                        fits && (commented == null || line.namesPosition(options) || !isUnits(line)) ? line : commented;
            } else if (full && line.hasNumber() && (header != null || line.cells.size() >= width)) {
                break;
            } else if (full && !line.hasNumber() && (header == null || fitsBetter(line, header, width))) {
                header = line;
            }
        }
        return Optional.ofNullable(header != null ? header : commented);
    }

    private static boolean fitsBetter(Line line, Line other, int width) {
        return Math.abs(line.filled() - width) < Math.abs(other.filled() - width);
    }

    /** The commonest number of cells; of two as common, the later, since titles come first. */
    private static int usualWidth(List<Line> rows) {
        List<Integer> widths = rows.stream().map(row -> row.cells.size()).toList();
        List<Integer> last = widths.subList(Math.max(0, widths.size() - SAMPLED_ROWS), widths.size());
        int usual = 0;
        for (int width : last) {
            int lead = Collections.frequency(last, width) - Collections.frequency(last, usual);
            usual = lead > 0 || (lead == 0 && width > 1) ? width : usual;
        }
        return usual;
    }

    private static boolean isUnits(Line row) {
        return !row.hasNumber()
                && row.cells.stream().anyMatch(cell -> !cell.equals("M") && Heading.isUnit(Heading.unitsOf(cell)));
    }

    private static boolean isRule(Line row) {
        return String.join("", row.cells).matches("[-=+_: ]{6,}");
    }

    String separatorInWords() {
        return switch (separator) {
            case '\t' -> "tabs";
            case ';' -> "semicolons";
            case ',' -> "commas";
            case Splitter.BLANKS -> "blanks";
            default -> Text.quote(String.valueOf(separator));
        };
    }
}
