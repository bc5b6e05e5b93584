package org.analab.cycling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.analab.analysis.Experiment;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.State;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.observation.Edits;
import org.analab.observation.ErrorSource;
import org.analab.observation.ErrorTerm;
import org.analab.observation.ObservationSet;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;
import org.analab.transform.Bounds;
import org.analab.transform.Transform;

/** A truth drawn from the declared B about the background, and observations of it drawn from the declared R. */
public final class Twin {
    private final State state;
    private final List<Field> truths = new ArrayList<>();
    private final List<Map<String, Object>> biases = new ArrayList<>();
    private final Map<String, Table> rows = new LinkedHashMap<>();
    private final Experiment experiment;
    private final double[] error;

    /** The truth depends on the seed, the grid, the background and B, and not on the observations' errors. */
    public Twin(Experiment declared, long seed) {
        this(declared, Setup.unchecked(withPlaceholders(declared)), seed);
    }

    /** Over a window of time, the draw holds the model's errors too. */
    Twin(Experiment declared, Setup setup, long seed) {
        Observations observations = setup.observations();
        if (observations.size() == 0) {
            throw new AnalabException(
                    "No row of the observations can be simulated.", "Give them positions on the grid.");
        }
        state = setup.state();
        SplittableRandom random = new SplittableRandom(seed);
        error = draw(setup.full().b().root(), random.split());
        for (int v = 0; v < state.names().size(); v++) {
            Field background = setup.guesses().get(v).field();
            double[] values = background.getValues();
            int offset = state.offset(v);
            Arrays.setAll(values, p -> setup.b().isMasked(offset + p) ? Double.NaN : values[p] + error[offset + p]);
            Field truth = setup.distribution(v).restored(background.holding(values));
            warnOfBounds(truth, setup.distribution(v).bounds());
            truths.add(truth);
        }
        double[] exact = setup.full().values(error);
        double[] noise = Vectors.product(observations.sigmas(), Vectors.normal(exact.length, random.split()));
        ErrorSource.of(observations).forEach(source -> Vectors.addTo(noise, 1, plant(source, random.split())));
        experiment = observe(declared, observations, exact, Vectors.sum(exact, 1, noise));
    }

    private static void warnOfBounds(Field truth, Bounds bounds) {
        if (truth.getMin() < bounds.low() || truth.getMax() > bounds.high()) {
            Monitor.current()
                    .warn("The truth of " + Text.quote(truth.getName()) + " passes its bounds, which clip only an"
                            + " analysis. A transform keeps it in range.");
        }
    }

    /** A set whose values are all missing or all alike only gives positions. No two of its rows count as repeats. */
    static Experiment withPlaceholders(Experiment declared) {
        Experiment filled = declared.withEdits(Edits.NONE);
        for (ObservationSet set : declared.observationSets()) {
            double[] values = set.table().numbers("value");
            // Rows with only an x give positions, though Lorenz's variable has the same name.
            boolean positions = set.variable().equals("x")
                    && set.table().has("x")
                    && Arrays.equals(values, set.table().numbers("x"));
            if (values.length > 0
                    && (positions || Arrays.stream(values).allMatch(value -> Double.compare(value, values[0]) == 0))) {
                Transform transform = declared.transforms()
                        .getOrDefault(
                                set.observed().orElse(set.variable()),
                                declared.transforms().getOrDefault("", new Transform.Identity()));
                double level =
                        positions || !Double.isFinite(transform.forward(values[0])) ? transform.inverse(0) : values[0];
                Arrays.setAll(values, row -> level + row * Math.ulp(Math.abs(level) + 1));
                filled = filled.withObservations(set.withValues(values));
            }
        }
        return filled;
    }

    /** The truth less the background, and then any errors of the model. */
    double[] error() {
        return error;
    }

    private static double[] draw(LinearOperator root, RandomGenerator random) {
        return root.apply(Vectors.normal(root.columns(), random));
    }

    private double[] plant(ErrorSource source, RandomGenerator random) {
        double[] variables = draw(source.root(), random);
        for (int group = 0; source.term() instanceof ErrorTerm.Bias && group < source.size(); group++) {
            Map<String, Object> row = source.rowOf(group);
            row.put("truth", source.sigma() * variables[group]);
            row.put("sigma", source.sigma());
            biases.add(row);
        }
        return source.loadings().apply(variables);
    }

    private Experiment observe(Experiment declared, Observations observations, double[] exact, double[] observed) {
        Experiment result = declared;
        for (int number = 0; number < observations.sets().size(); number++) {
            ScreenedSet screened = observations.sets().get(number);
            ObservationSet set =
                    declared.observationSets().get(number).withValues(inOwnRows(observations, number, observed));
            Column truth = Column.of(inOwnRows(observations, number, exact), set.units());
            Table drawn = set.table().with("truth", truth).select(screened.usable());
            rows.put(
                    set.name(),
                    declared.clock().map(clock -> clock.timed(drawn)).orElse(drawn));
            result = result.withObservations(set);
        }
        return result;
    }

    /** In the set's own units; missing in the rows that cannot be used. */
    private static double[] inOwnRows(Observations observations, int number, double[] values) {
        ScreenedSet set = observations.sets().get(number);
        double[] own = Vectors.filled(set.values().length, Double.NaN);
        for (int i : observations.inSet(number)) {
            own[observations.rows()[i]] =
                    (set.transform().inverse(values[i]) - set.conversion().apply(0))
                            / set.conversion().scale();
        }
        return own;
    }

    /** The experiment with the drawn observations in place of its own. */
    public Experiment getExperiment() {
        return experiment;
    }

    public Field getTruth() {
        if (truths.size() > 1) {
            throw new AnalabException(
                    "The truth has the variables " + Text.list(state.names()) + ".",
                    "Choose one, like twin[" + Text.quote(state.names().get(0)) + "].");
        }
        return truths.get(0);
    }

    /** The truth of one variable. */
    public Field getAt(String variable) {
        return truths.get(state.variable(variable));
    }

    /** The planted biases, in the order of an analysis's {@code errorTerms}. */
    public Table getErrorTerms() {
        return Table.of(biases);
    }

    /** The rows of the only set, or of the unnamed one. */
    public Table getRows() {
        return rows(rows.size() == 1 ? rows.keySet().iterator().next() : "");
    }

    /** A set's rows with the drawn values, and in {@code truth} what they would read with no error. */
    public Table rows(String set) {
        Table found = rows.get(set);
        if (found == null) {
            List<String> names =
                    rows.keySet().stream().filter(name -> !name.isEmpty()).toList();
            throw new AnalabException(
                    set.isEmpty() ? "Every set has a name." : "There is no set named " + Text.quote(set) + ".",
                    names.isEmpty() ? "Write twin.rows." : "Write twin.rows(NAME). " + Spelling.advice(set, names));
        }
        return found;
    }

    @Override
    public String toString() {
        int count = rows.values().stream().mapToInt(Table::size).sum();
        return "Drew a truth of " + Text.list(state.names()) + ", and declared " + Text.count(count, "observation")
                + " of it" + (biases.isEmpty() ? "." : " with " + Text.count(biases.size(), "bias term") + ".");
    }
}
