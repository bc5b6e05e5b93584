package org.analab.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.analysis.summary.ObservationTable;
import org.analab.analysis.summary.Summary;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.grid.State;
import org.analab.linear.DenseMatrix;
import org.analab.model.ModelRun;
import org.analab.model.Parameter;
import org.analab.model.Trajectory;
import org.analab.problem.Conditioning;
import org.analab.problem.ExplicitMatrices;
import org.analab.problem.FullProblem;
import org.analab.scheme.MinimizationRun;
import org.analab.scheme.Solution;
import org.analab.scheme.ensemble.EnsembleGain;
import org.analab.scheme.sequential.SequentialMethod;
import org.analab.scheme.variational.InnerLoop;
import org.analab.scheme.variational.Iterates;
import org.analab.scheme.variational.IterativeScheme;
import org.jspecify.annotations.Nullable;

/** The result of a scheme on an experiment. It never changes. {@code a['u']} is its view of one variable. */
public final class Analysis {
    private static final int ALL = -1;

    private final AnalysisDetails details;
    private final int chosen;

    private Analysis(AnalysisDetails details, int chosen) {
        this.details = details;
        this.chosen = chosen;
    }

    static Analysis of(Setup checked, Scheme scheme, Function<FullProblem, Solution> solve) {
        long start = System.nanoTime();
        // A background that cannot be made should fail before the solve, and not after it.
        checked.guesses().forEach(guess -> Objects.requireNonNull(guess.field()));
        RobustWeights.Solved solved = RobustWeights.solve(checked, scheme.method(), solve);
        Setup setup = solved.setup();
        Solution found = solved.solution();
        Solution solution =
                setup.window().map(window -> found.noting(window.toString())).orElse(found);
        MinimizationRun run = solution.run();
        if (run != null
                && run.shortfall() != null
                && !(scheme.method() instanceof IterativeScheme own && own.stoppedAsAsked(run))) {
            Monitor.current().warn(run.shortfall());
        }
        return new Analysis(new AnalysisDetails(setup, scheme, solution, (System.nanoTime() - start) / 1e9), ALL);
    }

    /** The names of the state's variables; of a view, its own. */
    public List<String> getVariables() {
        List<String> names = state().names();
        return chosen == ALL ? names : List.of(names.get(chosen));
    }

    /** The view of one variable. */
    public Analysis getAt(String variable) {
        return new Analysis(details, state().variable(variable));
    }

    private int variable(String wanted) {
        List<String> names = getVariables();
        if (names.size() > 1) {
            throw new AnalabException(
                    "The analysis has the variables " + Text.list(names) + ".",
                    "Choose one, like a[" + Text.quote(names.get(0)) + "]." + wanted + ".");
        }
        return Math.max(0, chosen);
    }

    public Field getField() {
        return details.fields.get(variable("field"));
    }

    public Field getBackground() {
        return details.backgrounds.get(variable("background"));
    }

    public Field getIncrement() {
        return details.increments.get(variable("increment"));
    }

    /** The standard deviation of the converged analysis's error, if B and R are right. Computed on first use. */
    public Field getError() {
        int variable = variable("error");
        return details.errors.get().get(variable);
    }

    /** Of an ensemble filter: the analyzed members, after any inflation. Their mean is the field. */
    public Ensemble getMembers() {
        return unmaskedMembers().masked(details::masked);
    }

    /** Of an ensemble filter: the members before the analysis. */
    public Ensemble getBackgroundMembers() {
        List<Field> means = IntStream.range(0, state().names().size())
                .mapToObj(v -> details.backgrounds.get(v).named(state().names().get(v)))
                .toList();
        return viewOf(Ensemble.around(means, ensemble("members").before()));
    }

    Ensemble unmaskedMembers() {
        ensemble("members");
        return viewOf(details.members());
    }

    private Ensemble viewOf(Ensemble all) {
        return chosen == ALL ? all : all.getAt(getVariables().get(0));
    }

