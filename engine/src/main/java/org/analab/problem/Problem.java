package org.analab.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.analab.core.Lazy;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.Probes;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;
import org.analab.observation.ErrorSource;
import org.analab.observation.InnovationCovariance;
import org.analab.observation.Observations;

/**
 * A linear analysis problem as operators. Its <i>augmented</i> unknown is the state's increment followed by the
 * variables of the observations' error terms, which leaves R diagonal.
 */
public final class Problem {
    private final Observations observations;
    private final BackgroundCovariance b;
    private final Probes probes;
    private final double[] departures;
    private final List<ErrorSource> sources;
    private final Lazy<SparseMatrix> h;
    private final Lazy<InnovationCovariance> onGrid;
    private final Lazy<InnovationCovariance> atStations;
    private final Lazy<Solver> solverOnGrid = new Lazy<>(() -> new Solver(onGrid(), this::atStations));
    private final Lazy<Solver> solverAtStations = new Lazy<>(() -> new Solver(atStations(), this::atStations));

    public Problem(Observations observations, BackgroundCovariance b, Probes probes, double[] departures) {
        this.observations = observations;
        this.b = b;
        this.probes = probes;
        this.departures = departures;
        List<ErrorSource> terms = ErrorSource.of(observations);
        Lazy<SparseMatrix> interpolation = new Lazy<>(probes::onGrid);
        sources = terms;
        h = interpolation;
        onGrid = new Lazy<>(() -> new InnovationCovariance(observations, b.seenBy(interpolation.get()), terms));
        atStations = new Lazy<>(() -> new InnovationCovariance(observations, b.seenAt(probes), terms));
    }

    /** The same observations and departures with another B on the same state. */
    public Problem under(BackgroundCovariance other) {
        return new Problem(observations, other, probes, departures);
    }

    public Observations observations() {
        return observations;
    }

    public BackgroundCovariance b() {
        return b;
    }

    /** H, on the state alone. */
    public SparseMatrix h() {
        return h.get();
    }

    /** d = y − h(xb). Nobody changes it. */
    public double[] departures() {
        return departures;
    }

    public List<ErrorSource> sources() {
        return sources;
    }

    /** S with B on the grid and bilinear H: that of {@code blue} and the variational schemes. */
    public InnovationCovariance onGrid() {
        return onGrid.get();
    }

    /** S with the covariances taken at the stations: that of {@code oi} and quality control. */
    public InnovationCovariance atStations() {
        return atStations.get();
    }

    public Solver solverOnGrid() {
        return solverOnGrid.get();
    }

    public Solver solverAtStations() {
        return solverAtStations.get();
    }

    /** [H E]. */
    public LinearOperator augmentedH() {
        return LinearOperator.beside(withSources(h(), ErrorSource::loadings));
    }

    /** The covariance of the augmented unknown, with this in B's place. */
    public LinearOperator augmented(LinearOperator background) {
        return LinearOperator.blockDiagonal(withSources(background, ErrorSource::correlation));
    }

    /** A square root of the augmented unknown's covariance, given one of B. */
    public LinearOperator augmentedRoot(LinearOperator root) {
        return LinearOperator.blockDiagonal(withSources(root, ErrorSource::root));
    }

    private List<LinearOperator> withSources(LinearOperator first, Function<ErrorSource, LinearOperator> part) {
        List<LinearOperator> parts = new ArrayList<>(List.of(first));
        sources.forEach(source -> parts.add(part.apply(source)));
        return parts;
    }

    /** C Eᵀ w: the error terms' variables that go with the dual solution w. */
    public double[] errorVariables(double[] w) {
        return Vectors.join(sources.stream()
                .map(source -> source.correlation().apply(source.loadings().adjoint(w)))
                .toList());
    }

    /** E e: what the error terms' variables add to each observation. */
    public double[] sharedErrors(double[] variables) {
        return sources.isEmpty()
                ? new double[departures.length]
                : LinearOperator.beside(
                                sources.stream().map(ErrorSource::loadings).toList())
                        .apply(variables);
    }

    /** The diagonal of R⁻¹. */
    public double[] precisions() {
        return Arrays.stream(observations.sigmas())
                .map(sigma -> 1 / (sigma * sigma))
                .toArray();
    }

    /** Whether some observation has no error of its own, so that R has no inverse. */
    public boolean hasExactObservation() {
        return Arrays.stream(observations.sigmas()).anyMatch(sigma -> sigma == 0);
    }
}
