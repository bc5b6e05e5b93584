package org.analab.dsl.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.dsl.word.Values;

/** Collects the rows of an {@code observations} block. */
public final class InlineObservations {
    private final String variable;
    private final List<Map<String, Object>> rows = new ArrayList<>();

    InlineObservations(String variable) {
        this.variable = variable;
    }

    /** One observation: its position, its value, and any other columns. */
    public void at(Map<?, ?> cells) {
        Map<String, Object> row = new LinkedHashMap<>();
        cells.forEach((name, cell) -> row.put(String.valueOf(name), Values.plain(cell)));
        if (!row.containsKey("value") && !row.containsKey(variable)) {
            throw new AnalabException(
                    "at needs value:.",
                    Spelling.nearest("value", row.keySet())
                            .map(typed -> "Write value: for " + typed + ":.")
                            .orElse("Write it like at lat: 56.5, lon: 14.0, value: 22.0"));
        }
        rows.add(row);
    }

    /** The rows; if any has a sigma of its own, the others get this one. */
    Table table(Object sigma) {
        if (rows.isEmpty()) {
            throw new AnalabException(
                    "The block holds no observation.", "Add lines like at lat: 56.5, lon: 14.0, value: 22.0");
        }
        if (rows.stream().anyMatch(row -> row.containsKey(variable))) {
            rows.stream()
                    .filter(row -> !row.containsKey(variable))
                    .forEach(row -> row.put(variable, row.remove("value")));
        }
        if (sigma instanceof Number && rows.stream().anyMatch(row -> row.containsKey("sigma"))) {
            rows.forEach(row -> row.putIfAbsent("sigma", sigma));
        }
        return Table.of(rows).from("the block", row -> "observation " + (row + 1));
    }
}
