package org.analab.io.geotiff;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.grid.Grid;
import org.analab.io.dataset.FileAxis;
import org.analab.io.dataset.GridMapping;
import org.analab.io.dataset.Mesh;
import org.analab.io.projection.Crs;
import org.analab.io.projection.Wkt;
import org.jspecify.annotations.Nullable;

/** Where the pixels of a GeoTIFF lie. The numbers are those of the tags and keys in the OGC's standard. */
final class GeoKeys {
    private static final int OWN = 32_767;
    /** By the code of a unit: metres, and then degrees. */
    private static final Map<Integer, Double> UNITS =
            Map.of(9001, 1.0, 9002, 0.3048, 9003, Crs.SURVEY_FOOT, 9036, 1000.0, 9102, 1.0, 9122, 1.0, 9105, 0.9);
    /** PROJ's names for the codes of key 3075. */
    private static final Map<Integer, String> METHODS = Map.ofEntries(
            Map.entry(1, "tmerc"),
            Map.entry(7, "merc"),
            Map.entry(8, "lcc"),
            Map.entry(9, "lcc"),
            Map.entry(10, "laea"),
            Map.entry(11, "aea"),
            Map.entry(12, "aeqd"),
            Map.entry(14, "stere"),
            Map.entry(15, "stere"),
            Map.entry(16, "sterea"),
            Map.entry(18, "cass"),
            Map.entry(24, "sinu"),
            Map.entry(28, "cea"));

    private final TiffTags tags;
    private final String source;
    private final Map<Integer, double[]> keys = new HashMap<>();

    GeoKeys(TiffTags tags, String source) {
        this.tags = tags;
        this.source = source;
        double[] directory = tags.numbers(34_735);
        double[] numbers = tags.numbers(34_736);
        for (int at = 4; at + 3 < directory.length; at += 4) {
            int first = (int) directory[at + 3];
            if (directory[at + 1] == 0) {
                keys.put((int) directory[at], new double[] {first});
            } else if (directory[at + 1] == 34_736) {
                keys.put((int) directory[at], Arrays.copyOfRange(numbers, first, first + (int) directory[at + 2]));
            }
        }
    }

    /** The units of a terrain's heights, if the file gives them. */
    String verticalUnits() {
        return switch (code(4099)) {
            case 9001 -> "m";
            case 9002, 9003 -> "ft";
            // These are the systems of heights that are in feet.
            default -> Set.of(5702, 5754, 6360, 8228).contains(code(4096)) ? "ft" : "";
        };
    }

    /** The centres of blocks of this many pixels each way, of which there are nx by ny. */
    Mesh mesh(int nx, int ny, int block) {
        double[] steps = tags.numbers(33_550);
        double[] tie = tags.numbers(33_922);
        double[] matrix = tags.numbers(34_264);
        if (steps.length >= 2 && tie.length == 6) {
            matrix = new double[] {
                steps[0], 0, 0, tie[3] - tie[0] * steps[0], 0, -steps[1], 0, tie[4] + tie[1] * steps[1]
            };
        }
        if (matrix.length == 0 && tie.length == 0) {
            throw new AnalabException(
                    source + " is a TIFF picture that does not say where it lies, so it is not a GeoTIFF.",
                    "Give it a place: gdal_translate -a_srs EPSG:4326 -a_ullr WEST NORTH EAST SOUTH IN OUT.");
        } else if (matrix.length == 0 || matrix[1] != 0 || matrix[4] != 0) {
            throw new AnalabException(
                    source + " is turned against its axes, or placed by control points, which cannot be read.",
                    "Straighten it: gdalwarp IN OUT.");
        }
        // Coordinates are those of a pixel's corner, unless the file says that its pixels are points.
        double centre = block / 2.0 - (code(1025) == 2 ? 0.5 : 0);
        try {
            Crs crs = crs();
            double unit = crs != null ? crs.unit() : unit(3076, 3077);
            double[] xs = run(unit * (matrix[3] + centre * matrix[0]), unit * block * matrix[0], nx);
            double[] ys = run(unit * (matrix[7] + centre * matrix[5]), unit * block * matrix[5], ny);
            if (crs != null) {
                return GridMapping.of(crs, source).mesh(xs, ys, crs);
            }
            FileAxis x = FileAxis.of(xs, "x of " + source);
            FileAxis y = FileAxis.of(ys, "y of " + source);
            return Mesh.of(Grid.plane(x.axis(), y.axis(), code(3076) == 0), x, y);
        } catch (Crs.Unusable unusable) {
            throw GridMapping.refusal(unusable, source);
        }
    }

    private static double[] run(double first, double step, int count) {
        return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
    }

