package org.analab.analysis;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.analab.analysis.background.BackgroundSource;
import org.analab.analysis.background.FieldGuess;
import org.analab.analysis.summary.CheckedProblem;
import org.analab.analysis.summary.ObservationCounts;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.CovarianceModel;
import org.analab.grid.surface.Mask;
import org.analab.model.Clock;
import org.analab.model.Integrator;
import org.analab.model.ModelRun;
import org.analab.observation.Finding;
import org.analab.observation.Guess;
import org.analab.observation.ObservationOperator;
import org.analab.observation.ObservationSet;
import org.analab.observation.Observations;
import org.analab.observation.Scope;
import org.analab.observation.ScreenedSet;
import org.analab.observation.TimeWindow;
import org.analab.problem.FullProblem;
import org.analab.problem.Problem;
import org.analab.problem.WindowProblem;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.Solution;
import org.analab.scheme.sequential.SequentialMethod;
import org.analab.scheme.variational.Var4d;
import org.analab.transform.Distribution;
import org.jspecify.annotations.Nullable;

/** An experiment made ready for any scheme: its state, its B, the accepted observations and the background. */
public final class Setup implements CheckedProblem {
    private final Screening screening;
    private final Observations observations;
    private final List<Finding> findings;
    private final Lazy<List<Guess>> guesses;
    private final Lazy<ObservationOperator> operator;
    private final Lazy<Problem> problem;
    private final @Nullable DriftFit drift;
    /** A forecast that stands in for the declared backgrounds. */
    private final @Nullable List<Guess> forecast;
    /** Only for 4D-Var. */
    private final WindowProblem.@Nullable Window span;

    private final Lazy<Optional<WindowProblem>> window = new Lazy<>(this::overTime);

    private Setup(
            Screening screening,
            Observations observations,
            List<Finding> findings,
            @Nullable List<Guess> forecast,
            WindowProblem.@Nullable Window span) {
        this(screening, observations, findings, forecast, span, null);
    }

    private Setup(
            Screening screening,
            Observations observations,
            List<Finding> findings,
            @Nullable List<Guess> forecast,
            WindowProblem.@Nullable Window span,
            @Nullable DriftFit drift) {
        this.drift = drift;
        this.problem = new Lazy<>(() -> drift != null ? drift.problem() : problemAbout(null));
        this.screening = screening;
        this.observations = observations;
        this.findings = findings;
        this.forecast = forecast;
        this.span = span;
        Lazy<List<Guess>> made = new Lazy<>(
                () -> drift != null ? drift.guesses() : forecast != null ? forecast : screening.guesses(observations));
        this.guesses = made;
        this.operator = new Lazy<>(() -> new ObservationOperator(observations, made.get(), screening.b()));
    }

    private Setup with(Observations some, List<Finding> found) {
        return new Setup(screening, some, found, forecast, span);
    }

    /** After quality control. It is an error if no observation is left. */
    public static Setup of(Experiment experiment) {
        experiment.edits().requireKnown(experiment.observationSets());
        return ofAny(experiment, true).counted();
    }

    /** As {@link #of(Experiment)}, but over the scheme's window of time if it has one. */
    public static Setup of(Experiment experiment, Scheme scheme) {
        if (scheme.method() instanceof SequentialMethod filter && filter.needsModel()) {
            throw filter.needsCycle();
        }
        if (!(scheme.method() instanceof Var4d var4d)) {
            return of(experiment.readyFor(scheme));
        }
        Clock clock = new Clock(experiment.requireModel("var4d").step());
        experiment.requireKnownModel("var4d");
        experiment.edits().requireKnown(experiment.observationSets());
        SortedSet<Instant> observed = experiment.observedTimes("var4d");
        TimeWindow times = var4d.window(observed);
        if (observed.stream().noneMatch(times::contains)) {
            throw new AnalabException(
                    "No observation falls in the window from " + clock.spell(times.from()) + " to "
                            + clock.spell(times.to()) + ".",
                    "They run from " + clock.spell(observed.first()) + " to " + clock.spell(observed.last()) + ".");
        }
        return over(experiment.during(times).withTime(times.from()), times, true)
                .counted();
    }

    private Setup counted() {
        ObservationCounts census = new ObservationCounts(this);
        if (observations.size() == 0) {
            throw new AnalabException("No observation can be used: " + census.all() + ".", census.advice());
        }
        census.warnings().forEach(Monitor.current()::warn);
        return this;
    }

    /** After quality control, though no observation may be left: for one time of many. */
    public static Setup ofAny(Experiment experiment) {
        return ofAny(experiment, true);
    }

    public static Setup ofAny(Experiment experiment, boolean checksUnits) {
        return unchecked(experiment).checked(checksUnits);
    }

