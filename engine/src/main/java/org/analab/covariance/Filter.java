package org.analab.covariance;

import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.correlation.direct.RecursiveAxis;
import org.analab.grid.Grid;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Huang's filter G: B's own covariance between grid points, cut to |i|, |j| ≤ order/2 and, if asked, multiplied by
 * the Lanczos window. It takes no values outside the grid. Cutting makes it indefinite.
 *
 * @param orderX the filter's width along x in grid steps, or {@link #FULL}
 * @param length replaces the length of B's function, if given
 * @param passes of Lorenc's recursive filter, which then takes the place of Huang's; 0 for Huang's
 */
public record Filter(
        int orderX, int orderY, boolean window, @Nullable Quantity length, int passes) {
    /** The order that cuts nothing on any grid. */
    public static final int FULL = Integer.MAX_VALUE - 1;

    private static final int MOST_PASSES = 40;

    public Filter {
        if (orderX < 0 || orderY < 0 || orderX % 2 != 0 || orderY % 2 != 0) {
            throw new AnalabException(
                    "A filter's order cannot be " + (orderX < 0 || orderX % 2 != 0 ? orderX : orderY) + ".",
                    "Give an even number: the filter reaches half of it each way.");
        }
    }

    /** Huang's. */
    public Filter(int orderX, int orderY, boolean window, @Nullable Quantity length) {
        this(orderX, orderY, window, length, 0);
    }

    @Internal
    public static Filter recursive(int passes, @Nullable Quantity length) {
        if (passes > MOST_PASSES) {
            throw new AnalabException(
                    "passes: cannot be " + passes + ".",
                    "Give up to " + MOST_PASSES + ". For the Gaussian itself, leave filter: out.");
        }
        return new Filter(FULL, FULL, false, length, passes);
    }

    /** Its coefficients at so many steps along a line, for one of the functions that it is made from. */
    @Internal
    public double[] coefficients(Kernel kernel, Quantity step, int count) {
        if (passes == 0) {
            return IntStream.range(0, count)
                    .mapToDouble(i -> weight(i, 0) * kernel.at(step.multiply(i)))
                    .toArray();
        }
        double moment = kernel.shape().secondMoment() * Math.pow(kernel.length().div(step), 2);
        return Vectors.scaled(
                kernel.at(step.multiply(0)),
                new RecursiveAxis(count, false, passes, moment).apply(Vectors.unit(count, 0), null));
    }

    @Override
    public String toString() {
        return passes > 0 ? "recursive(passes: " + passes + ")" : "a filter of order " + orderX + " by " + orderY;
    }

    /** Whether nothing is cut or windowed on this grid, so that G is a covariance. */
    @Internal
    public boolean isWhole(Grid grid) {
        int neededX = grid.xAxis().wraps() ? grid.nx() / 2 : grid.nx() - 1;
        int neededY = grid.yAxis().wraps() ? grid.ny() / 2 : grid.ny() - 1;
        return !window && orderX / 2 >= neededX && orderY / 2 >= neededY;
    }

    /** The window's factor at i steps along x and j along y; zero beyond the cut. */
    public double weight(int i, int j) {
        return weight(i, orderX / 2, window) * weight(j, orderY / 2, window);
    }

    private static double weight(int steps, int reach, boolean window) {
        if (Math.abs(steps) > reach) {
            return 0;
        }
        double angle = Math.PI * steps / (reach + 1.0);
        return window && steps != 0 ? Math.sin(angle) / angle : 1;
    }

    /** The model whose covariance the filter is cut from. */
    @Internal
    public CovarianceModel model(CovarianceModel declared) {
        Quantity own = length;
        if (own == null) {
            return declared;
        }
        if (declared.kernels().size() != 1) {
            throw new AnalabException(
                    "vaf's length: replaces the length of one function, and the background error has "
                            + declared.kernels().size() + ".",
                    "Leave length: out, and declare the lengths in backgroundError.");
        }
        return declared.withKernels(kernel -> kernel.withLength(own));
    }

    /** The covariance that the filter is cut from. */
    @Internal
    public BackgroundCovariance source(BackgroundCovariance b) {
        List<BackgroundCovariance.Declared> models = b.declared().stream()
                .map(each -> new BackgroundCovariance.Declared(model(each.model()), each.variable()))
                .toList();
        return length == null ? b : new BackgroundCovariance(b.state(), models);
    }

    /** G on B's state. */
    @Internal
    public LinearOperator of(BackgroundCovariance b) {
        BackgroundCovariance source = source(b);
        if (passes > 0) {
            return source.with(
                    component -> new RecursiveFilter(passes, b.state().grid(), component.space()));
        }
        if (orderX == FULL && orderY == FULL) {
            return source;
        }
        return source.with(component -> new Convolution(this, b.state().grid(), component.space()));
    }
}
