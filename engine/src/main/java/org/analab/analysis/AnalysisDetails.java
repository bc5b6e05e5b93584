package org.analab.analysis;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.analab.analysis.summary.ObservationTable;
import org.analab.analysis.summary.SolvedProblem;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Recomputed;
import org.analab.core.Table;
import org.analab.covariance.BackgroundCovariance;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.grid.Interpolation;
import org.analab.grid.Location;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.model.ModelRun;
import org.analab.model.Parameter;
import org.analab.observation.Observations;
import org.analab.problem.Gain;
import org.analab.problem.Problem;
import org.analab.problem.Solver;
import org.analab.problem.WindowProblem;
import org.analab.scheme.CostTerms;
import org.analab.scheme.Solution;
import org.analab.scheme.ensemble.EnsembleGain;
import org.analab.scheme.sequential.SequentialMethod;
import org.analab.transform.Distribution;
import org.analab.transform.UncertainField;
import org.jspecify.annotations.Nullable;

/**
 * What lies behind an {@link Analysis}: a solution turned into masked, named fields and tables. The views of one
 * analysis share it, and the packages that explain and score a result read it. Nobody changes the arrays.
 */
public final class AnalysisDetails {
    /** The matrices of fewer observations weigh too little to be worth making twice. */
    private static final int FEWEST_RELEASED = 50;

    private volatile Supplier<Setup> setup;
    private volatile Supplier<Solution> solution;
    private volatile Supplier<Table> observations = new Lazy<>(this::tabulate);

    final Scheme scheme;
    final CostTerms cost;
    final double seconds;
    final List<Field> backgrounds = new ArrayList<>();
    final List<Field> increments = new ArrayList<>();
    final List<Field> fields = new ArrayList<>();
    private final List<Field> unmasked = new ArrayList<>();
    private final List<Field> unclipped = new ArrayList<>();
    private final Map<String, ResultMask> masks = new HashMap<>();
    private final Lazy<double[]> variances = new Lazy<>(this::computeVariances);
    final List<UncertainField> uncertain = new ArrayList<>();
    final Lazy<List<Field>> errors =
            new Lazy<>(() -> uncertain.stream().map(UncertainField::error).toList());
    /** O−A of the accepted observations. */
    final Lazy<double[]> residuals = new Lazy<>(() -> Vectors.sum(
            setup().observations().values(),
            -1,
            setup().full().values(solution().increment())));

    private final Lazy<double[]> departures = new Lazy<>(() -> setup().problem().departures());
    final Lazy<ErrorTerms> errorTerms = new Lazy<>(() -> new ErrorTerms(solution()));
    /** Only of 4D-Var. */
    final @Nullable ModelRun backgroundRun;

    final @Nullable ModelRun analysisRun;

    AnalysisDetails(Setup setup, Scheme scheme, Solution solution, double seconds) {
        this.setup = () -> setup;
        this.scheme = scheme;
        this.solution = () -> solution;
        this.cost = solution.cost();
        this.seconds = seconds;
        if (!Double.isFinite(Vectors.dot(solution.increment(), solution.increment()))) {
            throw new AnalabException(
                    "The analysis overflowed: a value or a sigma is too large or too small for double precision.",
                    "Check the observations for unmarked missing values, and the sigmas.");
        }
        Optional<Instant> time = setup.experiment().time().or(() -> timeOfObservations(setup));
        backgroundRun = setup.window().map(window -> window.run(null)).orElse(null);
        analysisRun =
                setup.window().map(window -> window.run(solution.increment())).orElse(null);
        int step = setup.window().map(WindowProblem::shownStep).orElse(0);
        double[] increment = step == 0 || analysisRun == null || backgroundRun == null
                ? solution.increment()
                : Vectors.sum(analysisRun.state(step), -1, backgroundRun.state(step));
        for (int variable = 0; variable < setup.state().names().size(); variable++) {
            Field given = setup.guesses().get(variable).field();
            if (backgroundRun != null) {
                int points = given.getGrid().size();
                given = given.holding(Vectors.slice(backgroundRun.state(step), variable * points, points));
            }
            addFields(variable, given.withTime(time.or(given::validTime).orElse(null)), increment);
        }
        if (!setup.operator().isLinear()) {
            // An operator may read a script's variables, which can change before the result is looked at.
            setup.operator().values(null);
            residuals.get();
            keepTable();
        }
    }

    /**
     * Lets go of the matrices, as a result in a long series must. The fields, the cost and the observations' table stay.
     * Anything else solves the problem again by the scheme that was asked for, which gives the same numbers.
     */
    public void release(Scheme asked) {
        Setup bare = setup().fresh();
        // An operator may read a script's variables, which can change before it would run again.
        if (bare.observations().size() < FEWEST_RELEASED
                || bare.hasDrift()
                || !setup().operator().isLinear()) {
            return;
        }
        residuals.get();
        departures.get();
        keepTable();
        setup = new Recomputed<>(bare::fresh);
        solution = new Recomputed<>(() ->
                Monitor.quietly(() -> of(unweighted(setup()).analyze(asked)).solution()));
    }

    /** With the sigmas from which robust weights start. */
    private static Setup unweighted(Setup solved) {
        Observations used = solved.observations();
        return !used.areRobust()
                ? solved
                : solved.withSigmas(IntStream.range(0, used.size())
                        .mapToDouble(used::declaredSigma)
                        .toArray());
    }

    private void keepTable() {
        Table table = observations().settled();
        observations = () -> table;
    }

    private Table tabulate() {
        Table whole = new ObservationTable(setup(), solution()).whole();
        return setup().experiment().clock().map(clock -> clock.timed(whole)).orElse(whole);
    }

