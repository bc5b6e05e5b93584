package org.analab.correlation.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.analab.core.Parallel;
import org.analab.correlation.vertical.HeightModes;
import org.analab.linear.Rows;
import org.analab.linear.Vectors;

/** The U that leads from a lattice to the points of a cloud, and its transpose. */
final class Spreading {
    private static final int MOST_PATCHES = 32;
    private static final int SMALLEST_PATCH = 4096;

    private final List<LatticePatch> patches;
    private final List<int[]> numbers = new ArrayList<>();
    private final Numbering numbering;
    private final int modes;

    /** Adds its nodes to the numbering, which may be shared with another cloud. */
    Spreading(Cloud cloud, Lattice lattice, HeightModes heights, double weight, Numbering numbering) {
        this.numbering = numbering;
        modes = (int) heights.count();
        List<Cluster> parts = new ArrayList<>();
        cloud.all.split(
                Double.POSITIVE_INFINITY, Math.max(SMALLEST_PATCH, 1 + cloud.size() / MOST_PATCHES), parts::add);
        patches = Parallel.map(parts, part -> new LatticePatch(cloud, part, lattice, heights, weight));
        patches.forEach(patch -> numbers.add(patch.numbersIn(numbering)));
    }

    int modes() {
        return modes;
    }

    int nodes() {
        return numbering.size();
    }

    /** Uᵀ times each field: for each, one layer for each height mode. */
    double[][] spread(double[][] fields) {
        List<double[][]> parts = Parallel.map(patches, patch -> patch.spread(fields));
        double[][] layers = new double[fields.length * modes][nodes()];
        Parallel.blocks(layers.length, 1, (layer, end) -> {
            for (int p = 0; p < parts.size(); p++) {
                Rows.drain(parts.get(p)[layer], numbers.get(p), layers[layer]);
            }
        });
        return layers;
    }

    /** Adds U times the layers to the sums. */
    void gather(double[][] layers, double[][] sums) {
        Parallel.blocks(patches.size(), 1, (p, end) -> {
            double[][] own = new double[layers.length][];
            Arrays.setAll(own, layer -> Vectors.select(layers[layer], numbers.get(p)));
            patches.get(p).gather(own, sums);
        });
    }
}
