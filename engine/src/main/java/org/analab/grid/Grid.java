package org.analab.grid;

import java.util.Objects;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Memory;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The points on which fields live. Values run along x (longitude) first, then y (latitude), then the levels; a
 * <i>cell</i> is an index within one level. Both axes ascend.
 */
public final class Grid {
    /** How a grid lies on the earth, if it does. */
    public enum Kind {
        LAT_LON,
        PROJECTED,
        PLANE,
        LINE,
        COLUMN
    }

    /** The most points that a grid may have, its levels counted. */
    static final long MOST_POINTS = 1_000_000_000L;

    private final Kind kind;
    private final Axis x;
    private final Axis y;
    private final Levels levels;
    private final boolean bare;
    private final boolean flat;
    private final @Nullable Projection projection;

    private Grid(
            Kind kind, Axis x, Axis y, Levels levels, boolean bare, boolean flat, @Nullable Projection projection) {
        this.kind = kind;
        this.x = x;
        this.y = y;
        this.levels = levels;
        this.bare = bare;
        this.flat = flat;
        this.projection = projection;
        requireRoomFor((double) nx() * ny() * nz());
    }

    /** Refuses a grid of this many points if it could never be analyzed here. */
    @Internal
    public static void requireRoomFor(double points) {
        String grid = "A grid of " + Text.count((long) points, "point");
        String fix = "Use a larger step or a smaller area.";
        Memory.require(6 * points, grid, fix);
        if (points > MOST_POINTS) {
            throw new AnalabException(grid + " is past the limit of " + Text.count(MOST_POINTS, "point") + ".", fix);
        }
    }

    /** Longitudes ascend through the date line (170 to 190). If they span the globe, the grid wraps. */
    public static Grid latLon(Axis lat, Axis lon) {
        if (lat.first() < -90 - 1e-9 || lat.last() > 90 + 1e-9) {
            throw new AnalabException(
                    "The grid reaches latitude " + Text.number(lat.last() > 90 ? lat.last() : lat.first()) + ".",
                    "Latitudes lie between -90 and 90: check the order [lat, lon] and the grid's extent.");
        }
        double gap = 360 - (lon.last() - lon.first());
        if (gap < 1e-6) {
            throw new AnalabException(
                    "The grid's longitudes go round the earth more than once.", "Span at most 360 degrees.");
        }
        boolean global = lon.size() > 1 && gap <= 1.001 * lon.step();
        return new Grid(Kind.LAT_LON, global ? lon.periodic(360) : lon, lat, Levels.NONE, false, false, null);
    }

    /** The axes are the projection's own coordinates, in metres or degrees, or else indices. A global one wraps. */
    @Internal
    public static Grid projected(Axis x, Axis y, Projection projection) {
        Axis columns = x.periodic(projection.wraps() ? x.size() * x.step() : 0);
        return new Grid(Kind.PROJECTED, columns, y, Levels.NONE, false, false, projection);
    }

    /** In metres, or in bare numbers. */
    public static Grid plane(Axis x, Axis y, boolean bare) {
        return new Grid(Kind.PLANE, x, y, Levels.NONE, bare, false, null);
    }

    public static Grid line(Axis x, boolean bare) {
        return new Grid(Kind.LINE, x, Axis.POINT, Levels.NONE, bare, false, null);
    }

    public static Grid column(Levels levels) {
        boolean bare = levels.kind() == Quantity.Kind.BARE;
        return new Grid(Kind.COLUMN, Axis.POINT, Axis.POINT, levels, bare, false, null);
    }

    public Grid withLevels(Levels newLevels) {
        return new Grid(kind, x, y, newLevels, bare, flat, projection);
    }

    /** This grid with the spacing of its central latitude kept everywhere, instead of chord distance. */
    public Grid withFlatDistance() {
        if (kind != Kind.LAT_LON) {
            throw new AnalabException("Only a latitude-longitude grid has a choice of distance.", "Remove distance:.");
        }
        return new Grid(kind, x, y, levels, bare, true, null);
    }

    public Kind kind() {
        return kind;
    }

    public Axis xAxis() {
        return x;
    }

    public Axis yAxis() {
        return y;
    }

    public Levels levels() {
        return levels;
    }

    @Internal
    public Optional<Projection> projection() {
        return Optional.ofNullable(projection);
    }

    /** Whether it was declared in bare numbers, so that lengths have no unit. */
    public boolean isBare() {
        return bare;
    }

    /** Whether positions are latitudes and longitudes. */
    public boolean isGeographic() {
        return kind == Kind.LAT_LON || kind == Kind.PROJECTED;
    }

