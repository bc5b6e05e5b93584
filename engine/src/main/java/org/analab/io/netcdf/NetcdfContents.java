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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
import ucar.unidata.io.RandomAccessFile;

/** Finds the variables of a NetCDF file that lie on a grid. */
public final class NetcdfContents {
    private NetcdfContents() {}

    public static Contents of(RandomAccessFile in, String source) throws IOException {
        boolean classic = NetcdfLibrary.isClassic(in);
        NetcdfFile file = NetcdfLibrary.netcdf(in);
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
                Supplier<Mesh> mesh = meshes.computeIfAbsent(place, key -> new Lazy<>(() -> key.mesh(0)));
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
            for (String attribute : List.of("coordinates", "bounds", "climatology", "grid_mapping")) {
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
        String description = variable.text(variable.text("long_name").isEmpty() ? "description" : "long_name");
        String remark = Stream.concat(Stream.of(statistic(variable)), slices.remarks())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return new StoredVariable(
                names,
                description,
                remark,
                variable.units(),
                role(variable),
                saved,
                slices.isDownward(),
                gridWind(variable),
                mesh,
                slices);
    }

    /** What was done to it over time or over an ensemble, by CF's cell methods or by cfgrib's attribute. */
    private static String statistic(NetcdfVariable variable) {
        Matcher method = Pattern.compile("(?i)\\b(?:\\w*time\\w*|t|realization|number): (?:\\w+: )*(\\w+)\\b(?!:)")
                .matcher(variable.text("cell_methods"));
        String name = method.find() ? method.group(1) : variable.text("GRIB_stepType");
        return switch (name) {
            case "point", "instant" -> "";
            case "sum", "accum" -> StoredVariable.ACCUMULATION;
            case "avg" -> "mean";
            default -> name.replace('_', ' ');
        };
    }

    /** A spread or a difference converts with no offset. */
    private static Field.Role role(NetcdfVariable variable) {
        String standard = variable.text("standard_name");
        String own = variable.text(SavedLayout.ROLE);
        if (own.equalsIgnoreCase("error")
                || standard.endsWith(" standard_error")
                || variable.text("cell_methods").matches(".*: (standard_deviation|range)\\b.*")) {
            return Field.Role.ERROR;
        }
        return own.equalsIgnoreCase("difference")
                        || standard.endsWith("_anomaly")
                        || variable.text(SavedLayout.UNITS_METADATA).contains("difference")
                ? Field.Role.DIFFERENCE
                : Field.Role.VALUE;
    }

    /** The two components of a wind have names that differ in one letter: x_wind_10m and y_wind_10m, u10 and v10. */
    private static StoredVariable.@Nullable GridWind gridWind(NetcdfVariable variable) {
        String name = variable.name().toLowerCase(Locale.ROOT);
        String standard =
                variable.text("standard_name").replace("grid_eastward", "x").replace("grid_northward", "y");
        Matcher axis =
                Pattern.compile("(?:.*_)?([xy])_(?:wind|velocity|stress).*").matcher(standard);
        String pair = name.replaceAll("[xyuv]|east|north", "?");
        if (axis.matches()) {
            return new StoredVariable.GridWind(pair, axis.group(1).equals("x"), standard.matches("._wind"));
        }
        boolean flagged = variable.number("GRIB_uvRelativeToGrid", 0) == 1
                || variable.text("MemoryOrder").startsWith("XY");
        return flagged && name.matches("[uv]\\d*|uu|vv")
                ? new StoredVariable.GridWind(pair, name.startsWith("u"), name.matches(".\\d*"))
                : null;
    }
}
