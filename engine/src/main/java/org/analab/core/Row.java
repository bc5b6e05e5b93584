package org.analab.core;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One row of a table. Asking for an unknown column is an error, so that a misspelt filter cannot pass unseen. */
final class Row extends AbstractMap<String, Object> {
    private final Table table;
    private final int index;

    Row(Table table, int index) {
        this.table = table;
        this.index = index;
    }

    Table table() {
        return table;
    }

    /** Whether both are of the very same table: an equal one may have other units. */
    @SuppressWarnings("ReferenceEquality")
    boolean isBeside(Row other) {
        return table == other.table;
    }

    int index() {
        return index;
    }

    @Override
    public @Nullable Object get(Object name) {
        return table.column(String.valueOf(name)).get(index);
    }

    @Override
    public Object getOrDefault(Object name, Object fallback) {
        Object cell = containsKey(name) ? get(name) : null;
        return cell == null ? fallback : cell;
    }

    @Override
    public boolean containsKey(Object name) {
        return table.has(String.valueOf(name));
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        Set<Map.Entry<String, Object>> cells = new LinkedHashSet<>();
        for (String name : table.columnNames()) {
            cells.add(new SimpleImmutableEntry<>(name, get(name)));
        }
        return Collections.unmodifiableSet(cells);
    }
}