    private Setup checked(boolean checksUnits) {
        if (checksUnits) {
            new UnitCheck(screening, this).run();
        }
        Setup setup = this;
        for (var declared : experiment().qualityControl().entrySet()) {
            List<ObservationSet> scope =
                    Scope.of(declared.getKey(), experiment().observationSets());
            for (Check check : declared.getValue()) {
                setup = setup.observations.size() == 0 ? setup : setup.after(check, scope);
            }
        }
        return setup;
    }

    /** Before quality control, and with no look at the values. */
    public static Setup unchecked(Experiment experiment) {
        Screening screening = new Screening(experiment);
        return new Setup(screening, Observations.of(screening.b().state(), screening.sets()), List.of(), null, null);
    }

    /** With the background at the start of these times, which hold all its observations. The result is at its own time. */
    public static Setup uncheckedOver(Experiment experiment, TimeWindow times) {
        Setup all = unchecked(experiment);
        all.requirePlain("A run of the model");
        Integrator model = new Integrator(experiment.requireModel("A window"), all.state());
        int steps = model.clock().reaching(times.from(), times.to());
        int shown = experiment.time().filter(times.to()::equals).isPresent() ? steps : 0;
        WindowProblem.Window span = new WindowProblem.Window(model, all.modelError(), times.from(), steps, shown);
        return new Setup(all.screening, all.observations, List.of(), null, span);
    }

