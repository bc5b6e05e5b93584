package org.analab.dsl.session;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.analysis.Experiment;
import org.analab.core.AnalabException;

/** The experiment, those before it, and what words have remembered. It never changes, so it can be put back. */
public final class State {
    static final State START = new State(Experiment.EMPTY, List.of(), Map.of());

    private static final int UNDO_STEPS = 50;

    private final Experiment experiment;
    // Softly held, so that a loop which declares large fields cannot fill the memory with them.
    private final List<SoftReference<Experiment>> earlier;
    private final Map<Class<?>, Object> remembered;

    private State(Experiment experiment, List<SoftReference<Experiment>> earlier, Map<Class<?>, Object> remembered) {
        this.experiment = experiment;
        this.earlier = earlier;
        this.remembered = remembered;
    }

    Experiment experiment() {
        return experiment;
    }

    State declaring(Experiment next) {
        List<SoftReference<Experiment>> steps =
                new ArrayList<>(earlier.subList(0, Math.min(earlier.size(), UNDO_STEPS - 1)));
        steps.add(0, new SoftReference<>(experiment));
        return new State(next, steps, remembered);
    }

    /** This state with all that was declared since {@code start} counted as one step. */
    public State asOneStepFrom(State start) {
        return new State(experiment, start.declaring(experiment).earlier, remembered);
    }

    /** The state before the last declaration. */
    public State undone() {
        Experiment before = earlier.isEmpty() ? null : earlier.get(0).get();
        if (before == null) {
            throw new AnalabException("There is no declaration to undo.", "status shows what is declared.");
        }
        return new State(before, earlier.subList(1, earlier.size()), remembered);
    }

    /** An empty experiment with nothing remembered, as a step that can be undone. */
    public State cleared() {
        return new State(Experiment.EMPTY, declaring(Experiment.EMPTY).earlier, Map.of());
    }

    State remembering(Class<?> kind, Object value) {
        Map<Class<?>, Object> more = new HashMap<>(remembered);
        more.put(kind, value);
        return new State(experiment, earlier, more);
    }

    <T> Optional<T> last(Class<T> kind) {
        return Optional.ofNullable(kind.cast(remembered.get(kind)));
    }
}
