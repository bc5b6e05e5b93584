package org.analab.observation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Position;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.transform.Transform;

/**
 * Every row of a set, placed on the grid, in the state's units, and with the reason why it cannot be used if there
 * is one. Quality control comes later.
 *
 * @param variable the state variable that it observes, or {@link #NO_VARIABLE} if it has an operator
 * @param conversion from the set's units to the state's
 * @param values as they are analyzed, which is after the transform
 * @param readings the values before it
 */
public record ScreenedSet(
        ObservationSet set,
        int variable,
        Units.Conversion conversion,
        Sites sites,
        double[] values,
        double[] sigmas,
        Status[] statuses,
        Transform transform,
        double[] readings) {
    public static final int NO_VARIABLE = -1;

    /** {@code all} is every declared set, among which the edits find theirs. */
    public static ScreenedSet of(
            ObservationSet set,
            State state,
            int variable,
            boolean needsHeights,
            Edits edits,
            List<ObservationSet> all) {
        requireOneTime(set);
        Table table = set.table();
        Placement.Heights heights = set.lapseRate() != 0
                ? Placement.Heights.FROM_TERRAIN
                : needsHeights ? Placement.Heights.OWN : Placement.Heights.UNUSED;
        Sites sites =
                state.covariates().at(Placement.of(table, state, heights, variable != NO_VARIABLE), table, variable);
        double[] values = table.numbers("value");
        requireValues(set, values, sites);
        double[] sigmas = set.sigmaColumn().map(table::numbers).orElseGet(() -> Vectors.filled(values.length, 1));
        Status[] statuses = new Status[values.length];
        Arrays.setAll(statuses, row -> asRead(set, sites, values, sigmas, row));
        Repeats.mark(set, state.grid(), sites, values, statuses);
        applyEdits(set, edits.shifts(set, all), edits.exclusions(set, all), values, statuses);
        Units.Conversion conversion = variable == NO_VARIABLE
                ? Units.Conversion.NONE
                : Units.conversion(set.units(), state.units().get(variable), "the observations " + set.label());
        for (int row = 0; row < values.length; row++) {
            values[row] = conversion.apply(values[row]);
            sigmas[row] *= set.sigma() * conversion.scale();
            statuses[row] = statuses[row].isUsed() ? onGrid(set, sites, row) : statuses[row];
            if (statuses[row].isUsed()
                    && state.covariates().lacking(sites, row, variable).isPresent()) {
                statuses[row] = Status.NO_COVARIATE;
            }
        }
        return new ScreenedSet(
                set, variable, conversion, sites, values, sigmas, statuses, new Transform.Identity(), values);
    }

    /**
     * With its values transformed. Its sigmas are declared for those, and so are not converted.
     *
     * @param doomed whether quality control will reject a value, in the set's own units, so that it need not have a transform
     */
    public ScreenedSet transformed(Transform function, DoublePredicate doomed) {
        if (set.lapseRate() != 0) {
            throw new AnalabException(
                    "lapseRate: is linear in the variable, and " + function + " is not.",
                    "Remove lapseRate:, and declare background drift('elevation').");
        }
        double[] changed = Arrays.stream(values).map(function::forward).toArray();
        for (int row : usable()) {
            if (Double.isNaN(changed[row]) && !doomed.test((values[row] - conversion.apply(0)) / conversion.scale())) {
                throw new AnalabException(
                        set.describe(row) + " has " + Text.number(values[row]) + ", and " + function + " takes "
                                + function.domain() + ".",
                        values[row] == 0 && function.inverse(0) > 0
                                ? "For a variable that can be 0, use boxCox(0.5) or logarithm(offset: 0.1)."
                                : "If it marks a missing value, name it with missing:. Or leave such rows out with where:, or with qualityControl range(...).");
            }
            changed[row] = Double.isNaN(changed[row]) ? 0 : changed[row];
        }
        return new ScreenedSet(
                set,
                variable,
                conversion,
                sites,
                changed,
                Vectors.scaled(1 / conversion.scale(), sigmas),
                statuses,
                function,
                values);
    }

    /** The same rows, with other error terms. */
    public ScreenedSet withErrors(List<ErrorTerm> terms) {
        return new ScreenedSet(
                set.withErrors(terms), variable, conversion, sites, values, sigmas, statuses, transform, readings);
    }

    /** The factor from a sigma that is declared for this set to one of the analysis. */
    public double sigmaScale() {
        return transform.isIdentity() ? conversion.scale() : 1;
    }

    private static void requireOneTime(ObservationSet set) {
        if (!set.expectsSeveralTimes() && set.firstTwoTimes().size() > 1) {
            throw new AnalabException(
                    set.table().source() + " holds " + set.times().size() + " times: " + Text.times(set.times()) + ".",
                    "Choose one with time: '" + Text.time(set.times().first())
                            + "', or use them together with time: [FROM, TO] or time: 'all', or step through them"
                            + " with reanalyze or cycle. With a model, var4d uses each at its own time.");
        }
    }

    /** Lorenz's variable and the position along his ring are both called x. */
    private static void requireValues(ObservationSet set, double[] values, Sites sites) {
        if (set.variable().equals("x") && values.length > 1 && Arrays.equals(values, sites.x())) {
            throw new AnalabException(
                    "In " + set.table().source() + " the column 'x' holds the positions, and no values.",
                    "Draw values with simulate, or name their column, like variable: 'value', of: 'x'.");
        }
    }

    private static Status asRead(ObservationSet set, Sites sites, double[] values, double[] sigmas, int row) {
        if (Double.isNaN(values[row])) {
            return Status.NO_VALUE;
        }
        if (set.isFiltered(row)) {
            return Status.FILTERED;
        }
        if (Double.isInfinite(values[row]) || Double.isInfinite(sigmas[row]) || sigmas[row] < 0) {
            throw new AnalabException(
                    set.table().place(row) + ": the value is " + Text.number(values[row]) + " and its sigma "
                            + Text.number(sigmas[row]) + ".",
                    "Both must be finite, and sigma zero or more. If one marks a missing value, name it with missing:.");
        }
        if (!Placement.isKnown(sites, row)) {
            return Status.NO_POSITION;
        }
        return Double.isNaN(sigmas[row]) ? Status.NO_SIGMA : Status.CORRECT;
    }

    private static void applyEdits(
            ObservationSet set, Map<String, Double> shifts, Set<String> excluded, double[] values, Status[] statuses) {
        for (int row = 0; !(shifts.isEmpty() && excluded.isEmpty()) && row < values.length; row++) {
            String station = set.station(row);
            values[row] += station == null ? 0 : shifts.getOrDefault(station, 0.0);
            if (station != null && statuses[row].isUsed() && excluded.contains(station)) {
                statuses[row] = Status.EXCLUDED;
            }
        }
    }

    private static Status onGrid(ObservationSet set, Sites sites, int row) {
        if (Double.isNaN(sites.i()[row])) {
            return Status.OUTSIDE;
        }
        if (Double.isNaN(sites.height()[row]) && set.table().has("elevation")) {
            return Status.NO_HEIGHT;
        }
        return Double.isNaN(sites.ground()[row]) ? Status.MASKED : Status.CORRECT;
    }

    /** The rows that can be used. */
    public int[] usable() {
        return IntStream.range(0, statuses.length)
                .filter(row -> statuses[row].isUsed())
                .toArray();
    }

    /** The rows at which the state can be read. A user's operator is not shown those that were set aside. */
    public int[] readable() {
        return variable == NO_VARIABLE
                ? usable()
                : IntStream.range(0, statuses.length)
                        .filter(row -> onGrid(set, sites, row).isUsed())
                        .toArray();
    }

    /** What the lapse rate adds to the state's value at a row. */
    double lapse(int row) {
        return set.lapseRate() == 0
                ? 0
                : set.lapseRate() * conversion.scale() * (sites.height()[row] - sites.ground()[row]) / 1000;
    }

    /** Whether far more rows would be inside the grid with their two coordinates exchanged. */
    public boolean looksSwapped(State state) {
        int[] outside = IntStream.range(0, statuses.length)
                .filter(row -> statuses[row] == Status.OUTSIDE)
                .toArray();
        long inside = Arrays.stream(outside)
                .mapToObj(row -> new Position(sites.y()[row], sites.x()[row], sites.level()[row]))
                .filter(swapped -> state.grid().locate(swapped).isPresent())
                .count();
        return inside > 0 && inside > 5L * usable().length;
    }
}
