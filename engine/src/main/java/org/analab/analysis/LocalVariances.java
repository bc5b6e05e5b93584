package org.analab.analysis;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.grid.Grid;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.observation.InnovationCovariance;

/** The analysis error tile by tile, from the observations nearest to each. It can only err on the high side. */
final class LocalVariances {
    static final int NEIGHBOURS = 300;

    private static final int TILE = 16;

    private LocalVariances() {}

    static double[] of(Problem problem, InnovationCovariance s) {
        Grid grid = problem.b().state().grid();
        PointIndex index = new PointIndex(s.observations().points());
        int across = (grid.nx() + TILE - 1) / TILE;
        int tiles = across * ((grid.ny() + TILE - 1) / TILE);
        double[] variances = new double[problem.b().rows()];
        AtomicLong done = new AtomicLong();
        Parallel.blocks(tiles, 1, (tile, end) -> {
            Monitor.step("analysis error", done.getAndIncrement(), tiles, Double.NaN);
            int i = tile % across * TILE;
            int j = tile / across * TILE;
            int width = Math.min(TILE, grid.nx() - i);
            int height = Math.min(TILE, grid.ny() - j);
            Points centre = grid.points(new int[] {(j + height / 2) * grid.nx() + i + width / 2}, null);
            Patch patch = Patch.of(s, index.nearest(centre, 0, Math.min(NEIGHBOURS, s.rows())));
            for (int layer = 0; layer < variances.length; layer += grid.cells()) {
                int first = layer + j * grid.nx() + i;
                int[] entries = IntStream.range(0, width * height)
                        .map(p -> first + p / width * grid.nx() + p % width)
                        .toArray();
                double[] found = patch.variances(problem.b().entries(entries));
                IntStream.range(0, entries.length).forEach(p -> variances[entries[p]] = found[p]);
            }
        });
        return variances;
    }
}
