package org.analab.grid;

/** The earth, as a sphere. */
public final class Sphere {
    /** In metres. */
    public static final double RADIUS = 6_371_000;

    private Sphere() {}

    /** The unit vector from the centre towards a place. */
    public static double[] up(double lon, double lat) {
        double cos = Math.cos(Math.toRadians(lat));
        return new double[] {
            cos * Math.cos(Math.toRadians(lon)), cos * Math.sin(Math.toRadians(lon)), Math.sin(Math.toRadians(lat))
        };
    }

    /** The unit vector that points east at a longitude. */
    public static double[] east(double lon) {
        return up(lon + 90, 0);
    }

    /** The unit vector that points north at a place. */
    public static double[] north(double lon, double lat) {
        return up(lon, lat + 90);
    }

    /** The longitude of a direction. */
    public static double lon(double[] direction) {
        return Math.toDegrees(Math.atan2(direction[1], direction[0]));
    }

    /** The latitude of a direction. */
    public static double lat(double[] direction) {
        return Math.toDegrees(Math.atan2(direction[2], Math.hypot(direction[0], direction[1])));
    }
}
