package org.analab.analysis.preconditioner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.analab.core.Table;
import org.analab.grid.Grid;

/** How a preconditioner groups some observations. Positions are in degrees, in km or bare, as the grid is. */
public final class Tilings {
    private final String title;
    private final Sheet sheet;
    private final List<Grouping> groupings;

    Tilings(String title, Sheet sheet, List<Grouping> groupings) {
        this.title = title;
        this.sheet = sheet;
        this.groupings = groupings;
    }

    public String getTitle() {
        return title;
    }

    /** The tilings' names. */
    public List<String> getNames() {
        return groupings.stream().map(Grouping::name).toList();
    }

    /** Each observation's position, and its tile in each tiling. */
    public Table getObservations() {
        return Table.of(IntStream.range(0, sheet.size())
                .mapToObj(i -> {
                    Map<String, Object> row =
                            position(sheet.x().positions()[i], sheet.y().positions()[i]);
                    groupings.forEach(grouping -> row.put(grouping.name(), grouping.clusters()[i]));
                    return row;
                })
                .toList());
    }

    /** The corners of every tile that holds an observation, in order round it. */
    public Table getCorners() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Grouping grouping : groupings) {
            counts(grouping).forEach((tile, count) -> {
                for (double[] corner : grouping.outline().apply(tile)) {
                    Map<String, Object> row = position(corner[0], corner[1]);
                    row.put("tiling", grouping.name());
                    row.put("tile", tile);
                    row.put("observations", count);
                    rows.add(row);
                }
            });
        }
        return Table.of(rows);
    }

    /** For each tiling, the number of its tiles, and the fewest, median and most observations in one. */
    public Table getSizes() {
        return Table.of(groupings.stream().map(Tilings::sizes).toList());
    }

    private static Map<String, Object> sizes(Grouping grouping) {
        List<Integer> counts = counts(grouping).values().stream().sorted().toList();
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("tiling", grouping.name());
        row.put("tiles", counts.size());
        row.put("fewest", counts.get(0));
        row.put("median", counts.get(counts.size() / 2));
        row.put("most", counts.get(counts.size() - 1));
        return row;
    }

    private static Map<Integer, Integer> counts(Grouping grouping) {
        Map<Integer, Integer> counts = new TreeMap<>();
        Arrays.stream(grouping.clusters()).forEach(tile -> counts.merge(tile, 1, Integer::sum));
        return counts;
    }

    private Map<String, Object> position(double x, double y) {
        Map<String, Object> row = new LinkedHashMap<>();
        boolean degrees = sheet.grid().kind() == Grid.Kind.LAT_LON;
        row.put(degrees ? "lon" : "x", shown(sheet.x(), x));
        row.put(degrees ? "lat" : "y", shown(sheet.y(), y));
        return row;
    }

    private double shown(Sheet.Side side, double position) {
        Grid grid = sheet.grid();
        if (grid.kind() == Grid.Kind.PROJECTED) {
            return position / 1000;
        }
        double coordinate = side.axis().first() + position / side.scale();
        return grid.isBare() || grid.isGeographic() ? coordinate : coordinate / 1000;
    }

    @Override
    public String toString() {
        return title + "\n" + getSizes();
    }
}
