package org.analab.io.table;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.io.file.StoredTable;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} says of a table: each column with its role, units, range and gaps. */
final class TableSummary {
    /** A longer name gets a line of its own. */
    private static final int WIDEST = 32;

    private TableSummary() {}

    static String of(StoredTable stored, @Nullable String variable, TableOptions options) {
        Table table = stored.table();
        Roles roles = new Roles(table, null, options);
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("column", "read as", "units", "missing", "values"));
        table.columnNames().forEach(name -> lines.add(line(roles, name)));
        return table.source() + ": " + stored.form() + ", " + Text.count(table.size(), "row") + aligned(lines)
                + advice(roles, variable, options);
    }

    private static List<String> line(Roles roles, String name) {
        ReadColumn column = roles.column(name);
        long missing = IntStream.range(0, column.size())
                .filter(row -> column.get(row) == null)
                .count();
        return List.of(
                Text.safe(name),
                role(roles, name),
                Text.safe(Units.display(column.units())),
                missing == 0 ? "" : String.valueOf(missing),
                column.isNumeric() && !role(roles, name).equals(Role.STATION.key())
                        ? range(roles.table(), column)
                        : examples(column));
    }

    private static String role(Roles roles, String name) {
        return Arrays.stream(Role.values())
                .filter(role -> roles.has(role) && roles.name(role).equals(name))
                .map(Role::key)
                .findFirst()
                .orElse("");
    }

    private static String range(Table table, ReadColumn column) {
        DoubleSummaryStatistics numbers = IntStream.range(0, column.size())
                .filter(row -> !column.isWord(row))
                .mapToDouble(column::number)
                .filter(Double::isFinite)
                .summaryStatistics();
        String range = numbers.getCount() == 0
                ? ""
                : Text.number(numbers.getMin())
                        + (numbers.getMax() > numbers.getMin() ? " to " + Text.number(numbers.getMax()) : "");
        return range
                + IntStream.range(0, column.size())
                        .filter(column::isWord)
                        .mapToObj(row -> "; " + Text.quote(column.text(row)) + " is no number ("
                                + table.place(row).substring(table.source().length() + 2) + ")")
                        .findFirst()
                        .orElse("");
    }

    private static String examples(ReadColumn column) {
        List<String> first = IntStream.range(0, column.size())
                .filter(row -> column.get(row) != null)
                .mapToObj(column::text)
                .distinct()
                .limit(3)
                .toList();
        return String.join(
                        ", ",
                        first.stream()
                                .limit(2)
                                .map(text -> Text.safe(text.length() > 20 ? text.substring(0, 17) + "..." : text))
                                .toList())
                + (first.size() > 2 ? " ..." : "");
    }

    private static Stream<Object> cells(Column column) {
        return IntStream.range(0, column.size()).<Object>mapToObj(column::get).filter(Objects::nonNull);
    }

    private static String advice(Roles roles, @Nullable String asked, TableOptions options) {
        Table stations;
        try {
            stations = Stations.of(roles.table(), null, options);
        } catch (AnalabException fault) {
            return "\nAs observations it would be refused:\n  " + fault.getMessage();
        }
        List<Instant> times = stations.has("time")
                ? cells(stations.column("time"))
                        .map(Instant.class::cast)
                        .distinct()
                        .sorted()
                        .toList()
                : List.of();
        boolean placed = (roles.has(Role.LAT) && roles.has(Role.LON)) || roles.has(Role.X) || roles.has(Role.LEVEL);
        List<String> quantities =
                LongTable.of(roles.table()).map(LongTable::variables).orElse(List.of());
        List<String> measured = roles.table().columnNames().stream()
                .filter(name ->
                        role(roles, name).isEmpty() && roles.column(name).isNumeric())
                .filter(name -> !name.matches("(?i)[xy]_.*"))
                .toList();
        // A report starts with the codes of its instruments.
        String variable = Stream.of(
                        Stream.ofNullable(asked),
                        quantities.stream(),
                        measured.stream()
                                .filter(name -> options.statesUnits() && Units.measures(roles.units(name), "K")),
                        measured.stream())
                .flatMap(names -> names)
                .findFirst()
                .orElse("...");
        return (quantities.size() < 2 ? "" : "\n  " + quantities.size() + " quantities: " + Text.list(quantities))
                + (stations.conversions().isEmpty() ? "" : "\n  " + Text.list(stations.conversions()))
                + (times.isEmpty() ? "" : "\n  " + Text.count(times.size(), "time") + ": " + Text.times(times))
                + "\nRead it like this:\n  observations '" + stations.source() + "', variable: " + Text.quote(variable)
                + ", sigma: 1.0" + (times.size() > 1 ? ", time: '" + Text.time(times.get(0)) + "'" : "")
                + (placed ? "" : ", columns: [lat: '...', lon: '...']");
    }

    private static String aligned(List<List<String>> lines) {
        int[] widths = new int[lines.get(0).size()];
        lines.forEach(line -> Arrays.setAll(
                widths,
                c -> Math.max(
                        widths[c],
                        line.get(c).length() > WIDEST ? 0 : line.get(c).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder("\n");
            for (int c = 0; c < widths.length; c++) {
                int gap = widths[c] - line.get(c).length();
                row.append("  ").append(line.get(c));
                row.append(gap < 0 && c == 0 ? "\n" + " ".repeat(2 + widths[c]) : " ".repeat(Math.max(0, gap)));
            }
            text.append(row.toString().stripTrailing());
        }
        return text.toString();
    }
}
