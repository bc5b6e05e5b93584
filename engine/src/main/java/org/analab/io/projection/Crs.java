package org.analab.io.projection;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.analab.core.Text;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.io.Proj4FileReader;

/**
 * A coordinate reference system, which every spelling is turned into. Proj4J does the geodesy, and is steered round
 * its faults here.
 *
 * @param parameters as PROJ names them, without the plus
 * @param unit one unit of its own x and y, in metres or degrees; {@link #toEarth} takes metres or degrees
 */
public record Crs(Map<String, String> parameters, double unit) {
    /** In metres. */
    public static final double SURVEY_FOOT = 1200 / 3937.0;

    /** The methods that were found to agree with PROJ. */
    private static final Set<String> METHODS =
            Set.of("longlat lcc aea laea stere sterea merc tmerc etmerc utm somerc aeqd cea sinu cass krovak nzmg"
                    .split(" ", -1));
    /** Others could name files to be opened, or change the meaning unseen. */
    private static final Set<String> KEYS = Set.of(
            "proj lat_0 lon_0 lat_1 lat_2 lat_ts k_0 x_0 y_0 a b rf f ellps datum towgs84 pm zone south alpha axis"
                    .split(" ", -1));

    private static final Set<String> IDLE = Set.of("no_defs", "wktext", "type", "vunits", "geoidgrids", "over");
    private static final Map<String, Double> UNITS =
            Map.of("m", 1.0, "km", 1000.0, "ft", 0.3048, "us-ft", SURVEY_FOOT, "link", 0.201168);

