package org.analab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/** Joins a list of stations, with their positions and other columns, to a table of their reports. */
final class StationList {
    private static final String STATION = Role.STATION.key();
    private static final List<String> POSITION = List.of("lat", "lon", "x", "y", "elevation");

    private final Table list;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, List<Integer>> byNumber = new HashMap<>();

    /** The list has the standard columns. */
    private StationList(Table list) {
        this.list = list;
        for (int row = 0; row < list.size(); row++) {
            if (list.column(STATION).get(row) instanceof String name) {
                byName.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
                byNumber.computeIfAbsent(number(name), key -> new ArrayList<>()).add(row);
            }
        }
    }

    /** Both tables have the standard columns. Where both have a cell, that of the report stays. */
    static Table join(Table reports, Table list) {
        for (Table table : List.of(reports, list)) {
            if (!table.has(STATION)) {
                throw new AnalabException(
                        "stations: joins two tables by station, and " + table.source() + " has no such column.",
                        "Name it with columns: [station: ...]. Its columns are " + Text.list(table.columnNames())
                                + ".");
            }
        }
        if (POSITION.stream().noneMatch(list::has)) {
            throw new AnalabException(
                    list.source() + " has no positions.",
                    "Name them with columns: [lat: ..., lon: ...]. Its columns are " + Text.list(list.columnNames())
                            + ".");
        }
        int[] rows = new StationList(list).rowsFor(reports);
        Table joined = reports.converted(Stations.listedIn(list.source()));
        for (String name : list.columnNames()) {
            boolean timely = Role.TIME.rank(name) >= 0 || Role.DATE.rank(name) >= 0;
            if (reports.has(name) ? POSITION.contains(name) : !timely) {
                joined = joined.with(
                        name, filled(reports.has(name) ? reports.column(name) : null, list.column(name), rows));
            }
        }
        for (String conversion : list.conversions()) {
            joined = joined.converted(conversion);
        }
        return joined;
    }

    /** The list's row for each report, or -1. */
    private int[] rowsFor(Table reports) {
        Map<String, Integer> found = new HashMap<>();
        Set<String> unknown = new LinkedHashSet<>();
        Column names = reports.column(STATION);
        int[] rows = new int[reports.size()];
        for (int row = 0; row < rows.length; row++) {
            String name = (String) names.get(row);
            rows[row] = name == null ? -1 : found.computeIfAbsent(name, this::find);
            if (name != null && rows[row] < 0) {
                unknown.add(name);
            }
        }
        if (rows.length > 0 && Arrays.stream(rows).allMatch(row -> row < 0)) {
            throw new AnalabException(
                    "No station of " + reports.source() + " is in " + list.source() + ": one has "
                            + Text.list(unknown.stream().limit(3).toList()) + ", and the other "
                            + Text.list(
                                    byName.keySet().stream().sorted().limit(3).toList()) + ".",
                    "Name the column that both have with columns: [station: ...].");
        }
        if (!unknown.isEmpty()) {
            Monitor.current()
                    .warn(list.source() + " lacks " + Text.count(unknown.size(), "station") + " of " + reports.source()
                            + ": " + Text.list(unknown) + ".");
        }
        return rows;
    }

    private int find(String name) {
        List<Integer> rows = byName.getOrDefault(name, byNumber.getOrDefault(number(name), List.of()));
        for (int row : rows) {
            if (!position(row).equals(position(rows.get(0)))) {
                throw new AnalabException(
                        "The station " + Text.quote(name) + " has two positions: at " + list.place(rows.get(0))
                                + " and at " + list.place(row) + ".",
                        "Keep the row that is valid at the time of the observations.");
            }
        }
        return rows.isEmpty() ? -1 : rows.get(0);
    }

    private List<String> position(int row) {
        return POSITION.stream()
                .filter(list::has)
                .map(name -> Objects.toString(list.column(name).get(row)))
                .toList();
    }

    /** Spreadsheets drop the leading zeros of 01048. */
    private static String number(String name) {
        return name.matches("\\d+(\\.0)?") ? name.replaceFirst("^0+(?=\\d)", "").replace(".0", "") : name;
    }

    private static Column filled(@Nullable Column own, Column listed, int[] rows) {
        return Column.computed(rows.length, listed.units(), row -> {
            Object cell = own == null ? null : own.get(row);
            return cell != null || rows[row] < 0 ? cell : listed.get(rows[row]);
        });
    }
}
