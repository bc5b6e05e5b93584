package org.analab.observation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;

/** Finds a long table, whose one column of values holds several quantities that another column tells apart. */
public final class MixedQuantities {
    private static final List<String> USUAL_NAMES = List.of(("parameter parametername parameterid parametercode param"
                    + " element elementid variable variablename observedvariable var varno quantity datatype"
                    + " pollutant species")
            .split(" ", -1));
    private static final int MOST_LISTED = 200;
    private static final double MOSTLY = 0.9;

    private MixedQuantities() {}

    /** Whether a column of this name usually says what each row measures. */
    public static boolean namesQuantities(String column) {
        return USUAL_NAMES.contains(
                column.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", ""));
    }

    /** Whether a column of this name usually gives each row's units. */
    public static boolean namesUnits(String column) {
        return column.equalsIgnoreCase("unit") || column.equalsIgnoreCase("units");
    }

    /** The first few different cells among these rows. */
    public static Set<Object> kinds(Column column, IntPredicate rows) {
        Set<Object> kinds = new LinkedHashSet<>();
        for (int row = 0; row < column.size() && kinds.size() < MOST_LISTED; row++) {
            Object cell = rows.test(row) ? column.get(row) : null;
            if (cell != null) {
                kinds.add(cell);
            }
        }
        return kinds;
    }

    /**
     * Refuses a set in which one quantity would replace another, and warns where that may be so.
     *
     * @param replacements for each row that a later report replaces, its number and that of the later one
     */
    static void check(ObservationSet set, Status[] statuses, List<int[]> replacements) {
        Table table = set.table();
        for (String name : table.columnNames()) {
            Column column = table.column(name);
            boolean usual = (namesQuantities(name) || namesUnits(name)) && !name.equals(set.variable());
            if (usual) {
                Set<Object> kinds = kinds(column, row -> statuses[row].isUsed() || statuses[row] == Status.SUPERSEDED);
                if (kinds.size() > 1 && kinds.size() < MOST_LISTED && areQuantities(name, kinds)) {
                    String finding = table.source() + " holds several quantities: its column " + Text.quote(name)
                            + " has " + Text.list(kinds) + ".";
                    if (differences(column, replacements) > 0) {
                        throw new AnalabException(finding, choice(name, kinds));
                    }
                    Monitor.current().warn(finding + " They are analyzed as one. " + choice(name, kinds));
                    return;
                }
            }
        }
        if (replacements.size() > 1) {
            warnOfOtherColumn(table, set.variable(), statuses, replacements);
        }
    }

    /** A var may be a variance, and a unit an instrument. */
    private static boolean areQuantities(String column, Set<Object> kinds) {
        return namesUnits(column)
                ? kinds.stream().allMatch(kind -> kind instanceof String text && Units.isUnit(text))
                : kinds.stream().noneMatch(kind -> kind instanceof Number number && number.doubleValue() % 1 != 0);
    }

    /** Corrections are few. Where a text or a level changes and a third of the rows go, it tells the rows apart. */
    private static void warnOfOtherColumn(Table table, String variable, Status[] statuses, List<int[]> replacements) {
        long used = List.of(statuses).stream().filter(Status::isUsed).count();
        for (String name : 2L * replacements.size() >= used ? table.columnNames() : List.<String>of()) {
            Column column = table.column(name);
            boolean level = (name.equals("pressure") || name.equals("depth")) && !name.equals(variable);
            if ((level || column.get(replacements.get(0)[0]) instanceof String)
                    && differences(column, replacements) > MOSTLY * replacements.size()) {
                Set<Object> kinds = kinds(column, row -> statuses[row] == Status.SUPERSEDED || statuses[row].isUsed());
                if (level || kinds.size() <= replacements.size()) {
                    Monitor.current()
                            .warn("In " + table.source() + ", " + Text.count(replacements.size(), "row")
                                    + " are replaced by a later one that differs in the column " + Text.quote(name)
                                    + ", which has " + Text.list(kinds) + ". " + choice(name, kinds)
                                    + (level ? " Or give the grid levels." : ""));
                    return;
                }
            }
        }
    }

    private static long differences(Column column, List<int[]> pairs) {
        return pairs.stream()
                .filter(pair -> !Objects.equals(column.get(pair[0]), column.get(pair[1])))
                .count();
    }

    private static String choice(String column, Set<Object> kinds) {
        Object first = kinds.iterator().next();
        if (first instanceof String name && namesQuantities(column)) {
            return "Choose one, such as variable: " + Text.quote(name) + ".";
        }
        return "Choose one, such as where: { it[" + Text.quote(column) + "] == "
                + (first instanceof Number number ? Text.number(number.doubleValue()) : Text.quote(first.toString()))
                + " }.";
    }
}
