package org.analab.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.Probes;
import org.analab.linear.Cholesky;
import org.analab.linear.Indices;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;
import org.analab.observation.ErrorSource;
import org.analab.observation.InnovationCovariance;
import org.analab.observation.Observations;
import org.jspecify.annotations.Nullable;

/**
 * A linear analysis problem as operators. Its <i>augmented</i> unknown is the state's increment followed by the
 * variables of the observations' error terms, which leaves R diagonal.
 */
public final class Problem {
    private final Observations observations;
    private final BackgroundCovariance b;
    private final Supplier<Probes> probes;
    private final double[] departures;
    private final List<ErrorSource> sources;
    private final Lazy<SparseMatrix> h;
    private final Lazy<InnovationCovariance> onGrid;
    private final Lazy<InnovationCovariance> atStations;
    private final Lazy<Solver> solverOnGrid;
    private final Lazy<Solver> solverAtStations;

    private final Supplier<? extends LinearOperator> observing;
    private final Supplier<Cholesky> factor;
    private final Function<Problem, Gain> gain;

    public Problem(Observations observations, BackgroundCovariance b, Probes probes, double[] departures) {
        this(observations, b, probes, departures, List.of());
    }

    /** With the columns of a drift's X. */
    Problem(
            Observations observations,
            BackgroundCovariance b,
            Probes probes,
            double[] departures,
            List<double[]> drift) {
        this(observations, b, () -> probes, null, departures, drift, own -> new GlobalGain(own, own.solverOnGrid()));
    }

    /** With other departures, and whatever matrices have been made. */
    public Problem(Problem same, double[] departures) {
        this.departures = departures;
        observations = same.observations;
        b = same.b;
        probes = same.probes;
        sources = same.sources;
        h = same.h;
        onGrid = same.onGrid;
        atStations = same.atStations;
        solverOnGrid = same.solverOnGrid;
        solverAtStations = same.solverAtStations;
        observing = same.observing;
        factor = same.factor;
        gain = same.gain;
    }

    /** With an H that holds a model. It is known only by its products, so nothing that needs its entries works. */
    static Problem overTime(
            Observations observations,
            BackgroundCovariance b,
            LinearOperator longH,
            double[] departures,
            Function<Problem, Gain> gain) {
        Supplier<Probes> none = () -> {
            throw notOfOneTime();
        };
        return new Problem(observations, b, none, longH, departures, List.of(), gain);
    }

    static AnalabException notOfOneTime() {
        return new AnalabException(
                "This needs the covariances of observations at one time, and var4d has those of a whole window.",
                "Look at a.cost, a.observations and explain at a place, or score a twin experiment with verify.");
    }

    private Problem(
            Observations observations,
            BackgroundCovariance b,
            Supplier<Probes> probes,
            @Nullable LinearOperator longH,
            double[] departures,
            List<double[]> drift,
            Function<Problem, Gain> gain) {
        this.gain = gain;
        this.observations = observations;
        this.b = b;
        this.probes = probes;
        this.departures = departures;
        List<ErrorSource> terms = ErrorSource.of(observations);
        Lazy<SparseMatrix> interpolation = new Lazy<>(() -> probes.get().onGrid());
        sources = terms;
        h = interpolation;
        onGrid = new Lazy<>(() -> new InnovationCovariance(observations, b.seenBy(interpolation.get()), terms, drift));
        atStations = new Lazy<>(() -> new InnovationCovariance(observations, b.seenAt(probes.get()), terms, drift));
        solverOnGrid = new Lazy<>(() -> new Solver(onGrid()));
        solverAtStations = new Lazy<>(() -> new Solver(atStations()));
        observing = longH == null ? interpolation : () -> longH;
        factor = longH == null ? () -> onGrid().factor() : new Lazy<>(this::factorByProducts);
    }

    private Cholesky factorByProducts() {
        double[][] s = ExplicitMatrices.rows(augmentedH().around(augmented(b)), "covariances of the observations");
        for (int i = 0; i < s.length; i++) {
            s[i][i] += Math.pow(observations.sigmas()[i], 2);
        }
        try {
            return Cholesky.of(s);
        } catch (Cholesky.Singular e) {
            throw new AnalabException(
                    "The errors grow too much within the window to be computed in double precision.",
                    "Take a shorter window. If the model is your own, test it with checkAdjoint().",
                    e);
        }
    }

    /** The same observations and departures with another B on the same state. */
    public Problem under(BackgroundCovariance other) {
        return new Problem(observations, other, probes.get(), departures);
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

    /** H as an operator, which is all there is of it over a window of time. */
    public LinearOperator observing() {
        return observing.get();
    }

    /** The factor of S, with B on the grid. It is kept. */
    public Cholesky factor() {
        return factor.get();
    }

    /** The observations whose row of H is zero, though they differ from the background. */
    public int[] withoutGradient() {
        return spansTime()
                ? new int[0]
                : Indices.where(
                        departures.length,
                        i -> h().start(i) == h().start(i + 1)
                                && Math.abs(departures[i]) > observations.sigmas()[i]);
    }

    /** Whether H holds a forecast model. */
    boolean spansTime() {
        return !(observing() instanceof SparseMatrix);
    }

    /** That of the BLUE. */
    public Gain gain() {
        return gain.apply(this);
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
        return LinearOperator.beside(withSources(observing(), ErrorSource::loadings));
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
