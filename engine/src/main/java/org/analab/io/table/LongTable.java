package org.analab.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.observation.MixedQuantities;

/** A table with one column of values, and another that says what each row measures. */
record LongTable(Table table, String quantities, String values) {
    private static final List<String> VALUES = List.of("value", "datavalue", "obsvalue", "observationvalue");

    static Optional<LongTable> of(Table table) {
        List<String> names = table.columnNames();
        return names.stream()
                .filter(MixedQuantities::namesQuantities)
                .findFirst()
                .flatMap(quantities -> names.stream()
                        .filter(LongTable::namesValues)
                        .findFirst()
                        .map(values -> new LongTable(table, quantities, values)));
    }

    static boolean namesValues(String column) {
        return VALUES.contains(column.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", ""));
    }

    /** What the rows measure, as {@code variable:} spells it. */
    List<String> variables() {
        Column column = table.column(quantities);
        Set<Object> kinds = MixedQuantities.kinds(column, row -> true);
        return kinds.stream().map(ReadColumn::textOf).toList();
    }

    /** The rows of one quantity, which may be none. Their missing marks are judged among themselves. */
    Table only(String variable) {
        Column column = table.column(quantities);
        int[] rows = IntStream.range(0, table.size())
                .filter(row -> ReadColumn.textOf(column.get(row)).equals(variable))
                .toArray();
        Table chosen = table.select(rows);
        for (String name : table.columnNames()) {
            if (table.column(name) instanceof ReadColumn read) {
                chosen = chosen.with(name, read.only(rows));
            }
        }
        return chosen;
    }
}
