package org.analab.correlation.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.correlation.vertical.HeightModes;
import org.analab.linear.RowSum;
import org.analab.linear.Rows;
import org.analab.linear.Vectors;

/**
 * Part of a cloud with its own copy of the lattice nodes around it, so that one thread can work on it alone. Values at
 * the nodes come in layers: for each field, one for each height mode.
 */
final class LatticePatch {
    /** The widest tile, as a share of the kernel's reach. Wider ones share more work, but need larger windows. */
    static final double TILE_RADIUS = 0.25;

    private static final int BATCH = 8;

    private record Tile(int from, int to, int[] nodes, int firstMode, int endMode) {}

    private final Cloud cloud;
    private final Profile kernel;
    private final HeightModes heights;
    private final int modes;
    private final List<Tile> tiles = new ArrayList<>();
    private final Numbering numbering = new Numbering();
    /** For each node in turn: x, y, z and the root of its area times the Gaussian's weight. */
    private final double[] nodes;

    private int capacity;

    LatticePatch(Cloud cloud, Cluster part, Lattice lattice, HeightModes heights, double weight) {
        this.cloud = cloud;
        this.heights = heights;
        kernel = lattice.kernel();
        modes = (int) heights.count();
        for (Cluster tile : cloud.tiles(part, TILE_RADIUS * kernel.reach())) {
            IntStream.Builder near = IntStream.builder();
            double range = (kernel.reach() + tile.radius()) * (1 + 1e-9);
            lattice.near(tile.centre(), range, key -> near.add(numbering.number(key)));
            add(tile, near.build().toArray());
        }
        nodes = new double[4 * numbering.size()];
        for (int n = 0; n < numbering.size(); n++) {
            System.arraycopy(lattice.node(numbering.key(n)), 0, nodes, 4 * n, 4);
            nodes[4 * n + 3] *= Math.sqrt(weight);
        }
    }

    private void add(Cluster tile, int[] near) {
        int lowest = modes;
        int highest = 0;
        for (int p = tile.from(); p < tile.to(); p++) {
            lowest = Math.min(lowest, heights.first(cloud.height[p]));
            highest = Math.max(highest, heights.first(cloud.height[p]));
        }
        tiles.add(new Tile(tile.from(), tile.to(), near, lowest, highest + heights.taps()));
        capacity = Math.max(capacity, near.length);
    }

    /** The numbers of its nodes among those of the whole lattice. */
    int[] numbersIn(Numbering whole) {
        int[] numbers = new int[numbering.size()];
        Arrays.setAll(numbers, n -> whole.number(numbering.key(n)));
        return numbers;
    }

    /** The layers that its points' values give. */
    double[][] spread(double[][] fields) {
        double[][] layers = new double[fields.length * modes][numbering.size()];
        Pass pass = new Pass(fields);
        for (Tile tile : tiles) {
            pass.spread(tile, layers);
        }
        return weighByArea(layers);
    }

    /** Adds what the layers give at its points to the sums. Takes over the layers. */
    void gather(double[][] layers, double[][] sums) {
        weighByArea(layers);
        Pass pass = new Pass(sums);
        for (Tile tile : tiles) {
            pass.gather(tile, layers);
        }
    }

    private double[][] weighByArea(double[][] layers) {
        for (double[] layer : layers) {
            for (int n = 0; n < layer.length; n++) {
                layer[n] *= nodes[4 * n + 3];
            }
        }
        return layers;
    }

    /** The work space of one product. */
    private final class Pass {
        private final double[][] fields;
        private final NearbyPoints window = new NearbyPoints(capacity);
        private final RowSum sum = new RowSum();
        /** The layers within the window. */
        private final double[][] block;

        private final int[] batch = new int[BATCH];
        private final int[] firstModes = new int[BATCH];
        /** For each point of the batch, a row over the window. */
        private final double[][] rows = new double[BATCH][capacity];

        private final double[] weights = new double[capacity];
        private final double[][] modeWeights = new double[BATCH][heights.taps()];

