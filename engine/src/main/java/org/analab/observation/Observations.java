package org.analab.observation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.grid.Coordinates;
import org.analab.grid.Points;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.transform.Transform;

/**
 * The observations in use, from all sets: the vector y, in the state's units. Nobody changes the arrays.
 *
 * @param setNumbers each observation's set, as an index into {@code sets}
 * @param rows each observation's row in its set
 */
public record Observations(
        State state,
        List<ScreenedSet> sets,
        int[] setNumbers,
        int[] rows,
        double[] values,
        double[] sigmas,
        Sites sites) {
    /** The usable rows of each set in turn. */
    public static Observations of(State state, List<ScreenedSet> sets) {
        return of(state, sets, ScreenedSet::usable);
    }

    /** The chosen rows of each set in turn, which must lie on the grid. */
    public static Observations of(State state, List<ScreenedSet> sets, Function<ScreenedSet, int[]> chosen) {
        List<int[]> usable = sets.stream().map(chosen).toList();
        List<double[]> values = new ArrayList<>();
        List<double[]> sigmas = new ArrayList<>();
        List<Sites> sites = new ArrayList<>();
        int[] setNumbers = new int[usable.stream().mapToInt(rows -> rows.length).sum()];
        int[] rows = new int[setNumbers.length];
        int at = 0;
        for (int number = 0; number < sets.size(); number++) {
            int[] own = usable.get(number);
            values.add(Vectors.select(sets.get(number).values(), own));
            sigmas.add(Vectors.select(sets.get(number).sigmas(), own));
            sites.add(sets.get(number).sites().select(own));
            Arrays.fill(setNumbers, at, at + own.length, number);
            System.arraycopy(own, 0, rows, at, own.length);
            at += own.length;
        }
        return new Observations(
                state, sets, setNumbers, rows, Vectors.join(values), Vectors.join(sigmas), Sites.join(sites));
    }

    public int size() {
        return rows.length;
    }

    /** These observations, in this order. */
    public Observations select(int[] chosen) {
        return new Observations(
                state,
                sets,
                Arrays.stream(chosen).map(i -> setNumbers[i]).toArray(),
                Arrays.stream(chosen).map(i -> rows[i]).toArray(),
                Vectors.select(values, chosen),
                Vectors.select(sigmas, chosen),
                sites.select(chosen));
    }

    public ScreenedSet setOf(int observation) {
        return sets.get(setNumbers[observation]);
    }

    /** The number of the observation that is this row of this set. They must be in their first order. */
    public int find(int setNumber, int row) {
        int from = 0;
        for (int to = size(); to - from > 1; ) {
            int middle = (from + to) >>> 1;
            if (setNumbers[middle] > setNumber || (setNumbers[middle] == setNumber && rows[middle] > row)) {
                to = middle;
            } else {
                from = middle;
            }
        }
        return from;
    }

    /** The observations of one set. */
    public int[] inSet(int setNumber) {
        return IntStream.range(0, size())
                .filter(i -> setNumbers[i] == setNumber)
                .toArray();
    }

    /** The observations of a state variable itself, with no operator. */
    public int[] ofVariable(int variable) {
        return IntStream.range(0, size())
                .filter(i -> setOf(i).variable() == variable)
                .toArray();
    }

    /** An observation's value before any transform. */
    public double reading(int observation) {
        return setOf(observation).readings()[rows[observation]];
    }

    /** A difference between an observation and something else, as it is before any transform. */
    public double untransformed(int observation, double difference) {
        Transform transform = setOf(observation).transform();
        return transform.isIdentity()
                ? difference
                : reading(observation) - transform.inverse(values[observation] - difference);
    }

    /** An observation's sigma before any robust weight has raised it. */
    public double declaredSigma(int observation) {
        return setOf(observation).sigmas()[rows[observation]];
    }

    public Observations withSigmas(double[] newSigmas) {
        return new Observations(state, sets, setNumbers, rows, values, newSigmas, sites);
    }

    /** Whether a set's term of the cost is {@link Huber}'s. */
    public boolean areRobust() {
        return sets.stream().anyMatch(set -> set.set().robust().isPresent());
    }

    /** What the lapse rate adds to the state's value at an observation. */
    public double lapse(int observation) {
        return setOf(observation).lapse(rows[observation]);
    }

    /** The time of an observation that is known to have one. */
    public Instant time(int observation) {
        return (Instant) Objects.requireNonNull(
                setOf(observation).set().table().column("time").get(rows[observation]));
    }

    /** The diagonal of R. */
    public double[] variances() {
        return Vectors.product(sigmas, sigmas);
    }

    /** Where they are, in the space where distances are measured, at their own heights or those of their levels. */
    public Points points() {
        return sites.points(state.grid());
    }

    /** An observation for a message: its station and its place in the file. */
    public String describe(int observation) {
        return setOf(observation).set().describe(rows[observation]);
    }

    /** The units of the values of the set with this label; with no label, those that all the sets share, if any. */
    public String unitsOf(String label) {
        List<String> units = sets.stream()
                .filter(set -> label.isEmpty() || set.set().label().equals(label))
                .map(set ->
                        set.variable() < 0 ? set.set().units() : state.units().get(set.variable()))
                .distinct()
                .toList();
        return units.size() == 1 ? units.get(0) : "";
    }

    /** A row for each observation: its set if there are several, its station and its position. */
    public Table listing() {
        int count = size();
        Table table = sets().size() == 1
                ? Table.EMPTY
                : Table.EMPTY.with(
                        "set", Column.computed(count, i -> setOf(i).set().label()));
        table = table.with("station", Column.computed(count, i -> setOf(i).set().station(rows()[i])));
        for (String name : Coordinates.names(state().grid())) {
            table = table.with(name, Column.computed(count, i -> Coordinates.get(sites().position(i), name)));
        }
        return table;
    }

    /** The numbers of the sets that have an observation in use. */
    public int[] setsInUse() {
        return Arrays.stream(setNumbers()).distinct().toArray();
    }
}
