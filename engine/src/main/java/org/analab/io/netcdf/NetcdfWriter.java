package org.analab.io.netcdf;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Units;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.io.dataset.FieldSet;
import org.analab.io.file.WholeFile;
import org.analab.io.gridded.GridFile;

/** Writes fields as CF NetCDF in double precision. {@link GridFile} reads them back exactly. */
public final class NetcdfWriter {
    /** A variable of such a name would be read back as a coordinate. */
    private static final String RESERVED =
            "(?i)(x|nav_|g|r)?(lat(itude)?|lon(g|gitude)?)s?(_\\d)?|x|y|level|time|projection";

    private static final int LONGEST_NAME = 200;

    private final List<List<Field>> steps;
    private final Grid grid;
    private final ClassicFormat file;
    private final Map<Instant, String> scalarTimes = new HashMap<>();

    private IntFunction<List<Field>> source;
    private List<Field> current = List.of();
    private int currentStep = -1;

    /** For each step, if the fields are ensembles. */
    private List<Ensemble> ensembles = List.of();

    private NetcdfWriter(List<List<Field>> steps) {
        if (steps.isEmpty() || steps.get(0).isEmpty()) {
            throw new AnalabException("There are no fields to save.", "Give at least one.");
        }
        this.steps = steps;
        this.source = steps::get;
        this.grid = FieldSet.commonGrid(steps);
        this.file = SavedLayout.start(grid);
    }

    /** Fields on one grid, each under its name. Some may be without the grid's levels. */
    public static void write(Path path, List<Field> fields) {
        new NetcdfWriter(List.of(fields)).finish(path);
    }

    /** The same fields at each of a run of times, along a time axis. Each step's first field gives its time. */
    public static void writeSeries(Path path, List<List<Field>> steps) {
        new NetcdfWriter(steps).finishSeries(path);
    }

    /** Along a dimension of members; and if there are several ensembles, along a time axis too. */
    public static void writeMembers(Path path, List<Ensemble> ensembles) {
        NetcdfWriter writer =
                new NetcdfWriter(ensembles.stream().map(each -> each.fields(0)).toList());
        int count = ensembles.get(0).size();
        if (ensembles.stream().anyMatch(each -> each.size() != count)) {
            throw new AnalabException(
                    "The ensembles differ in their number of members.", "Save them to separate files.");
        }
        writer.ensembles = ensembles;
        SavedLayout.addMembers(writer.file, count);
        if (ensembles.size() > 1) {
            writer.finishSeries(path);
        } else {
            writer.finish(path);
        }
    }

    /**
     * A series that is made as it is written, with more global attributes. Each step is asked for once, in order, and
     * must be like the fields given.
     */
    @Internal
    public static WholeFile.Content series(
            List<Field> like, List<Instant> times, Map<String, String> attributes, IntFunction<List<Field>> steps) {
        NetcdfWriter writer = new NetcdfWriter(List.of(like));
        attributes.forEach(writer.file::addAttribute);
        writer.source = steps;
        return writer.along(times);
    }

    private void finishSeries(Path path) {
        WholeFile.write(path, along(FieldSet.times(steps)));
    }

    private WholeFile.Content along(List<Instant> times) {
        file.addDimension(ClassicFormat.TIME, times.size());
        Map<String, Object> attributes = SavedLayout.time();
        attributes.put("axis", "T");
        file.add(ClassicFormat.TIME, List.of(ClassicFormat.TIME), attributes, step -> i -> seconds(times.get(step)));
        return content(List.of(ClassicFormat.TIME));
    }

    private void finish(Path path) {
        WholeFile.write(path, content(List.of()));
    }

    private WholeFile.Content content(List<String> outer) {
        if (!grid.levels().isEmpty()) {
            SavedLayout.addLevels(file, grid.levels());
        }
        List<String> horizontal = SavedLayout.addHorizontal(file, grid);
        for (int f = 0; f < steps.get(0).size(); f++) {
            int index = f;
            Field field = steps.get(0).get(f);
            List<String> dimensions = new ArrayList<>(outer);
            if (!ensembles.isEmpty()) {
                dimensions.add(SavedLayout.MEMBER);
            }
            if (!field.getGrid().levels().equals(Levels.NONE)) {
                dimensions.add(SavedLayout.LEVEL);
            }
            dimensions.addAll(horizontal);
            String time =
                    outer.isEmpty() ? field.validTime().map(this::scalarTime).orElse("") : "";
            String name = freeName(field.getName());
            file.add(name, dimensions, attributes(field, name, time), step -> values(step, index));
        }
        return file::writeTo;
    }

    private IntToDoubleFunction values(int step, int index) {
        if (step != currentStep) {
            current = source.apply(step);
            currentStep = step;
        }
        Field field = current.get(index);
        if (ensembles.isEmpty()) {
            return field::getAt;
        }
        Field[] members = ensembles.get(step).getAt(field.getName()).toArray(Field[]::new);
        int size = field.getGrid().size();
        return i -> members[i / size].getAt(i % size);
    }

    private String scalarTime(Instant time) {
        String name = scalarTimes.get(time);
        if (name == null) {
            name = scalarTimes.isEmpty() ? ClassicFormat.TIME : freeName("time_" + (scalarTimes.size() + 1));
            scalarTimes.put(time, name);
            file.add(name, List.of(), SavedLayout.time(), step -> i -> seconds(time));
        }
        return name;
    }

    private Map<String, Object> attributes(Field field, String name, String time) {
        Map<String, Object> attributes =
                SavedLayout.attributes("long_name", field.getName().replace('_', ' '));
        if (!field.getUnits().isEmpty()) {
            attributes.put("units", Units.forFile(field.getUnits()));
        }
        if (field.getRole() != Field.Role.VALUE && Units.measures(field.getUnits(), "K")) {
            attributes.put(SavedLayout.UNITS_METADATA, "temperature: difference");
        }
        if (!Units.canonical(Units.forFile(field.getUnits())).equals(field.getUnits())) {
            attributes.put(SavedLayout.UNITS, field.getUnits());
        }
        attributes.put("_FillValue", NetcdfVariable.FILL);
        String coordinates = (time + (grid.kind() == Grid.Kind.PROJECTED ? " lat lon" : "")).strip();
        if (!coordinates.isEmpty()) {
            attributes.put("coordinates", coordinates);
        }
        if (!SavedLayout.mapping(grid).isEmpty()) {
            attributes.put("grid_mapping", SavedLayout.MAPPING);
        }
        if (field.getRole() != Field.Role.VALUE) {
            attributes.put(SavedLayout.ROLE, field.getRole().name().toLowerCase(Locale.ROOT));
        }
        if (!name.equals(field.getName())) {
            attributes.put(SavedLayout.NAME, field.getName());
        }
        return attributes;
    }

    /** A name that NetCDF allows and that nothing else in the file has. */
    private String freeName(String wanted) {
        String name =
                wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME)).replaceAll("\\W", "_");
        name = name.matches("[a-zA-Z].*") ? name : "field_" + name;
        while (file.has(name) || name.matches(RESERVED)) {
            name += "_field";
        }
        return name;
    }

    private static double seconds(Instant time) {
        return time.toEpochMilli() / 1000.0;
    }
}
