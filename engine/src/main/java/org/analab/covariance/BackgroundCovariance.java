package org.analab.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Text;
import org.analab.grid.State;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** B on a state: a sum of terms K C Kᵀ, and so symmetric and positive semi-definite whatever is declared. */
public sealed class BackgroundCovariance implements LinearOperator permits WindowCovariance {
    /** A model declared for one variable. A geostrophic term names its own, and a matrix may span them all. */
    public record Declared(CovarianceModel model, int variable) {}

    private static final int SAMPLE = 101;

    private final State state;
    private final List<Declared> declared;
    private final List<Component> components = new ArrayList<>();
    private final Lazy<List<double[]>> covariatesOnGrid = new Lazy<>(this::findCovariates);

    public BackgroundCovariance(State state, List<Declared> declared) {
        this.state = state;
        this.declared = List.copyOf(declared);
        for (Declared each : declared) {
            each.model().terms().forEach(term -> add(term, each.variable()));
        }
    }

    private void add(CovarianceModel term, int variable) {
        if (term instanceof MatrixModel model) {
            int size = model.matrix().rows();
            if (size != state.grid().size() && size != state.size()) {
                throw new AnalabException(
                        "The matrix is " + size + " x " + size + ", and the grid has "
                                + Text.count(state.grid().size(), "point") + ".",
                        "Give one row and one column for each point.");
            }
            int offset = size == state.size() ? 0 : state.offset(variable);
            components.add(new Component(new MatrixSpace(model.matrix()), offset, state.size(), point -> 1, null));
        } else if (term instanceof EnsembleModel model) {
            Space space = new EnsembleSpace(model, state);
            int offset = space.size() == state.size() ? 0 : state.offset(variable);
            components.add(new Component(space, offset, state.size(), point -> model.scale(), null));
        } else if (term instanceof Uncorrelated model) {
            add(new Uncorrelated.Identity(state.grid().size()), model.sigma(), variable, null);
        } else if (term instanceof Geostrophic model) {
            Balance balance = new Balance(model, state);
            model.kernels().forEach(kernel -> add(kernel, state.variable(model.mass()), balance));
        } else {
            add((Kernel) term, variable, null);
        }
    }

    private void add(Kernel kernel, int variable, @Nullable Balance balance) {
        add(new KernelSpace(kernel, state), kernel.sigma(), variable, balance);
    }

    private void add(Space space, Sigma sigma, int variable, @Nullable Balance balance) {
        components.add(new Component(
                space,
                state.offset(variable),
                state.size(),
                sigma.on(state.grid(), state.units().get(variable)),
                balance));
    }

    public State state() {
        return state;
    }

    /** Only a scheme that weighs by distance can do without any B. This refuses for what cannot. */
    public void require(String user) {
        if (declared.isEmpty()) {
            throw new AnalabException(
                    user + " needs a backgroundError, and none is declared.",
                    "Declare one, like backgroundError soar(length: 100.km, sigma: 2).");
        }
    }

    public List<Declared> declared() {
        return declared;
    }

    @Override
    public int rows() {
        return state.size();
    }

    @Override
    public int columns() {
        return state.size();
    }

    @Override
    public double[] apply(double[] x) {
        return with(component -> component.space().onGrid()).apply(x);
    }

    @Override
    public double[] adjoint(double[] y) {
        return apply(y);
    }

    /** B with each correlation replaced. */
    LinearOperator with(Function<Component, LinearOperator> correlation) {
        return components.stream()
                .map(component -> component.around(correlation.apply(component)))
                .reduce(LinearOperator::plus)
                .orElseThrow();
    }

    /** A U with U Uᵀ = B. */
    public LinearOperator root() {
        return LinearOperator.beside(components.stream()
                .map(component -> component.times(component.space().onGrid().root()))
                .toList());
    }

    /** The errors of H x, with B on the grid. */
    public ObservedCovariance seenBy(SparseMatrix h) {
        return new ObservedCovariance(
                h.rows(),
                components.stream()
                        .map(each -> ObservedComponent.onGrid(each, h))
                        .toList());
    }

    /** The errors at the probes' own places, where a function of distance can give them. */
    public ObservedCovariance seenAt(Probes probes) {
        return new ObservedCovariance(
                probes.sites().size(),
                components.stream()
                        .map(each -> ObservedComponent.atSites(each, probes))
                        .toList());
    }

