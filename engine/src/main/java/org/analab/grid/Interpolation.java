package org.analab.grid;

import java.util.Optional;
import org.analab.core.Monitor;
import org.analab.core.Parallel;

/** Bilinear interpolation in the horizontal, linear in height or log pressure between levels. */
public final class Interpolation {
    /** Receives the grid points around a place with their weights, none of which is zero. */
    public interface Weights {
        void add(int index, double weight);
    }

    private Interpolation() {}

    public static void weights(Grid grid, Location at, Weights weights) {
        int i = (int) at.i();
        int j = (int) at.j();
        int k = (int) at.k();
        for (int corner = 0; corner < 8; corner++) {
            int di = corner & 1;
            int dj = (corner >> 1) & 1;
            int dk = corner >> 2;
            double weight = share(at.i() - i, di) * share(at.j() - j, dj) * share(at.k() - k, dk);
            if (weight != 0) {
                weights.add(((k + dk) * grid.ny() + (j + dj) % grid.ny()) * grid.nx() + (i + di) % grid.nx(), weight);
            }
        }
    }

    /** Rounding must not give a masked neighbour a weight at a place that is on a grid point. */
    private static double share(double fraction, int upper) {
        double snapped = fraction < 1e-12 ? 0 : fraction > 1 - 1e-12 ? 1 : fraction;
        return upper == 1 ? snapped : 1 - snapped;
    }

    /** The value at a place, of the field that starts at the offset; NaN if a point around it is masked. */
    public static double value(Grid grid, double[] values, int offset, Location at) {
        double[] sum = {0};
        weights(grid, at, (index, weight) -> sum[0] += weight * values[offset + index]);
        return sum[0];
    }

    /** The values on another grid; NaN where that reaches beyond this one. */
    static double[] regrid(Grid from, double[] values, Grid to) {
        double[] result = new double[to.size()];
        double sign = levelSign(from.levels(), to.levels());
        Parallel.blocks(result.length, 16_384, (first, end) -> {
            for (int p = first; p < end; p++) {
                Position place = to.position(p);
                Optional<Location> at = from.locate(new Position(place.x(), place.y(), sign * place.level()));
                result[p] = at.isPresent() ? value(from, values, 0, at.get()) : Double.NaN;
            }
        });
        return result;
    }

    /** A depth is a negative height. But heights that would meet the depths only at the surface are meant as depths. */
    private static double levelSign(Levels from, Levels to) {
        if (from.isEmpty() || from.isDepth() == to.isDepth()) {
            return 1;
        }
        if (from.hasNegative() || to.hasNegative()) {
            return -1;
        }
        Monitor.current()
                .warn("The field has " + from + ", and the grid has " + to + ". The levels are taken to be depths."
                        + (to.isDepth() ? "" : " Declare the grid with depths: in place of levels:."));
        return 1;
    }
}
