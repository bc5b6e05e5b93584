package org.analab.covariance;

import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.grid.Grid;
import org.analab.linear.LinearOperator;
import org.jspecify.annotations.Nullable;

/**
 * Huang's filter G: B's own covariance between grid points, cut to |i|, |j| ≤ order/2 and, if asked, multiplied by
 * the Lanczos window. It takes no values outside the grid. Cutting makes it indefinite.
 *
 * @param orderX the filter's width along x in grid steps, or {@link #FULL}
 * @param length replaces the length of B's function, if given
 */
public record Filter(
        int orderX, int orderY, boolean window, @Nullable Quantity length) {
    /** The order that cuts nothing on any grid. */
    public static final int FULL = Integer.MAX_VALUE - 1;

    public Filter {
        if (orderX < 0 || orderY < 0 || orderX % 2 != 0 || orderY % 2 != 0) {
            throw new AnalabException(
                    "A filter's order cannot be " + (orderX < 0 || orderX % 2 != 0 ? orderX : orderY) + ".",
                    "Give an even number: the filter reaches half of it each way.");
        }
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
        if (orderX == FULL && orderY == FULL) {
            return source;
        }
        return source.with(component -> new Convolution(this, b.state().grid(), component.space()));
    }
}
