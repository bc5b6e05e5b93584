package org.analab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.observation.MixedQuantities;

/** The values of the variable: a column's numbers or a wind's component, scaled, and with their units. */
final class ValueColumn {
    private final Roles roles;
    private final TableOptions options;
    private final List<String> conversions = new ArrayList<>();

    private ValueColumn(Roles roles, TableOptions options) {
        this.roles = roles;
        this.options = options;
    }

    /** Adds {@code value}, and a column named like the variable if there is none. */
    static Table addTo(Table stations, Roles roles, String variable, TableOptions options) {
        ValueColumn reading = new ValueColumn(roles, options);
        Column value = reading.read(variable);
        Table table = (stations.has(variable) ? stations : stations.with(variable, value)).with("value", value);
        for (String conversion : reading.conversions) {
            table = table.converted(conversion);
        }
        return table;
    }

    private Column read(String variable) {
        boolean derived = roles.variable().isEmpty();
        if (derived && !(roles.has(Role.DIRECTION) && roles.has(Role.SPEED))) {
            throw new AnalabException(
                    roles.table().source() + " has no column " + Text.quote(variable)
                            + ", and only one of the wind's direction and speed.",
                    "Name both with columns: [windDirection: ..., windSpeed: ...].");
        }
        String name = derived ? roles.name(Role.SPEED) : roles.variable();
        double[] values = derived ? wind(variable.equals("u")) : numbers(name);
        if (!derived && !Heading.of(name).stem().equals(Heading.of(variable).stem()) && !LongTable.namesValues(name)) {
            conversions.add("from the column " + Text.quote(name));
        }
        String own = ownUnits(name);
        String units = options.text("units").orElse(own);
        if (options.scale().isPresent()) {
            scale(values, options.scale().get(), name, own, units);
        } else if (!own.isEmpty() && !Units.canonical(own).equals(Units.canonical(units))) {
            reconcile(values, name, own, units);
        }
        boolean guessed = options.text("units").isEmpty() && Heading.of(name).endsInLetter(own);
        return Column.of(values, Units.canonical(units), guessed ? name : "");
    }

    private double[] numbers(String name) {
        double[] numbers = roles.numbers(name);
        boolean share = roles.units(name).equals("%")
                || name.matches("(?i).*(humid|percent|pct|cover|feuchte).*|r?h|r_?h[\\d_].*|relh|hurs");
        // A script's own 99 is meant.
        if (roles.table().column(name) instanceof ReadColumn) {
            for (double mark : roles.marks().blankNines(numbers, share)) {
                conversions.add(Text.number(mark, 8) + " in " + Text.quote(name) + " taken as missing");
            }
        }
        return numbers;
    }

    /** From the heading, or in a long table from its column of units, if that has only one. */
    private String ownUnits(String name) {
        String own = roles.units(name);
        for (String column :
                own.isEmpty() && LongTable.namesValues(name) ? roles.table().columnNames() : List.<String>of()) {
            if (MixedQuantities.namesUnits(column)) {
                Set<Object> kinds = MixedQuantities.kinds(roles.table().column(column), row -> true);
                own = kinds.size() == 1 && kinds.iterator().next() instanceof String text ? text : "";
            }
        }
        return own;
    }

    private void scale(double[] values, double scale, String name, String own, String units) {
        double divisor = Math.rint(1 / scale);
        // Dividing by 10 is exact where multiplying by 0.1 is not.
        Arrays.setAll(values, row -> 1 / divisor == scale ? values[row] / divisor : values[row] * scale);
        conversions.add("scaled by " + Text.number(scale));
        if (!Units.isUnit(own) || !Units.convertible(own, units)) {
            return;
        }
        Units.Conversion stated = Units.conversion(own, units, name);
        if (own.startsWith("0.") && stated.scale() == 1) {
            Monitor.current()
                    .warn(about(name, own) + ", so scale: scales it a second time. Remove scale:, or give units: too.");
        } else if (stated.offset() != 0 || (stated.scale() != 1 && Math.abs(stated.scale() / scale - 1) > 1e-3)) {
            warnOfContradiction(name, own, units);
        }
    }

    /** A format's own units are converted to those that are asked for. A heading's are replaced. */
    private void reconcile(double[] values, String name, String own, String units) {
        if (!Units.convertible(own, units)) {
            if (Units.isUnit(own) && !Heading.of(name).endsInLetter(own)) {
                warnOfContradiction(name, own, units);
            }
            return;
        }
        Units.Conversion conversion = Units.conversion(own, units, name);
        if (conversion.equals(Units.Conversion.NONE)) {
            return;
        }
        if (options.statesUnits()) {
            Arrays.setAll(values, row -> conversion.apply(values[row]));
            conversions.add("converted from " + Units.display(own) + " to " + Units.display(units));
        } else if (!(own.equals("degF") && Heading.of(name).endsInLetter(own))) {
            // The F of TA_F is the one letter that is known to mean something else.
            warnOfContradiction(name, own, units);
        }
    }

    private void warnOfContradiction(String name, String own, String units) {
        Monitor.current()
                .warn(about(name, own) + ", but units: says " + Text.quote(units)
                        + ". Its numbers are taken to be in " + Text.safe(Units.display(units))
                        + ", and are not converted. If the file is right, remove units:.");
    }

    private String about(String name, String own) {
        return roles.table().source() + " gives " + Text.quote(name) + " in " + Text.safe(Units.display(own));
    }

    /** The direction is where the wind comes from, clockwise from north. Codes above 360 mean that it varies. */
    private double[] wind(boolean eastward) {
        double[] direction = Positions.inDegrees(roles.numbers(roles.name(Role.DIRECTION)), roles, Role.DIRECTION);
        double[] wind = numbers(roles.name(Role.SPEED));
        for (int row = 0; row < wind.length; row++) {
            if (wind[row] < 0 || direction[row] < 0) {
                throw roles.fault(
                        row,
                        wind[row] < 0 ? Role.SPEED : Role.DIRECTION,
                        "is negative",
                        "Correct the cell, or name it with missing: if it marks a missing value.");
            }
            // A full turn in radians, rounded, is a little more than 360.
            double angle = direction[row] > 360.5 ? Double.NaN : Math.toRadians(direction[row]);
            wind[row] = wind[row] == 0 ? 0 : -wind[row] * (eastward ? Math.sin(angle) : Math.cos(angle));
        }
        return wind;
    }
}