    /** Of a filter: the error that it carries, which for an ensemble is the members' standard deviation. */
    public Field getSpread() {
        if (!(getScheme().method() instanceof SequentialMethod)) {
            throw noEnsemble("spread");
        }
        Field error = details.errors.get().get(variable("spread"));
        return error.named(getVariables().get(0) + "_spread");
    }

    private EnsembleGain ensemble(String wanted) {
        if (solution().gain() instanceof EnsembleGain gain) {
            return gain;
        }
        throw noEnsemble(wanted);
    }

    private AnalabException noEnsemble(String wanted) {
        return new AnalabException(
                getScheme().getName() + " analyzes one state, and has no " + wanted + ".",
                "Look at a.error, or use an ensemble filter like letkf.");
    }

    /** Of a filter in a cycle: its estimate of each unknown parameter of the model. */
    public Map<String, Double> getParameters() {
        return Parameter.values(details.parameters());
    }

    /** The standard deviation of each of those estimates. */
    public Map<String, Double> getParameterErrors() {
        Map<String, Double> errors = new LinkedHashMap<>();
        details.parameters().forEach((name, estimate) -> errors.put(name, estimate.sigma()));
        return errors;
    }

    /** The mean of what the truth may be. It differs from the field, the median, only with a transform or bounds. */
    public Field getMean() {
        return details.uncertain.get(variable("mean")).mean();
    }

    /** The value that the truth is below with this probability. */
    public Field quantile(double probability) {
        return details.uncertain.get(variable("quantile(0.9)")).quantile(probability);
    }

    /** The probability that the truth is {@code above:} one value, {@code below:} another, or both. */
    public Field probability(Map<String, ?> limits) {
        return details.uncertain.get(variable("probability(above: 10)")).probability(limits);
    }

    /** Of 4D-Var: the analysis at every step of the model through the window. */
    public Trajectory getTrajectory() {
        return trajectory(details.analysisRun).changed(details::clipped).changed(details::masked);
    }

    /** Of 4D-Var: the model's run from the background through the window. */
    public Trajectory getBackgroundTrajectory() {
        return trajectory(details.backgroundRun).changed(details::masked);
    }

    private Trajectory trajectory(@Nullable ModelRun run) {
        if (run == null) {
            throw new AnalabException(
                    getScheme().getName() + " analyzes one time, and has no trajectory.",
                    "Use var4d, or run the model on with forecast(a, steps: 10).");
        }
        return chosen == ALL
                ? run.trajectory(1)
                : run.trajectory(1).getAt(getVariables().get(0));
    }

    /** Every row of every set, with its flag and what the analysis made of it; of a view, its variable's rows. */
    public Table getObservations() {
        Table whole = details.observations();
        return chosen == ALL ? whole : whole.select(new ObservationTable(details.setup(), solution()).rowsOf(chosen));
    }

    public Cost getCost() {
        return new Cost(details.cost);
    }

    public History getHistory() {
        return new History(getScheme().toString(), run("has no history").steps());
    }

    /** 0 for a direct scheme. */
    public int getIterations() {
        MinimizationRun run = solution().run();
        return run == null ? 0 : run.iterations();
    }

    /** How often the operators were linearized. */
    public int getOuterLoops() {
        MinimizationRun run = solution().run();
        return run == null ? 1 : run.outerLoops();
    }

    public boolean isConverged() {
        MinimizationRun run = solution().run();
        return run == null || run.shortfall() == null;
    }

    /** The analysis after this many iterations. One that was not kept is computed again. */
    public Analysis iterate(int iteration) {
        MinimizationRun run = run("has no iterates");
        if (iteration == run.iterations() || (iteration > run.iterations() && run.shortfall() == null)) {
            return this;
        }
        Solution then = Iterates.at(
                (IterativeScheme) getScheme().method(), details.setup().full(), solution(), iteration);
        return new Analysis(new AnalysisDetails(details.setup(), details.scheme, then, details.seconds), chosen);
    }

