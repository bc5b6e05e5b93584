package org.analab.io.table;

import java.nio.file.Path;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.jspecify.annotations.Nullable;

/**
 * Gives any table the standard columns of a station table, each only if the table has it: {@code station} (text),
 * {@code lat} and {@code lon} (degrees), {@code x}, {@code y} and {@code elevation} (m), {@code pressure} (hPa),
 * {@code level} (m or hPa), {@code time} (an instant) and {@code value}. The table's own columns stay, and come first.
 */
public final class Stations {
    private Stations() {}

    /** The stations of a file. With no variable there is no {@code value}. */
    public static Table read(Path file, @Nullable String variable, TableOptions options) {
        return of(TableFile.read(file, options), variable, options);
    }

    public static Table of(Table table, @Nullable String variable, TableOptions options) {
        if (table.columnNames().isEmpty()) {
            throw new AnalabException("The table has no rows.", "Give at least one station.");
        }
        Roles roles = new Roles(table, variable, options);
        Table stations = withMarksMissing(roles);
        if (roles.has(Role.STATION)) {
            stations = stations.with(Role.STATION.key(), names(roles));
        }
        stations = Positions.addTo(stations, roles);
        stations = TimeColumn.addTo(stations, roles, options);
        if (variable == null) {
            return stations;
        }
        Column value = value(roles, variable, options);
        return (stations.has(variable) ? stations : stations.with(variable, value)).with("value", value);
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

    private static Column value(Roles roles, String variable, TableOptions options) {
        boolean component = variable.equals("u") || variable.equals("v");
        boolean derived = component
                && Roles.find(roles.table(), variable).isEmpty()
                && (roles.has(Role.DIRECTION) || roles.has(Role.SPEED));
        if (derived && !(roles.has(Role.DIRECTION) && roles.has(Role.SPEED))) {
            throw new AnalabException(
                    roles.table().source() + " has no column " + Text.quote(variable)
                            + ", and only one of the wind's direction and speed.",
                    "Name both with columns: [windDirection: ..., windSpeed: ...].");
        }
        String name = derived ? roles.name(Role.SPEED) : Roles.require(roles.table(), variable);
        String own = roles.column(name).units();
        String units =
                options.text("units").orElse(own.isEmpty() ? Heading.of(name).units() : own);
        return Column.of(derived ? wind(roles, variable.equals("u")) : roles.numbers(name), Units.canonical(units));
    }

    /** The direction is where the wind comes from, clockwise from north. Codes above 360 mean that it varies. */
    private static double[] wind(Roles roles, boolean eastward) {
        double[] direction = roles.numbers(roles.name(Role.DIRECTION));
        double[] wind = roles.numbers(roles.name(Role.SPEED));
        for (int row = 0; row < wind.length; row++) {
            if (wind[row] < 0 || direction[row] < 0) {
                throw roles.fault(
                        row,
                        wind[row] < 0 ? Role.SPEED : Role.DIRECTION,
                        "is negative",
                        "Correct the cell, or name it with missing: if it marks a missing value.");
            }
            double angle = direction[row] > 360 ? Double.NaN : Math.toRadians(direction[row]);
            wind[row] = wind[row] == 0 ? 0 : -wind[row] * (eastward ? Math.sin(angle) : Math.cos(angle));
        }
        return wind;
    }
}