    /** A description that cannot be used. Its message continues "The projection of ...". */
    public static final class Unusable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Unusable(String reason) {
            super(reason);
        }
    }

    /** Takes a pair of coordinates to another, or to NaN if it has none. Each thread needs its own. */
    public interface Transform {
        double[] apply(double x, double y);
    }

    public Crs {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        if (!METHODS.contains(parameters.getOrDefault("proj", ""))) {
            throw unknown(parameters.getOrDefault("proj", ""));
        }
    }

    public static Unusable unknown(String method) {
        return new Unusable("is " + Text.quote(method) + ", which is not known");
    }

    public static Crs ofEpsg(int code) {
        try {
            String[] words = new Proj4FileReader().getParameters("EPSG:" + code);
            if (words == null) {
                throw unknown("EPSG:" + code);
            }
            return ofText(String.join(" ", words));
        } catch (IllegalStateException e) {
            throw unknown("EPSG:" + code);
        }
    }

    /** From text such as +proj=utm +zone=33, or EPSG:32633. */
    public static Crs ofText(String text) {
        Matcher code = Pattern.compile("(?i)(?:\\+init=)?epsg:(\\d{1,6})(?: +\\+no_defs)?")
                .matcher(text.strip());
        if (code.matches()) {
            return ofEpsg(Integer.parseInt(code.group(1)));
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        double unit = 1;
        for (String word : text.strip().split("\\s+", -1)) {
            String[] pair = word.replaceFirst("^\\+", "").split("=", 2);
            String value = pair.length > 1 ? pair[1] : "";
            if (KEYS.contains(pair[0]) || pair[0].equals("k")) {
                parameters.put(pair[0].equals("k") ? "k_0" : pair[0], value);
            } else if (pair[0].equals("R")) {
                parameters.putAll(earth(number(value), number(value)));
            } else if (pair[0].equals("to_meter") || (pair[0].equals("units") && UNITS.containsKey(value))) {
                unit = UNITS.containsKey(value) ? UNITS.get(value) : number(value);
            } else if (!IDLE.contains(pair[0]) && !word.matches("\\+(nadgrids=@null|e=0)|")) {
                throw new Unusable("has the parameter " + Text.quote(word) + ", which is not known");
            }
        }
        return new Crs(parameters, unit);
    }

    static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new Unusable("has " + Text.quote(text) + " in the place of a number");
        }
    }

    /** The parameters of an ellipsoid with these semi-axes, in metres. */
    public static Map<String, String> earth(double major, double minor) {
        if (!(minor > 6e6 && major >= minor && major < 7e6)) {
            throw new Unusable(
                    "has an earth with the radii " + Text.number(major) + " and " + Text.number(minor) + " m");
        }
        return new TreeMap<>(Map.of("a", String.valueOf(major), "b", String.valueOf(minor)));
    }

    /** The value of towgs84: three shifts in metres, three rotations in arc seconds, and a scale in ppm. */
    public static String shift(List<Double> numbers) {
        return IntStream.range(0, 7)
                .mapToObj(i -> i < numbers.size() ? plain(String.valueOf(numbers.get(i))) : "0")
                .collect(Collectors.joining(","));
    }

    /** The parameters that give its earth, and how that lies against WGS 84. */
    public Map<String, String> datum() {
        Map<String, String> datum = new LinkedHashMap<>(parameters);
        datum.keySet().retainAll(Set.of("a", "b", "rf", "f", "ellps", "datum", "towgs84", "pm"));
        return datum;
    }

    public String method() {
        return parameters.getOrDefault("proj", "");
    }

    /** Whether its x and y are longitude and latitude. */
    public boolean isGeographic() {
        return method().equals("longlat");
    }

    /** Whether its longitudes and latitudes are those of WGS 84, in which stations are given. */
    public boolean isUnshifted() {
        return parameters.getOrDefault("pm", "0").matches("[0.]+")
                && parameters.getOrDefault("towgs84", "0").matches("[-0.,]+")
                && parameters.getOrDefault("datum", "WGS84").matches("WGS84|NAD83");
    }

    /** From x and y to longitude and latitude. */
    public Transform toEarth() {
        return transform(true);
    }

    public Transform fromEarth() {
        return transform(false);
    }

    private Transform transform(boolean toEarth) {
        CoordinateReferenceSystem own = system(mended());
        CoordinateReferenceSystem earth = isUnshifted() && !isGeographic()
                ? own.createGeographic()
                : system(Map.of("proj", "longlat", "datum", "WGS84"));
        CoordinateTransform transform =
                new CoordinateTransformFactory().createTransform(toEarth ? own : earth, toEarth ? earth : own);
        return (x, y) -> {
            try {
                ProjCoordinate result = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
                return new double[] {result.x, result.y};
            } catch (Proj4jException | IllegalStateException offTheEarth) {
                return new double[] {Double.NaN, Double.NaN};
            }
        };
    }

    /** The numbers of towgs84, which a named datum implies. Proj4J holds radians and a factor. */
    List<Double> shift() {
        double[] own = Objects.requireNonNullElse(system(mended()).getDatum().getTransformToWGS84(), new double[3]);
        return IntStream.range(0, own.length)
                .mapToObj(i -> i < 3 ? own[i] : i < 6 ? 3600 * Math.toDegrees(own[i]) : 1e6 * (own[i] - 1))
                .toList();
    }

    /** The semi-major and the semi-minor axis, in metres. */
    double[] axes() {
        Map<String, String> earth = datum();
        earth.put("proj", "longlat");
        // This datum would load its correction grids.
        if (earth.remove("datum", "NAD27")) {
            earth.put("ellps", "clrk66");
        }
        Ellipsoid ellipsoid = system(earth).getProjection().getEllipsoid();
        double major = ellipsoid.getEquatorRadius();
        return new double[] {major, major * Math.sqrt(1 - ellipsoid.getEccentricitySquared())};
    }

    private Map<String, String> mended() {
        Map<String, String> mended = new LinkedHashMap<>(parameters);
        double[] axes = axes();
        if (mended.remove("datum", "NAD27")) {
            // The mean shift of the United States.
            mended.putAll(Map.of("ellps", "clrk66", "towgs84", "-8,160,176"));
        }
        if (axes[0] - axes[1] < 0.01) {
            // Several of Proj4J's formulas for the sphere are wrong.
            mended.keySet().removeAll(Set.of("ellps", "rf", "f"));
            mended.putAll(earth(axes[0], axes[0] - 0.01));
        }
        mended.computeIfPresent("lon_0", (key, lon) -> String.valueOf(Math.IEEEremainder(number(lon), 360)));
        double origin = number(mended.getOrDefault("lat_0", "0"));
        switch (method()) {
            case "tmerc" -> mended.put("proj", "etmerc");
            case "lcc" -> {
                mended.putIfAbsent("lat_1", String.valueOf(origin));
                mended.putIfAbsent("lat_0", mended.containsKey("lat_2") ? "0" : mended.get("lat_1"));
                mended.putIfAbsent("lat_2", mended.get("lat_1"));
            }
            case "stere" -> {
                mended.putIfAbsent("lat_ts", String.valueOf(Math.abs(origin) == 90 ? origin : 0));
                // Its formula for the equator is wrong too, and this moves the origin by a centimetre.
                mended.put("lat_0", String.valueOf(origin == 0 ? 1e-7 : origin));
            }
            case "sinu" -> {
                if (axes[0] - axes[1] > 1) {
                    throw unknown("sinusoidal on an ellipsoid");
                }
            }
            case "merc" -> {
                double lat = Math.toRadians(number(Objects.requireNonNullElse(mended.remove("lat_ts"), "0")));
                if (lat != 0) {
                    mended.put(
                            "k_0",
                            String.valueOf(
                                    Math.cos(lat) / Math.hypot(Math.cos(lat), axes[1] / axes[0] * Math.sin(lat))));
                }
            }
            default -> {}
        }
        mended.putIfAbsent("lat_0", "0");
        return mended;
    }

    private static CoordinateReferenceSystem system(Map<String, String> parameters) {
        try {
            return new CRSFactory().createFromParameters("", text(parameters));
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException | NullPointerException e) {
            throw new Unusable("has parameters that do not fit together: " + Text.quote(text(parameters)));
        }
    }

    private static String text(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(each -> "+" + each.getKey() + (each.getValue().isEmpty() ? "" : "=" + plain(each.getValue())))
                .collect(Collectors.joining(" "));
    }

    /** Proj4J takes the E of 1E-5 for east. */
    private static String plain(String value) {
        return value.matches("-?[\\d.]+E-?\\d+") ? new BigDecimal(value).toPlainString() : value;
    }

    /** As PROJ spells it, in metres. */
    @Override
    public String toString() {
        return text(parameters);
    }
}
