package org.analab.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the rows and tables in which results are listed. */
public final class TableRows {
    private TableRows() {}

    /** Names and cells in turn. */
    public static Map<String, Object> row(@Nullable Object... cells) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (int i = 0; i < cells.length; i += 2) {
            Object cell = cells[i + 1];
            row.put(String.valueOf(cells[i]), cell instanceof Double number && number.isNaN() ? null : cell);
        }
        return row;
    }

    public static String spell(@Nullable Object value) {
        return value instanceof Double number ? Text.number(number) : String.valueOf(value);
    }

    /** These columns alone. */
    public static Table only(Table table, String... names) {
        Map<String, Column> columns = new LinkedHashMap<>();
        Stream.of(names).filter(table::has).forEach(name -> columns.put(name, table.column(name)));
        return Table.ofColumns(columns);
    }
}
