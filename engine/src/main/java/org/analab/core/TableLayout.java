package org.analab.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays a table out as aligned text. */
final class TableLayout {
    static final int SHORT = 24;
    private static final int DIGITS = 4;

    private TableLayout() {}

    static String aligned(Table table, int mostRows) {
        int size = table.size();
        if (table.columnNames().isEmpty()) {
            return "(empty table)";
        }
        boolean cut = size > mostRows;
        int head = mostRows / 2;
        int[] rows = cut
                ? IntStream.concat(IntStream.range(0, head), IntStream.range(size - head / 2, size))
                        .toArray()
                : IntStream.range(0, size).toArray();
        List<List<String>> columns = table.columnNames().stream()
                .map(name -> padded(name, table.column(name).select(rows)))
                .toList();
        List<String> lines = new ArrayList<>();
        for (int line = 0; line <= rows.length; line++) {
            int at = line;
            lines.add(String.join(
                            "  ", columns.stream().map(cells -> cells.get(at)).toList())
                    .stripTrailing());
        }
        if (cut) {
            lines.add(head + 1, "... " + Text.count(size - rows.length, "more row") + "; inFull() gives them all");
        }
        return String.join("\n", lines);
    }

    static List<String> padded(String name, Column column) {
        int decimals = decimals(column);
        List<String> cells = new ArrayList<>(List.of(Text.safe(name)));
        boolean text = false;
        for (int row = 0; row < column.size(); row++) {
            Object cell = column.get(row);
            text |= cell instanceof CharSequence;
            cells.add(format(cell, decimals));
        }
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        boolean left = text;
        return cells.stream()
                .map(cell -> left ? cell + " ".repeat(width - cell.length()) : " ".repeat(width - cell.length()) + cell)
                .toList();
    }

    /** The decimals that the column's numbers share, or -1 if their sizes differ too much to share any. */
    private static int decimals(Column column) {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        int needed = 0;
        for (int row = 0; row < column.size(); row++) {
            if (column.get(row) instanceof Number number && Double.isFinite(number.doubleValue())) {
                double size = Math.abs(number.doubleValue());
                String digits = Text.number(size, 8);
                largest = Math.max(largest, size);
                smallest = size == 0 ? smallest : Math.min(smallest, size);
                int point = digits.indexOf('.');
                needed = Math.max(needed, digits.contains("e") ? 8 : point < 0 ? 0 : digits.length() - 1 - point);
            }
        }
        if (largest >= 1e7 || smallest < 1e-4 || (needed > 0 && largest > 1e5 * smallest)) {
            return -1;
        }
        return largest == 0 ? 0 : Math.min(needed, Math.max(2, DIGITS - 1 - (int) Math.floor(Math.log10(largest))));
    }

    private static String format(@Nullable Object cell, int decimals) {
        if (cell == null) {
            return "-";
        }
        if (cell instanceof Number number) {
            return decimals < 0
                    ? Text.number(number.doubleValue(), DIGITS)
                    : String.format(Locale.ROOT, "%." + decimals + "f", number.doubleValue());
        }
        return cell instanceof Quantity quantity ? quantity.inWords() : Text.safe(cell.toString());
    }
}
