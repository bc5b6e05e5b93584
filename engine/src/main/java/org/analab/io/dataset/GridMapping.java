package org.analab.io.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.analab.grid.Sphere;
import org.analab.io.projection.CfMapping;
import org.analab.io.projection.Crs;
import org.analab.io.projection.Wkt;
import org.analab.linear.Vectors;

/** Places a grid by the attributes of its CF grid mapping, for files that give no latitudes and longitudes. */
public record GridMapping(Map<String, Object> attributes, String what) {
    public static final String NAME = CfMapping.NAME;
    public static final String ROTATED = "rotated_latitude_longitude";

    private static final List<String> WKT = List.of("crs_wkt", "spatial_ref", "esri_pe_string");
    private static final List<String> PROJ = List.of("proj4", "proj4_params", "proj4string", "proj4text", "epsg_code");
    /** In metres: two readings of a projection that differ by more are worth a warning. */
    private static final double SAME_PLACE = 1000;

    public static GridMapping of(Crs crs, String what) {
        return new GridMapping(CfMapping.describe(crs), what);
    }

    public boolean isRotated() {
        return ROTATED.equals(attributes.get(NAME));
    }

    /** The fullest description that can be used: WKT says more than CF's attributes, and they may omit the earth. */
    public Crs crs() {
        CfMapping cf = new CfMapping(attributes);
        List<Supplier<Crs>> descriptions = new ArrayList<>();
        texts(WKT).forEach(text -> descriptions.add(() -> Wkt.parse(text)));
        int afterWkt = descriptions.size();
        texts(PROJ).forEach(text -> descriptions.add(() -> Crs.ofText(text)));
        if (attributes.containsKey(NAME) || descriptions.isEmpty()) {
            descriptions.add(cf.hasEarth() ? afterWkt : descriptions.size(), cf::crs);
        }
        Crs.Unusable first = null;
        for (Supplier<Crs> description : descriptions) {
            try {
                return description.get();
            } catch (Crs.Unusable unusable) {
                first = first == null ? unusable : first;
            }
        }
        throw refusal(Objects.requireNonNull(first), what);
    }

    /** Its system, if that has longitudes and latitudes other than those of WGS 84. */
    public Optional<Crs> shifted() {
        try {
            return attributes.isEmpty()
                    ? Optional.empty()
                    : Optional.of(crs()).filter(crs -> crs.isGeographic() && !crs.isUnshifted());
        } catch (AnalabException unusable) {
            // Latitudes and longitudes need no projection.
            return Optional.empty();
        }
    }

    public static AnalabException refusal(Crs.Unusable unusable, String what) {
        return new AnalabException(
                "The projection of " + what + " " + unusable.getMessage() + ".",
                "Add the latitude and longitude of each point to the file, or convert it: gdalwarp -t_srs EPSG:4326 IN OUT.",
                unusable);
    }

    private Stream<String> texts(List<String> names) {
        return names.stream()
                .map(name ->
                        attributes.get(name) instanceof Double code ? "EPSG:" + code.intValue() : attributes.get(name))
                .filter(text -> text instanceof String given && !given.isBlank())
                .map(String::valueOf);
    }

    /** The grid with these coordinates, in metres or degrees and in the file's order. */
    public Mesh mesh(double[] xs, double[] ys) {
        try {
            if (isRotated()) {
                return mesh(xs, ys, this::unrotation, attributes);
            }
            Crs crs = crs();
            warnOfDoubt(crs, xs[xs.length / 2], ys[ys.length / 2]);
            return mesh(xs, ys, crs);
        } catch (Crs.Unusable unusable) {
            throw refusal(unusable, what);
        }
    }

