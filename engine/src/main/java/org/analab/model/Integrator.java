package org.analab.model;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.analab.core.UserCode;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.grid.State;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.Rows;
import org.analab.linear.Vectors;

/** Runs a model on a state. Whatever goes wrong in a step is an error with its time. */
public final class Integrator {
    /** A value this large has no square. */
    private static final double ABSURD = 1e100;

    private final ForecastModel declared;
    private final ForecastModel model;
    private final State state;
    private final Dynamics dynamics;
    private final Clock clock;

    public Integrator(ForecastModel model, State state) {
        declared = model;
        this.model = model.with(Map.of());
        this.state = state;
        dynamics = model.on(state);
        clock = new Clock(model.step());
    }

    /** The parameters that are to be estimated. It runs with their first guesses. */
    public Map<String, Parameter> unknowns() {
        return declared.unknowns();
    }

    /** With other values for those. */
    public Integrator with(Map<String, Double> values) {
        return values.isEmpty() ? this : new Integrator(declared.with(values), state);
    }

    public ForecastModel model() {
        return model;
    }

    public State state() {
        return state;
    }

    public Clock clock() {
        return clock;
    }

    public boolean isLinear() {
        return dynamics.isLinear();
    }

    /** The state so many steps after the given time. */
    public double[] advance(double[] x, Instant from, int steps) {
        double[] now = x;
        for (int step = 0; step < steps; step++) {
            double[] before = now;
            Instant time = clock.after(from, step);
            now = guarded(time, () -> dynamics.step(before, time));
            requireFinite(before, now, time);
        }
        return now;
    }

    /** One step from the given time, with its derivative. */
    public Dynamics.Linearization linearize(double[] x, Instant time) {
        Dynamics.Linearization step = guarded(time, () -> dynamics.linearize(x, time));
        requireFinite(x, step.value(), time);
        LinearOperator m = step.derivative();
        return model instanceof UserModel
                ? new Dynamics.Linearization(
                        step.value(),
                        LinearOperator.of(
                                x.length,
                                x.length,
                                dx -> guarded(time, () -> m.apply(dx)),
                                y -> guarded(time, () -> m.adjoint(y))))
                : step;
    }

    /** The same with these estimates of the unknown parameters, which follow the state in the derivative and do not change. */
    public Dynamics.Linearization linearize(double[] x, Instant time, Map<String, Parameter> estimates) {
        if (estimates.isEmpty()) {
            return linearize(x, time);
        }
        Dynamics.Linearization step = with(Parameter.values(estimates)).linearize(x, time);
        double[][] slopes = estimates.keySet().stream()
                .map(name -> slope(x, time, Parameter.values(estimates), name))
                .toArray(double[][]::new);
        int size = x.length + slopes.length;
        LinearOperator ofState =
                LinearOperator.beside(List.of(step.derivative(), new DenseMatrix(slopes, x.length).transpose()));
        LinearOperator kept = DenseMatrix.of(slopes.length, size, (i, j) -> j == x.length + i ? 1 : 0);
        return new Dynamics.Linearization(
                step.value(),
                LinearOperator.beside(List.of(ofState.transpose(), kept.transpose()))
                        .transpose());
    }

    /** How one step changes with a parameter, by centred differences. */
    private double[] slope(double[] x, Instant time, Map<String, Double> values, String name) {
        double nudge = 1e-4 * Objects.requireNonNull(unknowns().get(name)).sigma();
        double[] slope = new double[x.length];
        for (int side = -1; side <= 1; side += 2) {
            Map<String, Double> nudged = new LinkedHashMap<>(values);
            nudged.merge(name, side * nudge, Double::sum);
            Vectors.addTo(slope, side / (2 * nudge), with(nudged).advance(x, time, 1));
        }
        Arrays.setAll(slope, i -> Double.isNaN(slope[i]) ? 0 : slope[i]);
        return slope;
    }

