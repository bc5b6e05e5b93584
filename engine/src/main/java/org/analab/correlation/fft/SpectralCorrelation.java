package org.analab.correlation.fft;

import org.analab.core.Lazy;
import org.analab.core.Memory;
import org.analab.correlation.ControlVectors;
import org.analab.correlation.Correlation;
import org.analab.correlation.CorrelationOperator;
import org.analab.correlation.FastCorrelation;
import org.analab.correlation.RowSelection;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.linear.LinearOperator;

/** Any correlation on an even plane or line, as a convolution on a torus padded so that nothing comes round. */
public final class SpectralCorrelation implements FastCorrelation {
    private final Correlation correlation;
    private final Axis x;
    private final Axis y;
    private final double dx;
    private final double dy;
    private final double tolerance;
    private final double range;
    private final Lazy<Torus> torus = new Lazy<>(this::forProducts);
    private final Lazy<LinearOperator> root;

    /** The steps are distances. The other method gives the root where padding cannot. */
    public SpectralCorrelation(
            Correlation correlation, Grid grid, double dx, double dy, double tolerance, CorrelationOperator other) {
        this.correlation = correlation;
        this.dx = dx;
        this.dy = dy;
        this.tolerance = tolerance;
        x = grid.xAxis();
        y = grid.yAxis();
        range = correlation.range(tolerance);
        root = new Lazy<>(() -> newRoot(other));
    }

    private Torus forProducts() {
        int width = Padding.forProduct(x, range / dx);
        int height = Padding.forProduct(y, range / dy);
        Memory.require(Torus.memory(width, height), "This correlation", "Use a gaussian, or a coarser grid.");
        return torus(width, height, false);
    }

    private Torus torus(int width, int height, boolean half) {
        // Further than the range, since a cut leaves ripples at every wavenumber.
        double cut = correlation.range(tolerance / 10_000);
        Torus.Kernel kernel = (i, j) -> {
            double squared = i * dx * i * dx + j * dy * j * dy;
            return squared > cut * cut ? 0 : correlation.horizontal(i * dx, j * dy, 0);
        };
        return new Torus(width, height, kernel, tolerance, half);
    }

    @Override
    public int rows() {
        return x.size() * y.size();
    }

    @Override
    public double[] apply(double[] values) {
        RowSelection all = RowSelection.all(x.size(), y.size());
        return torus.get().convolve(all, values, all);
    }

    @Override
    public LinearOperator among(int[] points) {
        RowSelection chosen = RowSelection.of(points, x.size(), y.size());
        return LinearOperator.symmetric(points.length, values -> torus.get().convolve(chosen, values, chosen));
    }

    @Override
    public LinearOperator root() {
        return root.get();
    }

    private LinearOperator newRoot(CorrelationOperator other) {
        int width = Padding.forRoot(x, range / dx);
        int height = Padding.forRoot(y, range / dy);
        double columns = (double) width * height;
        if (columns > Padding.MOST_FOR_ROOT * rows() || !ControlVectors.fit(2 * columns)) {
            return other.root();
        }
        Torus half = torus(width, height, true);
        RowSelection state = RowSelection.all(x.size(), y.size());
        RowSelection padded = RowSelection.all(width, height);
        return LinearOperator.of(
                rows(),
                padded.size(),
                control -> half.convolve(padded, control, state),
                values -> half.convolve(state, values, padded));
    }

    @Override
    public String method() {
        return "FFT";
    }
}
