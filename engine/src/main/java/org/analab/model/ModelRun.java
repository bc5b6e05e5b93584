package org.analab.model;

import java.lang.ref.SoftReference;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/**
 * A run of a model, with the tangent linear model along it. Its <i>unknowns</i> are a change of the first state and,
 * if the model is imperfect, the error that is added after each step.
 */
public final class ModelRun {
    private final Integrator integrator;
    private final Instant from;
    private final List<double[]> states = new ArrayList<>();
    /** They weigh far more than the states, and a series of results must not hold them all. */
    private SoftReference<List<LinearOperator>> tangents = new SoftReference<>(null);

    /** From x plus the unknowns. Where the tangents are sure to be needed, it is cheaper to make them on the way. */
    public ModelRun(
            Integrator integrator, double[] x, Instant from, int steps, double[] unknowns, boolean withTangents) {
        this.integrator = integrator;
        this.from = from;
        int size = x.length;
        Memory.require((steps + 1.0) * (size + 8), "A run of " + Text.count(steps, "step"), "Take a shorter span.");
        List<LinearOperator> made = new ArrayList<>();
        states.add(Vectors.sum(x, 1, unknowns));
        for (int step = 0; step < steps; step++) {
            double[] next;
            if (withTangents) {
                Dynamics.Linearization linear = integrator.linearize(states.get(step), time(step));
                made.add(linear.derivative());
                next = linear.value();
            } else {
                next = integrator.advance(states.get(step), time(step), 1);
            }
            states.add(withError(next, unknowns, step));
        }
        if (withTangents) {
            tangents = new SoftReference<>(made);
        }
    }

    private static double[] withError(double[] x, double[] unknowns, int step) {
        return unknowns.length == x.length
                ? x
                : Vectors.sum(x, 1, Vectors.slice(unknowns, (step + 1) * x.length, x.length));
    }

    public Instant time(int step) {
        return integrator.clock().after(from, step);
    }

    /** Nobody changes it. */
    public double[] state(int step) {
        return states.get(step);
    }

    /** The first state, and every so many after it. */
    public Trajectory trajectory(int every) {
        List<double[]> kept = IntStream.iterate(0, step -> step < states.size(), step -> step + every)
                .mapToObj(states::get)
                .toList();
        return new Trajectory(integrator, from, every, kept);
    }

    private synchronized List<LinearOperator> tangents() {
        List<LinearOperator> known = tangents.get();
        if (known == null) {
            known = IntStream.range(0, states.size() - 1)
                    .mapToObj(step ->
                            integrator.linearize(states.get(step), time(step)).derivative())
                    .toList();
            tangents = new SoftReference<>(known);
        }
        return known;
    }

    /** Shows the visitor how the unknowns change the state at each step up to the last, and returns that last change. */
    public double[] forward(double[] unknowns, int last, ObjIntConsumer<double[]> visitor) {
        List<LinearOperator> m = tangents();
        double[] change = Vectors.slice(unknowns, 0, integrator.state().size());
        visitor.accept(change, 0);
        for (int step = 0; step < last; step++) {
            Monitor.checkCancelled();
            change = withError(m.get(step).apply(change), unknowns, step);
            visitor.accept(change, step + 1);
        }
        return change;
    }

    /** The adjoint of {@link #forward}, for so many unknowns. At each step the forcing adds to the array it is shown. */
    public double[] backward(int unknowns, int last, ObjIntConsumer<double[]> forcing) {
        List<LinearOperator> m = tangents();
        int size = integrator.state().size();
        double[] gradient = new double[unknowns];
        double[] sensitivity = new double[size];
        for (int step = last; step >= 0; step--) {
            Monitor.checkCancelled();
            forcing.accept(sensitivity, step);
            if (step == 0 || unknowns > size) {
                System.arraycopy(sensitivity, 0, gradient, step * size, size);
            }
            sensitivity = step == 0 ? sensitivity : m.get(step - 1).adjoint(sensitivity);
        }
        return gradient;
    }

    /** From so many unknowns to the change of the state at a step. */
    public LinearOperator to(int step, int unknowns) {
        return LinearOperator.of(
                integrator.state().size(),
                unknowns,
                v -> forward(v, step, (change, at) -> {}),
                y -> backward(unknowns, step, (sum, at) -> {
                    if (at == step) {
                        Vectors.addTo(sum, 1, y);
                    }
                }));
    }
}
