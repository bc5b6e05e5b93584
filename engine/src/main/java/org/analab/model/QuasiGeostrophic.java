package org.analab.model;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Phillips's two-layer quasi-geostrophic model on a periodic square, pseudo-spectral. Its state is the height z of each
 * layer, in metres, apart from its mean and the slope that drives the mean wind. {@link TwoLayerFlow} has the equations.
 */
public final class QuasiGeostrophic extends ChaoticModel {
    private static final double DAY = 86_400;

    private final int size;
    private final LayerTransform transform;
    private final RungeKutta waves;

    /** With no step given, it takes one that is stable. */
    public QuasiGeostrophic(int size, @Nullable Quantity step) {
        super(step != null ? step : Quantity.seconds(3600.0 * 32 / Math.max(32, size)), square(size), "z", "m");
        this.size = size;
        transform = new LayerTransform(size);
        waves = new RungeKutta(new TwoLayerFlow(transform, length(size)), step().value());
    }

    private static double length(int size) {
        return size == 32 ? 8e6 : 12.8e6;
    }

    private static Grid square(int size) {
        if (Integer.bitCount(size) != 1 || size < 32 || size > 512) {
            throw new AnalabException("quasiGeostrophic has no size " + size + ".", "Give 32, 64, 128, 256 or 512.");
        }
        Axis side = Axis.regular(0, length(size) / size, size).periodic(length(size));
        return Grid.plane(side, side, false)
                .withLevels(new Levels(List.of(Quantity.hectopascals(250), Quantity.hectopascals(750))));
    }

    @Override
    Dynamics dynamics() {
        int points = 2 * size * size;
        int side = 2 * transform.cut() + 1;
        LinearOperator toGrid = LinearOperator.of(
                points,
                2 * side * side,
                z -> transform.toGrid(withoutMeans(z.clone())),
                x -> withoutMeans(transform.toWaves(x)));
        return new Dynamics() {
            @Override
            public double[] step(double[] x, Instant time) {
                return toGrid.apply(waves.step(toGrid.adjoint(x), time));
            }

            @Override
            public Linearization linearize(double[] x, Instant time) {
                Linearization inWaves = waves.linearize(toGrid.adjoint(x), time);
                return new Linearization(
                        toGrid.apply(inWaves.value()),
                        toGrid.times(inWaves.derivative()).times(toGrid.transpose()));
            }
        };
    }

    /** A layer's mean height drives no flow, and nothing would correct it: an inflated ensemble's would grow for ever. */
    private static double[] withoutMeans(double[] spectrum) {
        spectrum[spectrum.length / 4] = 0;
        spectrum[spectrum.length / 2 + spectrum.length / 4] = 0;
        return spectrum;
    }

    /** Random waves of the unstable lengths, as strong as they become, so that the spin-up can be short. */
    @Override
    double[] seed() {
        double wavenumber = length(size) / 4e6;
        WaveOperator band = new WaveOperator(transform.cut(), (k, l) -> {
            double off = StrictMath.hypot(k, l) / wavenumber - 1;
            double weight = k == 0 && l == 0 ? 0 : StrictMath.exp(-8 * off * off);
            return new double[] {weight, 0, weight / 2, 0, 0, 0, 0, 0};
        });
        double[] noise = Vectors.normal(2 * size * size, new Random(1));
        double[] heights = transform.toGrid(band.apply(transform.toWaves(noise)));
        return Vectors.scaled(120 * Math.sqrt(heights.length) / Vectors.norm(heights), heights);
    }

    @Override
    double spinUpTime() {
        return 20 * DAY;
    }

    @Override
    public String toString() {
        return "quasiGeostrophic(size: " + size + ", step: " + step() + ")";
    }
}
