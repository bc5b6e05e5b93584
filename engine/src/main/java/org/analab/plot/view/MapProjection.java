package org.analab.plot.view;

import java.util.Arrays;
import org.analab.grid.Axis;
import org.analab.plot.drawing.Mapping;

/**
 * A projection of the sphere, centred on a region. The formulas are in Snyder's <i>Map Projections: A Working Manual</i>.
 * Longitudes are not wrapped, so a line runs on beyond the edge of the map instead of jumping across it.
 *
 * @param forward from longitude and latitude to the plane, in degrees of a great circle; {@code inverse} goes back
 */
record MapProjection(Mapping forward, Mapping inverse) {
    /** Robinson's table: the length of every fifth parallel, and its distance from the equator. */
    private static final double[][] ROBINSON = {
        {
            1, .9986, .9954, .99, .9822, .973, .96, .9427, .9216, .8962, .8679, .835, .7986, .7597, .7186, .6732, .6213,
            .5722, .5322
        },
        {
            0, .062, .124, .186, .248, .31, .372, .434, .4958, .5571, .6176, .6769, .7346, .7903, .8435, .8936, .9394,
            .9761, 1
        }
    };

    private static final double RADIAN = 180 / Math.PI;

    static MapProjection mercator() {
        return new MapProjection(
                (lon, lat) -> new double[] {lon, -RADIAN * Math.log(tanOfHalfColatitude(lat))}, (x, y) ->
                        new double[] {x, 90 - 2 * RADIAN * Math.atan(Math.exp(-y / RADIAN))});
    }

    /** Conformal and conic, true to scale along two parallels. */
    static MapProjection lambert(double meridian, double first, double second) {
        double cone = Math.log(Math.cos(first / RADIAN) / Math.cos(second / RADIAN))
                / Math.log(tanOfHalfColatitude(first) / tanOfHalfColatitude(second));
        return Math.abs(cone) < 1e-3
                ? mercator()
                : conic(
                        meridian,
                        cone,
                        RADIAN * Math.cos(first / RADIAN) / Math.pow(tanOfHalfColatitude(first), cone) / cone);
    }

    /** Stereographic about the north pole if the sign is 1, and about the south pole if it is -1. */
    static MapProjection polar(double meridian, double sign) {
        return conic(meridian, sign, 2 * RADIAN * sign);
    }

    private static MapProjection conic(double meridian, double cone, double size) {
        double sign = Math.signum(cone);
        return new MapProjection(
                (lon, lat) -> {
                    double radius = size * Math.pow(tanOfHalfColatitude(sign * lat), sign * cone);
                    double angle = cone * (lon - meridian) / RADIAN;
                    return new double[] {radius * Math.sin(angle), -radius * Math.cos(angle)};
                },
                (x, y) -> new double[] {
                    meridian + RADIAN * Math.atan2(sign * x, -sign * y) / cone,
                    90 - 2 * RADIAN * Math.atan(Math.pow(Math.hypot(x, y) / Math.abs(size), 1 / cone))
                });
    }

    private static double tanOfHalfColatitude(double lat) {
        return Math.tan(Math.max(0, 90 - lat) / RADIAN / 2);
    }

    static MapProjection robinson(double meridian) {
        Axis lengths = Axis.of(Arrays.stream(ROBINSON[0]).map(length -> -length).toArray());
        Axis heights = Axis.of(ROBINSON[1]);
        double width = -0.8487;
        double height = 1.3523 * RADIAN;
        return new MapProjection(
                (lon, lat) -> new double[] {
                    width * (lon - meridian) * lengths.at(Math.abs(lat) / 5),
                    Math.copySign(height * heights.at(Math.abs(lat) / 5), lat)
                },
                (x, y) -> {
                    double row = heights.indexOf(Math.abs(y) / height);
                    return Double.isNaN(row)
                            ? new double[] {row, row}
                            : new double[] {meridian + x / width / lengths.at(row), Math.copySign(5 * row, y)};
                });
    }

    /** Equal in area. */
    static MapProjection mollweide(double meridian) {
        double width = 2 * Math.sqrt(2) / Math.PI;
        double height = Math.sqrt(2) * RADIAN;
        return new MapProjection(
                (lon, lat) -> {
                    double wanted = Math.PI * Math.sin(lat / RADIAN);
                    double twice = 2 * lat / RADIAN * (Math.abs(lat) < 90 ? 0.8 : 1);
                    for (int step = 0; step < 30 && Math.abs(twice + Math.sin(twice) - wanted) > 1e-12; step++) {
                        twice -= (twice + Math.sin(twice) - wanted) / (1 + Math.cos(twice));
                    }
                    return new double[] {width * (lon - meridian) * Math.cos(twice / 2), height * Math.sin(twice / 2)};
                },
                (x, y) -> {
                    double angle = Math.asin(y / height);
                    return new double[] {
                        meridian + x / width / Math.cos(angle),
                        RADIAN * Math.asin((2 * angle + Math.sin(2 * angle)) / Math.PI)
                    };
                });
    }
}
