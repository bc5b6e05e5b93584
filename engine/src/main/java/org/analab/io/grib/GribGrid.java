package org.analab.io.grib;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.grid.Grid;
import org.analab.io.dataset.GridMapping;
import org.analab.io.dataset.Mesh;
import ucar.unidata.util.GaussianLatitudes;

/**
 * The points of a GRIB message and the order in which it stores them. netCDF-Java's own reading of these loses
 * several scanning modes and the earth's size, and keeps positions in single precision.
 */
final class GribGrid {
    private static final int WESTWARD = 128;
    private static final int NORTHWARD = 64;
    private static final int BY_COLUMNS = 32;
    private static final int ALTERNATING = 16;
    private static final int WINDS_ALONG_GRID = 8;
    private static final int MOST_PARALLELS = 10_000;

    /** Where the points start and end, in degrees. */
    record Corners(double lat1, double lon1, double lat2, double lon2) {}

    private final int nx;
    private final int ny;
    private final int scanning;
    private final int[] rowLengths;
    private final String source;

    /** A reduced grid has the lengths of its rows, and is expanded to the longest. */
    GribGrid(long nx, long ny, int scanning, int[] rowLengths, String source) {
        long width = Arrays.stream(rowLengths).asLongStream().max().orElse(nx);
        // The rows of a reduced grid are on average half as long as the longest.
        if (rowLengths.length > 0
                && (rowLengths.length != ny
                        || width * ny
                                > 8 * Arrays.stream(rowLengths).asLongStream().sum())) {
            throw new IllegalArgumentException("The lengths of the rows do not fit the grid");
        }
        Grid.requireRoomFor((double) width * ny);
        this.nx = (int) width;
        this.ny = (int) ny;
        this.scanning = scanning;
        this.rowLengths = rowLengths;
        this.source = source;
    }

    /** A grid with its geometry, which is worked out when it is first needed. */
    record Placed(GribGrid order, Supplier<Mesh> mesh, boolean windsAlongGrid) {}

    Placed placed(Supplier<Mesh> mesh, int flags) {
        return new Placed(this, new Lazy<>(mesh), (flags & WINDS_ALONG_GRID) != 0);
    }

    /** A grid that cannot be read does not keep the rest of its file from being used. */
    static Placed unsupported(String kind, String source) {
        Supplier<Mesh> refusal = () -> {
            throw refusal(kind, source);
        };
        return new GribGrid(1, 1, 0, new int[0], source).placed(refusal, 0);
    }

    private static AnalabException refusal(String kind, String source) {
        return new AnalabException(
                "The grid in " + source + " is " + kind + ", which cannot be read.",
                "Interpolate it to a latitude-longitude grid first, with cdo remapbil.");
    }

    int storedPoints() {
        return rowLengths.length > 0 ? Arrays.stream(rowLengths).sum() : nx * ny;
    }

    Mesh latLon(Corners corners) {
        return Mesh.latLon(run(corners.lat1, corners.lat2, ny), longitudes(corners), source);
    }

    /** {@code parallels} lie between a pole and the equator. */
    Mesh gaussian(Corners corners, int parallels) {
        double rows = Math.abs(corners.lat2 - corners.lat1) * parallels / 90 + 1;
        if (Math.abs(rows - ny) > 2 || parallels > MOST_PARALLELS) {
            throw new IllegalArgumentException(parallels + " Gaussian parallels for " + ny + " rows");
        }
        double[] all = new GaussianLatitudes(2 * parallels).latd;
        double slack = 30.0 / parallels;
        double low = Math.min(corners.lat1, corners.lat2) - slack;
        double high = Math.max(corners.lat1, corners.lat2) + slack;
        double[] own = Arrays.stream(all)
                .filter(lat -> lat > low && lat < high)
                .sorted()
                .toArray();
        if (own.length != ny) {
            throw new IllegalArgumentException(own.length + " Gaussian latitudes for " + ny + " rows");
        }
        double[] lats = IntStream.range(0, ny)
                .mapToDouble(j -> own[corners.lat1 > corners.lat2 ? ny - 1 - j : j])
                .toArray();
        return Mesh.latLon(lats, longitudes(corners), source);
    }

    Mesh rotated(Corners corners, double southPoleLat, double southPoleLon, boolean turned) {
        if (turned) {
            throw refusal("turned about its rotated pole", source);
        }
        Map<String, Object> mapping = mapping(GridMapping.ROTATED, Map.of());
        mapping.put("grid_north_pole_latitude", -southPoleLat);
        mapping.put("grid_north_pole_longitude", Math.IEEEremainder(southPoleLon + 180, 360));
        return new GridMapping(mapping, source).mesh(longitudes(corners), run(corners.lat1, corners.lat2, ny));
    }

