package org.analab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.analab.analysis.background.BackgroundMembers;
import org.analab.analysis.background.BackgroundSource;
import org.analab.analysis.background.FieldGuess;
import org.analab.analysis.background.TransformedBackground;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Shared;
import org.analab.core.Text;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.EnsembleModel;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Interpolation;
import org.analab.grid.Levels;
import org.analab.grid.Location;
import org.analab.grid.State;
import org.analab.observation.ErrorTerm;
import org.analab.observation.Guess;
import org.analab.observation.ObservationSet;
import org.analab.observation.Observations;
import org.analab.observation.Placement;
import org.analab.observation.Scope;
import org.analab.observation.ScreenedSet;
import org.analab.observation.Status;
import org.analab.transform.Distribution;
import org.jspecify.annotations.Nullable;

/** An experiment's declarations held against each other: its state, its B, and every row placed or set aside. */
final class Screening {
    private static final Map<String, String> EXAMPLES = Map.of(
            "grid", "grid lat: [40, 45], lon: [-80, -70], dlat: 0.25, dlon: 0.25",
            "observations", "observations 'stations.csv', variable: 'T', sigma: 1",
            "background", "background mean",
            "backgroundError", "backgroundError gaussian(length: 200.km, sigma: 2)");

    private final Experiment experiment;
    private final StateVariables variables;
    private final State state;
    private final BackgroundCovariance b;
    private final List<BackgroundSource> backgrounds;
    private final BackgroundMembers members;
    /** The backgrounds that do not depend on the observations; null for the others. */
    private final List<@Nullable Guess> fixed = new ArrayList<>();

    private final List<Distribution> distributions;
    private final List<ScreenedSet> sets;

    Screening(Experiment declarations) {
        requireComplete(declarations);
        Experiment experiment = declarations.dated();
        this.experiment = experiment;
        variables = new StateVariables(experiment);
        Grid grid = experiment.grid().orElseThrow();
        List<String> names = variables.names();
        state = new State(
                grid,
                names,
                names.stream().map(variables::units).toList(),
                terrainOn(grid, experiment),
                variables.covariates(grid));
        backgrounds = names.stream().map(variables::background).toList();
        distributions = names.stream().map(variables::distribution).toList();
        requireSuitsTransforms();
        members = new BackgroundMembers(state, backgrounds);
        ErrorAssignment errors = new ErrorAssignment(members.givenTo(experiment.backgroundErrors()), names, false);
        b = new BackgroundCovariance(state, errors.declared(grid.size()));
        List<ObservationSet> declared = experiment.observationSets();
        sets = declared.stream().map(set -> screen(set, declared)).toList();
        Observations none = Observations.of(state, sets, set -> new int[0]);
        for (int v = 0; v < names.size(); v++) {
            BackgroundSource background = backgrounds.get(v);
            Guess own = background.isDerived() ? null : background.guess(new BackgroundSource.Evidence(none, v, b));
            fixed.add(
                    own != null && distribution(v).isTransformed()
                            ? TransformedBackground.of(own, distribution(v))
                            : own);
        }
        sets.forEach(this::setMaskedAside);
        if (variables.hasUnusedBackground()) {
            warnOfUnused("background");
        }
        if (errors.hasUnusedModel()) {
            warnOfUnused("backgroundError");
        }
    }

    private void requireSuitsTransforms() {
        if (!experiment.transforms().isEmpty()
                && experiment.backgroundErrors().values().stream().anyMatch(EnsembleModel::isIn)) {
            throw new AnalabException(
                    "The members give the errors of the variable itself, and transform needs those of a function of it.",
                    "Remove it with transform none, and keep the range with bounds. Or use a backgroundError with no members.");
        }
        ErrorAssignment.balances(experiment)
                .flatMap(balance -> balance.variables().stream())
                .filter(name -> distribution(state.variable(name)).isTransformed())
                .findFirst()
                .ifPresent(name -> {
                    throw new AnalabException(
                            "geostrophic relates the variables themselves, and " + Text.quote(name)
                                    + " has a transform.",
                            "Remove it with transform none.");
                });
    }

