package org.analab.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.io.time.TimeCount;
import org.jspecify.annotations.Nullable;

/** Which column of a table is which: as {@code columns:} says, or else by their usual names. */
final class Roles {
    private static final int MOST_LISTED = 30;

    private final Table table;
    private final MissingMarks marks;
    private final String variable;
    private final Map<Role, String> names = new EnumMap<>(Role.class);

    /** The variable's own column has no other role, unless it is given one: z may be what is analyzed. */
    Roles(Table table, @Nullable String variable, TableOptions options) {
        this.table = table;
        this.marks = options.missing();
        Map<Role, String> given = options.columns();
        given.forEach((role, name) -> {
            if (!name.isEmpty()) {
                names.put(role, require(table, name));
            }
        });
        boolean component = variable != null
                && (variable.equals("u") || variable.equals("v"))
                && find(table, variable).isEmpty()
                && (hasWind(Role.DIRECTION, given) || hasWind(Role.SPEED, given));
        this.variable = variable == null || component ? "" : meant(variable);
        for (Role role : Role.values()) {
            boolean vertical =
                    role == Role.ELEVATION || role == Role.PRESSURE || role == Role.LEVEL || role == Role.DEPTH;
            // A line's observations may well be called y.
            String barred = vertical || role == Role.Y ? this.variable : "";
            if (!given.containsKey(role) && makesSense(role)) {
                usual(role, barred)
                        .filter(name -> role != Role.MINUTE || isMinute(name))
                        .ifPresent(name -> names.put(role, name));
            }
        }
        if (!has(Role.LAT) && !has(Role.LON) && isAngle(Role.X) && isAngle(Role.Y)) {
            names.put(Role.LON, names.remove(Role.X));
            names.put(Role.LAT, names.remove(Role.Y));
        }
    }

    private boolean hasWind(Role role, Map<Role, String> given) {
        return given.containsKey(role) ? has(role) : usual(role, "").isPresent();
    }

    private boolean isAngle(Role role) {
        return has(role) && Units.measures(units(name(role)), "degree");
    }

    /** The variable's column. Its name may differ in case or lack a period, where nothing else could be meant. */
    private String meant(String name) {
        return find(table, name)
                .or(() -> {
                    List<String> alike = table.columnNames().stream()
                            .filter(own -> Heading.of(own).stem().equalsIgnoreCase(name)
                                    || own.matches(Pattern.quote(name) + "_\\d+(min|h)(_to_\\w+)?"))
                            .toList();
                    if (alike.size() > 1) {
                        throw new AnalabException(
                                table.source() + " has several columns for " + Text.quote(name) + ".",
                                "Choose among " + Text.list(alike) + ".");
                    }
                    return alike.stream().filter(this::isNoCoordinate).findFirst();
                })
                .orElseGet(() -> require(table, name));
    }

    /** A t is a time if its units say so, or if another column holds the values. */
    private boolean isNoCoordinate(String name) {
        String stem = Heading.of(name).stem();
        boolean time = stem.equals("t")
                && (Units.measures(units(name), "s")
                        || TimeCount.hasOrigin(units(name))
                        || table.columnNames().stream().anyMatch(other -> other.matches("(?i)value|temp.*")));
        return !time && !stem.matches("(?i)[xyz]") && !names.containsValue(name);
    }

    /** The variable's column; empty if it is to be worked out from the wind, or none was named. */
    String variable() {
        return variable;
    }

    /** A column's units, from the file or from its name. */
    String units(String name) {
        String own = column(name).units();
        return own.isEmpty() ? Heading.of(name).units() : own;
    }

    /** DD is a day beside a year and a month, and otherwise the wind's direction. */
    private boolean makesSense(Role role) {
        return switch (role) {
            case MONTH -> names.containsKey(Role.YEAR);
            case DAY -> names.containsKey(Role.MONTH);
            default -> true;
        };
    }

    /** Away from the hour, min is a minimum and mm is rain. */
    private boolean isMinute(String name) {
        List<String> all = table.columnNames();
        return name.length() > 3 || all.indexOf(name) == all.indexOf(name(Role.HOUR)) + 1;
    }

    private Optional<String> usual(Role role, String barred) {
        String best = null;
        int bestRank = Integer.MAX_VALUE;
        for (String name : table.columnNames()) {
            int rank = name.equals(role.key()) ? 0 : role.rank(name);
            boolean better = rank < bestRank || name.equals(role.key());
            if (rank >= 0 && better && !name.equals(barred) && !names.containsValue(name)) {
                best = name;
                bestRank = rank;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The column that a script means by this name, which may add or leave out the units. */
    static Optional<String> find(Table table, String name) {
        if (table.has(name)) {
            return Optional.of(name);
        }
        String bare = Heading.of(name).name();
        List<String> alike = table.columnNames().stream()
                .filter(own -> own.equals(bare) || Heading.of(own).stem().equals(name))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    static String require(Table table, String name) {
        return find(table, name)
                .orElseThrow(() -> new AnalabException(
                        "There is no column " + Text.quote(name) + " in " + table.source() + ".", advice(table, name)));
    }

    /** A report may have a hundred columns, of which those with units are the likely ones. */
    private static String advice(Table table, String name) {
        List<String> names = LongTable.of(table)
                .map(LongTable::variables)
                .filter(all -> all.size() > 1)
                .orElse(table.columnNames());
        List<String> measured = names.stream()
                .filter(own -> table.has(own)
                        && !List.of("", "m").contains(table.column(own).units()))
                .toList();
        if (names.size() <= MOST_LISTED || measured.isEmpty()) {
            return Spelling.advice(name, names);
        }
        String guess = Spelling.nearest(name, names)
                .filter(near -> name.length() > 1)
                .map(near -> "Did you mean " + Text.quote(near) + "? ")
                .orElse("");
        return guess + "Among the choices are " + Text.list(measured) + ". inspect shows them all.";
    }

    Table table() {
        return table;
    }

    MissingMarks marks() {
        return marks;
    }

    boolean has(Role role) {
        return names.containsKey(role);
    }

    String name(Role role) {
        return names.getOrDefault(role, role.key());
    }

    ReadColumn column(Role role) {
        return column(name(role));
    }

    ReadColumn column(String name) {
        return ReadColumn.of(table.column(name), marks);
    }

    /** The numbers of a column, NaN where missing. A cell that is no number is an error with its line. */
    double[] numbers(String name) {
        return table.with(name, column(name)).numbers(name);
    }

    /** An error about one cell. */
    AnalabException fault(int row, Role role, String what, String fix) {
        return new AnalabException(
                table.place(row) + ": " + Text.quote(column(role).text(row)) + " in column " + Text.quote(name(role))
                        + " " + what + ".",
                fix);
    }
}
