package org.analab.correlation.multipole;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.Memory;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.analab.correlation.Accuracy;
import org.analab.correlation.Correlation;
import org.analab.correlation.vertical.HeightModes;
import org.analab.grid.Points;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/** A correlation between scattered points, at a cost that is linear in their number however they crowd together. */
public final class MultipoleSum {
    /** In nanoseconds: a pair from the formula, and a stored pair with the memory that it takes. */
    private static final double FRESH_PAIR = 2.5;

    private static final double STORED_PAIR = 0.7;
    private static final double WORTH_REPORTING = 2e9;
    private static final int USUAL_PRODUCTS = 30;
    private static final int DOUBLES_PER_POINT = 24;
    private static final int TILE = 96;

    private final Sums targets;
    private final Sums sources;
    private final NearField near;
    private final FarField far;
    private final double cost;

    /** For the targets and then the sources, unless they are the same: points, and weights with an entry for each. */
    private MultipoleSum(
            Correlation correlation,
            List<Points> points,
            List<SparseMatrix> weights,
            Accuracy accuracy,
            Pairing.Prices prices) {
        int last = points.size() - 1;
        requireRoom(points.stream().mapToDouble(Points::size).sum());
        Chart chart = new Chart(correlation, points.get(last));
        List<double[][]> coordinates = points.stream().map(chart::coordinates).toList();
        Tree.Square square = Tree.Square.around(coordinates.get(0), coordinates.get(last));
        List<Tree> trees =
                coordinates.stream().map(some -> new Tree(square, some)).toList();
        Kernel kernel = new Kernel(correlation, 2 * accuracy.tail());
        HeightModes heights = new HeightModes(
                correlation,
                accuracy.tolerance(),
                points.get(0).height(),
                points.get(last).height());
        double pairs = new Pairing(chart, kernel, heights, trees, prices, 2 * accuracy.tolerance()).run();
        List<NearField.Tile> tiles = NearField.tiles(trees.get(0), prices.tile());
        List<FarField.Side> sides =
                Parallel.map(IntStream.rangeClosed(0, last).boxed().toList(), side -> {
                    Expansions boxes = new Expansions(trees.get(side), heights);
                    return new FarField.Side(new Sums(trees.get(side), weights.get(side)), boxes);
                });
        targets = sides.get(0).points();
        sources = sides.get(last).points();
        near = new NearField(kernel, tiles, targets, sources);
        far = new FarField(heights, sides.get(0), sides.get(last));
        cost = pairs + sides.get(0).boxes().cost() + sides.get(last).boxes().cost();
    }

    /** Whether the correlation depends on two coordinates and the height, and on no more than their difference. */
    public static boolean fits(Correlation correlation) {
        return !correlation.wraps() && (correlation.isIsotropic() || !correlation.isSpherical());
    }

    static void requireRoom(double points) {
        Memory.require(
                DOUBLES_PER_POINT * points,
                "A correlation between " + Text.count((long) points, "irregular point"),
                "Use fewer points, or give Java more memory.");
    }

    /** C among one or more points, for many products. */
    public static MultipoleSum among(Correlation correlation, Points points, Accuracy accuracy) {
        return seenBy(correlation, points, identity(points.size()), accuracy);
    }

    /** Whether {@link #seenBy} is faster than {@link #among} between H and Hᵀ. It stores less, but works out more. */
    public static boolean gainsBy(SparseMatrix h) {
        return pairCost(h) * h.entries() * h.entries() < pairCost(identity(1)) * h.columns() * h.columns();
    }

    /** H C Hᵀ for many products, where H has a column for each point, and at least one entry. */
    public static MultipoleSum seenBy(Correlation correlation, Points points, SparseMatrix h, Accuracy accuracy) {
        Points entries =
                points.select(IntStream.range(0, h.entries()).map(h::column).toArray());
        int tile = (int) (TILE / Math.max(0.125, share(h)));
        Pairing.Prices prices = new Pairing.Prices(accuracy.handicap() * pairCost(h), USUAL_PRODUCTS, tile);
        return new MultipoleSum(correlation, List.of(entries), List.of(h), accuracy, prices);
    }

    /** The correlations of one or more targets with one or more sources, for a product or two. */
    public static MultipoleSum between(Correlation correlation, Points targets, Points sources, Accuracy accuracy) {
        return new MultipoleSum(
                correlation,
                List.of(targets, sources),
                List.of(identity(targets.size()), identity(sources.size())),
                accuracy,
                new Pairing.Prices(accuracy.handicap() * FRESH_PAIR, 1, 2 * TILE));
    }

    private static double pairCost(SparseMatrix h) {
        return FRESH_PAIR / USUAL_PRODUCTS + STORED_PAIR * share(h) * share(h);
    }

    /** The rows that have entries, for each entry. */
    private static double share(SparseMatrix h) {
        return (double) IntStream.range(0, h.rows())
                        .filter(row -> h.start(row) < h.start(row + 1))
                        .count()
                / h.entries();
    }

    private static SparseMatrix identity(int size) {
        int[] starts = IntStream.rangeClosed(0, size).toArray();
        return new SparseMatrix(size, starts, Arrays.copyOf(starts, size), Vectors.filled(size, 1));
    }

    /** Of one product, in nanoseconds on one core, roughly. */
    public double cost() {
        return cost;
    }

    public double[] apply(double[] x) {
        double[] values = sources.fromRows(x);
        double[] sums = new double[targets.count()];
        near.addTo(sums, values);
        far.addTo(sums, values, cost > WORTH_REPORTING);
        return targets.toRows(sums);
    }
}