        Pass(double[][] fields) {
            this.fields = fields;
            block = new double[fields.length * modes][capacity];
        }

        private void open(Tile tile) {
            Monitor.checkCancelled();
            window.clear();
            for (int n : tile.nodes) {
                window.add(nodes[4 * n], nodes[4 * n + 1], nodes[4 * n + 2]);
            }
        }

        private void load(int slot, int point) {
            batch[slot] = point;
            firstModes[slot] = heights.first(cloud.height[point]);
            heights.weights(cloud.height[point], modeWeights[slot]);
        }

        private double modeWeight(int slot, int mode) {
            int tap = mode - firstModes[slot];
            return tap >= 0 && tap < modeWeights[slot].length ? modeWeights[slot][tap] : 0;
        }

        void spread(Tile tile, double[][] layers) {
            open(tile);
            int count = 0;
            for (int p = tile.from; p < tile.to; p++) {
                if (matters(p)) {
                    window.evaluate(kernel, cloud, p, rows[count]);
                    load(count++, p);
                }
                if (count == BATCH || (count > 0 && p == tile.to - 1)) {
                    spreadBatch(tile, count);
                    count = 0;
                }
            }
            for (int f = 0; f < fields.length; f++) {
                for (int layer = f * modes + tile.firstMode; layer < f * modes + tile.endMode; layer++) {
                    Rows.drain(block[layer], tile.nodes, layers[layer]);
                }
            }
        }

        private boolean matters(int point) {
            for (double[] field : fields) {
                if (field[point] != 0) {
                    return true;
                }
            }
            return false;
        }

        private void spreadBatch(Tile tile, int count) {
            for (int f = 0; f < fields.length; f++) {
                for (int mode = tile.firstMode; mode < tile.endMode; mode++) {
                    sum.start(block[f * modes + mode], window.size());
                    for (int slot = 0; slot < count; slot++) {
                        sum.add(fields[f][batch[slot]] * modeWeight(slot, mode), rows[slot]);
                    }
                    sum.finish();
                }
            }
        }

        void gather(Tile tile, double[][] layers) {
            open(tile);
            for (int f = 0; f < fields.length; f++) {
                for (int layer = f * modes + tile.firstMode; layer < f * modes + tile.endMode; layer++) {
                    fetch(layers[layer], tile.nodes, block[layer]);
                }
            }
            if (modes == 1) {
                gatherFlat(tile);
                return;
            }
            for (int from = tile.from; from < tile.to; from += BATCH) {
                int count = Math.min(BATCH, tile.to - from);
                for (int f = 0; f < fields.length; f++) {
                    atHeights(tile, f, from, count);
                    for (int slot = 0; slot < count; slot++) {
                        window.evaluate(kernel, cloud, from + slot, weights);
                        fields[f][from + slot] += Vectors.dot(weights, rows[slot], window.size());
                    }
                }
            }
        }

        private void gatherFlat(Tile tile) {
            for (int p = tile.from; p < tile.to; p++) {
                window.evaluate(kernel, cloud, p, weights);
                for (int f = 0; f < fields.length; f++) {
                    fields[f][p] += Vectors.dot(weights, block[f], window.size());
                }
            }
        }

        /** The field over the window at the height of each point, a few modes at a time so that they stay in cache. */
        private void atHeights(Tile tile, int field, int from, int count) {
            for (int slot = 0; slot < count; slot++) {
                load(slot, from + slot);
                Arrays.fill(rows[slot], 0, window.size(), 0);
            }
            for (int first = tile.firstMode; first < tile.endMode; first += 4) {
                for (int slot = 0; slot < count; slot++) {
                    sum.start(rows[slot], window.size());
                    for (int mode = first; mode < Math.min(first + 4, tile.endMode); mode++) {
                        sum.add(modeWeight(slot, mode), block[field * modes + mode]);
                    }
                    sum.finish();
                }
            }
        }
    }

    private static void fetch(double[] source, int[] indices, double[] values) {
        for (int n = 0; n < indices.length; n++) {
            values[n] = source[indices[n]];
        }
    }
}
