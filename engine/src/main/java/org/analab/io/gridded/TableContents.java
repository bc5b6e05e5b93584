package org.analab.io.gridded;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** A table that has a row for every point of a grid, in any order, read as a grid file. */
final class TableContents {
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
        xAxis = Arrays.stream(xs).distinct().sorted().toArray();
        yAxis = Arrays.stream(ys).distinct().sorted().toArray();
        long times = table.has("time")
                ? IntStream.range(0, table.size())
                        .mapToObj(table.column("time")::get)
                        .distinct()
                        .count()
                : 1;
        depths = table.has("depth")
                && !table.has("level")
                && table.size() > (double) times * xAxis.length * yAxis.length;
    }

    static Contents of(Path file) {
        return new TableContents(Stations.read(file, null, TableOptions.NONE)).contents();
    }

    private Contents contents() {
        if (table.isEmpty() || (double) xAxis.length * yAxis.length > table.size()) {
            throw noGrid("its " + Text.count(table.size(), "row") + " do not fill a grid of " + yAxis.length + " x "
                    + xAxis.length);
        }
        Map<Layer, int[]> layers = layers();
        Mesh mesh = mesh();
        List<StoredVariable> variables = new ArrayList<>();
        for (String name : table.columnNames()) {
            if (!COORDINATES.contains(name) && !isCopyOfPosition(name) && !(depths && name.equals("depth"))) {
                List<Slice> slices = new ArrayList<>();
                layers.forEach((layer, rows) -> slices.add(Slice.of(
                        layer.time, layer.level, () -> table.select(rows).numbers(name))));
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
            if ((long) layers.size() * cells > table.size()) {
                throw noGrid("some of its times or levels lack points");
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
                table.source() + " is no grid: " + reason + ".",
                "Give NetCDF, GRIB, or a table with one row for each grid point; stations go to observations.");
    }
}
