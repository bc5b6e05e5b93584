package org.analab.correlation.multipole;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The pairs that are summed one by one. If the targets are the sources, each pair is met once and serves both ways, and
 * its correlation is stored as far as the memory allows.
 */
final class NearField {
    /** Entries lie within ±1, so an int holds them to 5e-10 in the room of a float. */
    private static final double UNIT = 0x1p30;
    /** The store should leave this much room, as a multiple of its own size, for the analysis and other terms. */
    private static final int ROOM = 3;

    private static final double LONGEST_ARRAY = 2e9;
    private static final int TILES_PER_ROUND = 2048;
    /** About two seconds' work. */
    private static final double PAIRS_WORTH_REPORTING = 4e8;

    /** Targets that share their neighbours. */
    record Tile(Box box, List<Box> near) {}

    /** The entries of four rows lie side by side, so that the whole is read in one run. */
    private record Block(int[] neighbours, int[] entries) {}

    private record Result(double[] atTile, int[] neighbours, double[] atNeighbours) {}

    private final Kernel kernel;
    private final List<Tile> tiles;
    private final Sums targets;
    private final Sums sources;
    /** For the first tiles, once they have been used. */
    private final @Nullable Block[] stored;

    NearField(Kernel kernel, List<Tile> tiles, Sums targets, Sums sources) {
        this.kernel = kernel;
        this.tiles = tiles;
        this.targets = targets;
        this.sources = sources;
        int count = 0;
        double entries = 0;
        for (Tile tile : targets == sources ? tiles : List.<Tile>of()) {
            double more = (targets.count(tile.box) + 4.0)
                    * tile.near.stream().mapToInt(sources::count).sum();
            entries += more;
            if (more > LONGEST_ARRAY || !Memory.fits(ROOM * entries / 2)) {
                break;
            }
            count++;
        }
        stored = new Block[count];
    }

    /** Splits the tree into tiles of at most this size, each with the neighbours of the boxes that it lies in. */
    static List<Tile> tiles(Tree tree, int size) {
        List<Tile> tiles = new ArrayList<>();
        collect(tree, tree.root, List.of(), size, tiles);
        return tiles;
    }

    private static void collect(Tree tree, Box box, List<Box> inherited, int size, List<Tile> tiles) {
        List<Box> near = Stream.concat(inherited.stream(), box.near.stream()).toList();
        boolean handsDown = !near.isEmpty() && box.size() > size && tree.canSplit(box);
        if (!near.isEmpty() && !handsDown) {
            tiles.add(new Tile(box, near));
        }
        for (Box quarter : handsDown ? tree.split(box) : box.quarters) {
            collect(tree, quarter, handsDown ? near : List.of(), size, tiles);
        }
    }

    /** Adds the product with values at the sources' sums to those at the targets'. */
    void addTo(double[] y, double[] x) {
        boolean slow = pairsToWorkOut() > PAIRS_WORTH_REPORTING;
        for (int done = 0; done < tiles.size(); done += TILES_PER_ROUND) {
            int first = done;
            Result[] results = new Result[Math.min(TILES_PER_ROUND, tiles.size() - first)];
            Parallel.blocks(results.length, 4, (from, to) -> {
                for (int t = from; t < to; t++) {
                    results[t] = first + t < stored.length ? fromStore(first + t, x) : afresh(tiles.get(first + t), x);
                }
            });
            for (int t = 0; t < results.length; t++) {
                add(y, tiles.get(first + t).box, results[t]);
            }
            if (slow) {
                Monitor.step("Summing over neighbours", first + results.length, tiles.size(), Double.NaN);
            }
        }
    }

    private double pairsToWorkOut() {
        double pairs = 0;
        for (int t = 0; t < tiles.size(); t++) {
            if (t >= stored.length || stored[t] == null) {
                pairs += (double) tiles.get(t).box.size()
                        * tiles.get(t).near.stream().mapToInt(Box::size).sum();
            }
        }
        return pairs;
    }

    private void add(double[] y, Box box, Result result) {
        int first = targets.sumOf[box.from];
        for (int i = 0; i < targets.count(box); i++) {
            y[first + i] += result.atTile[i];
        }
        for (int j = 0; j < result.atNeighbours.length; j++) {
            y[result.neighbours[j]] += result.atNeighbours[j];
        }
    }

    private Result afresh(Tile tile, double[] x) {
        Window window = new Window(kernel, tile, targets, sources);
        double[] values = Vectors.select(x, window.neighbours);
        double[] atTile = new double[targets.count(tile.box)];
        double[] atNeighbours = new double[targets == sources ? values.length : 0];
        int first = targets.sumOf[tile.box.from];
        for (int i = 0; i < atTile.length; i++) {
            double[] row = window.row(first + i);
            atTile[i] = Vectors.dot(row, values, values.length);
            if (targets == sources) {
                Vectors.addTo(atNeighbours, x[first + i], row);
            }
        }
        return new Result(atTile, targets == sources ? window.neighbours : new int[0], atNeighbours);
    }

    private Block block(Box box, Window window) {
        int width = window.neighbours.length;
        int[] entries = new int[(targets.count(box) + 3) / 4 * 4 * width];
        for (int i = 0; i < targets.count(box); i++) {
            round(window.row(targets.sumOf[box.from] + i), width, entries, i / 4 * 4 * width + i % 4);
        }
        return new Block(window.neighbours, entries);
    }

    private static void round(double[] row, int width, int[] entries, int start) {
        for (int j = 0; j < width; j++) {
            // Adding 1.5 × 2⁵² leaves the nearest integer in the last bits, several times faster than a cast.
            entries[start + 4 * j] = (int) Double.doubleToRawLongBits(row[j] * UNIT + 0x1.8p52);
        }
    }

    private Result fromStore(int t, double[] x) {
        Box box = tiles.get(t).box;
        Block block = stored[t];
        if (block == null) {
            block = block(box, new Window(kernel, tiles.get(t), targets, sources));
            stored[t] = block;
        }
        int rows = targets.count(box);
        double[] values = Vectors.select(x, block.neighbours);
        double[] own = new double[rows + 3];
        for (int i = 0; i < rows; i++) {
            own[i] = x[targets.sumOf[box.from] + i] / UNIT;
        }
        Result result = new Result(new double[rows + 3], block.neighbours, new double[values.length]);
        for (int i = 0; i < rows; i += 4) {
            addFourRows(block.entries, i, own, values, result.atTile, result.atNeighbours);
        }
        return result;
    }

    private static void addFourRows(
            int[] entries, int row, double[] own, double[] values, double[] atTile, double[] atNeighbours) {
        int start = row * values.length;
        double xa = own[row];
        double xb = own[row + 1];
        double xc = own[row + 2];
        double xd = own[row + 3];
        double ya = 0;
        double yb = 0;
        double yc = 0;
        double yd = 0;
        for (int j = 0; j < values.length; j++) {
            double a = entries[start + 4 * j];
            double b = entries[start + 4 * j + 1];
            double c = entries[start + 4 * j + 2];
            double d = entries[start + 4 * j + 3];
            ya += a * values[j];
            yb += b * values[j];
            yc += c * values[j];
            yd += d * values[j];
            atNeighbours[j] += (a * xa + b * xb) + (c * xc + d * xd);
        }
        atTile[row] = ya / UNIT;
        atTile[row + 1] = yb / UNIT;
        atTile[row + 2] = yc / UNIT;
        atTile[row + 3] = yd / UNIT;
    }
}
