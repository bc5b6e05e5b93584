package org.analab.model;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Axis;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Interpolation;
import org.analab.grid.Location;
import org.analab.grid.Position;
import org.analab.grid.Sphere;
import org.analab.grid.State;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/**
 * A steady wind carries every variable along each level. It is semi-Lagrangian: a point takes the value from where its
 * air came, by cubic interpolation, so any step is stable. Air that enters the grid has the value of the edge.
 *
 * @param wind eastward and northward, or along x and y: each a number or a field, in m/s
 */
public record Advection(List<?> wind, Quantity step) implements ForecastModel {
    @Override
    public Dynamics on(State state) {
        Grid grid = state.grid();
        if (grid.kind() == Grid.Kind.COLUMN || wind.size() < (grid.kind() == Grid.Kind.LINE ? 1 : 2)) {
            throw new AnalabException(
                    "advection needs a wind along each horizontal axis of the grid (" + grid + ").",
                    "Declare a line, a plane or a map, and give velocity: like [10, 0].");
        }
        Field u = component(0, grid);
        Field v = component(1, grid);
        if (grid.kind() == Grid.Kind.LINE && v.getMaxAbs() > 0) {
            throw new AnalabException("A line has no wind across it.", "Give velocity: one number.");
        }
        SparseMatrix.Builder rows = new SparseMatrix.Builder();
        for (int point = 0; point < grid.size(); point++) {
            Location halfway = upwind(grid, point, u.getAt(point), v.getAt(point), step.value() / 2);
            Location origin = upwind(grid, point, u.at(halfway), v.at(halfway), step.value());
            int level = point / grid.cells();
            cubic(
                    grid.yAxis(),
                    origin.j(),
                    (j, alongY) -> cubic(
                            grid.xAxis(),
                            origin.i(),
                            (i, alongX) -> rows.add((level * grid.ny() + j) * grid.nx() + i, alongX * alongY)));
            rows.endRow();
        }
        return new Linear(
                LinearOperator.blockDiagonal(Collections.nCopies(state.names().size(), rows.build(grid.size()))));
    }

    @Override
    public boolean isBuiltIn() {
        return true;
    }

    private Field component(int axis, Grid grid) {
        Object given = axis < wind.size() ? wind.get(axis) : 0;
        Field field = given instanceof Field own
                ? own.inUnits("m/s").on(grid)
                : Field.wrapping(grid, Vectors.filled(grid.size(), ((Number) given).doubleValue()), "wind", "");
        if (field.statistics().getCount() < grid.size()) {
            throw new AnalabException(
                    "The wind " + Text.quote(field.getName()) + " has no value at some grid points.",
                    "Give a wind that covers the grid.");
        }
        return field;
    }

    /** Where the air at a grid point was this long ago. */
    private static Location upwind(Grid grid, int point, double u, double v, double time) {
        Position here = grid.position(point);
        int level = point / grid.cells();
        double x = here.x() - u * time;
        double y = here.y() - v * time;
        if (grid.isGeographic()) {
            double[] moved = Sphere.up(here.x(), here.y());
            Vectors.addTo(moved, -u * time / Sphere.RADIUS, Sphere.east(here.x()));
            Vectors.addTo(moved, -v * time / Sphere.RADIUS, Sphere.north(here.x(), here.y()));
            x = here.x() + Math.IEEEremainder(Math.toDegrees(Math.atan2(moved[1], moved[0])) - here.x(), 360);
            y = Math.toDegrees(Math.atan2(moved[2], Math.hypot(moved[0], moved[1])));
        }
        if (grid.kind() == Grid.Kind.PROJECTED) {
            int row = point % grid.cells() / grid.nx();
            return grid.locate(new Position(x, y, here.level())).orElse(new Location(point % grid.nx(), row, level));
        }
        return new Location(index(grid.xAxis(), x), index(grid.yAxis(), y), level);
    }

    private static double index(Axis axis, double coordinate) {
        return axis.indexOf(axis.wraps() ? coordinate : Math.max(axis.first(), Math.min(axis.last(), coordinate)));
    }

    /** Lagrange's weights on the four points around an index; beside an edge, a straight line between two. */
    private static void cubic(Axis axis, double index, Interpolation.Weights weights) {
        int below = (int) index;
        double t = index - below;
        double[] shares = axis.wraps() || (below > 0 && below + 2 < axis.size())
                ? new double[] {
                    -t * (t - 1) * (t - 2) / 6,
                    (t + 1) * (t - 1) * (t - 2) / 2,
                    -(t + 1) * t * (t - 2) / 2,
                    (t + 1) * t * (t - 1) / 6
                }
                : new double[] {0, 1 - t, t, 0};
        for (int s = 0; s < shares.length; s++) {
            if (shares[s] != 0) {
                weights.add(Math.floorMod(below - 1 + s, axis.size()), shares[s]);
            }
        }
    }

    private record Linear(LinearOperator matrix) implements Dynamics {
        @Override
        public double[] step(double[] x, Instant time) {
            return matrix.apply(x);
        }

        @Override
        public Linearization linearize(double[] x, Instant time) {
            return new Linearization(matrix.apply(x), matrix);
        }

        @Override
        public boolean isLinear() {
            return true;
        }
    }

    @Override
    public String toString() {
        List<String> parts = wind.stream()
                .map(part -> part instanceof Field field ? field.getName() : Text.number(((Number) part).doubleValue()))
                .toList();
        return "advection(velocity: [" + Text.list(parts) + "], step: " + step + ")";
    }
}
