package org.analab.io.netcdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.grid.Field;
import org.analab.io.dataset.Contents;
import org.analab.io.dataset.Mesh;
import org.analab.io.dataset.StoredVariable;
import org.jspecify.annotations.Nullable;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFile;
import ucar.nc2.iosp.IOServiceProvider;
import ucar.nc2.iosp.hdf5.H5iosp;
import ucar.nc2.iosp.netcdf3.N3header;
import ucar.nc2.iosp.netcdf3.N3raf;
import ucar.unidata.io.RandomAccessFile;

/** Finds the variables of a NetCDF file that lie on a grid. */
public final class NetcdfContents {
    /** Names its reader outright: the library would load and try a hundred formats. */
    private static final class Opened extends NetcdfFile {
        Opened(IOServiceProvider reader, RandomAccessFile in) throws IOException {
            super(reader, in, "", null);
        }
    }

    private NetcdfContents() {}

    public static Contents of(RandomAccessFile in, String source) throws IOException {
        boolean classic = in.read() == 'C';
        in.seek(0);
        // Otherwise the lost end of a file reads as zeros.
        N3header.disallowFileTruncation = true;
        NetcdfFile file = new Opened(classic ? new N3raf() : new H5iosp(), in);
        List<NetcdfVariable> all =
                file.getVariables().stream().map(NetcdfVariable::new).toList();
        NetcdfMesh.Saved saved = saved(file, source);
        Set<String> helpers = helpers(all);
        Map<NetcdfMesh, Supplier<Mesh>> meshes = new HashMap<>();
        List<StoredVariable> variables = new ArrayList<>();
        for (NetcdfVariable variable : all) {
            boolean data = variable.variable().getDataType().isNumeric()
                    && !helpers.contains(variable.name())
                    && !variable.dimensions().equals(List.of(variable.name()));
            NetcdfMesh place = data ? NetcdfMesh.of(variable, all, saved, source) : null;
            if (place != null) {
                Supplier<Mesh> mesh = meshes.computeIfAbsent(place, key -> new Lazy<>(key::mesh));
                variables.add(stored(variable, mesh, new NetcdfSlices(variable, all, place, source), saved != null));
            }
        }
        return new Contents(source, classic ? "NetCDF-3" : "NetCDF-4", variables);
    }

    private static NetcdfMesh.@Nullable Saved saved(NetcdfFile file, String source) {
        Attribute version = file.findGlobalAttribute(SavedLayout.VERSION_ATTRIBUTE);
        if (version == null || version.getNumericValue() == null) {
            return null;
        }
        if (version.getNumericValue().intValue() > SavedLayout.VERSION) {
            throw new AnalabException(
                    source + " was saved by a later version of Analab.", "Read it with that version.");
        }
        return new NetcdfMesh.Saved(
                file.findAttValueIgnoreCase(null, SavedLayout.DISTANCE, "").equals("flat"));
    }

    /** The variables that only describe others. */
    private static Set<String> helpers(List<NetcdfVariable> all) {
        Set<String> helpers = new HashSet<>();
        for (NetcdfVariable variable : all) {
            for (String attribute : List.of("coordinates", "bounds", "grid_mapping")) {
                helpers.addAll(Arrays.asList(variable.text(attribute).split("\\s+", -1)));
            }
        }
        return helpers;
    }

    private static StoredVariable stored(
            NetcdfVariable variable, Supplier<Mesh> mesh, NetcdfSlices slices, boolean saved) {
        List<String> names = Stream.of(
                        variable.text(SavedLayout.NAME),
                        variable.variable().getFullName().replace("\\", ""),
                        variable.name(),
                        variable.text("GRIB_shortName"),
                        variable.text("standard_name"))
                .filter(name -> !name.isEmpty() && !name.equals("unknown"))
                .distinct()
                .toList();
        Field.Role role = Arrays.stream(Field.Role.values())
                .filter(known -> known.name().equalsIgnoreCase(variable.text(SavedLayout.ROLE)))
                .findFirst()
                .orElse(Field.Role.VALUE);
        String description = variable.text(variable.text("long_name").isEmpty() ? "description" : "long_name");
        return new StoredVariable(
                names,
                description,
                variable.units(),
                role,
                saved,
                slices.isDownward(),
                gridWind(variable),
                mesh,
                slices);
    }

    /** The two components of a wind have names that differ in one letter: x_wind_10m and y_wind_10m, u10 and v10. */
    private static StoredVariable.@Nullable GridWind gridWind(NetcdfVariable variable) {
        String name = variable.name().toLowerCase(Locale.ROOT);
        String pair = name.replaceAll("[xyuv]|east|north", "?");
        boolean flagged = variable.number("GRIB_uvRelativeToGrid", 0) == 1
                || variable.text("MemoryOrder").startsWith("XY");
        if (variable.text("standard_name").matches("x_wind|grid_eastward_wind") || (flagged && name.matches("u\\d*"))) {
            return new StoredVariable.GridWind(pair, true);
        }
        return variable.text("standard_name").matches("y_wind|grid_northward_wind")
                        || (flagged && name.matches("v\\d*"))
                ? new StoredVariable.GridWind(pair, false)
                : null;
    }
}
