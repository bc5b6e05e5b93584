package org.analab.cycling;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.analab.analysis.Experiment;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Memory;
import org.analab.core.Prose;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.linear.Indices;
import org.analab.model.Clock;
import org.analab.model.ForecastModel;
import org.analab.model.ModelRun;
import org.analab.model.Trajectory;
import org.analab.observation.ObservationSet;
import org.analab.observation.TimeWindow;
import org.jspecify.annotations.Nullable;

/** A twin experiment in time: the model's true run, with any model error drawn from Q, and observations along it. */
public final class TwinRun {
    private static final List<String> COORDINATES = List.of("lat", "lon", "x", "y", "level");

    private final Twin twin;
    private final Trajectory trajectory;
    private final Trajectory truth;
    private final Map<String, Double> parameters = new LinkedHashMap<>();

    private TwinRun(Experiment declared, TimeWindow span, int every, long seed) {
        Experiment timed = declared.keepingModelStart();
        ForecastModel model = timed.requireModel("simulate");
        SplittableRandom random = new SplittableRandom(~seed);
        model.unknowns()
                .forEach((name, guess) -> parameters.put(name, random.nextGaussian(guess.value(), guess.sigma())));
        Setup setup = Setup.uncheckedOver(
                Twin.withPlaceholders(timed.withModel(model.with(parameters))).during(span), span);
        twin = new Twin(timed, setup, seed);
        ModelRun run = setup.window().orElseThrow().run(twin.error());
        trajectory = run.trajectory(1);
        truth = run.trajectory(every);
    }

    /** Every set observes at each of so many times. The first is that of the background, unless one is given. */
    public static TwinRun repeating(
            Experiment declared, @Nullable Instant from, @Nullable Duration every, int cycles, long seed) {
        Clock clock = new Clock(declared.requireModel("simulate with cycles:").step());
        int steps = every == null ? 1 : clock.stepsIn(every, () -> "every: of simulate");
        Instant first = from != null
                ? from
                : declared.backgrounds().values().stream()
                        .flatMap(background -> background.validTime().stream())
                        .findFirst()
                        .orElse(Instant.EPOCH);
        long rows = declared.observationSets().stream()
                .mapToLong(set -> network(set).length)
                .sum();
        Memory.require(
                (40.0 * rows + 50.0 * steps) * cycles,
                "A twin of " + Text.count(cycles, "cycle"),
                "Take fewer cycles:.");
        List<Instant> times = IntStream.range(0, cycles)
                .mapToObj(k -> clock.after(first, k * steps))
                .toList();
        Experiment timed = declared;
        for (ObservationSet set : declared.observationSets()) {
            int[] own = network(set);
            int[] repeated = IntStream.range(0, own.length * cycles)
                    .map(row -> own[row % own.length])
                    .toArray();
            Column time = Column.computed(repeated.length, row -> times.get(row / own.length));
            Table table = set.table().select(repeated).with("time", time);
            timed = timed.withObservations(set.withTable(table.from(table.source())));
        }
        return new TwinRun(timed, new TimeWindow(first, times.get(cycles - 1)), steps, seed);
    }

    /** Each row observes at its own time. The truth starts at the first, unless an earlier one is given. */
    public static TwinRun atOwnTimes(Experiment declared, @Nullable Instant from, long seed) {
        Clock clock = new Clock(declared.requireModel("simulate with from:").step());
        SortedSet<Instant> times = Twin.withPlaceholders(declared).observedTimes("simulate");
        Instant first = from != null ? from : times.first();
        TimeWindow span = new TimeWindow(first, times.last());
        Experiment timed = declared;
        for (ObservationSet set : declared.observationSets()) {
            Column time = set.table().column("time");
            if (IntStream.range(0, time.size())
                    .anyMatch(row -> !(time.get(row) instanceof Instant t) || t.isBefore(first))) {
                throw new AnalabException(
                        set.table().source() + " has a row with no time, or one before " + clock.spell(first) + ".",
                        "Choose the rows with time: [FROM, TO].");
            }
            timed = timed.withObservations(set.during(span));
        }
        return new TwinRun(timed, span, 1, seed);
    }

    /** Whether the rows have several times, which a model then joins. */
    public static boolean isTimed(Experiment experiment) {
        return experiment.model().isPresent()
                && Twin.withPlaceholders(experiment).observationSets().stream()
                                .flatMap(set -> set.firstTwoTimes().stream())
                                .distinct()
                                .count()
                        > 1;
    }

    /** The rows that where: left. If they have several times, as an earlier twin's do, those of one. */
    private static int[] network(ObservationSet set) {
        Table table = set.table();
        int[] rows = Indices.where(table.size(), row -> !set.isFiltered(row));
        if (!table.has("time") || rows.length == 0) {
            return rows;
        }
        Column time = table.column("time");
        int count = Indices.where(rows.length, i -> Objects.equals(time.get(rows[i]), time.get(rows[0]))).length;
        boolean repeats = COORDINATES.stream()
                .filter(table::has)
                .map(table::numbers)
                .allMatch(place -> IntStream.range(0, rows.length)
                        .allMatch(i -> Double.compare(place[rows[i]], place[rows[i % count]]) == 0));
        if (!repeats) {
            throw new AnalabException(
                    "cycles: repeats one network, and " + table.source() + " has other places at other times.",
                    "Choose one time with time:, or leave every: and cycles: out to observe at the rows' own times.");
        }
        return Arrays.copyOf(rows, count);
    }

    /** The experiment with the drawn observations in place of its own. */
    public Experiment getExperiment() {
        return twin.getExperiment();
    }

    /** The true fields at the times of the cycles. */
    public Trajectory getTruth() {
        return truth;
    }

    /** The truth of one variable. */
    public Trajectory getAt(String variable) {
        return truth.getAt(variable);
    }

    /** The true fields at every step of the model. */
    public Trajectory getTrajectory() {
        return trajectory;
    }

    /** The true value of each unknown parameter of the model, drawn about its first guess. */
    public Map<String, Double> getParameters() {
        return Collections.unmodifiableMap(parameters);
    }

    public Table getErrorTerms() {
        return twin.getErrorTerms();
    }

    public Table getRows() {
        return twin.getRows();
    }

    public Table rows(String set) {
        return twin.rows(set);
    }

    @Override
    public String toString() {
        return Prose.lines(twin.toString(), "The truth is " + truth.describe());
    }
}
