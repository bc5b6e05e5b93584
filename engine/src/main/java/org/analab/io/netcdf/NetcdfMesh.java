package org.analab.io.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.io.dataset.FileAxis;
import org.analab.io.dataset.GridMapping;
import org.analab.io.dataset.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The horizontal coordinates of a NetCDF variable, from which its grid follows.
 *
 * @param mapping the CF grid mapping; null if none is named, or the one named is not in the file
 * @param saved null unless Analab wrote the file
 */
record NetcdfMesh(
        Direction x,
        Direction y,
        @Nullable NetcdfVariable lat,
        @Nullable NetcdfVariable lon,
        @Nullable NetcdfVariable mapping,
        @Nullable Saved saved,
        String source) {
    record Saved(boolean flatDistance) {}

    /** A dimension with its own coordinates, if it has any. */
    record Direction(String name, int size, @Nullable NetcdfVariable coordinates) {
        static final Direction NONE = new Direction("", 1, null);
    }

    private static final String ALONG_X = "x|xc|rlon|easting|projection_x_coordinate|grid_longitude|west_east";
    private static final String ALONG_Y = "y|yc|rlat|northing|projection_y_coordinate|grid_latitude|south_north";

    /** Null if the variable lies on no grid. */
    static @Nullable NetcdfMesh of(
            NetcdfVariable data, List<NetcdfVariable> all, @Nullable Saved saved, String source) {
        List<String> named = Arrays.asList(data.text("coordinates").split("\\s+", -1));
        List<NetcdfVariable> near = all.stream()
                .filter(other ->
                        other.variable().getRank() > 0 && data.dimensions().containsAll(other.dimensions()))
                .sorted(Comparator.comparing(other -> !named.contains(other.name())))
                .toList();
        NetcdfVariable lat = first(near, other -> isAngle(other, "n(orth)?", "(x|nav_|g)?lat(itude)?s?(_\\d)?"));
        NetcdfVariable lon = first(near, other -> isAngle(other, "e(ast)?", "(x|nav_|g)?lon(g|gitude)?s?(_\\d)?"));
        NetcdfVariable mapping = first(
                all, other -> other.name().equals(data.text("grid_mapping").split(":", -1)[0]));
        String x = along(data, near, ALONG_X, "X");
        String y = along(data, near, ALONG_Y, "Y");
        if (data.equals(lat) || data.equals(lon)) {
            return null;
        } else if (lat != null && lon != null) {
            List<String> both = lat.dimensions().size() == 1
                    ? List.of(lat.dimensions().get(0), lon.dimensions().get(0))
                    : lat.dimensions()
                            .subList(
                                    lat.dimensions().size() - 2,
                                    lat.dimensions().size());
            boolean turned = lat.dimensions().size() > 1 && both.equals(List.of(x, y));
            y = both.get(turned ? 1 : 0);
            x = both.get(turned ? 0 : 1);
        }
        boolean column = saved != null && data.dimensions().contains(SavedLayout.LEVEL);
        if (x.isEmpty() ? !column || !y.isEmpty() : x.equals(y)) {
            return null;
        }
        return new NetcdfMesh(direction(data, near, x), direction(data, near, y), lat, lon, mapping, saved, source);
    }

    private static boolean isAngle(NetcdfVariable variable, String heading, String names) {
        String units = variable.units().toLowerCase(Locale.ROOT);
        return !variable.isCalled("grid_l.*|rlat|rlon")
                && (units.matches("degrees?[_ ]?" + heading) || variable.isCalled(names));
    }

    private static String along(NetcdfVariable data, List<NetcdfVariable> near, String names, String axis) {
        NetcdfVariable own = first(
                near,
                other -> other.dimensions().equals(List.of(other.name()))
                        && (other.isCalled(names)
                                || (other.text("axis").equals(axis) && !other.isCalled("l(at|on).*"))));
        return own != null
                ? own.name()
                : data.dimensions().stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).matches(names))
                        .findFirst()
                        .orElse("");
    }

    private static Direction direction(NetcdfVariable data, List<NetcdfVariable> near, String name) {
        return name.isEmpty()
                ? Direction.NONE
                : new Direction(
                        name,
                        data.size(name),
                        first(
                                near,
                                other -> other.name().equals(name)
                                        && other.dimensions().size() == 1));
    }

    static @Nullable NetcdfVariable first(List<NetcdfVariable> variables, Predicate<NetcdfVariable> test) {
        return variables.stream().filter(test).findFirst().orElse(null);
    }

    Mesh mesh() {
        Grid.requireRoomFor((double) x.size * y.size);
        Map<String, Object> attributes = mappingInMetres();
        GridMapping projection = new GridMapping(attributes, source);
        if (lat != null && lon != null && lat.dimensions().size() > 1) {
            return curvilinear(degrees(lat, layer(lat)), degrees(lon, layer(lon)), attributes);
        } else if (lat != null && lon != null && !projection.isRotated()) {
            return latLon(degrees(lat, lat.coordinates()), degrees(lon, lon.coordinates()));
        } else if (mapping != null && !y.name.isEmpty()) {
            if (x.coordinates == null || y.coordinates == null) {
                throw new AnalabException(source + " has a projection but no x and y.", "Add them to the file.");
            }
            return projection.mesh(metres(x), metres(y));
        }
        FileAxis alongX = axis(x);
        FileAxis alongY = axis(y);
        boolean bare = x.coordinates == null || !isLength(x.coordinates);
        Grid grid = x.name.isEmpty()
                ? Grid.column(Levels.NONE)
                : y.name.isEmpty() ? Grid.line(alongX.axis(), bare) : Grid.plane(alongX.axis(), alongY.axis(), bare);
        return Mesh.of(grid, alongX, alongY);
    }

    /** A false origin is given in the units of x and y. */
    private Map<String, Object> mappingInMetres() {
        Map<String, Object> attributes = mapping == null ? new HashMap<>() : mapping.attributes();
        double scale = x.coordinates == null ? 1 : metresIn(x.coordinates);
        for (String name : List.of("false_easting", "false_northing")) {
            attributes.computeIfPresent(name, (key, value) -> value instanceof Double shift ? scale * shift : value);
        }
        return attributes;
    }

    /** Other tools keep a saved file's attributes when they turn its axes round. */
    private boolean isAsSaved(double[] values) {
        return saved != null && IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }

    private Mesh latLon(double[] lats, double[] lons) {
        if (saved == null || !isAsSaved(lats) || !isAsSaved(lons)) {
            return Mesh.latLon(lats, lons, source);
        }
        Grid grid = Grid.latLon(Axis.of(lats), Axis.of(lons));
        return Mesh.of(
                saved.flatDistance ? grid.withFlatDistance() : grid,
                FileAxis.exact(grid.xAxis()),
                FileAxis.exact(grid.yAxis()));
    }

    /** Some models write the latitude and longitude of each point of a plain latitude-longitude grid. */
    private Mesh curvilinear(double[] lats, double[] lons, Map<String, Object> attributes) {
        int nx = x.size;
        boolean plain = saved == null
                && IntStream.range(0, lats.length)
                        .allMatch(c -> lats[c] == lats[c - c % nx] && lons[c] == lons[c % nx]);
        return plain
                ? Mesh.latLon(
                        IntStream.range(0, y.size)
                                .mapToDouble(j -> lats[j * nx])
                                .toArray(),
                        Arrays.copyOf(lons, nx),
                        source)
                : Mesh.projected(axis(x), axis(y), lats, lons, attributes, source);
    }

    private double[] layer(NetcdfVariable variable) {
        try {
            return variable.layer(new int[variable.dimensions().size()], y.name, x.name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[] degrees(NetcdfVariable variable, double[] angles) {
        return variable.units().startsWith("radian")
                ? Arrays.stream(angles).map(Math::toDegrees).toArray()
                : angles;
    }

    private FileAxis axis(Direction direction) {
        if (direction.coordinates == null) {
            return FileAxis.indices(direction.size);
        }
        double[] values = metres(direction);
        return isAsSaved(values)
                ? FileAxis.exact(Axis.of(values).periodic(direction.coordinates.number(SavedLayout.PERIOD, 0)))
                : FileAxis.of(values, Text.quote(direction.name) + " in " + source);
    }

    /** In metres if they are lengths, and otherwise as they stand. */
    private static double[] metres(Direction direction) {
        NetcdfVariable variable = Objects.requireNonNull(direction.coordinates);
        double scale = metresIn(variable);
        return Arrays.stream(variable.coordinates()).map(value -> scale * value).toArray();
    }

    private static double metresIn(NetcdfVariable variable) {
        return isLength(variable)
                ? Units.conversion(variable.units(), "m", variable.name()).scale()
                : 1;
    }

    private static boolean isLength(NetcdfVariable variable) {
        return Units.isKnown(variable.units()) && Units.convertible(variable.units(), "m");
    }
}