    Table observations() {
        return observations.get();
    }

    Solution solution() {
        return solution.get();
    }

    SolvedProblem solved() {
        return new SolvedProblem(
                setup(),
                scheme.method(),
                solution(),
                fields,
                uncertain.stream().map(UncertainField::centres).toList(),
                increments,
                residuals.get());
    }

    private static Optional<Instant> timeOfObservations(Setup setup) {
        List<Instant> times = setup.observations().sets().stream()
                .flatMap(set -> set.set().firstTwoTimes().stream())
                .distinct()
                .limit(2)
                .toList();
        return times.size() == 1 ? Optional.of(times.get(0)) : Optional.empty();
    }

    private void addFields(int variable, Field background, double[] whole) {
        State state = setup().state();
        BackgroundCovariance b = setup().b();
        int offset = state.offset(variable);
        double[] increment = Vectors.slice(whole, offset, state.grid().size());
        double[] values = new double[increment.length];
        boolean hasMask = b.hasMask();
        for (int point = 0; point < values.length; point++) {
            if (Double.isNaN(background.getAt(point)) || (hasMask && b.isMasked(offset + point))) {
                increment[point] = Double.NaN;
            }
            values[point] = background.getAt(point) + increment[point];
        }
        String name = background.getName();
        ResultMask mask = new ResultMask(setup(), variable);
        masks.put(name, mask);
        Distribution distribution = setup().distribution(variable);
        Field centres = background.holding(values);
        Field first = distribution.restored(background);
        Field medians = distribution.isGaussian() ? centres : centres.map(distribution::median);
        if (!distribution.isGaussian()) {
            Arrays.setAll(increment, point -> medians.getAt(point) - first.getAt(point));
        }
        unclipped.add(centres);
        unmasked.add(medians);
        fields.add(masked(medians));
        uncertain.add(new UncertainField(
                distribution,
                distribution.isGaussian() ? fields.get(variable) : masked(centres),
                () -> Arrays.stream(
                                variances.get(),
                                offset,
                                offset + centres.getGrid().size())
                        .map(Math::sqrt)
                        .toArray(),
                solution().gain() instanceof EnsembleGain
                        ? () -> members().getAt(name).changed(this::masked)
                        : null));
        backgrounds.add(masked(first).named(name + "_background"));
        increments.add(
                masked(background.holding(increment)).named(name + "_increment").withRole(Field.Role.DIFFERENCE));
        mask.requireSomeLeft(fields.get(variable));
    }

    /** Of the whole state, after any transform. */
    private double[] computeVariances() {
        double[] all = solution().gain().variances().clone();
        setup().drift().stream()
                .flatMap(DriftFit::onGrid)
                .forEach(mode -> Vectors.addTo(all, 1, Vectors.product(mode, mode)));
        return all;
    }

    public static AnalysisDetails of(Analysis analysis) {
        return analysis.details();
    }

    public Setup setup() {
        return setup.get();
    }

    /** The analysis of each variable, with the points that {@code mask} hides: what a forecast starts from. */
    public List<Field> fields() {
        return List.copyOf(unmasked);
    }

    /** A field that is named after its variable, without the points that {@code mask} leaves out. */
    public Field masked(Field field) {
        return maskOf(field).hiding(field);
    }

    /** A field of a variable, with the analysis at the points that {@code mask} has taken from it. */
    public Field restored(Field field, String variable) {
        Field whole = unmasked.get(setup().state().variable(variable));
        return maskOf(whole).filling(field, whole);
    }

    private ResultMask maskOf(Field field) {
        return Objects.requireNonNull(masks.get(field.getName()));
    }

    /** Of an ensemble filter: its members within any bounds, with the points that {@code mask} hides. */
    public Ensemble members() {
        return Ensemble.around(unclipped, ((EnsembleGain) solution().gain()).after())
                .changed(this::clipped);
    }

    /** Of 4D-Var: the analysis at a step of its window, within any bounds, and with the points that {@code mask} hides. */
    public List<Field> fieldsAt(int step) {
        return Objects.requireNonNull(analysisRun)
                .trajectory(1)
                .changed(this::clipped)
                .fields(step);
    }

    Field clipped(Field field) {
        Distribution distribution = setup().distribution(setup().state().variable(field.getName()));
        return distribution.isGaussian() ? field : field.map(distribution::median);
    }

    /** The model's unknown parameters as a filter has estimated them. */
    public Map<String, Parameter> parameters() {
        return scheme.method() instanceof SequentialMethod ? solution().gain().parameters() : Map.of();
    }

    /** The linear problem that was solved: with outer loops, the last. */
    public Problem problem() {
        return solution().problem();
    }

    /** Solves with the S whose covariances the scheme used: on the grid, or for {@code oi} at the stations. */
    public Solver solver() {
        return solution().gain().solver();
    }

    /** Of the whole state, masked points included. */
    public double[] increment() {
        return solution().increment();
    }

    /** O−B of the accepted observations. */
    public double[] omb() {
        return departures.get();
    }

    /** O−A of the accepted observations. */
    public double[] oma() {
        return residuals.get();
    }

    /** The weight of each accepted observation's departure in a variable's converged increment at a place. */
    public double[] weightsAt(String variable, Location location) {
        State state = setup().state();
        int offset = state.offset(state.variable(variable));
        Gain gain = solution().gain();
        double[] weights = new double[omb().length];
        Interpolation.weights(
                state.grid(), location, (point, share) -> Vectors.addTo(weights, share, gain.weights(offset + point)));
        return weights;
    }
}
