package org.analab.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;

/** The horizontal and vertical positions of a station table, in standard units. */
final class Positions {
    /** No pressure in hectopascals is above this, so undeclared ones that are must be in pascals. */
    private static final double MOST_HECTOPASCALS = 2000;

    /** In metres: the edge of space, and below the deepest trench. */
    private static final double HIGHEST = 100_000;

    private static final double LOWEST = -12_000;

    private Positions() {}

    static Table addTo(Table stations, Roles roles) {
        Table table = stations;
        for (Role role : List.of(Role.LAT, Role.LON)) {
            if (roles.has(role)) {
                table = with(table, roles, role, Column.of(degrees(roles, role), ""));
            }
        }
        // Beside a latitude, x and y may be anything.
        for (Role role : List.of(Role.X, Role.Y)) {
            if (roles.has(role) && (!roles.has(Role.LAT) || roles.column(role).isNumeric())) {
                table = with(table, roles, role, along(roles, role));
            }
        }
        if (roles.has(Role.ELEVATION)) {
            table = with(table, roles, Role.ELEVATION, possible(converted(roles, Role.ELEVATION, "m"), roles));
        }
        if (roles.has(Role.PRESSURE) && isAllNumbers(roles.column(Role.PRESSURE))) {
            table = table.with(Role.PRESSURE.key(), converted(roles, Role.PRESSURE, "hPa"));
        }
        if (roles.has(Role.LEVEL) && isAllNumbers(roles.column(Role.LEVEL))) {
            String units = units(roles, Role.LEVEL);
            String standard = !Units.isKnown(units) ? "" : Units.convertible(units, "hPa") ? "hPa" : "m";
            table = with(table, roles, Role.LEVEL, converted(roles, Role.LEVEL, standard));
        }
        // It may be a depth of snow, so it keeps its units until a grid asks for it.
        if (roles.has(Role.DEPTH) && isAllNumbers(roles.column(Role.DEPTH))) {
            table = table.with(
                    Role.DEPTH.key(), Column.of(roles.numbers(roles.name(Role.DEPTH)), units(roles, Role.DEPTH)));
        }
        return table;
    }

    /** Adds a standard column, and records the units that it came from. */
    private static Table with(Table table, Roles roles, Role role, Column column) {
        String own = units(roles, role);
        String standard = role == Role.LAT || role == Role.LON ? "degree" : column.units();
        boolean converted = (standard.equals("degree") && Heading.countsBackwards(own))
                || (Units.convertible(own, standard)
                        && Units.conversion(own, standard, role.key()).scale() != 1);
        Table more = table.with(role.key(), column);
        return converted ? more.converted(role.key() + " from " + Units.display(own)) : more;
    }

    /** One station at 999 km would flatten any trend with height. A satellite's rows are all up there. */
    private static Column possible(Column elevations, Roles roles) {
        IntPredicate impossible = row -> elevations.number(row) > HIGHEST || elevations.number(row) < LOWEST;
        int[] rows = IntStream.range(0, elevations.size()).filter(impossible).toArray();
        if (rows.length == 0 || 2 * rows.length > elevations.size()) {
            return elevations;
        }
        Monitor.current()
                .warn(roles.table().place(rows[0]) + ": the elevation of " + Text.number(elevations.number(rows[0]))
                        + " m is impossible, and is taken as missing"
                        + (rows.length > 1 ? ", as it is in " + Text.count(rows.length - 1, "more row") : "") + ".");
        double[] heights = new double[elevations.size()];
        Arrays.setAll(heights, row -> impossible.test(row) ? Double.NaN : elevations.number(row));
        return Column.of(heights, "m");
    }

    /** A column that most grids never use is left as it is unless it is sound, and reported when it is used. */
    private static boolean isAllNumbers(ReadColumn column) {
        for (int row = 0; row < column.size(); row++) {
            if (column.isWord(row)) {
                return false;
            }
        }
        return true;
    }

    private static double[] degrees(Roles roles, Role role) {
        double[] degrees = angles(roles, role);
        boolean latitude = role == Role.LAT;
        for (int row = 0; row < degrees.length; row++) {
            if (Math.abs(degrees[row]) > (latitude ? 90 : 360)) {
                throw roles.fault(
                        row,
                        role,
                        latitude ? "is not a latitude: those lie between -90 and 90" : "is not a longitude in degrees",
                        latitude && looksSwapped(roles, degrees)
                                ? "Latitude and longitude look swapped: try columns: [lat: "
                                        + Text.quote(roles.name(Role.LON)) + ", lon: "
                                        + Text.quote(roles.name(Role.LAT)) + "]."
                                : "Correct the cell, or name it with missing: if it marks a missing value.");
            }
        }
        return degrees;
    }

