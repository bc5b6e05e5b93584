package org.analab.model;

import java.time.Instant;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Internal;
import org.analab.core.Prose;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.FieldList;

/** A model's fields at evenly spaced times. It never changes. {@code run['u']} is that of one variable. */
public final class Trajectory extends AbstractList<Field> implements FieldList {
    private static final int ALL = -1;

    private final Integrator integrator;
    private final Instant from;
    private final int every;
    private final List<double[]> states;
    private final int chosen;
    private final UnaryOperator<Field> change;

    Trajectory(Integrator integrator, Instant from, int every, List<double[]> states) {
        this(integrator, from, every, states, integrator.state().names().size() == 1 ? 0 : ALL, field -> field);
    }

    private Trajectory(
            Integrator integrator,
            Instant from,
            int every,
            List<double[]> states,
            int chosen,
            UnaryOperator<Field> change) {
        this.integrator = integrator;
        this.from = from;
        this.every = every;
        this.states = states;
        this.chosen = chosen;
        this.change = change;
    }

    /** With every field changed, as it is asked for. */
    @Internal
    public Trajectory changed(UnaryOperator<Field> next) {
        return new Trajectory(integrator, from, every, states, chosen, field -> next.apply(change.apply(field)));
    }

    public List<String> getVariables() {
        List<String> names = integrator.state().names();
        return chosen == ALL ? names : List.of(names.get(chosen));
    }

    public Trajectory getAt(String variable) {
        return new Trajectory(
                integrator, from, every, states, integrator.state().variable(variable), change);
    }

    @Override
    public Field get(int index) {
        if (chosen == ALL) {
            throw new AnalabException(
                    "The run has the variables " + Text.list(getVariables()) + ".",
                    "Choose one, like run[" + Text.quote(getVariables().get(0)) + "].");
        }
        return fields(index).get(chosen);
    }

    /** Of every variable. */
    @Internal
    public List<Field> fields(int index) {
        return integrator.fields(states.get(index), time(index)).stream()
                .map(change)
                .toList();
    }

    @Override
    public int size() {
        return states.size();
    }

    private Instant time(int index) {
        return integrator.clock().after(from, index * every);
    }

    public List<Instant> getTimes() {
        return IntStream.range(0, size()).mapToObj(this::time).toList();
    }

    /** The field at a time; empty if it has none there. */
    @Internal
    public Optional<Field> during(Instant time) {
        double index = integrator.clock().between(from, time) / every;
        return index == (int) index && index >= 0 && index < size() ? Optional.of(get((int) index)) : Optional.empty();
    }

    /** The value at a position such as {@code x: 3}, against time. */
    public Table at(Map<String, ?> position) {
        double[] values = stream().mapToDouble(field -> field.at(position)).toArray();
        return Table.EMPTY
                .with("time", integrator.clock().column(getTimes()))
                .with("value", Column.of(values, get(0).getUnits()))
                .from("the run");
    }

    @Internal
    public ForecastModel model() {
        return integrator.model();
    }

    @Override
    public String toString() {
        return Prose.lines(describe());
    }

    /** As one sentence. */
    @Internal
    public String describe() {
        Clock clock = integrator.clock();
        return Text.list(getVariables()) + " at " + Text.count(size(), "time") + ", from " + clock.spell(from) + " to "
                + clock.spell(time(size() - 1)) + ", by " + model() + ".";
    }
}
