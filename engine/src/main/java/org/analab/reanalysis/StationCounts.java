package org.analab.reanalysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.analab.analysis.Setup;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.grid.Coordinates;
import org.analab.observation.ScreenedSet;
import org.analab.observation.Status;
import org.jspecify.annotations.Nullable;

/** How often each station reported, and how often quality control rejected it. One with no name goes by its position. */
public final class StationCounts {
    /** A satellite has new positions at every time, and a list of them all would tell nothing. */
    private static final int MOST_UNNAMED = 50_000;

    private static final List<String> COORDINATES = List.of("lat", "lon", "x", "y");

    /** The table of a whole reanalysis, with the most often rejected first. */
    public static final class Rejections extends Table {
        private Rejections(Table content) {
            super(content);
        }
    }

    private static final class Count {
        final String set;
        final @Nullable String station;
        /** The first that it had. */
        final Map<String, Double> position;

        int reports;
        int rejected;

        Count(String set, @Nullable String station, Map<String, Double> position) {
            this.set = set;
            this.station = station;
            this.position = position;
        }
    }

    private final Map<List<Object>, Count> counts = new LinkedHashMap<>();
    private int unnamed;

    static StationCounts of(Setup setup) {
        StationCounts all = new StationCounts();
        List<String> names = Coordinates.names(setup.state().grid()).stream()
                .filter(COORDINATES::contains)
                .toList();
        for (int number = 0; number < setup.observations().sets().size(); number++) {
            ScreenedSet set = setup.observations().sets().get(number);
            Status[] statuses = setup.statuses(number);
            for (int row = 0; row < statuses.length; row++) {
                if (statuses[row].isUsed() || statuses[row] == Status.REJECTED) {
                    Map<String, Double> position = new LinkedHashMap<>();
                    for (String name : names) {
                        position.put(name, Coordinates.get(set.sites().position(row), name));
                    }
                    all.add(set.set().label(), set.set().station(row), position, 1, statuses[row].isUsed() ? 0 : 1);
                }
            }
        }
        return all;
    }

    /** From a saved {@link #table}. */
    static StationCounts of(Table saved) {
        StationCounts all = new StationCounts();
        double[] reports = saved.numbers("reports");
        double[] rejected = saved.numbers("rejected");
        for (int row = 0; row < saved.size(); row++) {
            Map<String, Double> position = new LinkedHashMap<>();
            for (String name : COORDINATES) {
                if (saved.has(name) && saved.column(name).get(row) instanceof Double value) {
                    position.put(name, value);
                }
            }
            Object station = saved.column("station").get(row);
            all.add(
                    TableRows.spell(saved.column("set").get(row)),
                    station == null ? null : station.toString(),
                    position,
                    (int) reports[row],
                    (int) rejected[row]);
        }
        return all;
    }

    private void add(String set, @Nullable String station, Map<String, Double> position, int reports, int rejected) {
        List<Object> key = List.of(set, station == null ? position : station);
        if (station == null && !counts.containsKey(key) && ++unnamed > MOST_UNNAMED) {
            return;
        }
        Count count = counts.computeIfAbsent(key, first -> new Count(set, station, position));
        count.reports += reports;
        count.rejected += rejected;
    }

    void add(StationCounts other) {
        other.counts.values().forEach(each -> add(each.set, each.station, each.position, each.reports, each.rejected));
    }

    Rejections table() {
        List<Map<String, Object>> rows = new ArrayList<>();
        counts.values().stream()
                .sorted(Comparator.<Count>comparingInt(each -> -each.rejected)
                        .thenComparing(each -> each.set)
                        .thenComparing(each -> each.station == null ? each.position.toString() : each.station))
                .forEachOrdered(each -> {
                    Map<String, Object> row = TableRows.row("set", each.set, "station", each.station);
                    row.putAll(each.position);
                    row.put("reports", each.reports);
                    row.put("rejected", each.rejected);
                    row.put("percent", 100.0 * each.rejected / each.reports);
                    rows.add(row);
                });
        return new Rejections(Table.of(rows).from("the stations"));
    }
}
