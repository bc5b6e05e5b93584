package org.analab.analysis.preconditioner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.analab.analysis.preconditioner.Polygon.Colour;
import org.analab.analysis.preconditioner.Polygon.Node;
import org.analab.grid.Points;

/** Even-sided polygons that cover a sheet, and Purser and Derber's rules for refining them. */
final class Tessellation {
    private final Sheet sheet;
    private final List<Node> nodes = new ArrayList<>();
    private List<Polygon> polygons = new ArrayList<>();

    /** Hexagons of about this width. Where the sheet wraps, so do they. */
    Tessellation(Sheet sheet, double width) {
        this.sheet = sheet;
        Honeycomb comb = Honeycomb.of(sheet, width);
        Map<Honeycomb.Spot, Node> made = new HashMap<>();
        comb.cells(sheet).forEach((centre, members) -> {
            List<Node> corners = comb.corners(centre).stream()
                    .map(spot -> made.computeIfAbsent(spot, key -> node(key.colour(), comb.x(key), comb.y(key))))
                    .toList();
            polygons.add(new Polygon(node(Colour.RED, comb.x(centre), comb.y(centre)), corners, members));
        });
    }

    List<Polygon> polygons() {
        return polygons;
    }

    List<Node> nodes() {
        return nodes;
    }

    private Node node(Colour colour, double x, double y) {
        nodes.add(new Node(nodes.size(), colour, x, y));
        return nodes.get(nodes.size() - 1);
    }

    private Node midway(Colour colour, Node from, Node to) {
        double[] step = offset(from, to.x(), to.y());
        return node(colour, from.x() + step[0] / 2, from.y() + step[1] / 2);
    }

    /** From a node to a place, the shortest way round. */
    double[] offset(Node from, double x, double y) {
        return new double[] {
            Points.shortest(x - from.x(), sheet.x().period()),
            Points.shortest(y - from.y(), sheet.y().period())
        };
    }

    /** The side whose triangle holds an observation, and how far it lies from the nucleus (0) to that side (1). */
    record Bearing(int side, double reach) {}

    Bearing locate(Polygon polygon, int observation) {
        Node nucleus = polygon.nucleus();
        double[] p =
                offset(nucleus, sheet.x().positions()[observation], sheet.y().positions()[observation]);
        Bearing best = new Bearing(0, 0);
        double deepest = Double.NEGATIVE_INFINITY;
        for (int side = 0; side < polygon.corners().size() && deepest < 0; side++) {
            double[] a = offset(
                    nucleus, polygon.corner(side).x(), polygon.corner(side).y());
            double[] b = offset(
                    nucleus,
                    polygon.corner(side + 1).x(),
                    polygon.corner(side + 1).y());
            double area = a[0] * b[1] - a[1] * b[0];
            double alongA = (p[0] * b[1] - p[1] * b[0]) / area;
            double alongB = (a[0] * p[1] - a[1] * p[0]) / area;
            if (Math.min(alongA, alongB) > deepest) {
                deepest = Math.min(alongA, alongB);
                best = new Bearing(side, alongA + alongB);
            }
        }
        return best;
    }

    private record Side(Node from, Node to) {}

    /** What lies between a side and its half-size copy. */
    private record Rim(Side outer, Side inner, int[] observations) {}

    /**
     * One generation. Each chosen polygon becomes a half-size copy in a rim of quadrilaterals, and two of those that
     * meet across an old side merge into a hexagon.
     */
    void refine(Predicate<Polygon> chosen) {
        List<Polygon> next = new ArrayList<>();
        Map<Side, Rim> rims = new LinkedHashMap<>();
        polygons.forEach(polygon -> next.add(chosen.test(polygon) ? halved(polygon, rims) : polygon));
        rims.forEach((side, rim) -> {
            Rim across = rims.get(new Side(side.to, side.from));
            if (across == null) {
                next.add(quadrilateral(rim));
            } else if (side.from.colour() == Colour.BLUE) {
                next.add(hexagon(rim, across));
            }
        });
        polygons = next;
    }

    private Polygon halved(Polygon polygon, Map<Side, Rim> rims) {
        int sides = polygon.corners().size();
        List<Node> inner = IntStream.range(0, sides)
                .mapToObj(c -> midway(polygon.corner(c + 1).colour(), polygon.nucleus(), polygon.corner(c)))
                .toList();
        IntStream.Builder[] parts = new IntStream.Builder[sides + 1];
        Arrays.setAll(parts, part -> IntStream.builder());
        for (int observation : polygon.observations()) {
            Bearing bearing = locate(polygon, observation);
            parts[bearing.reach < 0.5 ? sides : bearing.side].add(observation);
        }
        Polygon half =
                new Polygon(polygon.nucleus(), inner, parts[sides].build().toArray());
        for (int s = 0; s < sides; s++) {
            Side outer = new Side(polygon.corner(s), polygon.corner(s + 1));
            rims.put(
                    outer,
                    new Rim(
                            outer,
                            new Side(half.corner(s), half.corner(s + 1)),
                            parts[s].build().toArray()));
        }
        return half;
    }

    private Polygon quadrilateral(Rim rim) {
        Node nucleus = midway(
                Colour.RED,
                midway(Colour.RED, rim.outer.from, rim.outer.to),
                midway(Colour.RED, rim.inner.from, rim.inner.to));
        return new Polygon(
                nucleus, List.of(rim.outer.from, rim.outer.to, rim.inner.to, rim.inner.from), rim.observations);
    }

    private Polygon hexagon(Rim a, Rim b) {
        return new Polygon(
                midway(Colour.RED, a.outer.from, a.outer.to),
                List.of(a.outer.to, a.inner.to, a.inner.from, b.outer.to, b.inner.to, b.inner.from),
                IntStream.concat(Arrays.stream(a.observations), Arrays.stream(b.observations))
                        .toArray());
    }

    /** The number of the node of this colour in each observation's triangle. */
    int[] tiles(Colour colour) {
        int[] tiles = new int[sheet.size()];
        for (Polygon polygon : polygons) {
            for (int observation : polygon.observations()) {
                tiles[observation] =
                        polygon.node(locate(polygon, observation).side, colour).number();
            }
        }
        return tiles;
    }
}
