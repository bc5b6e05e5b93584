package org.analab.scheme.successive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.correlation.Correlation;
import org.analab.correlation.Shape;
import org.analab.correlation.choice.OperatorChoice;
import org.analab.grid.Grid;
import org.analab.grid.Lengths;
import org.analab.grid.Points;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/** Barnes's scheme: the weight is exp(−r²/L²) in the first pass, and exp(−r²/γL²) in each later one. */
public final class Barnes extends SuccessiveCorrection {
    private final Quantity length;
    private final int passes;
    private final double gamma;

    public Barnes(Quantity length, int passes, double gamma) {
        this.length = length;
        this.passes = passes;
        this.gamma = gamma;
    }

    @Override
    public String getName() {
        return "barnes";
    }

    @Override
    public List<String> options() {
        List<String> options = List.of("length: " + length, "passes: " + passes, "gamma: " + Text.number(gamma));
        return passes == 1 ? options.subList(0, 2) : options;
    }

    @Override
    List<Pass> passes(Grid grid, Points cells, Points stations) {
        double first = Lengths.on(grid, length, "length");
        List<Pass> all =
                new ArrayList<>(Collections.nCopies(passes, new Bell(grid, cells, stations, Math.sqrt(gamma) * first)));
        all.set(0, new Bell(grid, cells, stations, first));
        return all;
    }

    /** Weights are counted from the nearest station's, so that they do not all vanish far from the network. */
    private static final class Bell extends Pass {
        /** A weight of exp(−this) is lost in rounding. */
        private static final double FAINTEST = 34;

        private static final double MOST_PAIRS = 2e7;
        /** The fast sums have an absolute error, so a smaller sum of weights is taken term by term. */
        private static final double LEAST_TOTAL = 1e-2;

        private final Grid grid;
        private final double length;

        Bell(Grid grid, Points cells, Points stations, double length) {
            super(cells, stations);
            this.grid = grid;
            this.length = length;
        }

        @Override
        double squaredReach(double squaredNearest) {
            return (squaredNearest + FAINTEST * length * length) * (1 + 1e-12);
        }

        @Override
        double weight(double squaredDistance, double squaredNearest) {
            return Math.exp((squaredNearest - squaredDistance) / (length * length));
        }

        @Override
        double[] means(double[] residuals) {
            if ((double) cells.size() * stations.size() <= MOST_PAIRS || cells.periodX() + cells.periodY() > 0) {
                return super.means(residuals);
            }
            LinearOperator sums = OperatorChoice.USUAL.between(
                    Correlation.on(grid, Shape.GAUSSIAN, length, length, 0, Double.POSITIVE_INFINITY), cells, stations);
            double[] weighted = sums.apply(residuals);
            double[] totals = sums.apply(Vectors.filled(residuals.length, 1));
            return inEachCell(
                    cell -> totals[cell] > LEAST_TOTAL ? weighted[cell] / totals[cell] : mean(cell, residuals));
        }
    }
}
