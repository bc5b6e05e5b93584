package org.analab.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.correlation.Correlation;
import org.analab.correlation.direct.RecursiveAxis;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Lengths;
import org.analab.grid.Points;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/**
 * Lorenc's filter on one random field. Each row's own filter stands between the two directions of the filter across the
 * rows, so the whole is a correlation even where the rows' spacing changes with latitude.
 */
final class RecursiveFilter implements LinearOperator {
    private final Grid grid;
    private final Correlation correlation;
    private final RecursiveAxis across;
    private final RecursiveAxis[] rows;
    /** The first direction leans on the rows behind it, so where they differ, both orders are averaged. */
    private final boolean rowsDiffer;

    RecursiveFilter(int passes, Grid grid, Space space) {
        if (!(space instanceof KernelSpace kernel)
                || !kernel.isStationary()
                || !kernel.isIsotropic()
                || grid.kind() == Grid.Kind.COLUMN
                || !grid.xAxis().isEven()
                || !grid.yAxis().isEven()) {
            throw new AnalabException(
                    "A recursive filter needs an evenly spaced grid, and a function of distance with one length, no across: and no verticalLength over terrain.",
                    "Leave filter: out, or use psas.");
        }
        this.grid = grid;
        correlation = kernel.correlation();
        double moment = correlation.shape().secondMoment() * Math.pow(correlation.length(), 2);
        across = axis(grid.yAxis(), passes, moment, grid.ny() == 1 ? 1 : Lengths.spacing(grid, 1));
        double[] steps =
                IntStream.range(0, grid.ny()).mapToDouble(this::stepAlong).toArray();
        rowsDiffer = Arrays.stream(steps).anyMatch(step -> step != steps[0]);
        Map<Double, RecursiveAxis> made = new HashMap<>();
        rows = Arrays.stream(steps)
                .mapToObj(step -> made.computeIfAbsent(step, key -> axis(grid.xAxis(), passes, moment, step)))
                .toArray(RecursiveAxis[]::new);
    }

    private static RecursiveAxis axis(Axis axis, int passes, double moment, double step) {
        return new RecursiveAxis(axis.size(), axis.wraps(), passes, moment / (step * step));
    }

    private double stepAlong(int row) {
        int middle = row * grid.nx() + (grid.nx() - 1) / 2;
        Points pair = grid.points(new int[] {middle, grid.nx() == 1 ? middle : middle + 1}, null);
        return Math.sqrt(pair.squaredDistance(0, pair, 1));
    }

    @Override
    public int rows() {
        return grid.size();
    }

    @Override
    public int columns() {
        return grid.size();
    }

    @Override
    public double[] adjoint(double[] y) {
        return apply(y);
    }

    @Override
    public double[] apply(double[] x) {
        List<double[]> levels = new ArrayList<>();
        for (int level = 0; level < grid.nz(); level++) {
            double[] mixed = new double[grid.cells()];
            for (int other = 0; other < grid.nz(); other++) {
                double weight = other == level
                        ? 1
                        : correlation.vertical(
                                grid.levels().height(level) - grid.levels().height(other));
                Vectors.addTo(mixed, weight, Vectors.slice(x, other * grid.cells(), grid.cells()));
            }
            levels.add(onLevel(mixed));
        }
        return Vectors.join(levels);
    }

    private double[] onLevel(double[] field) {
        double[] flipped = rowsDiffer ? flipped(field) : field;
        double[] result = across.apply(field, (row, line) -> rows[row].apply(line, null));
        if (!rowsDiffer) {
            return result;
        }
        double[] other = across.apply(flipped, (row, line) -> rows[rows.length - 1 - row].apply(line, null));
        return Vectors.scaled(0.5, Vectors.addTo(result, 1, flipped(other)));
    }

    private double[] flipped(double[] field) {
        double[] flipped = new double[field.length];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(field, row * grid.nx(), flipped, (rows.length - 1 - row) * grid.nx(), grid.nx());
        }
        return flipped;
    }
}