    /** The errors of these entries of the state. */
    public ObservedCovariance entries(int[] stateIndices) {
        return seenBy(selection(stateIndices));
    }

    private SparseMatrix selection(int[] stateIndices) {
        int count = stateIndices.length;
        int[] starts = IntStream.rangeClosed(0, count).toArray();
        return new SparseMatrix(state.size(), starts, stateIndices, Vectors.filled(count, 1));
    }

    /** The root mean square of a variable's standard deviation, from a sample of its points. */
    public double typicalSigma(int variable) {
        int[] sample = unmaskedSample(variable);
        int count = sample.length;
        if (count == 0) {
            return 0;
        }
        double sum = 0;
        for (Component component : components) {
            // A kernel's own variance is known without the terrain, which may not be declared.
            if (component.space() instanceof KernelSpace && component.owns(sample[0])) {
                sum += Arrays.stream(sample)
                        .mapToDouble(index -> Math.pow(component.scale(index - component.offset()), 2))
                        .sum();
            } else {
                ObservedCovariance seen =
                        new ObservedCovariance(count, List.of(ObservedComponent.onGrid(component, selection(sample))));
                sum += IntStream.range(0, count).mapToDouble(seen::variance).sum();
            }
        }
        return Math.sqrt(sum / count);
    }

    private int[] unmaskedSample(int variable) {
        int points = state.grid().size();
        int count = Math.min(points, SAMPLE);
        int offset = state.offset(variable);
        // The first point of each stretch that is not masked, from its middle on.
        return IntStream.range(0, count)
                .flatMap(s -> IntStream.range(
                                (int) ((s + 0.5) / count * points), (int) Math.min(points, (s + 1.5) / count * points))
                        .map(point -> offset + point)
                        .filter(index -> !isMasked(index))
                        .limit(1))
                .toArray();
    }

    private List<double[]> findCovariates() {
        return declared.stream()
                .flatMap(each -> each.model().kernels().stream())
                .flatMap(kernel -> kernel.across().keySet().stream())
                .distinct()
                .filter(state.covariates()::hasField)
                .map(name -> state.covariates().on(state.grid(), name))
                .toList();
    }

    /** The quantities beside distance by which it falls, in each cell: the terrain and covariates, as far as they are known. */
    public List<double[]> surfaces() {
        return Stream.concat(
                        Stream.ofNullable(followsTerrain() ? state.terrain() : null), covariatesOnGrid.get().stream())
                .toList();
    }

    /** Whether it needs the heights of the terrain and of stations. */
    public boolean followsTerrain() {
        return components.stream()
                .anyMatch(each -> each.space() instanceof KernelSpace space && space.followsTerrain());
    }

    /** Whether a matrix leaves it undefined between the grid's points. */
    public boolean hasMatrix() {
        return components.stream().anyMatch(each -> !(each.space() instanceof KernelSpace));
    }

    /** Whether it may be unknown somewhere: see {@link #isMasked}. */
    public boolean hasMask() {
        return (followsTerrain() && state.terrain() != null)
                || !covariatesOnGrid.get().isEmpty()
                || declared.stream()
                        .flatMap(each -> each.model().terms().stream())
                        .anyMatch(term -> term instanceof Uncorrelated own
                                ? own.sigma().isField()
                                : term.kernels().stream()
                                        .anyMatch(kernel -> kernel.sigma().isField()));
    }

    /** Whether an entry of the state lacks the sigma, the terrain height or a covariate that it needs. */
    public boolean isMasked(int stateIndex) {
        double[] terrain = state.terrain();
        boolean[] masked = {false};
        for (double[] covariate : covariatesOnGrid.get()) {
            masked[0] |= Double.isNaN(covariate[stateIndex % covariate.length]);
        }
        for (Component each : components) {
            boolean onTerrain = each.space() instanceof KernelSpace space && space.followsTerrain();
            // A balanced wind needs the points on either side of it.
            each.weights(
                    stateIndex,
                    1,
                    (point, weight) -> masked[0] |= Double.isNaN(each.sigma().applyAsDouble(point))
                            || (onTerrain && terrain != null && Double.isNaN(terrain[point])));
        }
        return masked[0];
    }
}
