package org.analab.core;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows several tables as one, without a copy. */
public final class JoinedTable {
    private final List<Table> parts;
    /** Where each part's rows start. No part is empty, so they rise. */
    private final int[] starts;

    private final int size;

    private JoinedTable(List<Table> parts) {
        this.parts = parts;
        starts = new int[parts.size()];
        int rows = 0;
        for (int part = 0; part < starts.length; part++) {
            starts[part] = rows;
            rows = Math.addExact(rows, parts.get(part).size());
        }
        size = rows;
    }

    /** The rows of each in turn, with every column that any has, in the units of the first that has it. */
    public static Table of(List<Table> tables, String source) {
        JoinedTable joined = new JoinedTable(
                tables.stream().filter(table -> !table.isEmpty()).toList());
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Table table : tables) {
            table.columnNames()
                    .forEach(name -> columns.computeIfAbsent(name, absent -> joined.column(name, table.column(name))));
        }
        Table whole = Table.ofColumns(columns).from(source, row -> joined.place(row, source));
        for (String conversion : tables.stream()
                .flatMap(table -> table.conversions().stream())
                .distinct()
                .toList()) {
            whole = whole.converted(conversion);
        }
        return whole;
    }

    private int partOf(int row) {
        int found = Arrays.binarySearch(starts, row);
        return found >= 0 ? found : -found - 2;
    }

    private String place(int row, String source) {
        int part = partOf(row);
        String place = parts.get(part).place(row - starts[part]);
        return parts.get(part).source().equals(source) ? place.substring(source.length() + 2) : place;
    }

    private Column column(String name, Column first) {
        @Nullable Column[] own = new Column[starts.length];
        Arrays.setAll(own, part -> parts.get(part).has(name) ? parts.get(part).column(name) : null);
        return Column.stored(size, first.units(), first.unitsGuessedFrom(), row -> {
            int part = partOf(row);
            Column column = own[part];
            return column == null ? null : column.get(row - starts[part]);
        });
    }
}
