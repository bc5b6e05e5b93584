package org.analab.io.dataset;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.grid.Sphere;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** A map projection as the CF conventions describe it, for grids whose files give no latitudes and longitudes. */
public record GridMapping(Map<String, Object> attributes, String what) {
    public static final String NAME = "grid_mapping_name";
    public static final String ROTATED = "rotated_latitude_longitude";

    /** The grid with these coordinates, in metres or rotated degrees and in the file's order. */
    public Mesh mesh(double[] xs, double[] ys) {
        UnaryOperator<ProjCoordinate> toEarth = isRotated() ? this::unrotated : inverse(projection());
        double[] lat = new double[xs.length * ys.length];
        double[] lon = new double[lat.length];
        for (int j = 0; j < ys.length; j++) {
            Monitor.checkCancelled();
            for (int i = 0; i < xs.length; i++) {
                ProjCoordinate place = toEarth.apply(new ProjCoordinate(xs[i], ys[j]));
                lon[j * xs.length + i] = Math.IEEEremainder(place.x, 360);
                lat[j * xs.length + i] = place.y;
            }
        }
        return Mesh.projected(
                FileAxis.of(xs, "x of " + what), FileAxis.of(ys, "y of " + what), lat, lon, attributes, what);
    }

    /** The x and y of a place, in metres. */
    public double[] project(double lon, double lat) {
        Projection projection = projection();
        double centre = projection.getProjectionLongitudeDegrees();
        ProjCoordinate place = new ProjCoordinate(centre + Math.IEEEremainder(lon - centre, 360), lat);
        ProjCoordinate point = projection.project(place, new ProjCoordinate());
        return new double[] {point.x, point.y};
    }

    public boolean isRotated() {
        return ROTATED.equals(attributes.get(NAME));
    }

    private static UnaryOperator<ProjCoordinate> inverse(Projection projection) {
        return point -> projection.inverseProject(point, new ProjCoordinate());
    }

    /** The rotated grid's origin lies 90 degrees from its pole, on the meridian opposite. */
    private ProjCoordinate unrotated(ProjCoordinate point) {
        double poleLat = number("grid_north_pole_latitude");
        double poleLon = number("grid_north_pole_longitude");
        double[] own = Sphere.up(point.x - number("north_pole_grid_longitude", 0), point.y);
        double[] origin = Sphere.up(poleLon + 180, 90 - poleLat);
        double[] east = Sphere.east(poleLon + 180);
        double[] pole = Sphere.up(poleLon, poleLat);
        double[] up = new double[3];
        for (int d = 0; d < 3; d++) {
            up[d] = own[0] * origin[d] + own[1] * east[d] + own[2] * pole[d];
        }
        return new ProjCoordinate(
                Math.toDegrees(Math.atan2(up[1], up[0])), Math.toDegrees(Math.atan2(up[2], Math.hypot(up[0], up[1]))));
    }

    private Projection projection() {
        String name = String.valueOf(attributes.get(NAME));
        String method = switch (name) {
            case "lambert_conformal_conic" -> "+proj=lcc" + parallels() + origin("longitude_of_central_meridian");
            case "albers_conical_equal_area" -> "+proj=aea" + parallels() + origin("longitude_of_central_meridian");
            case "lambert_azimuthal_equal_area" -> "+proj=laea" + origin("longitude_of_projection_origin");
            case "stereographic" -> "+proj=stere" + origin("longitude_of_projection_origin") + scale();
            case "polar_stereographic" ->
                "+proj=stere" + origin("straight_vertical_longitude_from_pole") + " +lat_ts="
                        + number("standard_parallel", number("latitude_of_projection_origin")) + scale();
            case "mercator" -> "+proj=merc" + origin("longitude_of_projection_origin") + mercatorScale();
            case "transverse_mercator" ->
                "+proj=etmerc" + origin("longitude_of_central_meridian") + " +k_0="
                        + number("scale_factor_at_central_meridian", 1);
            default ->
                throw new AnalabException(
                        "The projection of " + what + ", " + Text.quote(name) + ", is not known.",
                        "Add the latitude and longitude of each point to the file: then any projection serves.");
        };
        String parameters = method + " +a=" + majorAxis() + " +b=" + minorAxis() + " +x_0=" + number("false_easting", 0)
                + " +y_0=" + number("false_northing", 0);
        return new CRSFactory().createFromParameters(name, parameters).getProjection();
    }

    private String origin(String meridian) {
        double lon = attributes.containsKey(meridian) ? number(meridian) : number("longitude_of_projection_origin");
        return " +lon_0=" + Math.IEEEremainder(lon, 360) + " +lat_0=" + number("latitude_of_projection_origin", 0);
    }

    private String parallels() {
        double first = number("standard_parallel");
        Object second = attributes.get("standard_parallel") instanceof List<?> both ? both.get(both.size() - 1) : first;
        return " +lat_1=" + first + " +lat_2=" + second;
    }

    private String scale() {
        return " +k_0=" + number("scale_factor_at_projection_origin", 1);
    }

    private String mercatorScale() {
        if (!attributes.containsKey("standard_parallel")) {
            return scale();
        }
        double lat = Math.toRadians(number("standard_parallel"));
        return " +k_0=" + Math.cos(lat) / Math.hypot(Math.cos(lat), minorAxis() / majorAxis() * Math.sin(lat));
    }

    private double majorAxis() {
        return number("semi_major_axis", number("earth_radius", Sphere.RADIUS));
    }

    private double minorAxis() {
        double inverseFlattening = number("inverse_flattening", 0);
        return number("semi_minor_axis", majorAxis() * (inverseFlattening == 0 ? 1 : 1 - 1 / inverseFlattening));
    }

    private double number(String name, double otherwise) {
        return attributes.containsKey(name) ? number(name) : otherwise;
    }

    private double number(String name) {
        Object value = attributes.get(name) instanceof List<?> several ? several.get(0) : attributes.get(name);
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new AnalabException(
                "The projection of " + what + " has no number for " + name + ".",
                "Add that attribute to the file, or the latitude and longitude of each point.");
    }
}