    /** Null for a plane that lies nowhere on the earth. */
    private @Nullable Crs crs() {
        Matcher wkt = Pattern.compile("ESRI PE String = ([^|]*)").matcher(tags.text(34_737));
        if (isEpsg(3072)) {
            Crs known = Crs.ofEpsg(code(3072));
            return code(3076) == 0 ? known : new Crs(known.parameters(), unit(3076, 3077));
        } else if (wkt.find() && wkt.group(1).matches("(PROJ|GEOG)CS.*")) {
            return Wkt.parse(wkt.group(1));
        } else if (code(3075) == 0 && !isEpsg(3074) && code(1024) != 2) {
            if (code(1024) == 1 && code(2048) != 0) {
                throw new Crs.Unusable("is not described in a way that can be read");
            }
            return null;
        }
        Map<String, String> parameters = earth();
        if (code(1024) == 2) {
            parameters.put("proj", "longlat");
            return new Crs(parameters, unit(2054, 0));
        }
        int zone = code(3074) - 16_000;
        if (zone > 0 && zone <= 160 && zone % 100 <= 60) {
            parameters.putAll(Map.of("proj", "utm", "zone", String.valueOf(zone % 100)));
            parameters.putAll(zone > 100 ? Map.of("south", "") : Map.of());
        } else {
            addProjection(parameters);
        }
        return new Crs(parameters, unit(3076, 3077));
    }

    private void addProjection(Map<String, String> parameters) {
        int method = code(3075);
        parameters.put("proj", METHODS.getOrDefault(method, "GeoTIFF's method " + method));
        BiConsumer<String, Double> set = (key, value) -> parameters.put(key, String.valueOf(value));
        double origin = first(0, 3085, 3081, 3089);
        set.accept("lat_0", method == 15 ? Math.copySign(90, origin) : origin);
        set.accept("lon_0", first(0, 3095, 3084, 3080, 3088));
        set.accept("k_0", first(1, 3092, 3093));
        set.accept("x_0", unit(3076, 3077) * first(0, 3086, 3082, 3090));
        set.accept("y_0", unit(3076, 3077) * first(0, 3087, 3083, 3091));
        if (method == 8 || method == 11) {
            set.accept("lat_1", first(origin, 3078));
            set.accept("lat_2", first(origin, 3079, 3078));
        } else if (method == 7 || method == 15 || method == 28) {
            set.accept("lat_ts", first(origin, 3078));
        }
    }

    private Map<String, String> earth() {
        Map<String, String> earth = new LinkedHashMap<>();
        if (isEpsg(2048) || (isEpsg(2050) && !keys.containsKey(2057))) {
            // The code of a datum is 2000 above that of its latitudes and longitudes.
            earth.putAll(geographic(isEpsg(2048) ? code(2048) : code(2050) - 2000));
        } else if (keys.containsKey(2057)) {
            earth.putAll(ellipsoid());
            earth.put("pm", String.valueOf(unit(2054, 0) * first(0, 2061)));
        } else {
            throw new Crs.Unusable("does not give the size of the earth");
        }
        double[] shift = keys.get(2062);
        if (shift != null) {
            earth.put("towgs84", Crs.shift(Arrays.stream(shift).boxed().toList()));
        }
        return earth;
    }

    /** A datum that is newer than the table of codes lies within a few metres of WGS 84. */
    private Map<String, String> geographic(int code) {
        try {
            return code == 4326 ? Map.of("datum", "WGS84") : Crs.ofEpsg(code).datum();
        } catch (Crs.Unusable unknown) {
            if (!keys.containsKey(2057)) {
                throw unknown;
            }
            return ellipsoid();
        }
    }

    private Map<String, String> ellipsoid() {
        double major = first(0, 2057);
        return Crs.earth(major, first(first(0, 2059) == 0 ? major : major * (1 - 1 / first(0, 2059)), 2058));
    }

    private double unit(int key, int sizeKey) {
        Double size = UNITS.get(code(key));
        if (size == null && code(key) != 0 && !keys.containsKey(sizeKey)) {
            throw new Crs.Unusable("is in the unit of EPSG code " + code(key) + ", which is not known");
        }
        return size != null ? size : first(1, sizeKey);
    }

    private boolean isEpsg(int key) {
        return code(key) != 0 && code(key) != OWN;
    }

    private int code(int key) {
        return (int) first(0, key);
    }

    /** Writers differ in which of several keys they use for one parameter. */
    private double first(double otherwise, int... choices) {
        return Arrays.stream(choices)
                .mapToObj(keys::get)
                .filter(Objects::nonNull)
                .mapToDouble(values -> values[0])
                .findFirst()
                .orElse(otherwise);
    }
}
