package org.analab.io.table;

import java.util.Arrays;
import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;

/** The horizontal and vertical positions of a station table, in standard units. */
final class Positions {
    /** No pressure in hectopascals is above this, so undeclared ones that are must be in pascals. */
    private static final double MOST_HECTOPASCALS = 2000;

    private Positions() {}

    static Table addTo(Table stations, Roles roles) {
        Table table = stations;
        for (Role role : List.of(Role.LAT, Role.LON)) {
            if (roles.has(role)) {
                table = table.with(role.key(), Column.of(degrees(roles, role), ""));
            }
        }
        // Beside a latitude, x and y may be anything.
        for (Role role : List.of(Role.X, Role.Y)) {
            if (roles.has(role) && (!roles.has(Role.LAT) || roles.column(role).isNumeric())) {
                table = table.with(role.key(), along(roles, role));
            }
        }
        if (roles.has(Role.ELEVATION)) {
            table = table.with(Role.ELEVATION.key(), converted(roles, Role.ELEVATION, "m"));
        }
        if (roles.has(Role.PRESSURE) && isAllNumbers(roles.column(Role.PRESSURE))) {
            table = table.with(Role.PRESSURE.key(), converted(roles, Role.PRESSURE, "hPa"));
        }
        if (roles.has(Role.LEVEL) && isAllNumbers(roles.column(Role.LEVEL))) {
            String units = units(roles, Role.LEVEL);
            String standard = !Units.isKnown(units) ? "" : Units.convertible(units, "hPa") ? "hPa" : "m";
            table = table.with(Role.LEVEL.key(), converted(roles, Role.LEVEL, standard));
        }
        return table;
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
                        latitude ? "is no latitude: those lie between -90 and 90" : "is no longitude in degrees",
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
        return degrees;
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
        return Units.isKnown(units) && Units.convertible(units, "m")
                ? scaled(numbers, units, "m", roles, role)
                : Column.of(numbers, "");
    }

    private static Column converted(Roles roles, Role role, String standard) {
        double[] numbers = roles.numbers(roles.name(role));
        String units = units(roles, role);
        if (units.isEmpty() && role == Role.PRESSURE && Arrays.stream(numbers).anyMatch(p -> p > MOST_HECTOPASCALS)) {
            units = "Pa";
        }
        return scaled(numbers, Units.isKnown(units) ? units : "", standard, roles, role);
    }

    private static Column scaled(double[] numbers, String from, String to, Roles roles, Role role) {
        String what = "the column " + Text.quote(roles.name(role)) + " of "
                + roles.table().source();
        if (!Units.convertible(from, to)) {
            throw new AnalabException(
                    "The units of " + what + " are " + Text.quote(from) + ", so it cannot be the " + role.key() + ".",
                    "Name the right column with columns: [" + role.key() + ": ...], or none with null.");
        }
        Units.Conversion conversion = Units.conversion(from, to, what);
        for (int row = 0; conversion.scale() != 1 && row < numbers.length; row++) {
            // Dividing by 100 is exact where multiplying by 0.01 is not.
            numbers[row] = conversion.scale() == 0.01 ? numbers[row] / 100 : conversion.apply(numbers[row]);
        }
        return Column.of(numbers, to);
    }

    private static String units(Roles roles, Role role) {
        String own = roles.column(role).units();
        return own.isEmpty() ? Heading.of(roles.name(role)).units() : own;
    }
}
