package org.analab.correlation.choice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.core.Lazy;
import org.analab.core.Parallel;
import org.analab.correlation.Accuracy;
import org.analab.correlation.Correlation;
import org.analab.correlation.FastCorrelation;
import org.analab.correlation.Shape;
import org.analab.correlation.direct.DenseCorrelation;
import org.analab.correlation.direct.GroupedCorrelation;
import org.analab.correlation.direct.MarkovCorrelation;
import org.analab.correlation.fft.SpectralCorrelation;
import org.analab.correlation.lattice.Cloud;
import org.analab.correlation.lattice.Interaction;
import org.analab.correlation.lattice.ScatteredCorrelation;
import org.analab.correlation.multipole.MultipoleCorrelation;
import org.analab.correlation.multipole.MultipoleSum;
import org.analab.correlation.multipole.SparseShortcut;
import org.analab.correlation.rings.RingCorrelation;
import org.analab.correlation.separable.SeparableCorrelation;
import org.analab.correlation.vertical.HeightModes;
import org.analab.correlation.vertical.LevelCorrelation;
import org.analab.correlation.vertical.TerrainCorrelation;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.linear.LinearOperator;
import org.analab.linear.Rows;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a correlation is applied.
 *
 * @param small the most points that are treated exactly, to rounding
 * @param accuracy of the methods for scattered points
 */
public record OperatorChoice(int small, Accuracy accuracy) {
    public static final OperatorChoice USUAL = new OperatorChoice(4096, new Accuracy(1e-8, 1));
    /** For the many products of quality control and tuning, which need each entry only to about 1e-5. */
    public static final OperatorChoice ROUGH = new OperatorChoice(1024, new Accuracy(1e-5, 1));

    private static final double EXACT = 1e-13;
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_HEIGHT_MODES = 100;
    /** Of a product on a regular grid, in nanoseconds on one core for each point. */
    private static final double SEPARABLE_COST = 6;

    private static final double FOURIER_COST = 25;
    /** Below this, multipoles would not repay their setting up. */
    private static final double COSTLY = 100;
    /** For each number of a table of spectra. */
    private static final double TABLE_COST = 2;

    /** C between the points of a grid, levels included. The terrain gives a surface grid's heights, with no NaN. */
    public FastCorrelation onGrid(Correlation correlation, Grid grid, double @Nullable [] terrain) {
        Correlation flat = correlation.withoutHeight();
        Function<int[], Points> points = cells -> grid.points(cells, terrain);
        Optional<FastCorrelation> regular = regular(flat, grid);
        if (grid.levels().isEmpty() && terrain != null) {
            HeightModes modes = new HeightModes(correlation, TOLERANCE, terrain);
            if (!modes.isFlat()) {
                return regular.isPresent() && grid.cells() > small && modes.count() <= MOST_HEIGHT_MODES
                        ? withShortcut(
                                correlation,
                                new TerrainCorrelation(regular.get(), modes, terrain),
                                modes.count() * cost(regular.get()),
                                points)
                        : scattered(correlation, grid.cells(), points, small);
            }
        }
        if (regular.isPresent() && grid.levels().isEmpty() && grid.cells() > small) {
            return withShortcut(flat, regular.get(), cost(regular.get()), points);
        }
        FastCorrelation horizontal = regular.orElseGet(() -> scattered(flat, grid.cells(), points, small));
        return grid.levels().isEmpty() ? horizontal : new LevelCorrelation(correlation, grid.levels(), horizontal);
    }

    /** Of a product, in nanoseconds on one core for each point. */
    private static double cost(FastCorrelation regular) {
        if (regular instanceof RingCorrelation rings) {
            return FOURIER_COST + TABLE_COST * rings.tableSize() / rings.rows();
        }
        return regular instanceof SeparableCorrelation ? SEPARABLE_COST : FOURIER_COST;
    }

    private FastCorrelation withShortcut(
            Correlation correlation, FastCorrelation regular, double cost, Function<int[], Points> points) {
        return cost > COSTLY && MultipoleSum.fits(correlation)
                ? new SparseShortcut(
                        regular, cost, new MultipoleCorrelation(correlation, regular.rows(), points, accuracy, regular))
                : regular;
    }

