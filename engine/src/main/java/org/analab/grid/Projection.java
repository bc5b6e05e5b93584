package org.analab.grid;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.core.Lazy;
import org.analab.linear.Vectors;

/**
 * Where the points of a projected or rotated grid lie on the earth. It works from their latitudes and longitudes
 * alone, so it serves any map projection, and files that name none.
 */
public final class Projection {
    private static final int NEWTON_STEPS = 30;
    /** In cells: files often hold positions as floats, so a station on the edge may seem just beyond it. */
    static final double EDGE = 1e-3;

    private final int nx;
    private final int ny;
    private final double[] lat;
    private final double[] lon;
    private final Map<String, Object> attributes;
    private final boolean wraps;
    private final Lazy<Points> directions = new Lazy<>(this::directions);
    private final Lazy<Optional<GlobalSearch>> search = new Lazy<>(() -> GlobalSearch.of(directions.get(), nx()));

    /** Takes over the arrays, which run along x first. The attributes are the file's CF grid mapping, if any. */
    public Projection(int nx, int ny, double[] lat, double[] lon, Map<String, Object> attributes) {
        if (nx < 2 || ny < 2 || lat.length != nx * ny || lon.length != nx * ny) {
            throw new IllegalArgumentException("A projection needs positions for at least 2 x 2 points");
        }
        this.nx = nx;
        this.ny = ny;
        this.lat = lat;
        this.lon = lon;
        this.attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        this.wraps = nx > 3 && 2 * IntStream.range(0, ny).filter(this::closes).count() > ny;
    }

    /** Whether one more step from the end of a row leads to its start. A row that repeats columns needs no step. */
    private boolean closes(int row) {
        int first = row * nx;
        int last = first + nx - 1;
        double step = (chord(first, first + 1) + chord(last - 1, last)) / 2;
        double gap = chord(last, first);
        return Math.abs(gap - step) < step / 2 && chord(last - 1, first) > gap;
    }

    private double chord(int a, int b) {
        double[] between = Vectors.addTo(Sphere.up(lon[a], lat[a]), -1, Sphere.up(lon[b], lat[b]));
        return Math.sqrt(Vectors.dot(between, between));
    }

    private int nx() {
        return nx;
    }

    /** Whether the first column follows the last, as on a global ocean's grid. */
    boolean wraps() {
        return wraps;
    }

    public Map<String, Object> attributes() {
        return attributes;
    }

    double lat(int cell) {
        return lat[cell];
    }

    double lon(int cell) {
        return lon[cell];
    }

    /** The direction of the place at fractional indices, bilinear within a cell and continued beyond the edge. */
    double[] direction(double i, double j) {
        int cellI = wraps ? (int) Math.floor(i) : Math.max(0, Math.min(nx - 2, (int) Math.floor(i)));
        int cellJ = Math.max(0, Math.min(ny - 2, (int) Math.floor(j)));
        double a = i - cellI;
        double b = j - cellJ;
        int c = cellJ * nx + Math.floorMod(cellI, nx);
        int next = cellJ * nx + Math.floorMod(cellI + 1, nx);
        Points all = directions.get();
        double[][] coordinates = {all.x(), all.y(), all.z()};
        double[] direction = new double[3];
        for (int d = 0; d < 3; d++) {
            double[] v = coordinates[d];
            direction[d] = (1 - b) * ((1 - a) * v[c] + a * v[next]) + b * ((1 - a) * v[c + nx] + a * v[next + nx]);
        }
        return direction;
    }

    /**
     * The fractional indices {i, j} of a place. They run on beyond the edges, roughly, so that a map can clip its
     * coastlines, and are NaN for a place far away. Where the grid wraps, i lies from 0 up to the number of columns.
     */
    public double[] indices(double longitude, double latitude) {
        double[] up = Sphere.up(longitude, latitude);
        double[] found = newton(longitude, latitude, nearestOfLattice(up));
        int near = isInside(found)
                ? -1
                : search.get().map(global -> global.nearest(up)).orElse(-1);
        for (int attempt = 0; near >= 0 && attempt < 5; attempt++) {
            // The four cells about the point, and then the other end of its row, which may repeat it.
            int row = near / nx;
            double i = attempt == 4 ? nx - 1 - near % nx : near % nx + (attempt < 2 ? 0.25 : -0.25);
            double[] again = newton(longitude, latitude, new double[] {i, row + (attempt % 2 == 0 ? 0.25 : -0.25)});
            if (isInside(again)) {
                return again;
            }
        }
        return found;
    }

    private boolean isInside(double[] indices) {
        return indices[1] >= -EDGE
                && indices[1] <= ny - 1 + EDGE
                && (wraps || (indices[0] >= -EDGE && indices[0] <= nx - 1 + EDGE));
    }

    private double[] newton(double longitude, double latitude, double[] start) {
        double[] up = Sphere.up(longitude, latitude);
        double[] east = Sphere.east(longitude);
        double[] north = Sphere.north(longitude, latitude);
        double i = start[0];
        double j = start[1];
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[] here = direction(i, j);
            double[] alongI = Vectors.addTo(direction(i + 1e-3, j), -1, here);
            double[] alongJ = Vectors.addTo(direction(i, j + 1e-3), -1, here);
            double ei = Vectors.dot(east, alongI);
            double ej = Vectors.dot(east, alongJ);
            double ni = Vectors.dot(north, alongI);
            double nj = Vectors.dot(north, alongJ);
            double e = Vectors.dot(east, here);
            double n = Vectors.dot(north, here);
            double scale = 1e-3 / (ei * nj - ej * ni);
            double di = scale * (e * nj - n * ej);
            double dj = scale * (n * ei - e * ni);
            i -= di;
            j -= dj;
            if (Math.abs(di) + Math.abs(dj) < 1e-8 && Vectors.dot(up, here) > 0) {
                return new double[] {wraps ? (i % nx + nx) % nx : i, j};
            }
        }
        return new double[] {Double.NaN, Double.NaN};
    }

    /** Newton's method needs only a rough start where a projection is smooth. */
    private double[] nearestOfLattice(double[] up) {
        Points all = directions.get();
        double[] best = {0, 0};
        double nearest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < ny; j += Math.max(1, ny / 8)) {
            for (int i = 0; i < nx; i += Math.max(1, nx / 8)) {
                int c = j * nx + i;
                double cosine = up[0] * all.x()[c] + up[1] * all.y()[c] + up[2] * all.z()[c];
                if (cosine > nearest) {
                    nearest = cosine;
                    best[0] = i;
                    best[1] = j;
                }
            }
        }
        return best;
    }

    private Points directions() {
        double[][] coordinates = new double[3][lat.length];
        for (int c = 0; c < lat.length; c++) {
            double[] up = Sphere.up(lon[c], lat[c]);
            for (int d = 0; d < 3; d++) {
                coordinates[d][c] = up[d];
            }
        }
        return new Points(coordinates[0], coordinates[1], coordinates[2], new double[0], 0, 0);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Projection that
                && nx == that.nx
                && Arrays.equals(lat, that.lat)
                && Arrays.equals(lon, that.lon);
    }

    @Override
    public int hashCode() {
        return nx;
    }
}
