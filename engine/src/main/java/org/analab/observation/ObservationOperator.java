package org.analab.observation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.Probes;
import org.analab.grid.Interpolation;
import org.analab.grid.Location;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** h(xb + δx) and its derivative H: interpolation, the lapse rate and users' operators. A null δx is zero. */
public final class ObservationOperator {
    /** The name of a lone variable that nothing has named, which answers to whatever an operator calls it. */
    public static final String UNNAMED = "state";

    /** What the observations would read for some state, and how that changes with the state. */
    public record Linearization(double[] values, Probes probes) {}

    private final Observations observations;
    private final State state;
    private final List<Guess> guesses;
    /** Each variable's background at every observation. */
    private final List<Lazy<double[]>> atSites;

    private final BackgroundCovariance b;
    private final Lazy<double[]> atBackground = new Lazy<>(() -> evaluate(null));
    private final AtomicReference<String> alias = new AtomicReference<>();

    /** B sets the size of the differences that stand in for a derivative. */
    public ObservationOperator(Observations observations, List<Guess> guesses, BackgroundCovariance b) {
        this.observations = observations;
        this.state = observations.state();
        this.guesses = guesses;
        this.atSites = guesses.stream()
                .map(guess -> new Lazy<>(() -> guess.at(observations.sites())))
                .toList();
        this.b = b;
    }

    /** The columns of a {@link Drift}'s X. */
    public List<double[]> drift() {
        return new Drift(state, guesses)
                .at(observations.sites(), i -> observations.setOf(i).variable());
    }

    public boolean isLinear() {
        return observations.sets().stream().allMatch(each -> each.variable() != ScreenedSet.NO_VARIABLE);
    }

    public double[] values(double @Nullable [] increment) {
        return increment == null && !isLinear() ? atBackground.get().clone() : evaluate(increment);
    }

    /** Whether users' operators still give for the background what they first gave. */
    public boolean isUnchanged() {
        return isLinear() || Arrays.equals(atBackground.get(), evaluate(null));
    }

    private double[] evaluate(double @Nullable [] increment) {
        double[] values = interpolated(increment);
        for (int i = 0; !isLinear() && i < values.length; i++) {
            if (observations.setOf(i).variable() == ScreenedSet.NO_VARIABLE) {
                values[i] = call(i, increment).value();
            }
        }
        return values;
    }

    /** Users' operators run on one thread, since they need not be safe on more. */
    public Linearization linearize(double @Nullable [] increment) {
        double[] values = interpolated(increment);
        SparseMatrix.Builder rows = new SparseMatrix.Builder();
        for (int i = 0; i < values.length; i++) {
            int variable = observations.setOf(i).variable();
            if (variable == ScreenedSet.NO_VARIABLE) {
                OperatorCall call = call(i, increment);
                values[i] = call.value();
                int observation = i;
                call.derivatives(slot -> sigma(observation, slot), rows);
            } else {
                rows.add(Probes.slot(state, variable, Probes.OWN_LEVEL), 1);
            }
            rows.endRow();
        }
        return new Linearization(values, new Probes(state, observations.sites(), rows.build(Probes.slots(state))));
    }

    /** σb where an observation reads a slot. It may differ by many powers of ten between levels, as for humidity. */
    private double sigma(int observation, int slot) {
        Sites site = observations.sites().select(new int[] {observation});
        SparseMatrix only = new SparseMatrix(Probes.slots(state), new int[] {0, 1}, new int[] {slot}, new double[] {1});
        return Math.sqrt(b.seenAt(new Probes(state, site, only)).variance(0));
    }

    private double[] interpolated(double @Nullable [] increment) {
        double[] values = new double[observations.size()];
        observations.sets().stream()
                .filter(each -> each.variable() != ScreenedSet.NO_VARIABLE)
                .forEach(each -> atSites.get(each.variable()).get());
        Parallel.blocks(values.length, 16_384, (from, to) -> {
            for (int i = from; i < to; i++) {
                int variable = observations.setOf(i).variable();
                if (variable != ScreenedSet.NO_VARIABLE) {
                    values[i] = read(i, Probes.slot(state, variable, Probes.OWN_LEVEL), increment);
                }
            }
        });
        return values;
    }

    private double read(int observation, int slot, double @Nullable [] increment) {
        int variable = Probes.variable(state, slot);
        Location at = Probes.location(state, observations.sites(), observation, slot);
        double background = Probes.level(state, slot) == Probes.OWN_LEVEL
                ? atSites.get(variable).get()[observation] + observations.lapse(observation)
                : guesses.get(variable).field().at(at);
        return increment == null
                ? background
                : background + Interpolation.value(state.grid(), increment, state.offset(variable), at);
    }

    private OperatorCall call(int observation, double @Nullable [] increment) {
        Monitor.checkCancelled();
        ObservationSet set = observations.setOf(observation).set();
        LocalState local = new LocalState(
                state,
                this::variable,
                set,
                observations.rows()[observation],
                slot -> read(observation, slot, increment));
        return new OperatorCall(set.operator().orElseThrow(), state, local, () -> observations.describe(observation));
    }

    private int variable(String name) {
        if (!state.names().equals(List.of(UNNAMED))) {
            return state.variable(name);
        }
        String first = alias.updateAndGet(known -> known == null ? name : known);
        if (!name.equals(first)) {
            throw new AnalabException(
                    "It reads " + Text.list(Arrays.asList(first, name)) + ", and the state has one variable.",
                    "Declare a background for each, like background 280, name: " + Text.quote(name) + ".");
        }
        return 0;
    }
}
