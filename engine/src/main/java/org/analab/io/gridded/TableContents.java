package org.analab.io.gridded;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.io.dataset.Contents;
import org.analab.io.dataset.FileAxis;
import org.analab.io.dataset.Mesh;
import org.analab.io.dataset.Slice;
import org.analab.io.dataset.StoredVariable;
import org.analab.io.table.Stations;
import org.analab.io.table.TableOptions;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** A table of a grid's points, in any order, read as a grid file. Points that have no row are masked. */
final class TableContents {
    /** A table that fills less of its grid than this is a list of stations with rounded positions. */
    private static final double LEAST_FILLED = 0.02;

    private static final Set<String> COORDINATES = Set.of("lat", "lon", "x", "y", "level", "time");

    private record Layer(@Nullable Instant time, @Nullable Quantity level) {}

    private final Table table;
    private final boolean geographic;
    /** Whether a column of depths gives the levels. With one row for each place, it is the sea floor's instead. */
    private final boolean depths;

    private final double[] xs;
    private final double[] ys;
    private final double[] xAxis;
    private final double[] yAxis;

    private TableContents(Table table) {
        this.table = table;
        geographic = table.has("lat") && table.has("lon");
        if (!geographic && !table.has("x")) {
            throw noGrid("it has no columns lat and lon, or x");
        }
        xs = table.numbers(geographic ? "lon" : "x");
        ys = geographic || table.has("y") ? table.numbers(geographic ? "lat" : "y") : new double[xs.length];
        double[] columns = Arrays.stream(xs).distinct().sorted().toArray();
        double[] rows = Arrays.stream(ys).distinct().sorted().toArray();
        long places = IntStream.range(0, xs.length)
                .mapToLong(row -> (long) Arrays.binarySearch(rows, ys[row]) * columns.length
                        + Arrays.binarySearch(columns, xs[row]))
                .distinct()
                .count();
        boolean whole = places == (long) columns.length * rows.length;
        xAxis = whole ? columns : withGapsFilled(columns);
        yAxis = whole ? rows : withGapsFilled(rows);
        // A grid's points share their rows and columns, and stations do not.
        if (places == 0
                || (!whole
                        && (places < 2L * Math.min(columns.length, rows.length)
                                || places < LEAST_FILLED * xAxis.length * yAxis.length))) {
            throw noGrid("its " + Text.count(table.size(), "row") + " do not fill a grid of " + rows.length + " x "
                    + columns.length);
        }
        long times = table.has("time")
                ? IntStream.range(0, table.size())
                        .mapToObj(table.column("time")::get)
                        .distinct()
                        .count()
                : 1;
        depths = table.has("depth") && !table.has("level") && table.size() > (double) times * places;
    }

    /** Where a gap is a whole number of the smallest step, the values that it skips are put in. */
    private static double[] withGapsFilled(double[] values) {
        double step = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .min()
                .orElse(1);
        if (!((values[values.length - 1] - values[0]) / step < values.length / LEAST_FILLED)) {
            return values;
        }
        DoubleStream.Builder all = DoubleStream.builder().add(values[0]);
        for (int i = 1; i < values.length; i++) {
            double gap = values[i] - values[i - 1];
            long steps = Math.round(gap / step);
            for (int k = 1; k < steps && Math.abs(gap / step - steps) < 0.02 * steps; k++) {
                all.add(values[i - 1] + gap * k / steps);
            }
            all.add(values[i]);
        }
        return all.build().toArray();
    }

    private double[] values(String name, int[] rowOfCell) {
        int[] cells = Indices.where(rowOfCell.length, cell -> rowOfCell[cell] >= 0);
        double[] given = table.select(Indices.select(rowOfCell, cells)).numbers(name);
        double[] values = Vectors.filled(rowOfCell.length, Double.NaN);
        IntStream.range(0, cells.length).forEach(k -> values[cells[k]] = given[k]);
        return values;
    }

    static Contents of(Path file) {
        return new TableContents(Stations.read(file, null, TableOptions.NONE)).contents();
    }

    private Contents contents() {

        Map<Layer, int[]> layers = layers();
        Mesh mesh = mesh();
        List<StoredVariable> variables = new ArrayList<>();
        for (String name : table.columnNames()) {
            if (!COORDINATES.contains(name) && !isCopyOfPosition(name) && !(depths && name.equals("depth"))) {
                List<Slice> slices = new ArrayList<>();
                layers.forEach(
                        (layer, rows) -> slices.add(Slice.of(layer.time, layer.level, () -> values(name, rows))));
                variables.add(new StoredVariable(
                        List.of(name),
                        "",
                        "",
                        table.column(name).units(),
                        Field.Role.VALUE,
                        false,
                        depths,
                        null,
                        () -> mesh,
                        slices));
            }
        }
        return new Contents(table.source(), "table", variables);
    }

    /** A column Latitude stands beside the standard lat that was made from it. */
    private boolean isCopyOfPosition(String name) {
        return name.matches("(?i)lat(itude)?|lon(g|gitude)?|lng|x|y|date");
    }

    /** For each time and level, the row of each point. */
    private Map<Layer, int[]> layers() {
        int cells = xAxis.length * yAxis.length;
        double[] levels = depths ? depthsInMetres() : table.has("level") ? table.numbers("level") : null;
        Column times = table.has("time") ? table.column("time") : null;
        Quantity.Kind kind = depths ? Quantity.Kind.LENGTH : levelKind();
        Map<Layer, int[]> layers = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            Layer layer = new Layer(
                    times == null ? null : (Instant) times.get(row),
                    levels == null ? null : new Quantity(levels[row], kind));
            int[] rows = layers.computeIfAbsent(
                    layer, key -> IntStream.generate(() -> -1).limit(cells).toArray());
            int cell = Arrays.binarySearch(yAxis, ys[row]) * xAxis.length + Arrays.binarySearch(xAxis, xs[row]);
            if (LEAST_FILLED * layers.size() * cells > table.size()) {
                throw noGrid("its times or levels lack most points");
            }
            if (rows[cell] >= 0) {
                throw noGrid(table.place(row) + " repeats the point of " + table.place(rows[cell]));
            }
            rows[cell] = row;
        }
        return layers;
    }

    private double[] depthsInMetres() {
        Units.Conversion conversion =
                Units.conversion(table.column("depth").units(), "m", "the depths of " + table.source());
        return Vectors.scaled(conversion.scale(), table.numbers("depth"));
    }

    private Quantity.Kind levelKind() {
        return switch (table.has("level") ? table.column("level").units() : "") {
            case "m" -> Quantity.Kind.LENGTH;
            case "hPa" -> Quantity.Kind.PRESSURE;
            default -> Quantity.Kind.BARE;
        };
    }

    private Mesh mesh() {
        if (geographic) {
            return Mesh.latLon(yAxis, xAxis, table.source());
        }
        FileAxis x = FileAxis.of(xAxis, "x in " + table.source());
        FileAxis y = FileAxis.of(yAxis, "y in " + table.source());
        return Mesh.of(table.has("y") ? Grid.plane(x.axis(), y.axis(), false) : Grid.line(x.axis(), false), x, y);
    }

    private AnalabException noGrid(String reason) {
        return new AnalabException(
                table.source() + " is not a grid: " + reason + ".",
                "Give NetCDF, GRIB, or a table with one row for each grid point; stations go to observations.");
    }
}
