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
import org.analab.io.projection.Crs;
import org.analab.linear.Vectors;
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

    private static final String LATITUDE = "(x|nav_|g)?lat(itude)?s?(_\\d)?|xlat_[muvc]";
    private static final String LONGITUDE = "(x|nav_|g)?lon(g|gitude)?s?(_\\d)?|xlong_[muvc]";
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
        NetcdfVariable lat = first(near, other -> isAngle(other, "([_ ]?(n|north|south)|[_ ]s)", LATITUDE));
        NetcdfVariable lon = first(near, other -> isAngle(other, "[_ ]?(e|east|w|west)", LONGITUDE));
        NetcdfVariable mapping = first(
                all,
                other -> other.name()
                        .equals(data.text("grid_mapping").split(":", -1)[0].strip()));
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
                && (units.matches("degrees?" + heading) || variable.isCalled(names));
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

    /** The dimension along which the positions change, as the time does for a nest that follows a storm; or empty. */
    String movesAlong() {
        return lat != null && lat.dimensions().size() == 3 && lat.variable().getShape(0) > 1
                ? lat.dimensions().get(0)
                : "";
    }

    /** The grid at this index of {@link #movesAlong}. */
    Mesh mesh(int index) {
        Grid.requireRoomFor((double) x.size * y.size);
        GridMapping projection = new GridMapping(mappingInMetres(), source);
        if (lat != null && lon != null && lat.dimensions().size() > 1) {
            return curvilinear(
                    degrees(lat, layer(lat, index)), degrees(lon, layer(lon, index)), projection.attributes());
        } else if (lat != null && lon != null && !projection.isRotated()) {
            double[] lats = degrees(lat, lat.coordinates());
            double[] lons = degrees(lon, lon.coordinates());
            return projection
                    .shifted()
                    .map(crs -> projection.mesh(lons, lats, crs))
                    .orElseGet(() -> latLon(lats, lons));
        } else if (mapping != null && !y.name.isEmpty()) {
            return projection.mesh(projected(x, projection), projected(y, projection));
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
        // This gives the file's order of the rows.
        attributes.remove("GeoTransform");
        return attributes;
    }

    /** In metres or degrees. Coordinates with no units are in those of the projection. */
    private double[] projected(Direction direction, GridMapping projection) {
        NetcdfVariable variable = direction.coordinates;
        if (variable == null) {
            throw new AnalabException(source + " has a projection but no x and y.", "Add them to the file.");
        }
        boolean angles = projection.isRotated() || projection.crs().isGeographic();
        if (variable.units().matches("1?|(?i)unknown|none")) {
            return Vectors.scaled(projection.isRotated() ? 1 : projection.crs().unit(), variable.coordinates());
        } else if (angles ? !variable.units().matches("(?i)(deg|rad).*") : !isLength(variable)) {
            throw new AnalabException(
                    Text.quote(variable.name()) + " in " + source + " is in " + Text.quote(variable.units())
                            + ", and its projection needs " + (angles ? "degrees." : "a length."),
                    "Correct the attribute units in the file.");
        }
        return angles ? degrees(variable, variable.coordinates()) : metres(direction);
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

    private double[] layer(NetcdfVariable variable, int index) {
        try {
            int[] origin = variable.dimensions().stream()
                    .mapToInt(name -> name.equals(movesAlong()) ? index : 0)
                    .toArray();
            return variable.layer(origin, y.name, x.name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[] degrees(NetcdfVariable variable, double[] angles) {
        String units = variable.units().toLowerCase(Locale.ROOT);
        if (units.matches("rad(ians?)?")) {
            return Arrays.stream(angles).map(Math::toDegrees).toArray();
        }
        return units.matches("degrees?([_ ]?(south|w|west)|[_ ]s)")
                ? Arrays.stream(angles).map(angle -> 0 - angle).toArray()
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
        if (isSurveyFeet(variable)) {
            return Crs.SURVEY_FOOT;
        }
        return isLength(variable)
                ? Units.conversion(variable.units(), "m", variable.name()).scale()
                : 1;
    }

    private static boolean isLength(NetcdfVariable variable) {
        return Units.measures(variable.units(), "m") || isSurveyFeet(variable);
    }

    private static boolean isSurveyFeet(NetcdfVariable variable) {
        return variable.units().matches("(?i)us.?(survey.)?f(oo|ee)?t|f(oo|ee)?t.?us");
    }
}
