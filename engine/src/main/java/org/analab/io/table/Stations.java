package org.analab.io.table;

import java.nio.file.Path;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Internal;
import org.analab.core.Table;
import org.analab.io.file.FileKind;
import org.jspecify.annotations.Nullable;

/**
 * Gives any table the standard columns of a station table, each only if the table has it: {@code station} (text),
 * {@code lat} and {@code lon} (degrees), {@code x}, {@code y} and {@code elevation} (m), {@code pressure} (hPa),
 * {@code level} (m or hPa), {@code depth}, {@code time} (an instant) and {@code value}. The table's own columns stay, and come first.
 */
public final class Stations {
    private Stations() {}

    /** The stations of a file. With no variable there is no {@code value}. */
    public static Table read(Path file, @Nullable String variable, TableOptions options) {
        FileKind kind = FileKind.of(file);
        return of(TableFile.read(file, kind, variable, options).table(), variable, options.forKind(kind));
    }

    public static Table of(Table table, @Nullable String variable, TableOptions options) {
        if (table.columnNames().isEmpty()) {
            throw new AnalabException("The table has no rows.", "Give at least one station.");
        }
        Table list = options.stations().orElse(null);
        TableOptions own = list == null ? options : options.beside(table, list);
        Roles roles = roles(table, variable, own);
        Table stations = TimeColumn.addTo(placed(roles), roles, own);
        if (list != null) {
            // A list may give both a name and a number, and the reports only one of them.
            TableOptions ofList = options.beside(list, table).withStation(list, roles.name(Role.STATION));
            stations = StationList.join(stations, placed(new Roles(list, null, ofList)));
        }
        return variable == null ? stations : ValueColumn.addTo(stations, roles, variable, own);
    }

    /** Whether the variable is a column of the table, or one of the quantities in a long table. */
    @Internal
    public static boolean serves(Table table, String variable) {
        return table.has(variable)
                || LongTable.of(table)
                        .filter(all -> !all.only(variable).isEmpty())
                        .isPresent();
    }

    /** What a table records among its conversions when its positions come from this source. */
    @Internal
    public static String listedIn(String source) {
        return "positions from " + source;
    }

    /** In a long table, the variable chooses rows and not a column. */
    private static Roles roles(Table table, @Nullable String variable, TableOptions options) {
        if (variable != null && Roles.find(table, variable).isEmpty()) {
            LongTable all = LongTable.of(table).orElse(null);
            Table rows = all == null ? Table.EMPTY : all.only(variable);
            if (all != null && !rows.isEmpty()) {
                return new Roles(rows, all.values(), options);
            }
        }
        return new Roles(table, variable, options);
    }

    private static Table placed(Roles roles) {
        Table stations = withMarksMissing(roles);
        if (roles.has(Role.STATION)) {
            stations = stations.with(Role.STATION.key(), names(roles));
        }
        return Positions.addTo(stations, roles);
    }

    /** A script's numbers get the missing marks that a file's have. Its other cells stay as they were given. */
    private static Table withMarksMissing(Roles roles) {
        Table table = roles.table();
        for (String name : table.columnNames()) {
            Column column = table.column(name);
            if (column instanceof ReadColumn ? !roles.marks().isUsual() : holdsMark(column, roles.marks())) {
                table = table.with(name, roles.column(name));
            }
        }
        return table;
    }

    private static boolean holdsMark(Column column, MissingMarks marks) {
        boolean numbers = false;
        boolean marked = false;
        for (int row = 0; row < column.size() && !(numbers && marked); row++) {
            Object cell = column.get(row);
            numbers |= cell instanceof Number;
            marked |= cell instanceof Number number
                    ? marks.isSure(number.doubleValue()) || marks.isDoubtful(number.doubleValue())
                    : cell instanceof CharSequence text && marks.isWord(text.toString());
        }
        return numbers && marked;
    }

    /** A WMO block and a station number within it make the usual five digits. */
    private static Column names(Roles roles) {
        ReadColumn station = roles.column(Role.STATION);
        ReadColumn block = roles.has(Role.BLOCK) ? roles.column(Role.BLOCK) : null;
        MissingMarks marks = roles.marks();
        return Column.computed(station.size(), row -> {
            String name = station.text(row);
            if (marks.isName(name) || name.equals("NA") || name.equalsIgnoreCase("nan")) {
                return null;
            }
            String prefix = block == null ? "" : block.text(row);
            if (marks.isWord(prefix)) {
                return name;
            }
            return prefix.matches("\\d{1,2}(\\.0)?") && name.matches("\\d{1,3}(\\.0)?")
                    ? padded(prefix, 2) + padded(name, 3)
                    : name.matches("\\d{4,}") ? name : prefix + "-" + name;
        });
    }

    private static String padded(String number, int digits) {
        String whole = number.replace(".0", "");
        return "0".repeat(digits - whole.length()) + whole;
    }
}