    /** Whether distances are chords of the sphere. */
    @Internal
    public boolean isSpherical() {
        return isGeographic() && !flat;
    }

    public int nx() {
        return x.size();
    }

    public int ny() {
        return y.size();
    }

    public int nz() {
        return Math.max(1, levels.values().size());
    }

    public int cells() {
        return nx() * ny();
    }

    public int size() {
        return cells() * nz();
    }

    /** The position of a grid point. */
    @Internal
    public Position position(int index) {
        int cell = index % cells();
        double level =
                levels.isEmpty() ? 0 : levels.values().get(index / cells()).value();
        return projection == null
                ? new Position(x.get(cell % nx()), y.get(cell / nx()), level)
                : new Position(projection.lon(cell), projection.lat(cell), level);
    }

    /** The position at fractional indices, continued beyond the edges. */
    @Internal
    public Position position(double i, double j, double level) {
        if (projection == null) {
            return new Position(x.at(i), y.at(j), level);
        }
        double[] direction = projection.direction(i, j);
        return new Position(Sphere.lon(direction), Sphere.lat(direction), level);
    }

    @Internal
    public Position centre() {
        return position((nx() - 1) / 2.0, (ny() - 1) / 2.0, 0);
    }

    /** Where a position falls on the grid; empty outside. The edge is inside. */
    @Internal
    public Optional<Location> locate(Position position) {
        double i;
        double j;
        if (projection != null) {
            double[] indices = projection.indices(position.x(), position.y());
            i = x.wraps() ? indices[0] : clamped(indices[0], nx());
            j = clamped(indices[1], ny());
        } else {
            i = kind == Kind.COLUMN ? 0 : x.indexOf(kind == Kind.LAT_LON ? ownLongitude(position) : position.x());
            j = kind == Kind.COLUMN || kind == Kind.LINE ? 0 : y.indexOf(position.y());
        }
        double k = levels.indexOf(position.level());
        return Double.isNaN(i + j + k) ? Optional.empty() : Optional.of(new Location(i, j, k));
    }

    private static double clamped(double index, int size) {
        boolean inside = index >= -Projection.EDGE && index <= size - 1 + Projection.EDGE;
        return inside ? Math.max(0, Math.min(size - 1, index)) : Double.NaN;
    }

    /** A longitude in the grid's convention. At a pole every longitude is the same place. */
    private double ownLongitude(Position position) {
        double middle = (x.first() + x.last()) / 2;
        double own = position.x() - 360 * Math.rint((position.x() - middle) / 360);
        return Math.abs(position.y()) == 90 && Double.isNaN(x.indexOf(own)) ? middle : own;
    }

    /** The angle in radians from east to the grid's x axis at a cell, anticlockwise; 0 unless it is projected. */
    @Internal
    public double rotation(int cell) {
        if (projection == null) {
            return 0;
        }
        int i = cell % nx();
        int j = cell / nx();
        double[] along = Vectors.addTo(projection.direction(i + 1, j), -1, projection.direction(i - 1, j));
        return Math.atan2(
                Vectors.dot(along, Sphere.north(projection.lon(cell), projection.lat(cell))),
                Vectors.dot(along, Sphere.east(projection.lon(cell))));
    }

    /** Takes positions into the space where distances are measured. Takes over the heights. */
    @Internal
    public Points embed(double[] xs, double[] ys, double[] heights) {
        return Embedding.of(this, xs, ys, heights);
    }

    /** Grid points in the space where distances are measured, at the heights of their levels or of the terrain. */
    @Internal
    public Points points(int[] indices, double @Nullable [] terrain) {
        double[] xs = new double[indices.length];
        double[] ys = new double[indices.length];
        double[] heights = new double[indices.length];
        for (int p = 0; p < indices.length; p++) {
            Position position = position(indices[p]);
            xs[p] = position.x();
            ys[p] = position.y();
            heights[p] =
                    terrain != null && levels.isEmpty() ? terrain[indices[p]] : levels.height(indices[p] / cells());
        }
        return embed(xs, ys, heights);
    }

    /** Whether the other grid has the same points, however it measures distance. */
    @Internal
    public boolean hasPointsOf(Grid other) {
        return kind == other.kind
                && x.equals(other.x)
                && y.equals(other.y)
                && levels.equals(other.levels)
                && Objects.equals(projection, other.projection);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Grid grid && hasPointsOf(grid) && flat == grid.flat && bare == grid.bare;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, x, y, levels);
    }

    @Override
    public String toString() {
        return GridText.describe(this);
    }
}
