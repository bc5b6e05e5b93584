package org.analab.covariance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.analab.core.Memory;
import org.analab.core.Parallel;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Filter} on one random field. Where the coefficients are the same all along a row, it keeps one stencil for
 * each row; elsewhere it computes them as it goes.
 */
final class Convolution implements LinearOperator {
    private final Filter filter;
    private final Grid grid;
    private final Space space;
    private final Points points;
    private final int[] stepsX;
    private final int[] stepsY;
    /** By row, then step along x, then step along y. */
    private final double @Nullable [][][] stencils;

    Convolution(Filter filter, Grid grid, Space space) {
        this.filter = filter;
        this.grid = grid;
        this.space = space;
        points = space.points(IntStream.range(0, space.size()).toArray());
        stepsX = steps(grid.xAxis(), filter.orderX() / 2);
        stepsY = steps(grid.yAxis(), filter.orderY() / 2);
        boolean fits = Memory.fits(4.0 * grid.ny() * stepsX.length * stepsY.length);
        stencils = fits && isUniformAlongRows() ? stencils() : null;
    }

    /** Round a wrapping axis, each point is reached once, by the shorter way. */
    private static int[] steps(Axis axis, int reach) {
        int back = Math.min(reach, axis.wraps() ? (axis.size() - 1) / 2 : axis.size() - 1);
        int forward = Math.min(reach, axis.wraps() ? axis.size() / 2 : axis.size() - 1);
        return IntStream.rangeClosed(-back, forward).toArray();
    }

    /** The index that a step leads to, or −1 outside. */
    private static int reached(Axis axis, int from, int step) {
        int to = axis.wraps() ? Math.floorMod(from + step, axis.size()) : from + step;
        return to >= 0 && to < axis.size() ? to : -1;
    }

    private boolean isUniformAlongRows() {
        return space instanceof KernelSpace kernel
                && kernel.isStationary()
                && (kernel.isIsotropic() || !grid.isSpherical())
                && grid.kind() != Grid.Kind.PROJECTED
                && grid.xAxis().isEven();
    }

    private double[][][] stencils() {
        double[][][] all = new double[grid.ny()][stepsX.length][stepsY.length];
        for (int j = 0; j < grid.ny(); j++) {
            for (int a = 0; a < stepsX.length; a++) {
                int i = Math.max(0, -stepsX[a]);
                for (int b = 0; b < stepsY.length; b++) {
                    int row = reached(grid.yAxis(), j, stepsY[b]);
                    if (row >= 0) {
                        all[j][a][b] = filter.weight(stepsX[a], stepsY[b])
                                * space.between(points, j * grid.nx() + i, points, row * grid.nx() + i + stepsX[a]);
                    }
                }
            }
        }
        return all;
    }

    @Override
    public int rows() {
        return space.size();
    }

    @Override
    public int columns() {
        return space.size();
    }

    @Override
    public double[] adjoint(double[] y) {
        return apply(y);
    }

    @Override
    public double[] apply(double[] x) {
        double[] y = new double[x.length];
        double[][][] known = stencils;
        if (known == null) {
            Parallel.blocks(y.length, 64, (from, to) -> {
                for (int point = from; point < to; point++) {
                    y[point] = filtered(x, point);
                }
            });
            return y;
        }
        double[][] rows = rowsMixedVertically(x);
        Parallel.blocks(rows.length, 1 + 2000 / grid.nx(), (from, to) -> {
            for (int row = from; row < to; row++) {
                filterRow(rows, row, known[row % grid.ny()], y);
            }
        });
        return y;
    }

    private double[][] rowsMixedVertically(double[] x) {
        int ny = grid.ny();
        double[][] rows = new double[ny * grid.nz()][];
        Arrays.setAll(rows, row -> Vectors.slice(x, row * grid.nx(), grid.nx()));
        if (grid.nz() == 1) {
            return rows;
        }
        double[][] mixed = new double[rows.length][grid.nx()];
        Parallel.blocks(rows.length, ny, (from, to) -> {
            for (int level = 0; level < grid.nz(); level++) {
                double weight = space.between(points, from * grid.nx(), points, level * grid.cells());
                for (int j = 0; j < ny; j++) {
                    Vectors.addTo(mixed[from + j], weight, rows[level * ny + j]);
                }
            }
        });
        return mixed;
    }

    /** Sums across rows first, since the JIT vectorizes only loops whose indices are not shifted. */
    private void filterRow(double[][] rows, int row, double[][] stencil, double[] y) {
        int nx = grid.nx();
        int j = row % grid.ny();
        double[] across = new double[nx];
        for (int a = 0; a < stepsX.length; a++) {
            Arrays.fill(across, 0);
            for (int b = 0; b < stepsY.length; b++) {
                if (stencil[a][b] != 0) {
                    Vectors.addTo(across, stencil[a][b], rows[row - j + reached(grid.yAxis(), j, stepsY[b])]);
                }
            }
            int step = stepsX[a];
            for (int i = Math.max(0, -step); i < Math.min(nx, nx - step); i++) {
                y[row * nx + i] += across[i + step];
            }
            for (int beyond = 0; grid.xAxis().wraps() && beyond < Math.abs(step); beyond++) {
                int i = step < 0 ? beyond : nx - 1 - beyond;
                y[row * nx + i] += across[reached(grid.xAxis(), i, step)];
            }
        }
    }

    private double filtered(double[] x, int point) {
        double sum = 0;
        for (int stepY : stepsY) {
            int j = reached(grid.yAxis(), point % grid.cells() / grid.nx(), stepY);
            for (int a = 0; j >= 0 && a < stepsX.length; a++) {
                int i = reached(grid.xAxis(), point % grid.nx(), stepsX[a]);
                for (int other = j * grid.nx() + i; i >= 0 && other < x.length; other += grid.cells()) {
                    if (x[other] != 0) {
                        sum += filter.weight(stepsX[a], stepY) * space.between(points, point, points, other) * x[other];
                    }
                }
            }
        }
        return sum;
    }
}
