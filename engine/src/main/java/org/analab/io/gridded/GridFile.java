package org.analab.io.gridded;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.io.dataset.Mesh;
import org.analab.io.dataset.Slice;
import org.analab.io.dataset.StoredVariable;
import org.analab.io.file.FileKind;

/** Reads fields and grids from NetCDF, GRIB and GeoTIFF, and from tables with a row for each point. */
public final class GridFile {
    private static final String TERRAIN = "orog|orography|surface_altitude|surface_geopotential|geopotential_surface"
            + "|terrain|elevation|altitude|topo|topography|hsurf|dem";
    /** As WRF, its preprocessor and wgrib2 spell it. In small letters it is the height of a pressure level. */
    private static final Set<String> MODEL_TERRAIN = Set.of("HGT", "HGT_M", "HGT_surface");

    /** A field, with what its name, units and time do not say: its statistic, its calendar and what was done to it. */
    @Internal
    public record Reading(Field field, List<String> notes) {}

    private GridFile() {}

    /** The field on the file's own grid. Several levels become the grid's, and winds point east and north. */
    public static Field field(Path file, FieldChoice choice) {
        return reading(file, choice).field();
    }

    @Internal
    public static Reading reading(Path file, FieldChoice choice) {
        return FileOpener.read(file, contents -> {
            Selection selection = new Selection(contents, choice);
            StoredVariable stored = selection.variable();
            FieldReader reader = new FieldReader(selection);
            return new Reading(reader.field(stored, selection.slices(stored, choice.member, false)), reader.notes());
        });
    }

    /** The field of each member of an ensemble, in the file's order; of a lone forecast, one. */
    @Internal
    public static List<Field> members(Path file, FieldChoice choice) {
        return FileOpener.read(file, contents -> {
            Selection selection = new Selection(contents, choice);
            requireOneGrid(selection);
            StoredVariable stored = selection.variable();
            List<Integer> numbers = StoredVariable.distinct(selection.ofEveryMember(stored, false), Slice::member);
            List<Field> members = new ArrayList<>();
            for (int number : numbers.isEmpty() ? List.of(0) : numbers) {
                members.add(new FieldReader(selection).field(stored, selection.slices(stored, number, false)));
                Memory.require(
                        (double) numbers.size() * members.get(0).getGrid().size(),
                        "The ensemble of " + selection.what(stored),
                        "Choose fewer levels, or cut out a smaller area.");
            }
            return members;
        });
    }

    /** A GRIB file's members that differ in their grid read as variables of one name, each with some of them. */
    private static void requireOneGrid(Selection selection) {
        List<StoredVariable> all = selection.candidates();
        List<Integer> members = all.stream()
                .flatMap(stored -> StoredVariable.distinct(stored.slices(), Slice::member).stream())
                .toList();
        boolean oneName = all.get(0).names().stream()
                .anyMatch(name -> all.stream().allMatch(stored -> stored.names().contains(name)));
        if (oneName && !members.isEmpty() && Set.copyOf(members).size() == members.size() && meshes(all) > 1) {
            throw new AnalabException(
                    "The members in " + selection.contents().source() + " are on different grids ("
                            + all.stream()
                                    .map(stored -> stored.mesh().get().grid().toString())
                                    .collect(Collectors.joining("; and "))
                            + ").",
                    "Read each with readField, and give background a list of them on one grid: field.on(other.grid).");
        }
    }

    /** The members as an ensemble. */
    @Internal
    public static Ensemble ensemble(Path file, FieldChoice choice) {
        return Ensemble.of(members(file, choice), FileKind.name(file));
    }

    /** The height of the ground in metres, from a height, a geopotential or the depth of the sea floor. */
    public static Field terrain(Path file, FieldChoice choice) {
        return FileOpener.read(file, contents -> {
            Selection selection = new Selection(contents, choice);
            List<StoredVariable> all = selection.candidates();
            List<StoredVariable> likely = all.stream()
                    .filter(stored -> stored.isCalled(TERRAIN) || MODEL_TERRAIN.contains(stored.name()))
                    .toList();
            StoredVariable stored = selection.only(likely.isEmpty() ? all : likely);
            warnIfMoving(selection, stored);
            Field field = new FieldReader(selection).read(stored, selection.slices(stored, choice.member, true), false);
            String units = field.getUnits();
            boolean height = units.isEmpty() || Units.measures(units, "m") || Units.measures(units, "m2/s2");
            if (!field.getGrid().levels().isEmpty() || !height) {
                throw new AnalabException(
                        selection.what(stored) + " is not a terrain: "
                                + (height ? "it has " + field.getGrid().levels() : "its units are " + Text.quote(units))
                                + ".",
                        "Choose the surface's height or geopotential with variable:, or correct it with units:.");
            }
            boolean geopotential = units.isEmpty() && stored.name().contains("geopotential");
            Field heights = (geopotential ? field.withUnits("m2/s2") : field)
                    .inUnits("m")
                    .withTime(null);
            return stored.isCalled("sea_floor_depth.*") && heights.getMean() > 0 ? heights.negative() : heights;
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
            StoredVariable first = all.get(0);
            warnIfMoving(selection, first);
            Mesh mesh = choice.time == null
                    ? first.mesh().get()
                    : first.meshOf(selection.ofEveryMember(first, true).get(0));
            return FieldReader.withLevels(mesh.grid(), levels.size() == 1 ? levels.get(0) : Levels.NONE);
        });
    }

    private static void warnIfMoving(Selection selection, StoredVariable stored) {
        List<Slice> slices = stored.slices();
        if (selection.choice().time == null
                && slices.size() > 1
                && !stored.meshOf(slices.get(slices.size() - 1))
                        .grid()
                        .equals(stored.mesh().get().grid())) {
            Monitor.current()
                    .warn("The grid of " + selection.contents().source()
                            + " moves, and is taken at its first time. Choose another with time:.");
        }
    }

    /** The times at which the chosen variable is valid, of the chosen run if there is one. */
    @Internal
    public static SortedSet<Instant> times(Path file, FieldChoice choice) {
        return FileOpener.read(
                file,
                contents -> new Selection(contents, choice)
                        .variable().slices().stream()
                                .filter(slice -> choice.run == null || choice.run.equals(slice.run()))
                                .flatMap(slice -> Stream.ofNullable(slice.time()))
                                .flatMap(time -> time.instant().stream())
                                .collect(Collectors.toCollection(TreeSet::new)));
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
}
