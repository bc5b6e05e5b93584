package org.analab.io.gridded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.io.dataset.Mesh;
import org.analab.io.dataset.Slice;
import org.analab.io.dataset.StoredVariable;

/** Reads fields and grids from NetCDF-3, NetCDF-4, GRIB1 and GRIB2, and from tables with a row for each point. */
public final class GridFile {
    private static final Set<String> TERRAIN = Set.of(
            "orog",
            "orography",
            "surface_altitude",
            "surface_geopotential",
            "geopotential_surface",
            "terrain",
            "elevation",
            "altitude",
            "topo",
            "topography",
            "hsurf",
            "dem");

    private GridFile() {}

    /** The field on the file's own grid. Several levels become the grid's, and winds point east and north. */
    public static Field field(Path file, FieldChoice choice) {
        return FileOpener.read(file, contents -> {
            Selection selection = new Selection(contents, choice);
            StoredVariable stored = selection.variable();
            Field field = read(selection, stored, false);
            return stored.gridWind() == null || field.getGrid().kind() != Grid.Kind.PROJECTED
                    ? field
                    : turnedToEarth(field, stored.gridWind(), selection);
        });
    }

    /** The height of the ground in metres, from a height or a geopotential. */
    public static Field terrain(Path file, FieldChoice choice) {
        return FileOpener.read(file, contents -> {
            Selection selection = new Selection(contents, choice);
            List<StoredVariable> all = selection.candidates();
            List<StoredVariable> likely =
                    all.stream().filter(GridFile::isTerrain).toList();
            StoredVariable stored = selection.only(likely.isEmpty() ? all : likely);
            Field field = read(selection, stored, true);
            if (!field.getGrid().levels().isEmpty() || !Units.convertible(field.getUnits(), "m")) {
                throw new AnalabException(
                        selection.what(stored) + " is no terrain: "
                                + (field.getGrid().levels().isEmpty()
                                        ? "its units are " + Text.quote(field.getUnits())
                                        : "it has " + field.getGrid().levels())
                                + ".",
                        "Choose the surface's height or geopotential with variable:, or correct it with units:.");
            }
            boolean geopotential = field.getUnits().isEmpty() && stored.name().contains("geopotential");
            return (geopotential ? field.withUnits("m2/s2") : field)
                    .inUnits("m")
                    .withTime(null);
        });
    }

    /** The grid alone. With no variable named it has levels only if all the file's variables share them. */
    public static Grid grid(Path file, FieldChoice choice) {
        return FileOpener.read(file, contents -> {
            Selection selection = new Selection(contents, choice);
            List<StoredVariable> all = selection.candidates();
            if (choice.variable != null || !choice.levels.isEmpty() || meshes(all) > 1) {
                all = List.of(selection.only(all));
            }
            List<Levels> levels = all.stream()
                    .map(stored -> selection.gridLevels(stored, selection.levels(stored, stored.slices())))
                    .distinct()
                    .toList();
            return withLevels(all.get(0).mesh().get().grid(), levels.size() == 1 ? levels.get(0) : Levels.NONE);
        });
    }

    /** The names of the file's variables. */
    @Internal
    public static List<String> variables(Path file) {
        return FileOpener.read(
                file,
                contents ->
                        contents.variables().stream().map(StoredVariable::name).toList());
    }

    /** What the file holds, and how the chosen variable or else the first would be read. */
    @Internal
    public static String describe(Path file, FieldChoice choice) {
        return FileOpener.read(file, contents -> GridSummary.of(new Selection(contents, choice)));
    }

    private static long meshes(List<StoredVariable> variables) {
        return variables.stream()
                .map(stored -> stored.mesh().get().grid())
                .distinct()
                .count();
    }

    private static boolean isTerrain(StoredVariable stored) {
        return stored.names().stream().anyMatch(name -> TERRAIN.contains(name.toLowerCase(Locale.ROOT)));
    }

    private static Grid withLevels(Grid horizontal, Levels levels) {
        return horizontal.kind() == Grid.Kind.COLUMN ? Grid.column(levels) : horizontal.withLevels(levels);
    }

    private static Field read(Selection selection, StoredVariable stored, boolean constant) throws IOException {
        List<Slice> slices = selection.slices(stored, constant);
        Mesh mesh = stored.mesh().get();
        Grid grid =
                withLevels(mesh.grid(), selection.gridLevels(stored, StoredVariable.distinct(slices, Slice::level)));
        double[] values = new double[grid.size()];
        for (int k = 0; k < slices.size(); k++) {
            Monitor.checkCancelled();
            mesh.arrange(slices.get(k).values().read(), values, k * grid.cells());
        }
        UndeclaredFill.mask(values, selection.what(stored));
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new AnalabException(
                    "Every value of " + selection.what(stored) + " is missing.",
                    "Choose another time, level or member, or fetch the file again.");
        }
        return Field.wrapping(
                        grid,
                        values,
                        stored.name(),
                        Objects.requireNonNullElse(selection.choice().units, stored.units()))
                .withRole(stored.role())
                .withTime(slices.get(0).time());
    }

    /** A wind along a projected grid's axes takes both its components to point east or north. */
    private static Field turnedToEarth(Field own, StoredVariable.GridWind wind, Selection selection)
            throws IOException {
        StoredVariable.GridWind wanted = new StoredVariable.GridWind(wind.pair(), !wind.alongX());
        StoredVariable partner = selection.contents().variables().stream()
                .filter(stored -> wanted.equals(stored.gridWind()))
                .findFirst()
                .orElse(null);
        Field other = partner == null ? null : read(selection, partner, false);
        Grid grid = own.getGrid();
        if (other == null || !other.getGrid().equals(grid) || !other.validTime().equals(own.validTime())) {
            throw new AnalabException(
                    Text.quote(own.getName()) + " in " + selection.contents().source()
                            + " is a wind along the grid's axes, and its other component is not there to turn it with.",
                    "Put both components in one file, on the same points.");
        }
        double[] turned = new double[grid.size()];
        for (int cell = 0; cell < grid.cells(); cell++) {
            double angle = grid.rotation(cell);
            double cos = Math.cos(angle);
            double sin = wind.alongX() ? -Math.sin(angle) : Math.sin(angle);
            for (int at = cell; at < turned.length; at += grid.cells()) {
                turned[at] = cos * own.getAt(at) + sin * other.getAt(at);
            }
        }
        return own.holding(turned);
    }
}
