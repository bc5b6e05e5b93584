package org.analab.correlation.lattice;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import org.analab.correlation.GaussianNodes;
import org.analab.linear.Vectors;

/** Gauss-Legendre rings on a sphere, with fewer nodes towards the poles; the equator meets the points. */
final class SphereLattice implements Lattice {
    /** Further than this many rings from a pole, the asymptotic form of the nodes is exact enough. */
    private static final int POLAR_RINGS = 200;
    /** Rings, and nodes on a ring, beyond those that the spacing asks for: they matter where there are few. */
    private static final int SPARE = 10;

    private record Ring(double cos, double sin, int nodes, double rootOfArea) {}

    private final double radius;
    private final double spacing;
    private final int rings;
    private final double[][] frame;
    private final Profile kernel;
    private final Map<Integer, Ring> known = new ConcurrentHashMap<>();

    /** The middle is a point of the sphere. */
    SphereLattice(double[] middle, double length, double tolerance) {
        radius = Vectors.norm(middle);
        spacing = length * GaussianNodes.spacing(tolerance) / radius;
        rings = (int) Math.ceil(Math.PI / spacing) + SPARE / 2;
        double lon = Math.atan2(middle[1], middle[0]);
        double lat = Math.atan2(middle[2], Math.hypot(middle[0], middle[1]));
        frame = new double[][] {
            Vectors.scaled(1 / radius, middle),
            {-Math.sin(lon), Math.cos(lon), 0},
            {-Math.sin(lat) * Math.cos(lon), -Math.sin(lat) * Math.sin(lon), Math.cos(lat)}
        };
        kernel = SphereKernel.of(radius, length, tolerance);
    }

    @Override
    public Profile kernel() {
        return kernel;
    }

    @Override
    public void near(double[] place, double range, LongConsumer visitor) {
        double norm = Vectors.norm(place);
        double x = Vectors.dot(frame[0], place);
        double y = Vectors.dot(frame[1], place);
        double colatitude = Math.atan2(Math.hypot(x, y), Vectors.dot(frame[2], place));
        double longitude = Math.atan2(y, x);
        // The squared chord on the unit sphere, allowing for a place that lies below the surface.
        double chord = (range * range - (radius - norm) * (radius - norm)) / (radius * norm);
        double angle = chord < 4 ? 2 * Math.asin(Math.sqrt(chord) / 2) : Math.PI;
        double perRing = Math.PI / (rings + 0.5);
        double cos = Math.cos(colatitude);
        double sin = Math.sin(colatitude);
        int last = (int) Math.min(rings - 1, (colatitude + angle) / perRing);
        for (int j = (int) Math.max(0, (colatitude - angle) / perRing - 1); j <= last; j++) {
            Ring ring = ring(j);
            double left = chord - (ring.cos - cos) * (ring.cos - cos) - (ring.sin - sin) * (ring.sin - sin);
            if (left >= 0) {
                double sine = Math.sqrt(left / (4 * ring.sin * sin));
                visitArc(j, ring.nodes, longitude, sine < 1 ? 2 * Math.asin(sine) : 2 * Math.PI, visitor);
            }
        }
    }

    private static void visitArc(int ring, int nodes, double middle, double halfWidth, LongConsumer visitor) {
        double perNode = 2 * Math.PI / nodes;
        long first = (long) Math.ceil((middle - halfWidth) / perNode);
        long last = Math.min(first + nodes - 1, (long) Math.floor((middle + halfWidth) / perNode));
        for (long i = first; i <= last; i++) {
            visitor.accept(((long) ring << Integer.SIZE) + Math.floorMod(i, nodes));
        }
    }

    @Override
    public double[] node(long key) {
        Ring ring = ring((int) (key >> Integer.SIZE));
        double longitude = 2 * Math.PI * (int) key / ring.nodes;
        double x = ring.sin * Math.cos(longitude);
        double y = ring.sin * Math.sin(longitude);
        double[] node = {0, 0, 0, ring.rootOfArea};
        for (int d = 0; d < 3; d++) {
            node[d] = radius * (x * frame[0][d] + y * frame[1][d] + ring.cos * frame[2][d]);
        }
        return node;
    }

    private Ring ring(int j) {
        return known.computeIfAbsent(j, this::newRing);
    }

    private Ring newRing(int j) {
        double order = rings + 0.5;
        double even = Math.PI * (j + 0.75) / order;
        double colatitude = even + 1 / (8 * order * order * Math.tan(even));
        double weight = Math.sin(colatitude) * Math.PI / order * (1 - 1 / (8 * Math.pow(order * Math.sin(even), 2)));
        for (int step = 0; step < 4 && Math.min(j, rings - 1 - j) < POLAR_RINGS; step++) {
            double cos = Math.cos(colatitude);
            double before = 1;
            double legendre = cos;
            for (int l = 1; l < rings; l++) {
                double next = ((2.0 * l + 1) * cos * legendre - l * before) / (l + 1);
                before = legendre;
                legendre = next;
            }
            double slope = rings * (cos * legendre - before) / Math.sin(colatitude);
            colatitude -= legendre / slope;
            weight = 2 / (slope * slope);
        }
        int nodes = (int) Math.ceil(2 * Math.PI * Math.sin(colatitude) / spacing) + SPARE;
        return new Ring(
                Math.cos(colatitude), Math.sin(colatitude), nodes, radius * Math.sqrt(weight * 2 * Math.PI / nodes));
    }
}