    /** Of the Hessian as the minimizer sees it, preconditioner included; for a direct scheme, of R⁻¹S. By Lanczos. */
    public double getConditionNumber() {
        MinimizationRun run = solution().run();
        return run == null ? conditioning().number() : run.form().conditionNumber();
    }

    /** All the eigenvalues of the matrix that {@link #getConditionNumber} is of, ascending. */
    public List<Double> getSpectrum() {
        Conditioning conditioning = conditioning();
        double size = conditioning.hessian().rows();
        Memory.require(20 * size * size, "The whole spectrum", "Use a.conditionNumber, which gives its ends.");
        return Arrays.stream(conditioning.spectrum()).boxed().toList();
    }

    private Conditioning conditioning() {
        MinimizationRun run = solution().run();
        return run != null ? run.form().conditioning() : details.solver().conditioning();
    }

    /** The step above which {@code steepestDescent(step:)} diverges with this scheme. */
    public double getLargestStableStep() {
        return InnerLoop.largestStableStep(run("takes no steps").form());
    }

    /** Of a drift: each coefficient with its uncertainty. A predictor counts from its centre, its mean at the stations. */
    public Table getCoefficients() {
        int variable = variable("coefficients");
        List<Map<String, Object>> rows =
                details.setup().drift().map(fit -> fit.coefficients(variable)).orElse(List.of());
        if (rows.isEmpty()) {
            throw new AnalabException(
                    "The background is not a drift, so it has no coefficients.",
                    "Declare one, like background drift('elevation').");
        }
        return Table.of(rows).from("the coefficients");
    }

    public ErrorTerms getErrorTerms() {
        return details.errorTerms.get();
    }

    /** K, with a row for each grid point and a column for each observation that was used. */
    public DenseMatrix getGain() {
        return ExplicitMatrices.gain(solution().gain(), firstEntry(), entries());
    }

    /** The covariance of the analysis error between grid points. */
    public DenseMatrix getCovariance() {
        DenseMatrix plain =
                ExplicitMatrices.covariance(details.setup().b(), solution().gain(), firstEntry(), entries());
        List<double[]> modes =
                details.setup().drift().stream().flatMap(DriftFit::onGrid).toList();
        int first = firstEntry();
        return modes.isEmpty()
                ? plain
                : DenseMatrix.symmetric(
                                plain.rows(),
                                (i, j) -> plain.get(i, j)
                                        + modes.stream()
                                                .mapToDouble(mode -> mode[first + i] * mode[first + j])
                                                .sum())
                        .called(ExplicitMatrices.COVARIANCE);
    }

    private int firstEntry() {
        return state().offset(Math.max(0, chosen));
    }

    private int entries() {
        return getVariables().size() * state().grid().size();
    }

    /** The scheme that made it: for {@code analyze()}, the one chosen. */
    public Scheme getScheme() {
        return details.scheme;
    }

    public Experiment getExperiment() {
        return details.setup().experiment();
    }

    /** How long the scheme took, quality control aside. */
    public double getSeconds() {
        return details.seconds;
    }

    /** The analysis at a position such as {@code lat: 41, lon: -74}. */
    public double at(Map<String, ?> position) {
        return getField().at(position);
    }

    AnalysisDetails details() {
        return details;
    }

    private State state() {
        return details.setup().state();
    }

    private Solution solution() {
        return details.solution();
    }

    private MinimizationRun run(String lack) {
        MinimizationRun run = solution().run();
        if (run == null) {
            throw new AnalabException(
                    getScheme().getName() + " is a direct solve, and " + lack + ".",
                    "Use an iterative scheme, like analyze psas.");
        }
        return run;
    }

    /** The summary. */
    @Override
    public String toString() {
        return new Summary(details.solved(), getVariables(), getExperiment()::spell).toString();
    }
}