    /** The same after quality control, which holds each step's observations against the background's forecast. */
    public static Setup over(Experiment experiment, TimeWindow times, boolean checksUnits) {
        Setup all = uncheckedOver(experiment, times);
        if (!checksUnits && !all.hasQualityControl()) {
            return all;
        }
        double[] at = Objects.requireNonNull(all.span).stepsOf(all.observations);
        Map<Integer, List<Integer>> byStep = IntStream.range(0, at.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> (int) Math.rint(at[i]), TreeMap::new, Collectors.toList()));
        ModelRun run = all.window().orElseThrow().run(null);
        List<Finding> found = new ArrayList<>();
        IntStream.Builder kept = IntStream.builder();
        boolean first = checksUnits;
        for (Map.Entry<Integer, List<Integer>> step : byStep.entrySet()) {
            Observations own = all.observations.select(
                    step.getValue().stream().mapToInt(i -> i).toArray());
            Setup checked = new Setup(all.screening, own, List.of(), all.asGuesses(run.state(step.getKey())), null)
                    .checked(first);
            first = false;
            found.addAll(checked.findings);
            Observations left = checked.observations;
            IntStream.range(0, left.size())
                    .forEach(i -> kept.add(all.observations.find(left.setNumbers()[i], left.rows()[i])));
        }
        return all.with(all.observations.select(kept.build().sorted().toArray()), List.copyOf(found));
    }

    private List<Guess> asGuesses(double[] x) {
        return Objects.requireNonNull(span).model().fields(x, span.from()).stream()
                .<Guess>map(field -> new FieldGuess(field, "the forecast"))
                .toList();
    }

    private Optional<WindowProblem> overTime() {
        return Optional.ofNullable(span)
                .map(steps -> new WindowProblem(
                        this,
                        steps,
                        Integrator.vector(guesses().stream().map(Guess::field).toList()),
                        this::asGuesses));
    }

    @Override
    public Optional<WindowProblem> window() {
        return window.get();
    }

    @Override
    public Optional<double[][]> members() {
        return screening.members().anomalies();
    }

    /** A background error of this name, with the background's members in its ensemble terms. */
    public CovarianceModel withMembers(String name, CovarianceModel errors) {
        return screening.members().givenTo(name, errors);
    }

    /** What a scheme solves: its window, or else itself. */
    public FullProblem full() {
        return span == null ? this : window().orElseThrow();
    }

    /** Q; null if the model is perfect. */
    public @Nullable BackgroundCovariance modelError() {
        ErrorAssignment errors = new ErrorAssignment(experiment().modelErrors(), state().names(), true);
        return errors.errors().isEmpty()
                ? null
                : new BackgroundCovariance(
                        state(), errors.declared(state().grid().size()));
    }

    private Setup after(Check check, List<ObservationSet> scope) {
        List<Finding> more = new ArrayList<>(findings);
        BitSet rejected = new BitSet();
        for (Check.Verdict verdict :
                check.examine(this, i -> scope.contains(observations.setOf(i).set()))) {
            int i = verdict.observation();
            rejected.set(i, !verdict.status().isUsed());
            more.add(new Finding(
                    observations.setNumbers()[i],
                    observations.rows()[i],
                    verdict.status(),
                    check.name(),
                    verdict.reason()));
        }
        int[] kept = IntStream.range(0, observations.size())
                .filter(i -> !rejected.get(i))
                .toArray();
        return with(observations.select(kept), List.copyOf(more));
    }

    /** With only these of its observations. A background that is computed from them is computed again. */
    public Setup keeping(int[] chosen) {
        return with(observations.select(chosen), findings);
    }

    /**
     * With any drift fitted by the S of {@code oi}, or by that of the grid. Until then it is a plain least-squares fit,
     * which serves the likelihood and held-out residuals as well: they do not depend on its coefficients.
     */
    public Setup fitted(boolean atStations) {
        return !hasDrift()
                ? this
                : new Setup(
                        screening,
                        observations,
                        findings,
                        forecast,
                        span,
                        new DriftFit(drift == null ? this : fresh(), atStations));
    }

    /** Empty until it is {@link #fitted}. */
    public Optional<DriftFit> drift() {
        return Optional.ofNullable(drift);
    }

    public boolean hasDrift() {
        return forecast == null && screening.hasBackground(BackgroundSource::isDrift);
    }

    /** Whether a background that is no drift changes with the observations, which held-out residuals do not allow for. */
    public boolean hasPlainFit() {
        return forecast == null && screening.hasBackground(each -> each.isDerived() && !each.isDrift());
    }

    @Override
    public Distribution distribution(int variable) {
        return screening.distribution(variable);
    }

    List<Mask> masks(int variable) {
        return experiment().masks(state().names().get(variable), state().names());
    }

    /** With other sigmas for its observations. */
    Setup withSigmas(double[] sigmas) {
        return with(observations.withSigmas(sigmas), findings);
    }

    /** Refuses what only the analysis of one time can do. */
    private void requirePlain(String user) {
        if (!experiment().transforms().isEmpty()) {
            throw new AnalabException(
                    user
                            + " works with the errors of the variable itself, and transform gives those of a function of it.",
                    "Remove it with transform none, and keep the range with bounds. Or use a scheme like oi or cvt.");
        }
        if (hasDrift()) {
            throw new AnalabException(
                    user + " cannot carry the uncertainty of a drift's coefficients.",
                    "Use trend(...), or start from an analysis with background a.");
        }
    }

    /** The same, without the matrices that have been made from it. */
    public Setup fresh() {
        return with(observations, findings);
    }

    /** The same accepted rows under an experiment that differs in its statistics alone. No check runs again. */
    public Setup under(Experiment changed) {
        Screening other = new Screening(changed);
        Observations same = Observations.of(other.b().state(), other.sets(), set -> {
            int number = IntStream.range(0, other.sets().size())
                    .filter(each -> other.sets().get(each).set() == set.set())
                    .findFirst()
                    .orElseThrow();
            return Arrays.stream(observations.inSet(number))
                    .map(i -> observations.rows()[i])
                    .filter(row -> set.statuses()[row].isUsed())
                    .toArray();
        });
        return new Setup(other, same, findings, forecast, span);
    }

    public Analysis analyze(Scheme scheme) {
        if (scheme.method().usesErrors()) {
            b().require(scheme.getName());
        }
        AnalysisMethod used = (observations.size() == 0
                                && span == null
                                && scheme.method().usesErrors()
                        ? Scheme.blue()
                        : scheme)
                .method();
        return solvedBy(
                new Scheme(used.chosenFor(full())), full -> used.solve(full).warningOfFlatOperators(full));
    }

    /** The result of a scheme that has its own way to the solution. */
    public Analysis solvedBy(Scheme scheme, Function<FullProblem, Solution> solve) {
        if (scheme.method() instanceof SequentialMethod) {
            requirePlain(scheme.getName());
            if (observations.areRobust()) {
                throw new AnalabException(
                        scheme.getName() + " takes each observation's error as Gaussian, and cannot use robust:.",
                        "Remove robust:, and declare qualityControl.");
            }
        }
        return Analysis.of(this, scheme, solve);
    }

    public Experiment experiment() {
        return screening.experiment();
    }

    @Override
    public BackgroundCovariance b() {
        return screening.b();
    }

    @Override
    public Observations observations() {
        return observations;
    }

    @Override
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public List<Guess> guesses() {
        return guesses.get();
    }

    @Override
    public boolean hasQualityControl() {
        return !experiment().qualityControl().isEmpty();
    }

    @Override
    public List<String> checkNotes() {
        return experiment().qualityControl().values().stream()
                .flatMap(List::stream)
                .map(check -> check.approximation(observations.size() + rejected()))
                .toList();
    }

    private int rejected() {
        return (int) findings.stream().filter(each -> !each.status().isUsed()).count();
    }

    /** Whether the background changes with the observations that are accepted. */
    public boolean hasDerivedBackground() {
        return forecast == null && screening.hasBackground(BackgroundSource::isDerived);
    }

    @Override
    public boolean needsHeights(ScreenedSet set) {
        return screening.needsHeights(set.set());
    }

    @Override
    public ObservationOperator operator() {
        return operator.get();
    }

    @Override
    public Problem problem() {
        return span == null ? problem.get() : full().problem();
    }

    @Override
    public String toString() {
        return Text.count(observations.size(), "observation") + " of " + Text.list(state().names());
    }
}
