package org.analab.observation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Parallel;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Coordinates;
import org.analab.grid.Grid;
import org.analab.grid.Interpolation;
import org.analab.grid.Levels;
import org.analab.grid.Location;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.Vectors;

/** Finds the rows of a table on a grid. */
public final class Placement {
    /** What the rows' elevations are needed for. */
    public enum Heights {
        UNUSED,
        OWN,
        /** A lapse rate leads from the terrain to them. */
        FROM_TERRAIN
    }

    private Placement() {}

    /**
     * A site for each row. Whatever is unknown is NaN, and so are the indices of a row outside the grid.
     *
     * @param needsLevel false if the rows stand for whole columns, and so need give no level
     */
    public static Sites of(Table table, State state, Heights heights, boolean needsLevel) {
        Grid grid = state.grid();
        int count = table.size();
        List<String> names = Coordinates.names(grid);
        double[] x = coordinate(table, names, grid.isGeographic() ? "lon" : "x");
        double[] y = coordinate(table, names, grid.isGeographic() ? "lat" : "y");
        for (int row = 0; grid.isGeographic() && row < count; row++) {
            if (Math.abs(y[row]) > 90) {
                throw new AnalabException(
                        table.place(row) + ": the latitude is " + Text.number(y[row]) + ".",
                        "Latitudes lie between -90 and 90: check whether latitude and longitude are swapped.");
            }
        }
        boolean own = heights != Heights.UNUSED && (heights == Heights.FROM_TERRAIN || !takesTerrain(table, state));
        double[] height = own ? elevations(table) : new double[count];
        double[] ground = heights == Heights.FROM_TERRAIN ? new double[count] : height;
        double[] level = levels(table, grid, needsLevel);
        Sites sites = new Sites(
                x, y, level, height, ground, new double[count], new double[count], new double[count], Map.of());
        boolean onTerrain = heights == Heights.FROM_TERRAIN || (heights == Heights.OWN && !own);
        locate(sites, grid, onTerrain ? state.requireTerrain("lapseRate") : new double[0]);
        return sites;
    }

    /** Whether the rows have no elevations, so that the terrain's stand in for them. */
    public static boolean takesTerrain(Table table, State state) {
        return !table.has("elevation") && state.terrain() != null;
    }

    /** Whether the rows of a set with an operator have levels; an elevation is only that of the instrument. */
    public static boolean hasOwnLevels(Table table, Grid grid) {
        return levelColumn(table, grid)
                .filter(name -> !name.equals("elevation"))
                .filter(name -> !name.equals("depth") || grid.levels().isDepth())
                .isPresent();
    }

    /** The column that gives the rows' levels on this grid. */
    private static Optional<String> levelColumn(Table table, Grid grid) {
        Levels levels = grid.levels();
        List<String> names = levels.kind() == Quantity.Kind.PRESSURE
                ? List.of("level", "pressure")
                : levels.isDepth() ? List.of("level", "depth", "elevation") : List.of("level", "elevation", "depth");
        return levels.isEmpty()
                ? Optional.empty()
                : names.stream().filter(table::has).findFirst();
    }

    private static double[] coordinate(Table table, List<String> names, String name) {
        if (!names.contains(name)) {
            return new double[table.size()];
        }
        require(table, name, "a position on this grid is given by " + String.join(", ", names));
        return table.numbers(name);
    }

    private static double[] elevations(Table table) {
        require(
                table,
                "elevation",
                "lapseRate, verticalLength and a drift or trend on elevation need the stations' heights");
        return table.numbers("elevation");
    }

    private static double[] levels(Table table, Grid grid, boolean needed) {
        if (grid.levels().isEmpty()) {
            return new double[table.size()];
        }
        if (!needed && !hasOwnLevels(table, grid)) {
            return Vectors.filled(table.size(), grid.levels().values().get(0).value());
        }
        String name = levelColumn(table, grid).orElse("level");
        require(table, name, "the grid has " + grid.levels());
        boolean opposite = grid.levels().kind() == Quantity.Kind.LENGTH
                && name.equals(grid.levels().isDepth() ? "elevation" : "depth");
        if (opposite && name.equals("depth") && !grid.levels().hasNegative()) {
            throw new AnalabException(
                    table.source() + " has depths, and the grid has heights: " + grid.levels() + ".",
                    "Declare the grid with depths: in place of levels:.");
        }
        String units = grid.levels().kind() == Quantity.Kind.PRESSURE ? "hPa" : "m";
        Units.Conversion conversion =
                Units.conversion(table.column(name).units(), units, "the levels of " + table.source());
        return Arrays.stream(table.numbers(name))
                .map(level -> 0 + (opposite ? -level : level) * conversion.scale())
                .toArray();
    }

    private static void require(Table table, String column, String reason) {
        if (!table.has(column) && !table.isEmpty()) {
            throw new AnalabException(
                    "There is no " + column + " in " + table.source() + ", and " + reason + ".",
                    "Name the column with columns: [" + column + ": '...']. The columns are "
                            + Text.list(table.columnNames()) + ".");
        }
    }

    private static void locate(Sites sites, Grid grid, double[] terrain) {
        Location outside = new Location(Double.NaN, Double.NaN, Double.NaN);
        Parallel.blocks(sites.size(), 16_384, (from, to) -> {
            for (int site = from; site < to; site++) {
                Location at =
                        isKnown(sites, site) ? grid.locate(sites.position(site)).orElse(outside) : outside;
                sites.i()[site] = at.i();
                sites.j()[site] = at.j();
                sites.k()[site] = at.k();
                if (terrain.length > 0 && !Double.isNaN(at.i())) {
                    sites.ground()[site] = Interpolation.value(grid, terrain, 0, new Location(at.i(), at.j(), 0));
                }
            }
        });
    }

    /** Whether a site has its whole position. */
    public static boolean isKnown(Sites sites, int site) {
        return Double.isFinite(sites.x()[site] + sites.y()[site] + sites.level()[site]);
    }
}
