package org.analab.reanalysis;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.analab.core.Column;
import org.analab.core.JoinedTable;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.io.time.Times;
import org.jspecify.annotations.Nullable;

/** A row for each time and set of a reanalysis: the observations used and rejected, and their departures. */
public final class Scores extends Table {
    /** The column that says why a time failed. */
    public static final String PROBLEM = "problem";

    public static final String UNITS = "units";

    private static final List<String> COUNTS = List.of("used", "rejected");
    private static final List<String> TEXTS = List.of("set", UNITS, PROBLEM);
    private static final List<String> FIRST = List.of("time", "set", "used", "rejected", "ombMean", "ombRms", "omaRms");

    Scores(List<Table> parts) {
        super(JoinedTable.of(parts.isEmpty() ? List.of(compact(List.of())) : parts, "the scores"));
    }

    /** The same table from rows that were just made as from those read back. Decades of hours must fit in memory. */
    static Table compact(List<Map<String, Object>> rows) {
        Set<String> names = new LinkedHashSet<>(FIRST);
        rows.forEach(row ->
                row.keySet().stream().filter(name -> !name.equals(PROBLEM)).forEach(names::add));
        if (rows.stream().anyMatch(row -> row.getOrDefault(PROBLEM, null) != null)) {
            names.add(PROBLEM);
        }
        Map<String, Column> columns = new LinkedHashMap<>();
        for (String name : names) {
            @Nullable Object[] cells = new Object[rows.size()];
            Arrays.setAll(cells, row -> cell(name, rows.get(row).getOrDefault(name, null)));
            columns.put(name, Column.ofCells(cells, "", ""));
        }
        return Table.ofColumns(columns).from("the scores");
    }

    private static @Nullable Object cell(String column, @Nullable Object cell) {
        if (cell == null) {
            return null;
        } else if (column.equals("time")) {
            return cell instanceof Instant ? cell : Times.parse(cell);
        } else if (TEXTS.contains(column)) {
            return TableRows.spell(cell).intern();
        }
        return COUNTS.contains(column) && cell instanceof Number count ? (Object) count.intValue() : cell;
    }

    /** Why each time failed that did. */
    static SortedMap<Instant, String> failures(Table scores) {
        SortedMap<Instant, String> failures = new TreeMap<>();
        for (int row = 0; scores.has(PROBLEM) && row < scores.size(); row++) {
            if (scores.column(PROBLEM).get(row) instanceof String problem) {
                failures.put((Instant) scores.column("time").get(row), problem);
            }
        }
        return failures;
    }
}