    private static boolean looksSwapped(Roles roles, double[] latitudes) {
        long wrong = Arrays.stream(latitudes).filter(lat -> Math.abs(lat) > 90).count();
        return roles.has(Role.LON)
                && (wrong > 1 || latitudes.length < 3)
                && Arrays.stream(latitudes).noneMatch(lat -> Math.abs(lat) > 360)
                && Arrays.stream(angles(roles, Role.LON)).noneMatch(lon -> Math.abs(lon) > 90);
    }

    private static double[] angles(Roles roles, Role role) {
        ReadColumn column = roles.column(role);
        MissingMarks marks = roles.marks();
        double[] degrees = column.written().clone();
        double largest = role == Role.LAT ? 90 : 360;
        for (int row = 0; row < degrees.length; row++) {
            if (column.isWord(row)) {
                degrees[row] = NumberSpelling.angle(column.text(row), role == Role.LAT ? "ns" : "ew");
                if (Double.isNaN(degrees[row])) {
                    throw roles.fault(
                            row,
                            role,
                            "is not a " + (role == Role.LAT ? "latitude" : "longitude"),
                            "Write it like " + (role == Role.LAT ? "56.5 or 56.5N" : "-75.2 or 75.2W")
                                    + ", or name it with missing: if it marks a missing value.");
                }
            }
            // -99.9 is a longitude in Texas.
            boolean impossible = Math.abs(degrees[row]) > largest;
            if (marks.isSure(degrees[row]) || (impossible && (marks.isDoubtful(degrees[row]) || degrees[row] == 999))) {
                degrees[row] = Double.NaN;
            }
        }
        String units = units(roles, role);
        if (!Heading.countsBackwards(units)) {
            return inDegrees(degrees, roles, role);
        }
        if (IntStream.range(0, degrees.length).anyMatch(row -> degrees[row] > 0 && !column.isWord(row))) {
            Arrays.setAll(degrees, row -> column.isWord(row) ? degrees[row] : 0 - degrees[row]);
        } else if (Arrays.stream(column.written()).anyMatch(angle -> angle < 0)) {
            Monitor.current()
                    .warn(about(roles, role) + " are " + Text.quote(units) + ", and its numbers are negative."
                            + " They are taken to lie to the " + (role == Role.LAT ? "south." : "west."));
        }
        return degrees;
    }

    /** Converts the angles of a column, in place. */
    static double[] inDegrees(double[] angles, Roles roles, Role role) {
        String units = units(roles, role);
        boolean side = units.matches("(?i)[ne]|north|east|dd|wgs ?84");
        return scale(angles, side ? "" : units, "degree", roles, role);
    }

    /** On a plane -999 is a place like any other, unless both x and y have it. */
    private static Column along(Roles roles, Role role) {
        double[] numbers = roles.numbers(roles.name(role));
        double[] written = roles.column(role).written();
        Role across = role == Role.X ? Role.Y : Role.X;
        for (int row = 0; row < numbers.length; row++) {
            if (Double.isNaN(numbers[row])
                    && Math.abs(written[row]) < 1e19
                    && !roles.marks().isGiven(written[row])) {
                boolean both = roles.has(across) && roles.column(across).written()[row] == written[row];
                numbers[row] = both ? Double.NaN : written[row];
            }
        }
        String units = units(roles, role);
        return Units.measures(units, "m")
                ? Column.of(scale(numbers, units, "m", roles, role), "m")
                : Column.of(numbers, "");
    }

    private static Column converted(Roles roles, Role role, String standard) {
        double[] numbers = roles.numbers(roles.name(role));
        String units = units(roles, role);
        if (units.isEmpty() && role == Role.PRESSURE && Arrays.stream(numbers).anyMatch(p -> p > MOST_HECTOPASCALS)) {
            units = "Pa";
        }
        return Column.of(scale(numbers, standard.isEmpty() ? "" : units, standard, roles, role), standard);
    }

    private static double[] scale(double[] numbers, String from, String to, Roles roles, Role role) {
        if (from.isEmpty()) {
            return numbers;
        }
        if (!Units.isUnit(from)) {
            Monitor.current()
                    .warn(about(roles, role) + " are " + Text.quote(from) + ", which are not known. Its numbers are"
                            + " taken to be in " + (to.equals("degree") ? "degrees" : to) + ".");
            return numbers;
        }
        if (!Units.convertible(from, to)) {
            throw new AnalabException(
                    about(roles, role) + " are " + Text.quote(from) + ", so it cannot be the " + role.key() + ".",
                    "Name the right column with columns: [" + role.key() + ": ...], or none with null.");
        }
        double scale = Units.conversion(from, to, role.key()).scale();
        for (int row = 0; scale != 1 && row < numbers.length; row++) {
            // Dividing by 100 is exact where multiplying by 0.01 is not.
            numbers[row] = scale == 0.01 ? numbers[row] / 100 : scale * numbers[row];
        }
        return numbers;
    }

    private static String about(Roles roles, Role role) {
        return "The units of the column " + Text.quote(roles.name(role)) + " of "
                + roles.table().source();
    }

    private static String units(Roles roles, Role role) {
        return roles.units(roles.name(role));
    }
}
