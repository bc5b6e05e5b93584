package org.analab.analysis.summary;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.core.Prose;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.EnsembleModel;
import org.analab.covariance.Kernel;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.observation.ObservationSet;
import org.analab.observation.Observations;
import org.analab.observation.Placement;
import org.analab.observation.ScreenedSet;
import org.analab.scheme.MinimizationRun;
import org.analab.scheme.ensemble.EnsembleGain;
import org.analab.scheme.variational.IterativeScheme;
import org.analab.transform.Bounds;
import org.analab.transform.Distribution;

/** The few lines that say what an analysis used and found. */
public final class Summary {

    private static final int INDENT = 16;

    private final SolvedProblem solved;
    private final CheckedProblem setup;
    private final State state;
    private final Function<Instant, String> spelling;
    private final List<String> lines = new ArrayList<>();
    private String lastHeading = "";

    public Summary(SolvedProblem solved, List<String> variables, Function<Instant, String> spelling) {
        this.spelling = spelling;
        this.solved = solved;
        setup = solved.setup();
        state = setup.state();
        List<String> titles = variables.stream().map(this::withUnits).toList();
        lines.add(Text.list(titles) + " by " + solved.method());
        add("grid", state.grid().toString());
        addObservations();
        variables.forEach(this::addTransform);
        variables.forEach(name -> add("background", prefix(name) + guessOf(name)));
        if (solved.method().usesErrors()) {
            addErrors();
        }
        variables.forEach(this::addRange);
        variables.forEach(this::addBounds);
        variables.forEach(this::addSpread);
        solved.solution()
                .gain()
                .parameters()
                .forEach((name, estimate) -> add(
                        "parameter",
                        name + " " + Text.number(estimate.value(), 4) + " +- " + Text.number(estimate.sigma(), 2)));
        addCost();
        notes().forEach(note -> add("note", note));
    }

    private String guessOf(String name) {
        return setup.guesses().get(state.variable(name)).description();
    }

    private String withUnits(String name) {
        String units = state.units().get(state.variable(name));
        return name + (units.isEmpty() ? "" : " (" + Units.display(units) + ")");
    }

    private String prefix(String name) {
        return state.names().size() == 1 ? "" : name + ": ";
    }

    private void addObservations() {
        Observations observations = setup.observations();
        ObservationCounts census = new ObservationCounts(setup);
        double[] before = untransformed(setup.problem().departures());
        double[] after = untransformed(solved.residuals());
        List<String> fits = new ArrayList<>();
        for (int set = 0; set < observations.sets().size(); set++) {
            String label = observations.sets().size() == 1
                    ? ""
                    : observations.sets().get(set).set().label() + ": ";
            add("observations", label + census.of(set));
            String reading = reading(observations.sets().get(set));
            if (!reading.isEmpty()) {
                add("observations", reading);
            }
            int[] members = observations.inSet(set);
            if (members.length > 0) {
                fits.add(label + "O-B " + statistics(members, before) + "; O-A " + statistics(members, after));
            }
        }
        fits.forEach(fit -> add("departures", fit));
    }

    private double[] untransformed(double[] differences) {
        return IntStream.range(0, differences.length)
                .mapToDouble(i -> setup.observations().untransformed(i, differences[i]))
                .toArray();
    }

    private void addTransform(String name) {
        Distribution distribution = setup.distribution(state.variable(name));
        if (distribution.isTransformed()) {
            add(
                    "transform",
                    prefix(name) + distribution.transform()
                            + "; sigmas and fits are transformed, and the analysis is the median");
        }
    }

    private void addBounds(String name) {
        Distribution distribution = setup.distribution(state.variable(name));
        if (!distribution.bounds().equals(Bounds.NONE)) {
            long changed = Arrays.stream(distribution
                            .restored(solved.centres().get(state.variable(name)))
                            .getValues())
                    .filter(value -> value < distribution.bounds().low()
                            || value > distribution.bounds().high())
                    .count();
            add("bounds", prefix(name) + distribution.bounds() + "; " + Text.count(changed, "point") + " clipped");
        }
    }

