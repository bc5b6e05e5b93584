package org.analab.analysis.preconditioner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.analab.analysis.preconditioner.Polygon.Colour;
import org.analab.analysis.preconditioner.Polygon.Node;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Lengths;
import org.jspecify.annotations.Nullable;

/**
 * Three overlapping tilings that follow the density of the observations. The red tiles are even-sided polygons; the
 * blue and the green ones are made of the triangles round those polygons' alternate corners.
 */
final class Tiles extends Clusters {
    /** Each generation halves a polygon, so that after this many only observations at one place are still together. */
    private static final int MOST_GENERATIONS = 30;

    /** The first hexagons are sized so that evenly spread observations fill this share of a tile once it is halved. */
    private static final double FILLING = 0.7;

    private static final int MOST_HEXAGONS = 1_000_000;

    private final int most;
    private final @Nullable Quantity size;

    Tiles(int most, @Nullable Quantity size) {
        if (most < 1) {
            throw new AnalabException("maxObservations: cannot be " + most + ".", "Give 1 or more.");
        }
        this.most = most;
        this.size = size == null ? null : requirePositive(size);
    }

    @Override
    List<Grouping> groupings(Sheet sheet) {
        Tessellation mesh = new Tessellation(sheet, firstWidth(sheet));
        for (int generation = 0; generation < MOST_GENERATIONS; generation++) {
            Monitor.checkCancelled();
            Set<Polygon> crowded = crowded(mesh, sheet);
            if (crowded.isEmpty()) {
                break;
            }
            mesh.refine(crowded::contains);
        }
        Lazy<Map<Node, Set<Node>>> rings = new Lazy<>(() -> rings(mesh));
        return Arrays.stream(Colour.values())
                .map(colour -> new Grouping(
                        colour.name().toLowerCase(Locale.ROOT),
                        mesh.tiles(colour),
                        tile -> outline(mesh, mesh.nodes().get(tile), rings.get())))
                .toList();
    }

    private double firstWidth(Sheet sheet) {
        if (size != null) {
            return givenWidth(sheet, Lengths.on(sheet.grid(), size, "size"));
        }
        double share = Math.min(4, FILLING * most / Math.max(1, sheet.size()));
        double x = sheet.x().extent();
        double y = sheet.y().extent();
        double width = 2 * Math.max(Math.sqrt(share * x * y * 2 / Math.sqrt(3)), share * Math.max(x, y));
        return width > 0 ? width : 1;
    }

    private double givenWidth(Sheet sheet, double width) {
        if ((1 + sheet.x().extent() / width) * (1 + sheet.y().extent() / width) > MOST_HEXAGONS) {
            throw new AnalabException(
                    this + " would start from over " + Text.count(MOST_HEXAGONS, "hexagon") + ".",
                    "Give a larger size:, or leave it out.");
        }
        return width;
    }

    /** The polygons that hold too many; once there are none, those that give most to a blue or green tile that does. */
    private Set<Polygon> crowded(Tessellation mesh, Sheet sheet) {
        List<Polygon> divisible = mesh.polygons().stream()
                .filter(each -> isDivisible(each, sheet))
                .toList();
        Set<Polygon> crowded = Collections.newSetFromMap(new IdentityHashMap<>());
        divisible.stream().filter(each -> each.observations().length > most).forEach(crowded::add);
        if (crowded.isEmpty()) {
            crowded.addAll(chiefContributors(mesh, divisible, mesh.tiles(Colour.BLUE)));
            crowded.addAll(chiefContributors(mesh, divisible, mesh.tiles(Colour.GREEN)));
        }
        return crowded;
    }

    private static boolean isDivisible(Polygon polygon, Sheet sheet) {
        double[] x = sheet.x().positions();
        double[] y = sheet.y().positions();
        int[] members = polygon.observations();
        return Arrays.stream(members).anyMatch(i -> x[i] != x[members[0]] || y[i] != y[members[0]]);
    }

    private List<Polygon> chiefContributors(Tessellation mesh, List<Polygon> polygons, int[] tiles) {
        int[] counts = new int[mesh.nodes().size()];
        Arrays.stream(tiles).forEach(tile -> counts[tile]++);
        long[] largest = new long[counts.length];
        Map<Integer, Polygon> chief = new HashMap<>();
        for (Polygon polygon : polygons) {
            for (Node corner : polygon.corners()) {
                int tile = corner.number();
                long share = counts[tile] <= most
                        ? 0
                        : Arrays.stream(polygon.observations())
                                .filter(i -> tiles[i] == tile)
                                .count();
                if (share > largest[tile]) {
                    largest[tile] = share;
                    chief.put(tile, polygon);
                }
            }
        }
        return new ArrayList<>(chief.values());
    }

    /** The nodes that share a triangle with each node. */
    private static Map<Node, Set<Node>> rings(Tessellation mesh) {
        Map<Node, Set<Node>> rings = new HashMap<>();
        for (Polygon polygon : mesh.polygons()) {
            rings.put(polygon.nucleus(), new LinkedHashSet<>(polygon.corners()));
            for (int c = 0; c < polygon.corners().size(); c++) {
                rings.computeIfAbsent(polygon.corner(c + 1), key -> new LinkedHashSet<>())
                        .addAll(List.of(polygon.corner(c), polygon.nucleus(), polygon.corner(c + 2)));
            }
        }
        return rings;
    }

    /** Nuclei and corners take turns round a corner, except at the mesh's edge, where the outline runs through it. */
    private static List<double[]> outline(Tessellation mesh, Node centre, Map<Node, Set<Node>> rings) {
        List<Node> ring = new ArrayList<>(rings.getOrDefault(centre, Set.of()));
        ring.sort(Comparator.comparingDouble(node -> {
            double[] step = mesh.offset(centre, node.x(), node.y());
            return Math.atan2(step[1], step[0]);
        }));
        IntStream.range(0, ring.size())
                .filter(n ->
                        ring.get(n).colour() == ring.get((n + 1) % ring.size()).colour())
                .findFirst()
                .ifPresent(n -> ring.add(n + 1, centre));
        return ring.stream()
                .map(node -> mesh.offset(centre, node.x(), node.y()))
                .map(step -> new double[] {centre.x() + step[0], centre.y() + step[1]})
                .toList();
    }

    @Override
    String smaller() {
        return "Give a smaller maxObservations:, or leave preconditioner: out; observations at one place always share a tile.";
    }

    @Override
    public String toString() {
        return "tiles(maxObservations: " + most + (size == null ? "" : ", size: " + size) + ")";
    }
}
