package org.analab.correlation.rings;

import org.analab.core.Lazy;
import org.analab.core.Memory;
import org.analab.correlation.ControlVectors;
import org.analab.correlation.Correlation;
import org.analab.correlation.CorrelationOperator;
import org.analab.correlation.FastCorrelation;
import org.analab.correlation.RowSelection;
import org.analab.correlation.fft.Padding;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Sphere;
import org.analab.linear.LinearOperator;

/**
 * An isotropic correlation on a latitude-longitude grid. Between two rows it depends on the difference in longitude
 * alone, so a Fourier transform along the rows leaves one banded matrix for each wavenumber.
 */
public final class RingCorrelation implements FastCorrelation {
    /** A table should leave this much room, as a multiple of its own size, for the analysis and other variables. */
    private static final int ROOM = 3;

    private final Correlation correlation;
    private final Grid grid;
    private final double tolerance;
    /** The steps in longitude within which it matters; infinite if it reaches over a pole or round the back. */
    private final double reach;

    private final int length;
    private final Lazy<RingTable> table;
    private final Lazy<LinearOperator> root;

    /** The other method gives the root where the rows cannot be continued to circles. */
    public RingCorrelation(Correlation correlation, Grid grid, double tolerance, CorrelationOperator other) {
        this.correlation = correlation;
        this.grid = grid;
        this.tolerance = tolerance;
        Axis lon = grid.xAxis();
        double poleward = Math.max(-grid.yAxis().first(), grid.yAxis().last());
        double sine = correlation.range(tolerance) / (2 * Sphere.RADIUS * Math.cos(Math.toRadians(poleward)));
        double degrees = sine > 0 && sine < 1 ? 2 * Math.toDegrees(Math.asin(sine)) : 360;
        reach = degrees + lon.last() - lon.first() < 360 ? degrees / lon.step() : Double.POSITIVE_INFINITY;
        length = Padding.forProduct(lon, reach);
        table = new Lazy<>(() -> new RingTable(spectra(length)));
        root = new Lazy<>(() -> newRoot(other));
    }

    private RingSpectra spectra(int circle) {
        return new RingSpectra(correlation, grid, circle, tolerance);
    }

    public boolean fitsInMemory() {
        return Memory.fits(ROOM * (double) grid.ny() * grid.ny() * length / 4)
                || Memory.fits(ROOM * spectra(length).memory());
    }

    /** About how many numbers each product reads from the table. */
    public double tableSize() {
        return spectra(length).memory();
    }

    @Override
    public int rows() {
        return grid.cells();
    }

    @Override
    public double[] apply(double[] x) {
        return table.get().convolve(RowSelection.all(grid.nx(), grid.ny()), x);
    }

    @Override
    public LinearOperator among(int[] points) {
        RowSelection chosen = RowSelection.of(points, grid.nx(), grid.ny());
        return LinearOperator.symmetric(points.length, x -> table.get().convolve(chosen, x));
    }

    @Override
    public LinearOperator root() {
        return root.get();
    }

    private LinearOperator newRoot(CorrelationOperator other) {
        double steps = 360 / grid.xAxis().step();
        boolean whole = reach == Double.POSITIVE_INFINITY;
        int circle = whole ? (int) Math.rint(steps) : Padding.forRoot(grid.xAxis(), reach);
        boolean closes = !whole || Math.abs(circle - steps) <= 1e-11 * steps;
        if (!closes || circle > Padding.MOST_FOR_ROOT * grid.nx() || !ControlVectors.fit((double) circle * grid.ny())) {
            return other.root();
        }
        RingSpectra spectra = spectra(circle);
        if (!ControlVectors.fit(spectra.memory())) {
            return other.root();
        }
        RowSelection all = RowSelection.all(grid.nx(), grid.ny());
        return new RingRoot(circle == length ? table.get() : new RingTable(spectra), all, circle, tolerance);
    }

    @Override
    public String method() {
        return "FFT along rows";
    }
}
