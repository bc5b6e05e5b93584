package org.analab.problem;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Lazy;
import org.analab.core.Text;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.WindowCovariance;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;
import org.analab.model.Clock;
import org.analab.model.Integrator;
import org.analab.model.ModelRun;
import org.analab.observation.Guess;
import org.analab.observation.ObservationOperator;
import org.analab.observation.Observations;
import org.jspecify.annotations.Nullable;

/**
 * 4D-Var's problem: that of one time with a longer H, which runs the model from the window's start to each observation.
 * An observation between two steps is interpolated between them. With a Q, the model's errors are unknowns too.
 */
public final class WindowProblem implements FullProblem {
    /** So many steps of a model from a time. The result is that at the step {@code shown}. */
    public record Window(Integrator model, @Nullable BackgroundCovariance q, Instant from, int steps, int shown) {
        /** Where each observation falls, in steps. */
        public double[] stepsOf(Observations observations) {
            double[] at = new double[observations.size()];
            Arrays.setAll(at, i -> Math.min(steps, model.clock().between(from, observations.time(i))));
            return at;
        }

        @Override
        public String toString() {
            Clock clock = model.clock();
            return "The window runs from " + clock.spell(from) + " to " + clock.spell(clock.after(from, steps))
                    + ", in " + Text.count(steps, "step") + " of " + model.model() + ". The model is "
                    + (q == null ? "taken as perfect." : "allowed its modelError.");
        }
    }

    /** The observations that see one step, each with its share of that step. */
    private record Slot(int[] members, double[] shares, Observations observations) {
        void addTo(double[] all, double[] own) {
            for (int m = 0; m < members.length; m++) {
                all[members[m]] += shares[m] * own[m];
            }
        }
    }

    private record Visited(double[] increment, ModelRun run) {}

    private final FullProblem atStart;
    private final Window window;
    private final double[] background;
    private final Function<double[], List<Guess>> asGuesses;
    private final BackgroundCovariance b;
    private final List<Slot> slots;
    private final Lazy<ModelRun> backgroundRun;
    private final Lazy<Problem> problem = new Lazy<>(() -> problemAbout(null));
    private volatile @Nullable Visited last;

    /** {@code atStart} has the observations of all times, and B. The function shows operators a state vector. */
    public WindowProblem(
            FullProblem atStart, Window window, double[] background, Function<double[], List<Guess>> asGuesses) {
        this.atStart = atStart;
        this.window = window;
        this.background = background;
        this.asGuesses = asGuesses;
        b = window.q == null ? atStart.b() : new WindowCovariance(atStart.b(), window.q, window.steps);
        slots = slots(atStart.observations());
        backgroundRun = new Lazy<>(() -> newRun(new double[background.length], false));
    }

    private List<Slot> slots(Observations observations) {
        double[] at = window.stepsOf(observations);
        List<IntStream.Builder> members =
                Stream.generate(IntStream::builder).limit(window.steps + 1L).toList();
        for (int i = 0; i < at.length; i++) {
            for (int step = (int) at[i]; step <= Math.ceil(at[i]); step++) {
                members.get(step).add(i);
            }
        }
        List<Slot> all = new ArrayList<>();
        for (IntStream.Builder each : members) {
            int[] own = each.build().toArray();
            double[] shares = new double[own.length];
            Arrays.setAll(shares, m -> 1 - Math.abs(at[own[m]] - all.size()));
            all.add(new Slot(own, shares, observations.select(own)));
        }
        return all;
    }

    private ModelRun newRun(double[] increment, boolean withTangents) {
        return new ModelRun(window.model, background, window.from, window.steps, increment, withTangents);
    }

    /** The model's run from the background plus an increment, which nobody changes afterwards. */
    @SuppressWarnings("ReferenceEquality") // The parts of one result ask in turn, with the same array.
    public ModelRun run(double @Nullable [] increment) {
        if (increment == null) {
            return backgroundRun.get();
        }
        Visited known = last;
        if (known == null || known.increment != increment) {
            known = new Visited(increment, newRun(increment, false));
            last = known;
        }
        return known.run;
    }

    /** The step whose fields are the result. */
    public int shownStep() {
        return window.shown;
    }

    @Override
    public Observations observations() {
        return atStart.observations();
    }

    @Override
    public BackgroundCovariance b() {
        return b;
    }

    @Override
    public ObservationOperator operator() {
        return atStart.operator();
    }

    @Override
    public boolean isLinear() {
        return window.model.isLinear() && operator().isLinear();
    }

    @Override
    public Problem problem() {
        return problem.get();
    }

    @Override
    public double[] values(double @Nullable [] increment) {
        return values(slots, observations().size(), run(increment));
    }

    /** What any observations within the window would read. */
    public double[] values(Observations others, double @Nullable [] increment) {
        return values(slots(others), others.size(), run(increment));
    }

    private double[] values(List<Slot> seen, int count, ModelRun run) {
        double[] values = new double[count];
        for (int step = 0; step < seen.size(); step++) {
            Slot slot = seen.get(step);
            if (slot.members.length > 0) {
                slot.addTo(values, operatorAt(slot, run.state(step)).values(null));
            }
        }
        return values;
    }

    private ObservationOperator operatorAt(Slot slot, double[] state) {
        return new ObservationOperator(slot.observations, asGuesses.apply(state), atStart.b());
    }

    @Override
    public Problem problemAbout(double @Nullable [] increment) {
        ModelRun run = newRun(increment == null ? new double[background.length] : increment, true);
        double[] values = new double[observations().size()];
        TreeMap<Integer, SparseMatrix> seen = new TreeMap<>();
        for (int step = 0; step < slots.size(); step++) {
            Slot slot = slots.get(step);
            if (slot.members.length > 0) {
                ObservationOperator.Linearization at =
                        operatorAt(slot, run.state(step)).linearize(null);
                slot.addTo(values, at.values());
                seen.put(step, at.probes().onGrid());
            }
        }
        LinearOperator h = longH(run, seen, seen.isEmpty() ? 0 : seen.lastKey());
        double[] departures = Vectors.sum(observations().values(), -1, values);
        if (increment != null) {
            Vectors.addTo(departures, 1, h.apply(increment));
        }
        LinearOperator toShown = run.to(window.shown, b.rows());
        return Problem.overTime(
                observations(), b, h, departures, linear -> new WindowGain(linear, toShown, window.shown == 0));
    }

    private LinearOperator longH(ModelRun run, Map<Integer, SparseMatrix> seen, int lastSeen) {
        UnaryOperator<double[]> forward = unknowns -> {
            double[] changes = new double[observations().size()];
            run.forward(unknowns, lastSeen, (change, step) -> {
                SparseMatrix h = seen.get(step);
                if (h != null) {
                    slots.get(step).addTo(changes, h.apply(change));
                }
            });
            return changes;
        };
        UnaryOperator<double[]> backward = y -> run.backward(b.rows(), lastSeen, (sensitivity, step) -> {
            SparseMatrix h = seen.get(step);
            if (h != null) {
                Slot slot = slots.get(step);
                Vectors.addTo(sensitivity, 1, h.adjoint(Vectors.product(slot.shares, Vectors.select(y, slot.members))));
            }
        });
        return LinearOperator.of(observations().size(), b.rows(), forward, backward);
    }

    @Override
    public String toString() {
        return window.toString();
    }
}
