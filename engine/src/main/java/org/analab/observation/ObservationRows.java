package org.analab.observation;

import java.util.List;
import org.analab.core.JoinedTable;
import org.analab.core.Table;

/**
 * The rows of a set, apart from what is declared about them.
 *
 * @param filtered whether {@code where:} set each row aside; nobody changes it
 */
public record ObservationRows(Table table, boolean[] filtered) {
    public static ObservationRows of(Table table) {
        return new ObservationRows(table, new boolean[table.size()]);
    }

    /** One after another, under the name of their common source. */
    public static ObservationRows joined(List<ObservationRows> parts, String source) {
        Table table = JoinedTable.of(parts.stream().map(ObservationRows::table).toList(), source);
        boolean[] filtered = new boolean[table.size()];
        int at = 0;
        for (ObservationRows part : parts) {
            System.arraycopy(part.filtered, 0, filtered, at, part.filtered.length);
            at += part.filtered.length;
        }
        return new ObservationRows(table, filtered);
    }

    public ObservationRows select(int[] rows) {
        boolean[] chosen = new boolean[rows.length];
        for (int row = 0; row < rows.length; row++) {
            chosen[row] = filtered[rows[row]];
        }
        return new ObservationRows(table.select(rows), chosen);
    }
}