    /** A method for one level that uses the grid's regularity, if there is one. */
    private Optional<FastCorrelation> regular(Correlation correlation, Grid grid) {
        double tolerance = grid.cells() <= small ? EXACT : TOLERANCE;
        boolean tiny = grid.cells() <= small / 4;
        FastCorrelation general = scattered(correlation, grid.cells(), cells -> grid.points(cells, null), small);
        if (grid.isSpherical()) {
            boolean rings = grid.kind() == Grid.Kind.LAT_LON
                    && grid.nx() > 1
                    && grid.xAxis().isEven();
            return tiny || !rings || !correlation.isIsotropic()
                    ? Optional.empty()
                    : Optional.of(new RingCorrelation(correlation, grid, tolerance, general))
                            .filter(RingCorrelation::fitsInMemory)
                            .map(FastCorrelation.class::cast);
        }
        double[] xs = grid.points(IntStream.range(0, grid.nx()).toArray(), null).x();
        double[] ys = grid.points(
                        IntStream.range(0, grid.ny()).map(j -> j * grid.nx()).toArray(), null)
                .y();
        if (SeparableCorrelation.fits(correlation) || grid.cells() == 1) {
            return Optional.of(new SeparableCorrelation(correlation, xs, ys, tolerance));
        }
        return tiny || !grid.xAxis().isEven() || !grid.yAxis().isEven()
                ? Optional.empty()
                : Optional.of(new SpectralCorrelation(correlation, grid, step(xs), step(ys), tolerance, general));
    }

    private static double step(double[] places) {
        return places.length == 1 ? 1 : (places[places.length - 1] - places[0]) / (places.length - 1);
    }

    private FastCorrelation scattered(Correlation correlation, int size, Function<int[], Points> points, int dense) {
        if (size <= dense) {
            return DenseCorrelation.of(
                    correlation, points.apply(IntStream.range(0, size).toArray()));
        }
        FastCorrelation lattices = new ScatteredCorrelation(correlation, size, points, accuracy);
        return takesMultipoles(correlation)
                ? new MultipoleCorrelation(correlation, size, points, accuracy, lattices)
                : lattices;
    }

    /** At full accuracy a Gaussian needs one lattice, and the joints of Gaspari and Cohn's function defeat polynomials. */
    private boolean takesMultipoles(Correlation correlation) {
        boolean mixture = correlation.shape() == Shape.SOAR || correlation.shape() == Shape.EXPONENTIAL;
        return MultipoleSum.fits(correlation) && (mixture || accuracy.tolerance() > USUAL.accuracy.tolerance());
    }

    /** C between scattered points; zero between points of different groups, which are numbered from 0. */
    public FastCorrelation atPoints(Correlation correlation, Points points, int[] groups) {
        if (correlation.shape() == Shape.EXPONENTIAL && isOnLine(correlation, points)) {
            return new MarkovCorrelation(Vectors.scaled(1 / correlation.length(), points.x()), groups);
        }
        List<int[]> members = GroupedCorrelation.members(groups);
        if (members.size() <= 1) {
            return scattered(correlation, points.size(), points::select, small);
        }
        double entries = members.stream()
                .mapToDouble(group -> (double) group.length * group.length)
                .sum();
        int dense = entries <= (double) small * small ? small : small / 32;
        return new GroupedCorrelation(
                members, group -> scattered(correlation, group.length, points.select(group)::select, dense));
    }

    private static boolean isOnLine(Correlation correlation, Points points) {
        return correlation.isIsotropic()
                && !correlation.wraps()
                && !correlation.dependsOnHeight()
                && Arrays.stream(points.y()).allMatch(y -> y == points.y()[0])
                && Arrays.stream(points.z()).allMatch(z -> z == points.z()[0]);
    }

    /** The correlations of the targets (rows) with the sources (columns), for a product or two. */
    public LinearOperator between(Correlation correlation, Points targets, Points sources) {
        if ((double) targets.size() * sources.size() <= (double) small * small) {
            return LinearOperator.of(
                    targets.size(),
                    sources.size(),
                    x -> sum(correlation, targets, sources, x),
                    y -> sum(correlation, sources, targets, y));
        }
        if (takesMultipoles(correlation)) {
            Lazy<MultipoleSum> forward =
                    new Lazy<>(() -> MultipoleSum.between(correlation, targets, sources, accuracy));
            Lazy<MultipoleSum> back = new Lazy<>(() -> MultipoleSum.between(correlation, sources, targets, accuracy));
            return LinearOperator.of(
                    targets.size(),
                    sources.size(),
                    x -> forward.get().apply(x),
                    y -> back.get().apply(y));
        }
        Lazy<List<Cloud>> clouds =
                new Lazy<>(() -> Parallel.map(List.of(targets, sources), points -> new Cloud(correlation, points)));
        Function<Integer, Lazy<Interaction>> towards = side -> new Lazy<>(() -> new Interaction(
                correlation, clouds.get().get(side), clouds.get().get(1 - side), accuracy));
        Lazy<Interaction> forward = towards.apply(0);
        Lazy<Interaction> back = towards.apply(1);
        return LinearOperator.of(
                targets.size(),
                sources.size(),
                x -> forward.get().apply(x),
                y -> back.get().apply(y));
    }

    private static double[] sum(Correlation correlation, Points targets, Points sources, double[] x) {
        int[] used = IntStream.range(0, x.length).filter(j -> x[j] != 0).toArray();
        double[] y = new double[targets.size()];
        Parallel.blocks(y.length, Rows.perBlock(20.0 * used.length), (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int j : used) {
                    y[i] += correlation.between(targets, i, sources, j) * x[j];
                }
            }
        });
        return y;
    }
}