    static Map<String, Object> lambert(Map<String, Object> earth, double meridian, double first, double second) {
        Map<String, Object> mapping = mapping("lambert_conformal_conic", earth);
        mapping.put("standard_parallel", List.of(first, second));
        mapping.put("longitude_of_central_meridian", meridian);
        mapping.put("latitude_of_projection_origin", first);
        return mapping;
    }

    static Map<String, Object> polar(Map<String, Object> earth, double meridian, double trueAt, int centreFlags) {
        double sign = (centreFlags & 128) == 0 ? 1 : -1;
        Map<String, Object> mapping = mapping("polar_stereographic", earth);
        mapping.put("standard_parallel", sign * Math.abs(trueAt));
        mapping.put("straight_vertical_longitude_from_pole", meridian);
        mapping.put("latitude_of_projection_origin", sign * 90);
        return mapping;
    }

    Map<String, Object> mercator(Map<String, Object> earth, Corners corners, double trueAt) {
        Map<String, Object> mapping = mapping("mercator", earth);
        mapping.put("standard_parallel", trueAt);
        mapping.put("longitude_of_projection_origin", longitudes(corners)[nx / 2]);
        return mapping;
    }

    private static Map<String, Object> mapping(String name, Map<String, Object> earth) {
        Map<String, Object> mapping = new LinkedHashMap<>(Map.of(GridMapping.NAME, name));
        mapping.putAll(new TreeMap<>(earth));
        return mapping;
    }

    /** From its first point, in steps of metres. */
    Mesh projected(Map<String, Object> mapping, double lat1, double lon1, double dx, double dy) {
        GridMapping projection = new GridMapping(mapping, source);
        double[] start = projection.project(lon1, lat1);
        double width = (nx - 1) * Math.abs(dx) * (has(WESTWARD) ? -1 : 1);
        double height = (ny - 1) * Math.abs(dy) * (has(NORTHWARD) ? 1 : -1);
        return projection.mesh(run(start[0], start[0] + width, nx), run(start[1], start[1] + height, ny));
    }

    private double[] longitudes(Corners corners) {
        double sign = has(WESTWARD) ? -1 : 1;
        double span = sign * (corners.lon2 - corners.lon1);
        span += span <= 0 && nx > 1 ? 360 : 0;
        if (rowLengths.length > 0 && Math.abs(span + 360.0 / nx - 360) > 360.0 / nx) {
            throw refusal("a reduced grid over part of the globe", source);
        }
        double first = corners.lon1 > 180 ? corners.lon1 - 360 : corners.lon1;
        return run(first, first + sign * (rowLengths.length > 0 ? 360 - 360.0 / nx : span), nx);
    }

    private static double[] run(double first, double last, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> i == 0 ? first : i == count - 1 ? last : first + (last - first) * i / (count - 1))
                .toArray();
    }

    /** The stored values as rows of equal length that all run the way of the first. */
    double[] layer(double[] stored) {
        if (stored.length != storedPoints()) {
            throw new IllegalArgumentException(stored.length + " values for " + storedPoints() + " points");
        }
        if (rowLengths.length > 0) {
            return expanded(stored);
        }
        double[] layer = new double[stored.length];
        int length = has(BY_COLUMNS) ? ny : nx;
        for (int at = 0; at < stored.length; at++) {
            int line = at / length;
            int along = has(ALTERNATING) && line % 2 == 1 ? length - 1 - at % length : at % length;
            layer[has(BY_COLUMNS) ? along * nx + line : line * nx + along] = stored[at];
        }
        return layer;
    }

    private double[] expanded(double[] stored) {
        double[] layer = new double[nx * ny];
        for (int j = 0, start = 0; j < ny; start += rowLengths[j++]) {
            int length = rowLengths[j];
            for (int i = 0; i < nx; i++) {
                int left = (int) ((long) i * length / nx);
                double share = (double) ((long) i * length % nx) / nx;
                double here = length == 0 ? Double.NaN : stored[start + left];
                layer[j * nx + i] = share == 0 ? here : here + share * (stored[start + (left + 1) % length] - here);
            }
        }
        return layer;
    }

    private boolean has(int flag) {
        return (scanning & flag) != 0;
    }
}
