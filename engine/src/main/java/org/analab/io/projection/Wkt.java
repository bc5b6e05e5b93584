package org.analab.io.projection;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.analab.core.Text;

/** Reads a coordinate system from well-known text: version 2, and version 1 as GDAL and Esri write it. */
public final class Wkt {
    private static final String PROJECTED = "PROJCS|PROJ(ECTED)?CRS";
    private static final String GEOGRAPHIC = "GEOGCS|(BASE)?GEO[GD]CRS|GEO(GRAPHIC|DETIC)CRS";
    private static final double DEGREE = Math.PI / 180;

    /** PROJ's names, and patterns for those of WKT. */
    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("tmerc", "transversemercator|gausskruger"),
            Map.entry("lcc", "lambert(conicconformal|conformalconic)([12]sp)?"),
            Map.entry("aea", "albers(conic)?(equalarea)?"),
            Map.entry("laea", "lambertazimuthalequalarea(spherical)?"),
            Map.entry("stere", "(polar)?stereographic(variant[ab]|(north|south)pole)?"),
            Map.entry("sterea", "(oblique|double)stereographic"),
            Map.entry("merc", "mercator([12]sp|variant[ab]|auxiliarysphere)?|popularvisualisationpseudomercator"),
            Map.entry("aeqd", "(modified)?azimuthalequidistant"),
            Map.entry("cea", "(lambert)?cylindricalequalarea(spherical)?"),
            Map.entry("sinu", "sinusoidal"));

    private static final Map<String, String> PARAMETERS = Map.of(
            "lat_0", "latitudeof(natural|false|projection)?(origin|center|centre)",
            "lon_0", "longitudeof(natural|false|projection)?(origin|center|centre)|centralmeridian",
            "lat_1", "standardparallel1|latitudeof(1st)?standardparallel",
            "lat_2", "standardparallel2|latitudeof2ndstandardparallel",
            "k_0", "scalefactor(atnaturalorigin)?",
            "x_0", "falseeasting|eastingatfalseorigin",
            "y_0", "falsenorthing|northingatfalseorigin");

    private final WktNode whole;
    private final WktNode system;
    private final WktNode earth;

    private Wkt(WktNode whole) {
        this.whole = whole;
        system = whole.find(PROJECTED + "|" + GEOGRAPHIC).orElseThrow(() -> Crs.unknown(whole.keyword()));
        earth = system.find(GEOGRAPHIC).orElse(system);
    }

    /** A method that is not known here may yet be known by the system's EPSG code. */
    public static Crs parse(String text) {
        Wkt wkt = new Wkt(WktNode.parse(text));
        try {
            return wkt.crs();
        } catch (Crs.Unusable unusable) {
            return wkt.system.epsgCode().map(Crs::ofEpsg).orElseThrow(() -> unusable);
        }
    }

    private Crs crs() {
        Optional<WktNode> extension = system.own("EXTENSION")
                .filter(each -> each.name().equals("proj4"))
                .findFirst();
        if (extension.isPresent()) {
            return Crs.ofText(extension.get().text(1));
        }
        Map<String, String> parameters = new LinkedHashMap<>(Map.of("proj", "longlat"));
        parameters.putAll(datum());
        boolean projected = system.keyword().matches(PROJECTED);
        double otherwise = projected ? 1 : DEGREE;
        double unit = system.unit(
                system.own("AXIS").findFirst().map(axis -> axis.unit(otherwise)).orElse(otherwise));
        if (!projected) {
            system.find("METHOD").ifPresent(derived -> {
                throw Crs.unknown(derived.text(0));
            });
            return new Crs(parameters, degrees(1, unit));
        }
        WktNode conversion = system.own("CONVERSION").findFirst().orElse(system);
        WktNode method = conversion.own("METHOD|PROJECTION").findFirst().orElse(system);
        parameters.put("proj", key(METHODS, method).orElseThrow(() -> Crs.unknown(method.text(0))));
        conversion.own("PARAMETER").forEach(parameter -> add(parameter, unit, parameters));
        if (method.name().endsWith("spherical") && !Objects.equals(parameters.get("a"), parameters.get("b"))) {
            throw Crs.unknown(method.text(0));
        }
        adjust(method.name(), parameters);
        return new Crs(parameters, unit);
    }

    private static Optional<String> key(Map<String, String> patterns, WktNode node) {
        return patterns.entrySet().stream()
                .filter(entry -> node.name().matches(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private void add(WktNode parameter, double metres, Map<String, String> parameters) {
        String key = key(PARAMETERS, parameter).orElse("");
        double value = parameter.number(1);
        if (key.startsWith("l")) {
            parameters.put(key, String.valueOf(degrees(value, parameter.unit(earth.unit(DEGREE)))));
        } else if (!key.isEmpty()) {
            parameters.put(key, String.valueOf(value * parameter.unit(key.equals("k_0") ? 1 : metres)));
        } else if (value != 0) {
            throw new Crs.Unusable("has the parameter " + Text.quote(parameter.text(0)) + ", which is not known");
        }
    }

    /** The size of a degree is written with few digits, which must not move a pole. */
    private static double degrees(double angle, double radians) {
        return Math.abs(radians / DEGREE - 1) < 1e-9 ? angle : angle * radians / DEGREE;
    }

    /** The dialects have several names for the parallel of true scale. */
    private static void adjust(String method, Map<String, String> parameters) {
        String parallel = method.matches("lambertcon.*|albers.*") ? null : parameters.remove("lat_1");
        if (parallel != null) {
            parameters.put("lat_ts", parallel);
        }
        if (method.matches("polar.*|.*pole")) {
            String latitude = parallel != null ? parallel : parameters.getOrDefault("lat_0", "90");
            parameters.put("lat_ts", latitude);
            parameters.put("lat_0", latitude.startsWith("-") ? "-90" : "90");
        } else if (method.matches(".*auxiliarysphere|popular.*")) {
            parameters.put("b", parameters.get("a"));
        } else if (method.startsWith("mercator") && parallel == null) {
            parameters.put("lat_ts", parameters.getOrDefault("lat_0", "0"));
        }
    }

    private Map<String, String> datum() {
        WktNode shape = earth.find("ELLIPSOID|SPHEROID").orElseThrow(() -> new Crs.Unusable("has no ellipsoid"));
        double major = shape.number(1) * shape.unit(1);
        Map<String, String> datum =
                new LinkedHashMap<>(Crs.earth(major, shape.number(2) == 0 ? major : major * (1 - 1 / shape.number(2))));
        earth.find("PRIMEM(ERIDIAN)?")
                .ifPresent(meridian ->
                        datum.put("pm", String.valueOf(degrees(meridian.number(1), meridian.unit(DEGREE)))));
        datum.putAll(shift());
        return datum;
    }

    /** The shift to WGS 84 that the text gives, or else the one that goes with its EPSG code. */
    private Map<String, String> shift() {
        Optional<WktNode> old = earth.find("TOWGS84");
        if (old.isPresent()) {
            return Map.of(
                    "towgs84",
                    Crs.shift(old.get().values().stream().map(Crs::number).toList()));
        }
        Optional<WktNode> bound = whole.own("ABRIDGEDTRANSFORMATION").findFirst();
        if (bound.isPresent() && bound.get().own("PARAMETER").findAny().isPresent()) {
            double[] given = bound.get()
                    .own("PARAMETER")
                    .mapToDouble(each -> each.number(1))
                    .toArray();
            double turn =
                    bound.get().own("METHOD").anyMatch(each -> each.name().startsWith("coordinateframe")) ? -1 : 1;
            return Map.of(
                    "towgs84",
                    Crs.shift(IntStream.range(0, given.length)
                            .mapToObj(i -> i < 3 ? given[i] : i < 6 ? turn * given[i] : (given[i] - 1) * 1e6)
                            .toList()));
        }
        return system.epsgCode()
                .flatMap(Wkt::shiftOf)
                .or(() -> earth.epsgCode().flatMap(Wkt::shiftOf))
                .orElse(Map.of());
    }

    private static Optional<Map<String, String>> shiftOf(int code) {
        try {
            Map<String, String> known =
                    code == 4326 ? new HashMap<>() : Crs.ofEpsg(code).datum();
            known.keySet().retainAll(Set.of("datum", "towgs84"));
            return Optional.of(known);
        } catch (Crs.Unusable tooRecent) {
            // Datums newer than the table lie within a few metres of WGS 84.
            return Optional.empty();
        }
    }
}
