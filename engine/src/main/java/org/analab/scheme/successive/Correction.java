package org.analab.scheme.successive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.Lazy;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.analab.grid.Grid;
import org.analab.grid.Interpolation;
import org.analab.grid.Sites;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** The passes that correct one variable. */
final class Correction {
    private final Grid grid;
    private final int[] members;
    private final Sites sites;
    private final List<Pass> passes;
    /** For each pass but the first, the matrix that takes the departures to its residuals. */
    private final Lazy<List<double[][]>> toResiduals = new Lazy<>(this::residualMatrices);

    /** The members are the variable's observations, and lie at these sites. */
    Correction(Grid grid, int[] members, Sites sites, List<Pass> passes) {
        this.grid = grid;
        this.members = members;
        this.sites = sites;
        this.passes = passes;
    }

    double[] increment(double[] departures) {
        double[] increment = new double[grid.size()];
        double[] residuals = new double[members.length];
        for (int pass = 0; pass < passes.size(); pass++) {
            Monitor.step("successive correction", pass, passes.size(), Double.NaN);
            Arrays.setAll(
                    residuals,
                    m -> departures[members[m]] - Interpolation.value(grid, increment, 0, sites.location(m)));
            Vectors.addTo(increment, 1, passes.get(pass).means(residuals));
        }
        return increment;
    }

    /** The weight of each of so many departures in one cell's increment. */
    double[] weights(int cell, int observations) {
        double[] own = new double[members.length];
        for (int pass = 0; pass < passes.size(); pass++) {
            add(
                    own,
                    1,
                    passes.get(pass).weights(cell),
                    pass == 0 ? null : toResiduals.get().get(pass - 1));
        }
        double[] all = new double[observations];
        IntStream.range(0, own.length).forEach(m -> all[members[m]] = own[m]);
        return all;
    }

    /** Adds the weighted rows of a matrix, which is null for the identity. */
    private static void add(double[] sum, double factor, Pass.Weights weights, double @Nullable [][] rows) {
        for (int k = 0; k < weights.stations().length; k++) {
            if (rows == null) {
                sum[weights.stations()[k]] += factor * weights.shares()[k];
            } else {
                Vectors.addTo(sum, factor * weights.shares()[k], rows[weights.stations()[k]]);
            }
        }
    }

    private List<double[][]> residualMatrices() {
        int count = members.length;
        Memory.require(
                (double) passes.size() * count * count,
                "The weights of " + Text.count(count, "observation"),
                "Use fewer, or take one pass.");
        List<double[][]> matrices = new ArrayList<>();
        for (Pass pass : passes.subList(0, passes.size() - 1)) {
            double[][] before = matrices.isEmpty() ? null : matrices.get(matrices.size() - 1);
            double[][] after = new double[count][];
            Parallel.blocks(count, 16, (from, to) -> {
                Monitor.checkCancelled();
                for (int m = from; m < to; m++) {
                    double[] row = before == null ? Vectors.unit(count, m) : before[m].clone();
                    Interpolation.weights(
                            grid, sites.location(m), (cell, share) -> add(row, -share, pass.weights(cell), before));
                    after[m] = row;
                }
            });
            matrices.add(after);
        }
        return matrices;
    }
}
