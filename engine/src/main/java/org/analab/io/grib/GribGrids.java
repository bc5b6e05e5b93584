package org.analab.io.grib;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.analab.io.dataset.Mesh;
import org.analab.io.grib.GribGrid.Corners;

/** The grid definitions of both GRIB editions. The numbers are the octets of the WMO's templates. */
final class GribGrids {
    private static final Map<String, Object> OLD_SPHERE = sphere(6_367_470);
    private static final Map<String, Object> IAU_1965 = ellipsoid(6_378_160, 6_356_775);
    /** Edition 1 gives the spacing of a polar grid at this latitude. */
    private static final double POLAR_TRUE_AT = 60;

    /** Bits 5 to 7 of the scanning mode. */
    private static final int STAGGERED = 14;

    private GribGrids() {}

    static GribGrid.Placed ofEdition1(Octets o, String source) {
        int type = o.get(6);
        if (!Set.of(0, 1, 3, 4, 5, 10).contains(type) || o.isMissing(9, 2)) {
            return GribGrid.unsupported(type == 50 ? "spherical harmonics" : "of GRIB1's type " + type, source);
        }
        int ny = (int) o.unsigned(9, 2);
        int[] rows = o.isMissing(7, 2) ? o.list(o.get(5) + 4 * o.get(4), ny, 2) : new int[0];
        GribGrid grid = new GribGrid(o.unsigned(7, 2), ny, o.get(28), rows, source);
        IntToDoubleFunction degrees = octet -> o.signed(octet, 3) / 1000;
        Corners corners = corners(degrees, 11, 14, 18, 21);
        Map<String, Object> earth = (o.get(17) & 64) == 0 ? OLD_SPHERE : IAU_1965;
        int steps = type == 1 ? 29 : 21;
        Function<Map<String, Object>, Mesh> projected = mapping ->
                grid.projected(mapping, corners.lat1(), corners.lon1(), o.signed(steps, 3), o.signed(steps + 3, 3));
        Supplier<Mesh> mesh = () -> switch (type) {
            case 0 -> grid.latLon(corners);
            case 4 -> grid.gaussian(corners, (int) o.unsigned(26, 2));
            case 10 ->
                grid.rotated(corners, degrees.applyAsDouble(33), degrees.applyAsDouble(36), o.unsigned(40, 3) != 0);
            case 1 -> projected.apply(grid.mercator(earth, corners, degrees.applyAsDouble(24)));
            case 3 ->
                projected.apply(GribGrid.lambert(
                        earth, degrees.applyAsDouble(18), degrees.applyAsDouble(29), degrees.applyAsDouble(32)));
            default -> projected.apply(GribGrid.polar(earth, degrees.applyAsDouble(18), POLAR_TRUE_AT, o.get(27)));
        };
        return grid.placed(mesh, type == 0 || type == 4 ? 0 : o.get(17));
    }

    static GribGrid.Placed ofEdition2(Octets o, String source) {
        int template = (int) o.unsigned(13, 2);
        if (!Set.of(0, 1, 10, 20, 30, 40).contains(template) || o.isMissing(35, 4)) {
            String kind = template == 50
                    ? "spherical harmonics"
                    : template == 101 ? "unstructured" : "of template 3." + template;
            return GribGrid.unsupported(kind, source);
        }
        boolean inDegrees = template == 0 || template == 1 || template == 40;
        int ny = (int) Math.min(Integer.MAX_VALUE, o.unsigned(35, 4));
        int[] rows = o.isMissing(31, 4) ? o.list(o.bytes().length + 1 - ny * o.get(11), ny, o.get(11)) : new int[0];
        int scanning = o.get(inDegrees ? 72 : template == 10 ? 60 : 65);
        if ((scanning & STAGGERED) != 0) {
            return GribGrid.unsupported("staggered by half a step", source);
        } else if (template == 10 && o.unsigned(61, 4) != 0 && !o.isMissing(61, 4)) {
            return GribGrid.unsupported("a Mercator grid that is turned against the equator", source);
        }
        GribGrid grid = new GribGrid(o.unsigned(31, 4), ny, scanning, rows, source);
        if (rows.length == 0 && grid.storedPoints() > o.unsigned(7, 4)) {
            throw new IllegalArgumentException("More points than the message counts");
        }
        boolean ownUnit = inDegrees && o.unsigned(39, 4) != 0 && !o.isMissing(39, 4);
        IntToDoubleFunction degrees = octet -> o.signed(octet, 4) / (ownUnit ? o.signed(43, 4) / o.signed(39, 4) : 1e6);
        Corners corners = inDegrees ? corners(degrees, 47, 51, 56, 60) : corners(degrees, 39, 43, 52, 56);
        int steps = template == 10 ? 65 : 56;
        Function<Map<String, Object>, Mesh> projected = mapping -> grid.projected(
                mapping, corners.lat1(), corners.lon1(), o.signed(steps, 4) / 1000, o.signed(steps + 4, 4) / 1000);
        Supplier<Mesh> mesh = () -> switch (template) {
            case 0 -> grid.latLon(corners);
            case 40 -> grid.gaussian(corners, (int) o.unsigned(68, 4));
            case 1 ->
                grid.rotated(corners, degrees.applyAsDouble(73), degrees.applyAsDouble(77), o.unsigned(81, 4) != 0);
            case 10 -> projected.apply(grid.mercator(earth(o), corners, degrees.applyAsDouble(48)));
            case 30 ->
                projected.apply(GribGrid.lambert(
                        earth(o), degrees.applyAsDouble(52), degrees.applyAsDouble(66), degrees.applyAsDouble(70)));
            default ->
                projected.apply(
                        GribGrid.polar(earth(o), degrees.applyAsDouble(52), degrees.applyAsDouble(48), o.get(64)));
        };
        return grid.placed(mesh, template == 0 || template == 40 ? 0 : o.get(inDegrees ? 55 : 47));
    }

    private static Corners corners(IntToDoubleFunction degrees, int... octets) {
        double[] values = Arrays.stream(octets).mapToDouble(degrees).toArray();
        return new Corners(values[0], values[1], values[2], values[3]);
    }

    /** Code table 3.2. */
    private static Map<String, Object> earth(Octets o) {
        return switch (o.get(15)) {
            case 0 -> OLD_SPHERE;
            case 1 -> sphere(o.scaled(16));
            case 2 -> IAU_1965;
            case 3 -> ellipsoid(1000 * o.scaled(21), 1000 * o.scaled(26));
            case 4, 5, 10 -> ellipsoid(6_378_137, 6_356_752.314);
            case 7 -> ellipsoid(o.scaled(21), o.scaled(26));
            case 8 -> sphere(6_371_200);
            case 9 -> ellipsoid(6_377_563.396, 6_356_256.909);
            default -> sphere(6_371_229);
        };
    }

    private static Map<String, Object> sphere(double radius) {
        return Map.of("earth_radius", radius);
    }

    private static Map<String, Object> ellipsoid(double major, double minor) {
        return Map.of("semi_major_axis", major, "semi_minor_axis", minor);
    }
}
