package org.analab.correlation.lattice;

/** The places near a tile of points, copied side by side so that loops over them are vectorized. */
final class NearbyPoints {
    private final double[] xs;
    private final double[] ys;
    private final double[] zs;
    private int size;

    NearbyPoints(int capacity) {
        xs = new double[capacity];
        ys = new double[capacity];
        zs = new double[capacity];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    void add(double x, double y, double z) {
        xs[size] = x;
        ys[size] = y;
        zs[size++] = z;
    }

    /** Writes the profile's value at the distance of each place from a point of the cloud. */
    void evaluate(Profile profile, Cloud cloud, int point, double[] values) {
        squares(xs, ys, zs, size, cloud.x[point], cloud.y[point], cloud.z[point], values);
        profile.evaluate(values, size);
    }

    private static void squares(
            double[] xs, double[] ys, double[] zs, int count, double x, double y, double z, double[] squares) {
        for (int i = 0; i < count; i++) {
            double dx = xs[i] - x;
            double dy = ys[i] - y;
            double dz = zs[i] - z;
            squares[i] = dx * dx + dy * dy + dz * dz;
        }
    }
}
