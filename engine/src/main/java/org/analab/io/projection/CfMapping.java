package org.analab.io.projection;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.analab.grid.Sphere;

/** Turns the attributes of a CF grid mapping into a {@link Crs}, and back. A false origin is in metres. */
public record CfMapping(Map<String, Object> attributes) {
    public static final String NAME = "grid_mapping_name";

    private static final String PARALLEL = "standard_parallel";
    private static final String ORIGIN_LAT = "latitude_of_projection_origin";
    private static final String ORIGIN_LON = "longitude_of_projection_origin";
    private static final String MERIDIAN = "longitude_of_central_meridian";
    private static final String POLAR = "polar_stereographic";
    private static final String SCALE = "scale_factor_at_projection_origin";

    /** CF's name for a method, PROJ's, and CF's names for its longitude and its scale. */
    private record Method(String name, String proj, String longitude, String scale) {
        Method(String name, String proj, String longitude) {
            this(name, proj, longitude, SCALE);
        }

        boolean isConic() {
            return proj.equals("lcc") || proj.equals("aea");
        }
    }

    private static final List<Method> METHODS = List.of(
            new Method("latitude_longitude", "longlat", ""),
            new Method("lambert_conformal_conic", "lcc", MERIDIAN),
            new Method("albers_conical_equal_area", "aea", MERIDIAN),
            new Method("lambert_azimuthal_equal_area", "laea", ORIGIN_LON),
            new Method("stereographic", "stere", ORIGIN_LON),
            new Method(POLAR, "stere", "straight_vertical_longitude_from_pole"),
            new Method("mercator", "merc", ORIGIN_LON),
            new Method("transverse_mercator", "tmerc", MERIDIAN, "scale_factor_at_central_meridian"),
            new Method("azimuthal_equidistant", "aeqd", ORIGIN_LON),
            new Method("lambert_cylindrical_equal_area", "cea", MERIDIAN),
            new Method("sinusoidal", "sinu", ORIGIN_LON));

    /** Whether it gives the size of the earth, which is otherwise taken for a sphere. */
    public boolean hasEarth() {
        return has("semi_major_axis") || has("earth_radius") || isWgs84();
    }

    private boolean isWgs84() {
        return String.valueOf(attributes.get("reference_ellipsoid_name")).matches("(?i)WGS.?(19)?84|GRS.?(19)?80");
    }

    public Crs crs() {
        String name = String.valueOf(attributes.getOrDefault(NAME, ""));
        Method method = METHODS.stream()
                .filter(known -> known.name.equals(name))
                .findFirst()
                .orElseThrow(() -> name.isEmpty() ? new Crs.Unusable("has no " + NAME) : Crs.unknown(name));
        Map<String, String> parameters = new LinkedHashMap<>(Map.of("proj", method.proj));
        BiConsumer<String, Double> set = (key, value) -> parameters.put(key, String.valueOf(value));
        if (!method.longitude.isEmpty()) {
            set.accept("lon_0", first(method.longitude, ORIGIN_LON, MERIDIAN));
            set.accept("lat_0", origin(method));
            set.accept("k_0", number(method.scale, number(SCALE, 1)));
            set.accept("x_0", number("false_easting", 0));
            set.accept("y_0", number("false_northing", 0));
        }
        if (method.isConic()) {
            set.accept("lat_1", first(PARALLEL));
            set.accept("lat_2", numbers(PARALLEL).get(numbers(PARALLEL).size() - 1));
        } else if (has(PARALLEL) && (first(PARALLEL) != 0 || !has(method.scale))) {
            set.accept("lat_ts", first(PARALLEL));
        }
        parameters.putAll(earth());
        set.accept("pm", number("longitude_of_prime_meridian", 0));
        if (has("towgs84")) {
            parameters.put("towgs84", Crs.shift(numbers("towgs84")));
        }
        return new Crs(parameters, 1);
    }

