package org.analab.analysis.summary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.grid.Coordinates;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.observation.ObservationOperator;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;
import org.analab.observation.Status;
import org.analab.scheme.Solution;
import org.analab.transform.Distribution;
import org.jspecify.annotations.Nullable;

/** Makes the table of every row of every set, with what the analysis made of it. Values are in the state's units. */
public final class ObservationTable {
    private final CheckedProblem setup;
    private final Solution solution;
    private final State state;
    private final List<ScreenedSet> sets;
    /** Where each set's rows start, and then where they all end. */
    private final int[] starts;

    public ObservationTable(CheckedProblem setup, Solution solution) {
        this.setup = setup;
        this.solution = solution;
        state = setup.state();
        sets = setup.observations().sets();
        starts = new int[sets.size() + 1];
        for (int set = 0; set < sets.size(); set++) {
            starts[set + 1] = starts[set] + sets.get(set).values().length;
        }
    }

    public Table whole() {
        Table table = withResults(withPlaces(withNames(Table.EMPTY)));
        // New columns go last, since programs may read a saved table by position.
        return withVerdicts(table)
                .with("omb", departures(table, "background"))
                .with("oma", departures(table, "analysis"))
                .from("the observations");
    }

    /** The rows that observe one variable itself. */
    public int[] rowsOf(int variable) {
        return IntStream.range(0, sets.size())
                .filter(set -> sets.get(set).variable() == variable)
                .flatMap(set -> IntStream.range(starts[set], starts[set + 1]))
                .toArray();
    }

    private Table withNames(Table table) {
        Table named = sets.size() == 1
                ? table
                : table.with("set", cells((set, row) -> sets.get(set).set().label()));
        named = named.with("station", cells((set, row) -> sets.get(set).set().station(row)));
        boolean severalTimes = setup.window().isPresent()
                || sets.stream().anyMatch(set -> set.set().firstTwoTimes().size() > 1);
        return severalTimes ? named.with("time", own("time")) : named;
    }

    private Table withPlaces(Table table) {
        Table placed = table;
        for (String name : Coordinates.names(state.grid())) {
            Function<Sites, double[]> coordinate =
                    name.equals("level") ? Sites::level : name.equals("lat") || name.equals("y") ? Sites::y : Sites::x;
            placed = placed.with(
                    name,
                    Column.of(joined(set -> coordinate.apply(set.sites())), Coordinates.units(state.grid(), name)));
        }
        return sets.stream().anyMatch(this::usesHeights)
                ? placed.with("elevation", Column.of(joined(this::heights), "m"))
                : placed;
    }

    private boolean usesHeights(ScreenedSet set) {
        return set.set().lapseRate() != 0 || setup.needsHeights(set);
    }

    private double[] heights(ScreenedSet set) {
        Table own = set.set().table();
        if (usesHeights(set)) {
            return set.sites().height();
        }
        return own.has("elevation") ? own.numbers("elevation") : Vectors.filled(own.size(), Double.NaN);
    }

    private Table withResults(Table table) {
        List<String> kinds = sets.stream()
                .map(set ->
                        set.variable() < 0 ? set.set().units() : state.units().get(set.variable()))
                .distinct()
                .toList();
        String units = kinds.size() == 1 ? kinds.get(0) : "";
        String errorUnits = sets.stream().allMatch(set -> set.transform().isIdentity()) ? units : "";
        Observations readable = Observations.of(state, sets, ScreenedSet::readable);
        ObservationOperator operator = new ObservationOperator(readable, setup.guesses(), setup.b());
        Function<double @Nullable [], double[]> values = increment -> spread(
                readable,
                setup.window()
                        .map(window -> window.values(readable, increment))
                        .orElseGet(() -> operator.values(increment)));
        Table results = table.with("value", Column.of(joined(ScreenedSet::readings), units))
                .with("sigma", Column.of(joined(ScreenedSet::sigmas), errorUnits))
                .with("background", Column.of(restored(values.apply(null), false), units))
                .with("analysis", Column.of(restored(values.apply(solution.increment()), true), units));
        Observations used = setup.observations();
        if (used.areRobust()) {
            double[] weights = new double[used.size()];
            Arrays.setAll(
                    weights, i -> used.sigmas()[i] == 0 ? 1 : Math.pow(used.declaredSigma(i) / used.sigmas()[i], 2));
            results = results.with("weight", Column.of(spread(used, weights), ""));
        }
        if (solution.problem().sources().isEmpty()) {
            return results;
        }
        double[] shared =
                solution.problem().sharedErrors(solution.errorVariables().get());
        return results.with("correlated_error", Column.of(spread(setup.observations(), shared), errorUnits));
    }

    private static Column departures(Table table, String from) {
        return Column.of(
                Vectors.sum(table.numbers("value"), -1, table.numbers(from)),
                table.column("value").units());
    }

    /** Turns values for every row back into the variables' own units. */
    private double[] restored(double[] values, boolean clipped) {
        for (int set = 0; set < sets.size(); set++) {
            int variable = sets.get(set).variable();
            Distribution distribution = variable < 0 ? Distribution.GAUSSIAN : setup.distribution(variable);
            for (int row = starts[set]; row < starts[set + 1]; row++) {
                values[row] = clipped
                        ? distribution.median(values[row])
                        : distribution.transform().inverse(values[row]);
            }
        }
        return values;
    }

    private Table withVerdicts(Table table) {
        List<Status[]> statuses =
                IntStream.range(0, sets.size()).mapToObj(setup::statuses).toList();
        Table judged = table.with("flag", cells((set, row) -> statuses.get(set)[row].flag()))
                .with("status", cells((set, row) -> statuses.get(set)[row].toString()));
        Map<Integer, String> checks = new HashMap<>();
        setup.findings().forEach(each -> checks.put(starts[each.set()] + each.row(), each.check()));
        return !setup.hasQualityControl()
                ? judged
                : judged.with("check", cells((set, row) -> checks.get(starts[set] + row)));
    }

    private double[] joined(Function<ScreenedSet, double[]> part) {
        return Vectors.join(sets.stream().map(part).toList());
    }

    /** Some observations' values in their rows, and NaN in the others. */
    private double[] spread(Observations some, double[] values) {
        double[] all = Vectors.filled(starts[sets.size()], Double.NaN);
        for (int i = 0; i < values.length; i++) {
            all[starts[some.setNumbers()[i]] + some.rows()[i]] = values[i];
        }
        return all;
    }

    private Column own(String name) {
        return cells((set, row) -> {
            Table source = sets.get(set).set().table();
            return source.has(name) ? source.column(name).get(row) : null;
        });
    }

    private Column cells(BiFunction<Integer, Integer, @Nullable Object> cell) {
        return Column.computed(starts[sets.size()], row -> {
            int set = 0;
            while (starts[set + 1] <= row) {
                set++;
            }
            return cell.apply(set, row - starts[set]);
        });
    }
}
