package org.analab.observation;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.covariance.Probes;
import org.analab.grid.State;

/**
 * The state at one observation, as its operator sees it: {@code s.T} is a variable there, {@code s.column('T')} its
 * profile, {@code s.levels} the grid's levels in metres or hectopascals, and {@code s.row} the file's row.
 */
public final class LocalState extends AbstractMap<String, Object> {
    private final State state;
    private final ToIntFunction<String> variables;
    private final ObservationSet set;
    private final int row;
    private final IntToDoubleFunction source;
    /** The values asked for so far, by slot: these are what the operator depends on. */
    private final Map<Integer, Double> read = new LinkedHashMap<>();

    LocalState(State state, ToIntFunction<String> variables, ObservationSet set, int row, IntToDoubleFunction source) {
        this.state = state;
        this.variables = variables;
        this.set = set;
        this.row = row;
        this.source = source;
    }

    @Override
    public Object get(Object key) {
        String name = String.valueOf(key);
        if (name.equals("row")) {
            return getRow();
        }
        return name.equals("levels") ? getLevels() : value(name);
    }

    /** A variable at the observation. */
    public double value(String variable) {
        int slot = Probes.slot(state, variables.applyAsInt(variable), Probes.OWN_LEVEL);
        if (state.grid().nz() > 1 && !Placement.hasOwnLevels(set.table(), state.grid())) {
            throw new AnalabException(
                    "It asks for " + variable + " at the observation, which has no level.",
                    "Use s.column('" + variable + "'), or give the observations a level.");
        }
        return slot(slot);
    }

    /** A variable at each of the grid's levels, in their order. */
    public List<Double> column(String variable) {
        int number = variables.applyAsInt(variable);
        return IntStream.range(0, state.grid().nz())
                .mapToObj(level -> slot(Probes.slot(state, number, level)))
                .toList();
    }

    public Map<String, Object> getRow() {
        return set.table().get(row);
    }

    public List<Double> getLevels() {
        return state.grid().levels().values().stream().map(Quantity::value).toList();
    }

    double slot(int slot) {
        return read.computeIfAbsent(slot, source::applyAsDouble);
    }

    List<Integer> slotsRead() {
        return List.copyOf(read.keySet());
    }

    void change(int slot, double value) {
        read.put(slot, value);
    }

    int variable(String name) {
        return variables.applyAsInt(name);
    }

    /** The values read so far. */
    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        Map<String, Object> named = new LinkedHashMap<>();
        read.forEach((slot, value) -> {
            int level = Probes.level(state, slot);
            named.put(state.names().get(Probes.variable(state, slot)) + (level < 0 ? "" : "[" + level + "]"), value);
        });
        return named.entrySet();
    }
}
