package org.analab.correlation.multipole;

import java.util.Arrays;
import org.analab.core.Monitor;
import org.analab.linear.Vectors;

/** The sources within range of a tile, copied side by side so that loops over them are vectorized. */
final class Window {
    /** The sources' sums. */
    final int[] neighbours;

    private final Kernel kernel;
    private final Sums targets;
    private final Sums sources;
    /** The x, y, z and height of their points. */
    private final double[][] places = new double[4][];

    private final double[] weights;
    private final double[] squares;
    private final double[] rises;
    private final double[] atPoints;
    private final double[] atSums;

    Window(Kernel kernel, NearField.Tile tile, Sums targets, Sums sources) {
        this.kernel = kernel;
        this.targets = targets;
        this.sources = sources;
        int[] points = new int[tile.near().stream().mapToInt(Box::size).sum()];
        int[] sums = new int[points.length];
        weights = new double[points.length];
        int count = 0;
        int size = 0;
        for (Box box : tile.near()) {
            // The pairs within a tile are met twice.
            double share = box == tile.box() ? 0.5 : 1;
            for (int s = sources.sumOf[box.from]; s < sources.sumOf[box.to]; s++) {
                if (isInRange(tile.box(), s)) {
                    sums[count++] = s;
                    for (int p = sources.starts[s]; p < sources.starts[s + 1]; p++) {
                        weights[size] = share * sources.weights[p];
                        points[size++] = p;
                    }
                }
            }
        }
        neighbours = Arrays.copyOf(sums, count);
        int[] kept = Arrays.copyOf(points, size);
        Arrays.setAll(places, d -> Vectors.select(sources.coordinates[d], kept));
        squares = new double[size];
        rises = new double[size];
        atPoints = new double[size];
        atSums = count == size ? atPoints : new double[count];
    }

    private boolean isInRange(Box box, int sum) {
        for (int p = sources.starts[sum]; p < sources.starts[sum + 1]; p++) {
            double squared = 0;
            for (int d = 0; d < 3; d++) {
                double gap = box.gap(d, sources.coordinates[d][p], sources.coordinates[d][p]);
                squared += gap * gap;
            }
            if (squared < kernel.range * kernel.range) {
                return true;
            }
        }
        return false;
    }

    /** The correlations of one of the targets' sums with the neighbours, in an array that the next call overwrites. */
    double[] row(int sum) {
        Monitor.checkCancelled();
        Arrays.fill(atPoints, 0);
        double[][] own = targets.coordinates;
        for (int p = targets.starts[sum]; p < targets.starts[sum + 1]; p++) {
            distances(places[0], places[1], places[2], own[0][p], own[1][p], own[2][p], squares);
            rises(places[Tree.HEIGHT], own[Tree.HEIGHT][p], kernel.perHeight, rises);
            kernel.evaluate(squares, rises, squares.length);
            addWeighted(atPoints, targets.weights[p], weights, squares);
        }
        if (atSums.length < atPoints.length) {
            int at = 0;
            for (int j = 0; j < atSums.length; j++) {
                double total = 0;
                for (int end = at + sources.starts[neighbours[j] + 1] - sources.starts[neighbours[j]]; at < end; at++) {
                    total += atPoints[at];
                }
                atSums[j] = total;
            }
        }
        return atSums;
    }

    private static void distances(double[] xs, double[] ys, double[] zs, double x, double y, double z, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double dx = xs[i] - x;
            double dy = ys[i] - y;
            double dz = zs[i] - z;
            out[i] = dx * dx + dy * dy + dz * dz;
        }
    }

    private static void rises(double[] heights, double height, double perHeight, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double rise = (heights[i] - height) * perHeight;
            out[i] = rise * rise;
        }
    }

    private static void addWeighted(double[] sum, double factor, double[] weights, double[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * weights[i] * values[i];
        }
    }
}
