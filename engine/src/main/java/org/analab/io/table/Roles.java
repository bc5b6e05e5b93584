package org.analab.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/** Which column of a table is which: as {@code columns:} says, or else by their usual names. */
final class Roles {
    private final Table table;
    private final MissingMarks marks;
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
        String analyzed = variable == null ? "" : find(table, variable).orElse("");
        for (Role role : Role.values()) {
            boolean vertical = role == Role.ELEVATION || role == Role.PRESSURE || role == Role.LEVEL;
            // A line's observations may well be called y.
            String barred = vertical || role == Role.Y ? analyzed : "";
            if (!given.containsKey(role) && makesSense(role)) {
                usual(role, barred)
                        .filter(name -> role != Role.MINUTE || isMinute(name))
                        .ifPresent(name -> names.put(role, name));
            }
        }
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
                        "There is no column " + Text.quote(name) + " in " + table.source() + ".",
                        Spelling.advice(name, table.columnNames())));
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