    Distribution distribution(int variable) {
        return distributions.get(variable);
    }

    private void warnOfUnused(String word) {
        Monitor.current()
                .warn("The unnamed " + word
                        + " is not used, since each variable has its own. Replace one by giving name: "
                        + Text.quote(state.names().get(0)) + ", or remove this with " + word + " none.");
    }

    static void requireComplete(Experiment experiment) {
        List<String> missing = experiment.missing();
        if (!missing.isEmpty()) {
            throw new AnalabException(
                    "The experiment has no " + String.join(", ", missing).replaceFirst(", (\\w+)$", " or $1") + " yet.",
                    "Declare " + (missing.size() == 1 ? "it" : "them") + ", like this:\n  "
                            + String.join(
                                    "\n  ", missing.stream().map(EXAMPLES::get).toList())
                            + (missing.contains("backgroundError") && experiment.hasMembers()
                                    ? "\nThe members can serve too: backgroundError ensemble(localization: 100.km). The filters, like letkf, need none."
                                    : ""));
        }
    }

    private static double @Nullable [] terrainOn(Grid grid, Experiment experiment) {
        Field terrain = experiment.terrain().orElse(null);
        return terrain == null
                ? null
                : Shared.lazy(List.of(Screening.class, terrain, grid), () -> heightsOn(grid, terrain))
                        .get();
    }

    private static double[] heightsOn(Grid grid, Field terrain) {
        Field local = terrain.averagedOn(grid.withLevels(Levels.NONE));
        if (Double.isNaN(local.getMax())) {
            throw new AnalabException(
                    "The terrain (" + terrain.getGrid() + ") has no height on the grid (" + grid + ").",
                    "Declare a terrain that covers it.");
        }
        return local.getValues();
    }

    private ScreenedSet screen(ObservationSet set, List<ObservationSet> all) {
        if (experiment.model().isPresent()
                && !set.expectsSeveralTimes()
                && set.firstTwoTimes().size() > 1
                && experiment.clock().orElseThrow().isElapsed(set.times().first())) {
            throw new AnalabException(
                    "This works on one time, and the observations are of "
                            + set.times().size() + ", from "
                            + experiment.spell(set.times().first()) + " to "
                            + experiment.spell(set.times().last()) + ".",
                    "Use them all with cycle, var4d or sweep(..., truth: twin). Or choose one, like observations twin.rows, time: 0, sigma: 1.");
        }
        boolean surface = state.grid().levels().isEmpty();
        if (set.operator().isPresent() && hasBackground(BackgroundSource::isDrift)) {
            throw new AnalabException(
                    "drift is fitted to observations of the variables themselves, and " + Text.quote(set.label())
                            + " has an operator:.",
                    "Use trend(...), which leaves such observations out of its fit.");
        }
        if (set.lapseRate() != 0 && !surface) {
            throw new AnalabException(
                    "lapseRate: corrects for a station's height above the terrain, but this grid has levels.",
                    "Remove lapseRate:, or the grid's levels.");
        }
        if (set.lapseRate() != 0 && set.operator().isPresent() && state.names().size() > 1) {
            throw new AnalabException(
                    "lapseRate: is for one variable, but the operator: of " + Text.quote(set.label())
                            + " may read several.",
                    "Remove lapseRate:, and allow for the height in the operator with s.row.elevation.");
        }
        if (surface && set.operator().isEmpty() && (hasSeveral(set, "level") || hasSeveral(set, "depth"))) {
            Monitor.current()
                    .warn(set.table().source()
                            + " has several levels, but the grid has none. They are all taken as one level."
                            + " Choose one with where:, or give the grid levels:.");
        }
        if (set.operator().isPresent() && !experiment.transforms().isEmpty()) {
            throw new AnalabException(
                    "transform applies to observations of the variable itself, and " + Text.quote(set.label())
                            + " has an operator:.",
                    "Remove it with transform none. Make the transformed variable the state, and undo the transform in the operator.");
        }
        int variable = variables.observedBy(set);
        ScreenedSet screened = ScreenedSet.of(set, state, variable, needsHeights(set), experiment.edits(), all);
        return variable == ScreenedSet.NO_VARIABLE || !distribution(variable).isTransformed()
                ? screened
                : screened.transformed(
                        distribution(variable).transform(),
                        value -> experiment.qualityControl().entrySet().stream()
                                .anyMatch(
                                        checks -> Scope.of(checks.getKey(), all).contains(set)
                                                && checks.getValue().stream().anyMatch(check -> check.rejects(value))));
    }