    private <T> T guarded(Instant time, Supplier<T> work) {
        Monitor.checkCancelled();
        return UserCode.run("The model", () -> clock.spell(time), work);
    }

    /** Masked points may stay masked. */
    private void requireFinite(double[] before, double[] after, Instant time) {
        for (int i = 0; i < after.length; i++) {
            if (!(Math.abs(after[i]) < ABSURD) && !Double.isNaN(before[i])) {
                String where = clock.spell(clock.after(time, 1));
                String name = Text.quote(state.names().get(i / state.grid().size()));
                if (Arrays.stream(before).anyMatch(Double::isNaN)) {
                    throw new AnalabException(
                            "The model made more points masked in " + name + " at " + where + ".",
                            "Give it a background with a value at every grid point. With a mask, start from the result"
                                    + " itself, like forecast(a, steps: 10).");
                }
                throw new AnalabException(
                        "The model blew up at " + where + ": " + model + " gave " + name + " the value "
                                + Text.number(after[i], 3) + ".",
                        "Try a shorter step:, or a start nearer to the model's own states. In a cycle, the analyses may"
                                + " have lost the truth: observe more of the state, or more often.",
                        new BlowUp());
            }
        }
    }

    /** Each variable's field in a state vector. */
    public List<Field> fields(double[] x, Instant time) {
        List<Field> fields = new ArrayList<>();
        for (int v = 0; v < state.names().size(); v++) {
            double[] values = Vectors.slice(x, state.offset(v), state.grid().size());
            fields.add(Field.wrapping(
                            state.grid(),
                            values,
                            state.names().get(v),
                            state.units().get(v))
                    .withTime(time));
        }
        return fields;
    }

    /** The state vector of these fields. */
    public static double[] vector(List<Field> fields) {
        return Vectors.join(fields.stream().map(Field::getValues).toList());
    }

    /** For the state that these fields make up. */
    public static Integrator of(ForecastModel model, List<Field> fields) {
        List<String> names = fields.stream().map(Field::getName).toList();
        List<String> units = fields.stream().map(Field::getUnits).toList();
        return new Integrator(model, new State(fields.get(0).getGrid(), names, units, null));
    }

    /** The free runs of all the members, as an ensemble for each time that is kept. */
    public List<Ensemble> forecast(Ensemble start, Instant from, int steps, int every) {
        Memory.require(
                2 * (steps / (double) every + 1) * (state.size() + 8) * start.size(),
                "A run of " + Text.count(start.size(), "member"),
                "Keep fewer fields with every:, or take fewer steps:.");
        Trajectory[] runs = new Trajectory[start.size()];
        Parallel.blocks(runs.length, membersPerTask(runs.length, steps), (first, end) -> {
            for (int k = first; k < end; k++) {
                runs[k] = forecast(vector(start.unmasked().fields(k)), from, steps, every);
            }
        });
        return IntStream.range(0, runs[0].size())
                .mapToObj(index -> Ensemble.ofStates(
                        Stream.of(runs).map(run -> run.fields(index)).toList()))
                .toList();
    }

    /** How many runs of this length to give a thread. A user's own code gets them all, one by one in their order. */
    public int membersPerTask(int members, int steps) {
        return model.isBuiltIn() ? Rows.perBlock(20.0 * state.size() * steps) : members;
    }

    /** A free run of so many steps, of which it keeps the start and every so many after it. */
    public Trajectory forecast(double[] x, Instant from, int steps, int every) {
        Memory.require(
                (steps / (double) every + 1) * (x.length + 8),
                "A run of " + Text.count(steps, "step"),
                "Keep fewer fields with every:, or take fewer steps:.");
        List<double[]> states = new ArrayList<>(List.of(x));
        for (int step = 0; step + every <= steps; step += every) {
            Monitor.step("forecast", step, steps, Double.NaN);
            states.add(advance(states.get(states.size() - 1), clock.after(from, step), every));
        }
        return new Trajectory(this, from, every, states);
    }
}