    /** The time of a set's rows, and each conversion between its file and the analysis. */
    private String reading(ScreenedSet set) {
        ObservationSet declared = set.set();
        String times = declared.timesOf(Arrays.stream(set.usable()), spelling);
        List<String> parts = new ArrayList<>(times.isEmpty() ? List.of() : List.of("of " + times));
        parts.addAll(declared.table().conversions());
        String units =
                set.variable() == ScreenedSet.NO_VARIABLE ? "" : state.units().get(set.variable());
        if (!set.conversion().equals(Units.Conversion.NONE)) {
            parts.add("converted from " + Units.display(declared.units()) + " to " + Units.display(units));
        }
        return String.join(", ", parts);
    }

    private static String statistics(int[] members, double[] all) {
        double[] departures = Vectors.select(all, members);
        double mean = Arrays.stream(departures).average().orElseThrow();
        double rms =
                Math.sqrt(Arrays.stream(departures).map(d -> d * d).average().orElseThrow());
        return "mean " + Text.number(Math.abs(mean) < 1e-9 * rms ? 0 : mean, 2) + ", rms " + Text.number(rms, 3);
    }

    private void addErrors() {
        for (BackgroundCovariance.Declared each : setup.b().declared()) {
            boolean ofAll = each.model() instanceof EnsembleModel own
                    && own.anomalies() != null
                    && own.anomalies().variables() > 1;
            add(
                    "B",
                    (ofAll ? "" : prefix(state.names().get(each.variable())))
                            + each.model().script());
        }
        List<String> formulas = setup.b().declared().stream()
                .map(each -> each.model().formula())
                .filter(formula -> !formula.isEmpty())
                .distinct()
                .toList();
        formulas.forEach(formula -> add("B", "= " + formula));
    }

    private void addRange(String name) {
        Field field = solved.fields().get(state.variable(name));
        Field increment = solved.increments().get(state.variable(name));
        DoubleSummaryStatistics values = field.statistics();
        long masked = state.grid().size() - values.getCount();
        add(
                "analysis",
                prefix(name) + range(values, 5) + "; increment " + range(increment.statistics(), 3)
                        + (masked == 0 ? "" : "; " + Text.count(masked, "masked point")));
    }

    private void addSpread(String name) {
        if (solved.solution().gain() instanceof EnsembleGain gain) {
            Function<double[][], String> spread = anomalies -> Text.number(
                    Ensemble.around(solved.fields(), anomalies)
                            .getAt(name)
                            .getSpread()
                            .getRms(),
                    3);
            add(
                    "spread",
                    prefix(name) + "rms " + spread.apply(gain.before()) + " before and " + spread.apply(gain.after())
                            + " after, of " + Text.count(gain.after().length, "member"));
        }
    }

    private static String range(DoubleSummaryStatistics all, int digits) {
        return Text.number(all.getMin(), digits) + " to " + Text.number(all.getMax(), digits);
    }

    private void addCost() {
        if (solved.method().usesErrors()) {
            add("cost", solved.solution().cost().toString());
        }
        MinimizationRun run = solved.solution().run();
        if (run != null) {
            add(
                    "minimizer",
                    ((IterativeScheme) solved.method()).minimizer() + (run.shortfall() == null ? ", " : ", not ")
                            + "converged after " + Text.count(run.iterations(), "iteration"));
        }
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(solved.solution().notes());
        notes.addAll(setup.checkNotes());
        notes.add(solved.solution().gain().approximation());
        Grid grid = state.grid();
        boolean tied = setup.b().declared().stream()
                .flatMap(each -> each.model().kernels().stream())
                .map(Kernel::verticalLength)
                .anyMatch(length -> length == null);
        if (tied && grid.nz() > 1 && grid.kind() != Grid.Kind.COLUMN) {
            notes.add("With no verticalLength, the errors of all levels are fully correlated.");
        }
        if (solved.method().usesErrors()
                && setup.b().followsTerrain()
                && !solved.method().getName().equals("oi")) {
            notes.add("B uses the terrain's height at each station. oi would use the station's own height.");
        }
        for (ScreenedSet set : setup.observations().sets()) {
            if (setup.needsHeights(set) && Placement.takesTerrain(set.set().table(), state)) {
                notes.add(Text.quote(set.set().label()) + " has no elevations, so the terrain's were used.");
            }
        }
        notes.addAll(SanityWarnings.of(solved));
        notes.removeIf(String::isEmpty);
        return notes;
    }

    /** A heading is not repeated. */
    private void add(String heading, String text) {
        String start = String.format("  %-" + (INDENT - 2) + "s", heading.equals(lastHeading) ? "" : heading);
        lastHeading = heading;
        lines.add(Prose.wrap(start, Text.safe(text)));
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }
}
