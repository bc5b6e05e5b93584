package org.analab.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Quantity;
import org.analab.core.Shared;
import org.analab.correlation.Correlation;
import org.analab.correlation.CorrelationOperator;
import org.analab.correlation.FastCorrelation;
import org.analab.correlation.choice.OperatorChoice;
import org.analab.correlation.vertical.CovariateModes;
import org.analab.grid.Grid;
import org.analab.grid.Lengths;
import org.analab.grid.Levels;
import org.analab.grid.Points;
import org.analab.grid.Position;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.LinearOperator;
import org.jspecify.annotations.Nullable;

/** A {@link Kernel}'s correlation on a grid: its lengths checked against the grid's units, and its idea of height. */
public final class KernelSpace implements Space {
    private final State state;
    /** The state's grid, with bare levels if the vertical length is itself a pressure. */
    private final Grid grid;
    /** In a column with no vertical length, the length runs up it. */
    private final boolean upwards;

    private final boolean followsTerrain;
    private final boolean isotropic;
    private final Correlation correlation;
    private final Map<String, Double> scales;
    private final Lazy<CorrelationOperator> operator;

    public KernelSpace(Kernel kernel, State state) {
        this.state = state;
        Quantity vertical = kernel.verticalLength();
        boolean column = state.grid().kind() == Grid.Kind.COLUMN;
        upwards = column && vertical == null;
        Quantity rise = upwards ? kernel.length() : vertical;
        boolean inPressure = rise != null
                && rise.kind() == Quantity.Kind.PRESSURE
                && state.grid().levels().kind() == Quantity.Kind.PRESSURE;
        grid = inPressure ? withBareLevels(state.grid()) : state.grid();
        double height = rise == null
                ? Double.POSITIVE_INFINITY
                : inPressure ? rise.value() : riseOn(grid, rise, upwards ? "length" : "verticalLength");
        followsTerrain = vertical != null && grid.levels().isEmpty();
        isotropic = kernel.isIsotropic();
        scales = kernel.across();
        if (!isotropic && grid.ny() < 2) {
            throw new AnalabException("Two lengths need a grid with two directions.", "Give one length.");
        }
        double along = column ? 1 : Lengths.on(grid, kernel.length(), "length");
        double across = column ? 1 : Lengths.on(grid, kernel.crossLength(), "length");
        correlation = upwards
                ? Correlation.along(kernel.shape(), height)
                : Correlation.on(grid, kernel.shape(), along, across, kernel.angle(), height);
        operator = Shared.lazy(List.of(KernelSpace.class, kernel, state.grid()), this::chooseOperator);
    }

    private static double riseOn(Grid grid, Quantity rise, String option) {
        boolean bare = grid.levels().isEmpty()
                ? grid.isBare() && rise.kind() == Quantity.Kind.BARE
                : grid.levels().kind() == Quantity.Kind.BARE;
        return Lengths.of(bare ? Quantity.Kind.BARE : Quantity.Kind.LENGTH, rise, option);
    }

    private static Grid withBareLevels(Grid grid) {
        return grid.withLevels(new Levels(grid.levels().values().stream()
                .map(level -> Quantity.bare(level.value()))
                .toList()));
    }

    public Correlation correlation() {
        return correlation;
    }

    @Override
    public Optional<Correlation> falloff() {
        return Optional.of(correlation);
    }

    /** Whether it needs the heights of the terrain and of stations. */
    boolean followsTerrain() {
        return followsTerrain;
    }

    /** The names of those across which it falls. */
    Set<String> covariates() {
        return scales.keySet();
    }

    /** Whether it depends on the distance and the levels alone. */
    boolean isStationary() {
        return !followsTerrain && scales.isEmpty();
    }

    /** C among any of its points. */
    CorrelationOperator among(OperatorChoice choice, Points points) {
        FastCorrelation plain = choice.atPoints(correlation, points, new int[points.size()]);
        return scales.isEmpty() ? plain : CovariateModes.of(points.covariates()).times(plain);
    }

    /** The correlations of the targets with the sources, for a product or two. */
    LinearOperator between(Points targets, Points sources) {
        LinearOperator plain = OperatorChoice.USUAL.between(correlation, targets, sources);
        return scales.isEmpty() ? plain : CovariateModes.between(plain, targets.covariates(), sources.covariates());
    }

    boolean isIsotropic() {
        return isotropic;
    }

    @Override
    public int size() {
        return grid.size();
    }

    @Override
    public CorrelationOperator onGrid() {
        return operator.get();
    }

    private CorrelationOperator chooseOperator() {
        if (upwards) {
            return among(OperatorChoice.USUAL, points(IntStream.range(0, size()).toArray()));
        }
        double[] terrain = followsTerrain
                ? Arrays.stream(state.requireTerrain("verticalLength"))
                        .map(KernelSpace::knownOrZero)
                        .toArray()
                : null;
        FastCorrelation plain = OperatorChoice.USUAL.onGrid(correlation, grid, terrain);
        return scales.isEmpty()
                ? plain
                : CovariateModes.of(covariates(IntStream.range(0, size()).toArray(), null))
                        .times(plain);
    }

    /** Over their scales, at the points of {@link #points(int[], Sites)}. */
    private double[][] covariates(int[] indices, @Nullable Sites sites) {
        boolean onGrid = Arrays.stream(indices).anyMatch(index -> index >= 0);
        return scales.entrySet().stream()
                .map(each -> {
                    double[] cells = onGrid ? state.covariates().on(state.grid(), each.getKey()) : new double[0];
                    double[] own = sites == null ? new double[0] : sites.covariate(each.getKey());
                    return Arrays.stream(indices)
                            .mapToDouble(index -> knownOrZero(index < 0 ? own[-1 - index] : cells[index % cells.length])
                                    / each.getValue())
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** Points with an unknown height or covariate are masked in the result, so any value will do. */
    private static double knownOrZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    @Override
    public Points points(int[] indices) {
        return points(indices, null);
    }

    /** The sites themselves. */
    public Points points(Sites sites) {
        return points(IntStream.range(0, sites.size()).map(site -> -1 - site).toArray(), sites);
    }

    /** Grid points and sites mixed: a negative index −1 − s stands for site s. */
    Points points(int[] indices, @Nullable Sites sites) {
        double[] x = new double[indices.length];
        double[] y = new double[indices.length];
        double[] heights = new double[indices.length];
        for (int p = 0; p < indices.length; p++) {
            int index = indices[p];
            Position position = index < 0 && sites != null ? sites.position(-1 - index) : grid.position(index);
            x[p] = position.x();
            y[p] = position.y();
            if (followsTerrain) {
                heights[p] = index < 0 && sites != null
                        ? sites.height()[-1 - index]
                        : knownOrZero(state.requireTerrain("verticalLength")[index]);
            } else if (!grid.levels().isEmpty()) {
                heights[p] = grid.levels().heightOf(position.level());
            }
        }
        Points points = upwards ? Points.along(heights) : grid.embed(x, y, heights);
        return scales.isEmpty() ? points : points.with(covariates(indices, sites));
    }

    @Override
    public double between(Points a, int i, Points b, int j) {
        double plain = correlation.between(a, i, b, j);
        return scales.isEmpty() ? plain : plain * CovariateModes.factor(a.covariates(), i, b.covariates(), j);
    }

    @Override
    public void between(Points a, int i, Points b, int from, int to, double[] values, double[] spare) {
        correlation.between(a, i, b, from, to, values, spare);
        if (!scales.isEmpty()) {
            CovariateModes.multiply(a.covariates(), i, b.covariates(), from, to, values, spare);
        }
    }
}