    /** The same in a system that is known already. A geographic one is shifted as a whole to WGS 84. */
    public Mesh mesh(double[] xs, double[] ys, Crs crs) {
        if (!crs.isGeographic()) {
            return mesh(xs, ys, crs::toEarth, crs.unit() == 1 ? attributes : CfMapping.describe(crs));
        }
        double x = Math.IEEEremainder(xs[xs.length / 2], 360);
        double y = ys[ys.length / 2];
        double[] moved = crs.isUnshifted() ? new double[] {x, y} : crs.toEarth().apply(x, y);
        return Mesh.latLon(
                Arrays.stream(ys)
                        .map(lat -> Math.abs(lat) == 90 ? lat : lat + (moved[1] - y))
                        .toArray(),
                Arrays.stream(xs)
                        .map(lon -> lon + Math.IEEEremainder(moved[0] - x, 360))
                        .toArray(),
                what);
    }

    private Mesh mesh(double[] xs, double[] ys, Supplier<Crs.Transform> toEarth, Map<String, Object> described) {
        double[] lat = new double[xs.length * ys.length];
        double[] lon = new double[lat.length];
        Parallel.blocks(lat.length, 65_536, (from, to) -> {
            Monitor.checkCancelled();
            Crs.Transform transform = toEarth.get();
            for (int cell = from; cell < to; cell++) {
                double[] place = transform.apply(xs[cell % xs.length], ys[cell / xs.length]);
                lon[cell] = Math.abs(place[0]) <= 180 ? place[0] : Math.IEEEremainder(place[0], 360);
                lat[cell] = place[1];
            }
        });
        return Mesh.projected(
                FileAxis.of(xs, "x of " + what), FileAxis.of(ys, "y of " + what), lat, lon, described, what);
    }

    private void warnOfDoubt(Crs crs, double x, double y) {
        boolean hasText = Stream.concat(texts(WKT), texts(PROJ)).findAny().isPresent();
        if (crs.isGeographic() || hasText != new CfMapping(attributes).hasEarth()) {
            return;
        }
        Map<String, Object> other = new HashMap<>(attributes);
        other.putIfAbsent("reference_ellipsoid_name", "WGS 84");
        try {
            double[] a = crs.toEarth().apply(x, y);
            double[] b = new CfMapping(other).crs().toEarth().apply(x, y);
            double[] between = Vectors.addTo(Sphere.up(a[0], a[1]), -1, Sphere.up(b[0], b[1]));
            double distance = Sphere.RADIUS * Math.sqrt(Vectors.dot(between, between));
            String away = "would move the grid by " + Text.number(distance / 1000, 2) + " km.";
            if (distance > SAME_PLACE) {
                Monitor.current()
                        .warn("The projection of " + what
                                + (hasText
                                        ? " is taken from its WKT. Its other attributes " + away
                                        : " does not give the size of the earth, so a sphere of 6371 km is used. The ellipsoid of WGS 84 "
                                                + away
                                                + " Add earth_radius, or semi_major_axis and inverse_flattening."));
            }
        } catch (Crs.Unusable nothingToCompare) {
            // The description in use stands alone.
        }
    }

    /** The x and y of a place, in metres. */
    public double[] project(double lon, double lat) {
        try {
            return crs().fromEarth().apply(Math.IEEEremainder(lon, 360), lat);
        } catch (Crs.Unusable unusable) {
            throw refusal(unusable, what);
        }
    }

    /** The rotated grid's origin lies 90 degrees from its pole, on the meridian opposite. */
    private Crs.Transform unrotation() {
        CfMapping cf = new CfMapping(attributes);
        double poleLat = cf.first("grid_north_pole_latitude");
        double poleLon = cf.first("grid_north_pole_longitude") + cf.number("longitude_of_prime_meridian", 0);
        double turn = cf.number("north_pole_grid_longitude", 0);
        double[] origin = Sphere.up(poleLon + 180, 90 - poleLat);
        double[] east = Sphere.east(poleLon + 180);
        double[] pole = Sphere.up(poleLon, poleLat);
        return (x, y) -> {
            double[] own = Sphere.up(x - turn, y);
            double[] up = new double[3];
            Arrays.setAll(up, d -> own[0] * origin[d] + own[1] * east[d] + own[2] * pole[d]);
            return new double[] {Sphere.lon(up), Sphere.lat(up)};
        };
    }
}
