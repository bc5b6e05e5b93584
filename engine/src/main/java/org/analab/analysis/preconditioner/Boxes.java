package org.analab.analysis.preconditioner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.grid.Lengths;

/** Clusters of 2 x 2 boxes. The second grouping is staggered by one box both ways, the last two by one box one way. */
final class Boxes extends Clusters {
    private static final int[][] STAGGERS = {{0, 0}, {1, 1}, {1, 0}, {0, 1}};

    private final Quantity size;
    private final int groupings;

    Boxes(Quantity size, int groupings) {
        if (groupings != 1 && groupings != 2 && groupings != 4) {
            throw new AnalabException("groupings: cannot be " + groupings + ".", "Give 1, 2 or 4.");
        }
        this.size = requirePositive(size);
        this.groupings = groupings;
    }

    /** The clusters along one direction. One that wraps is cut into an even number of boxes, so that they close. */
    private record Strips(Sheet.Side side, double box, int stagger) {
        static Strips of(Sheet.Side side, double size, int stagger) {
            double period = side.period();
            return new Strips(
                    side, period == 0 ? size : period / 2 / Math.max(1, Math.rint(period / 2 / size)), stagger);
        }

        long strip(int observation) {
            double inside = Math.min(side.positions()[observation], side.extent() * (1 - 1e-12));
            long strip = (long) ((inside / box + stagger) / 2);
            return side.period() == 0 ? strip : strip % Math.round(side.period() / box / 2);
        }

        double edge(long strip) {
            return (2.0 * strip - stagger) * box;
        }
    }

    @Override
    List<Grouping> groupings(Sheet sheet) {
        double box = Lengths.on(sheet.grid(), size, "size");
        return IntStream.range(0, groupings)
                .mapToObj(g -> grouping(
                        "grouping " + (g + 1),
                        Strips.of(sheet.x(), box, STAGGERS[g][0]),
                        Strips.of(sheet.y(), box, STAGGERS[g][1])))
                .toList();
    }

    private static Grouping grouping(String name, Strips x, Strips y) {
        record Place(long column, long row) {}
        Map<Place, Integer> numbers = new HashMap<>();
        List<Place> places = new ArrayList<>();
        int[] clusters = new int[x.side.positions().length];
        for (int i = 0; i < clusters.length; i++) {
            Place place = new Place(x.strip(i), y.strip(i));
            clusters[i] = numbers.computeIfAbsent(place, key -> places.size());
            if (clusters[i] == places.size()) {
                places.add(place);
            }
        }
        return new Grouping(
                name,
                clusters,
                cluster -> IntStream.range(0, 4)
                        .mapToObj(corner -> new double[] {
                            x.edge(places.get(cluster).column + (corner + 1) / 2 % 2),
                            y.edge(places.get(cluster).row + corner / 2)
                        })
                        .toList());
    }

    @Override
    String smaller() {
        return "Give a smaller size:, or use tiles(maxObservations: 100), which adapts to crowded places.";
    }

    @Override
    public String toString() {
        return "boxes(size: " + size + ", groupings: " + groupings + ")";
    }
}