    private static boolean hasSeveral(ObservationSet set, String column) {
        double[] levels = set.table().has(column) ? set.table().numbers(column) : new double[0];
        return IntStream.range(0, levels.length)
                        .filter(row -> !set.isFiltered(row) && !Double.isNaN(levels[row]))
                        .mapToDouble(row -> levels[row])
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    boolean needsHeights(ObservationSet set) {
        boolean ownError = set.errors().stream()
                .anyMatch(term -> term instanceof ErrorTerm.Correlated each
                        && each.kernel().verticalLength() != null);
        return state.grid().levels().isEmpty()
                && (ownError || b.followsTerrain() || backgrounds.stream().anyMatch(BackgroundSource::needsElevation));
    }

    private void setMaskedAside(ScreenedSet set) {
        boolean linear = set.variable() != ScreenedSet.NO_VARIABLE;
        boolean column = !linear && !Placement.hasOwnLevels(set.set().table(), state.grid());
        boolean masks = b.hasMask();
        for (int v = 0; v < fixed.size(); v++) {
            Field background = fixed.get(v) instanceof FieldGuess guess
                            && guess.field().statistics().getCount()
                                    < state.grid().size()
                    ? guess.field()
                    : null;
            if ((background != null || masks) && (!linear || v == set.variable())) {
                int offset = state.offset(v);
                IntPredicate masked = point -> (background != null && Double.isNaN(background.getAt(point)))
                        || (masks && b.isMasked(offset + point));
                for (int row : set.usable()) {
                    if (touches(set.sites().location(row), column, masked)) {
                        set.statuses()[row] = Status.MASKED;
                    }
                }
            }
        }
    }

    /** Whether any grid point around a place passes the test: at its own level, or anywhere in its column. */
    private boolean touches(Location place, boolean column, IntPredicate test) {
        boolean[] found = {false};
        for (int level = 0; level < (column ? state.grid().nz() : 1); level++) {
            Location at = column ? new Location(place.i(), place.j(), level) : place;
            Interpolation.weights(state.grid(), at, (point, weight) -> found[0] |= test.test(point));
        }
        return found[0];
    }

    /** Each variable's background, given these observations. */
    List<Guess> guesses(Observations accepted) {
        List<Guess> guesses = new ArrayList<>();
        for (int v = 0; v < fixed.size(); v++) {
            Guess known = fixed.get(v);
            guesses.add(
                    known != null ? known : backgrounds.get(v).guess(new BackgroundSource.Evidence(accepted, v, b)));
        }
        return guesses;
    }

    boolean isDerived(int variable) {
        return backgrounds.get(variable).isDerived();
    }

    boolean hasBackground(Predicate<BackgroundSource> test) {
        return backgrounds.stream().anyMatch(test);
    }

    /** Whether a set's values and its variable's background both come with units, so that they cannot be mixed up. */
    boolean unitsAreDeclared(ScreenedSet set) {
        return !set.set().units().isEmpty()
                && (backgrounds.get(set.variable()).isDerived()
                        ? sets.stream()
                                .noneMatch(other -> other.variable() == set.variable()
                                        && other.set().units().isEmpty())
                        : backgroundHasUnits(set.variable()));
    }

    boolean backgroundHasUnits(int variable) {
        return !variables.declaredUnits(state.names().get(variable)).isEmpty();
    }

    Experiment experiment() {
        return experiment;
    }

    BackgroundMembers members() {
        return members;
    }

    BackgroundCovariance b() {
        return b;
    }

    List<ScreenedSet> sets() {
        return sets;
    }
}
