package org.analab.analysis.preconditioner;

import java.util.Arrays;
import org.analab.core.AnalabException;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Lengths;
import org.analab.observation.Observations;

/** The observations on the grid laid flat, measured from its first point at the scale that it has at its centre. */
record Sheet(Grid grid, Side x, Side y) {
    /**
     * One direction.
     *
     * @param scale the length of one unit of the axis
     * @param positions of the observations
     */
    record Side(Axis axis, double scale, double[] positions) {
        static Side of(Grid grid, int direction, double[] indices) {
            Axis axis = direction == 0 ? grid.xAxis() : grid.yAxis();
            if (axis.size() == 1) {
                return new Side(axis, 1, new double[indices.length]);
            }
            double middle = (axis.size() - 1) / 2.0;
            double scale = Lengths.spacing(grid, direction) / (axis.at(middle + 1) - axis.at(middle));
            return new Side(
                    axis,
                    scale,
                    Arrays.stream(indices)
                            .map(i -> scale * (axis.at(i) - axis.first()))
                            .toArray());
        }

        /** The length after which it comes round again, or 0. */
        double period() {
            return scale * axis.period();
        }

        double extent() {
            return axis.wraps() ? period() : scale * (axis.last() - axis.first());
        }
    }

    static Sheet of(Observations observations, Preconditioner user) {
        Grid grid = observations.state().grid();
        if (grid.kind() == Grid.Kind.COLUMN) {
            throw new AnalabException(
                    user + " groups observations by horizontal position, and a column has none.",
                    "Leave preconditioner: out.");
        }
        return new Sheet(
                grid,
                Side.of(grid, 0, observations.sites().i()),
                Side.of(grid, 1, observations.sites().j()));
    }

    int size() {
        return x.positions.length;
    }
}