    /** Writers leave out the latitude of an origin that follows from the standard parallel. */
    private double origin(Method method) {
        if (has(ORIGIN_LAT)) {
            return first(ORIGIN_LAT);
        } else if (method.name.equals(POLAR)) {
            return Math.copySign(90, first(PARALLEL, ORIGIN_LAT));
        }
        return method.proj.equals("lcc") && numbers(PARALLEL).size() == 1 ? first(PARALLEL) : 0;
    }

    private Map<String, String> earth() {
        if (!has("semi_major_axis") && !has("earth_radius") && isWgs84()) {
            return Map.of("ellps", "WGS84");
        }
        double major = number("semi_major_axis", number("earth_radius", Sphere.RADIUS));
        double inverseFlattening = number("inverse_flattening", 0);
        double minor = number("semi_minor_axis", major * (inverseFlattening == 0 ? 1 : 1 - 1 / inverseFlattening));
        // Some centres give the radii in kilometres.
        double unit = major < 10_000 ? 1000 : 1;
        return Crs.earth(unit * major, unit * minor);
    }

    /** The attributes for a file: CF's where CF can say it all, and the PROJ text in any case. */
    public static Map<String, Object> describe(Crs crs) {
        Map<String, String> given = new HashMap<>(crs.parameters());
        if (crs.method().equals("utm")) {
            double meridian = 6 * Crs.number(given.getOrDefault("zone", "")) - 183;
            given.putAll(Map.of("proj", "tmerc", "lon_0", String.valueOf(meridian), "k_0", "0.9996", "x_0", "500000"));
            given.put("y_0", given.containsKey("south") ? "10000000" : "0");
        }
        ToDoubleFunction<String> value = key -> Crs.number(given.getOrDefault(key, key.equals("k_0") ? "1" : "0"));
        boolean polar = crs.method().equals("stere") && Math.abs(value.applyAsDouble("lat_0")) == 90;
        Method method = METHODS.stream()
                .filter(known -> known.proj.equals(given.get("proj")) && known.name.equals(POLAR) == polar)
                .findFirst()
                .orElse(null);
        Map<String, Object> attributes = new LinkedHashMap<>();
        if (method != null
                && !given.containsKey("axis")
                && given.getOrDefault("pm", "0").matches("[0.]+")
                && !(method.isConic() && value.applyAsDouble("k_0") != 1)) {
            attributes.put(NAME, method.name);
            attributes.put(method.longitude, value.applyAsDouble("lon_0"));
            attributes.put(ORIGIN_LAT, value.applyAsDouble("lat_0"));
            if (method.isConic()) {
                double first = value.applyAsDouble("lat_1");
                attributes.put(
                        PARALLEL, List.of(first, given.containsKey("lat_2") ? value.applyAsDouble("lat_2") : first));
            } else if (given.containsKey("lat_ts") && value.applyAsDouble("k_0") == 1) {
                attributes.put(PARALLEL, value.applyAsDouble("lat_ts"));
            } else {
                attributes.put(method.scale, value.applyAsDouble("k_0"));
            }
            attributes.put("false_easting", value.applyAsDouble("x_0"));
            attributes.put("false_northing", value.applyAsDouble("y_0"));
            attributes.put("semi_major_axis", crs.axes()[0]);
            attributes.put("semi_minor_axis", crs.axes()[1]);
            if (!crs.isUnshifted()) {
                attributes.put("towgs84", crs.shift());
            }
        }
        attributes.put("proj4", crs.toString());
        return attributes;
    }

    private boolean has(String name) {
        return attributes.containsKey(name);
    }

    public double number(String name, double otherwise) {
        return has(name) ? first(name) : otherwise;
    }

    /** The number of the first of these attributes that is there. */
    public double first(String... names) {
        return numbers(Stream.of(names).filter(this::has).findFirst().orElse(names[0]))
                .get(0);
    }

    /** Some writers give numbers as text. */
    private List<Double> numbers(String name) {
        Object value = attributes.get(name);
        if (value == null || value.toString().isBlank()) {
            throw new Crs.Unusable("has no number for " + name);
        }
        Stream<?> items = value instanceof List<?> several
                ? several.stream()
                : Stream.of(value.toString().strip().split("[,\\s]+", -1));
        return items.map(item -> Crs.number(item.toString())).toList();
    }
}
