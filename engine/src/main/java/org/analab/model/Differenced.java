package org.analab.model;

import java.time.Instant;
import java.util.function.BiFunction;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.grid.State;
import org.analab.linear.DenseMatrix;
import org.analab.linear.Vectors;

/** A step that comes with no derivative. Centred differences give M column by column, at two steps for each. */
public final class Differenced implements Dynamics {
    /** Of a value's size: the cube root of the rounding error, where it and the curvature matter equally. */
    private static final double NUDGE = 6e-6;

    private final State state;
    private final int mostValues;
    private final BiFunction<double[], Instant, double[]> step;

    /** It refuses to linearize a state of more than so many values. */
    public Differenced(State state, int mostValues, BiFunction<double[], Instant, double[]> step) {
        this.state = state;
        this.mostValues = mostValues;
        this.step = step;
    }

    static void requireFew(int values, int most) {
        if (values > most) {
            throw new AnalabException(
                    "The model lacks its tangent or its adjoint. They are found for up to " + Text.count(most, "value")
                            + ", and the state has " + Text.count(values, "value") + ".",
                    "Write the model as a closure with tangent: and adjoint:, or take a smaller grid, or cycle with cvt.");
        }
    }

    @Override
    public double[] step(double[] x, Instant time) {
        return step.apply(x, time);
    }

    @Override
    public Linearization linearize(double[] x, Instant time) {
        requireFew(x.length, mostValues);
        double[] next = step(x, time);
        int points = state.grid().size();
        double[] sizes = new double[state.names().size()];
        for (int i = 0; i < x.length; i++) {
            sizes[i / points] += Double.isNaN(x[i]) ? 0 : Math.max(Math.abs(x[i]), Math.abs(next[i])) / points;
        }
        double[][] columns = new double[x.length][];
        for (int i = 0; i < x.length; i++) {
            Monitor.checkCancelled();
            double nudge = NUDGE * (sizes[i / points] > 0 ? sizes[i / points] : 1);
            columns[i] = Double.isNaN(x[i]) ? new double[x.length] : column(x, next, i, nudge, time);
        }
        return new Linearization(next, new DenseMatrix(columns, x.length).transpose());
    }

    private double[] column(double[] x, double[] next, int index, double nudge, Instant time) {
        double[] above = x.clone();
        double[] below = x.clone();
        above[index] += nudge;
        below[index] -= nudge;
        double span = above[index] - below[index];
        double[] column = Vectors.sum(step(above, time), -1, step(below, time));
        for (int i = 0; i < column.length; i++) {
            column[i] = Double.isNaN(next[i]) ? 0 : column[i] / span;
            if (!Double.isFinite(column[i])) {
                throw new AnalabException(
                        "It gives no number for a state very near this one, so differences cannot find its tangent.",
                        "Make it smooth there, or give tangent: and adjoint:.");
            }
        }
        return column;
    }
}
