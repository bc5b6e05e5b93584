package org.analab.analysis;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.background.BackgroundSource;
import org.analab.analysis.background.TimedBackground;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.covariance.CovarianceModel;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.surface.Mask;
import org.analab.model.Clock;
import org.analab.model.ForecastModel;
import org.analab.observation.Edits;
import org.analab.observation.Guess;
import org.analab.observation.ObservationSet;
import org.analab.observation.TimeWindow;
import org.analab.scheme.ensemble.EnsembleFilter;
import org.analab.transform.Bounds;
import org.analab.transform.Transform;
import org.jspecify.annotations.Nullable;

/**
 * Everything that has been declared. It never changes: each {@code with} gives a new experiment, in which the
 * declaration replaces the earlier one of its kind and name. The empty name is that of an unnamed declaration, and
 * null in place of a declaration withdraws it.
 */
public final class Experiment {
    public static final Experiment EMPTY = new Experiment();

    private @Nullable Grid grid;
    private @Nullable Field terrain;
    private @Nullable Instant time;
    private Map<String, ObservationSet> sets = Map.of();
    private Map<String, Background> backgrounds = Map.of();
    private Map<String, String> units = Map.of();
    private Map<String, CovarianceModel> errors = Map.of();
    private Map<String, List<Check>> checks = Map.of();
    private Edits edits = Edits.NONE;
    private boolean needsErrors = true;
    private Map<String, Transform> transforms = Map.of();
    private Map<String, Bounds> bounds = Map.of();
    private Map<String, Field> covariates = Map.of();
    private Map<String, List<Mask>> masks = Map.of();
    private @Nullable ForecastModel model;
    private @Nullable Field startOfTwin;
    private Map<String, CovarianceModel> modelErrors = Map.of();

    private Experiment() {}

    private Experiment changed(Consumer<Experiment> change) {
        Experiment copy = new Experiment();
        copy.grid = grid;
        copy.terrain = terrain;
        copy.time = time;
        copy.sets = sets;
        copy.backgrounds = backgrounds;
        copy.units = units;
        copy.errors = errors;
        copy.checks = checks;
        copy.edits = edits;
        copy.needsErrors = needsErrors;
        copy.transforms = transforms;
        copy.bounds = bounds;
        copy.covariates = covariates;
        copy.masks = masks;
        copy.model = model;
        copy.startOfTwin = startOfTwin;
        copy.modelErrors = modelErrors;
        change.accept(copy);
        return copy;
    }

    private static <T> Map<String, T> put(Map<String, T> declared, String name, @Nullable T declaration) {
        Map<String, T> copy = new LinkedHashMap<>(declared);
        copy.compute(name, (key, earlier) -> declaration);
        return Collections.unmodifiableMap(copy);
    }

    public Experiment withGrid(@Nullable Grid newGrid) {
        return changed(copy -> copy.grid = newGrid);
    }

    /** The heights of the ground; in metres unless the field says otherwise. */
    public Experiment withTerrain(@Nullable Field heights) {
        Field metres = heights == null ? null : heights.inUnits("m");
        return changed(copy -> copy.terrain = metres);
    }

    /** A quantity that a drift or B may use. Stations that have a column of this name keep their own values. */
    @Internal
    public Experiment withCovariate(String name, @Nullable Field field) {
        if (List.of("lat", "lon", "x", "y", "level", "elevation", "value").contains(name)) {
            throw new AnalabException(
                    "A covariate cannot be called " + Text.quote(name)
                            + ", because that name already has a meaning for stations.",
                    name.equals("elevation") ? "Declare the grid's elevation with terrain." : "Choose another name.");
        }
        if (field != null && (!field.getGrid().levels().isEmpty() || !Double.isFinite(field.getMaxAbs()))) {
            throw new AnalabException(
                    "The covariate " + Text.quote(name)
                            + (field.getGrid().levels().isEmpty()
                                    ? " has an infinite value, or none."
                                    : " has levels."),
                    "Give finite values on one level.");
        }
        return changed(copy -> copy.covariates = put(covariates, name, field));
    }

    @Internal
    public Map<String, Field> covariates() {
        return covariates;
    }

    /** The variable is analyzed as this function of itself, and its sigmas are those of that. */
    @Internal
    public Experiment withTransform(String variable, @Nullable Transform transform) {
        return changed(copy -> copy.transforms = put(transforms, variable, transform));
    }

    @Internal
    public Map<String, Transform> transforms() {
        return transforms;
    }

    @Internal
    public Experiment withBounds(String variable, @Nullable Bounds limits) {
        return changed(copy -> copy.bounds = put(bounds, variable, limits));
    }

    @Internal
    public Map<String, Bounds> bounds() {
        return bounds;
    }

    /** Results leave out what any of these does. */
    @Internal
    public Experiment withMask(String name, List<Mask> parts) {
        return changed(copy -> copy.masks = put(masks, name, parts.isEmpty() ? null : List.copyOf(parts)));
    }

    @Internal
    public Experiment withoutMasks() {
        return changed(copy -> copy.masks = Map.of());
    }

    /** All but those that are named after another of the state's variables. */
    List<Mask> masks(String variable, List<String> variables) {
        return masks.entrySet().stream()
                .filter(each -> each.getKey().equals(variable) || !variables.contains(each.getKey()))
                .flatMap(each -> each.getValue().stream())
                .toList();
    }

    /** The time for which it is analyzed, whatever the times of its observations. */
    @Internal
    public Experiment withTime(Instant newTime) {
        return changed(copy -> copy.time = newTime);
    }

    Optional<Instant> time() {
        return Optional.ofNullable(time);
    }

    /** With the field of its own time in place of each background that has many. Without such a time they stay. */
    Experiment dated() {
        if (backgrounds.values().stream().noneMatch(each -> each.source() instanceof TimedBackground)) {
            return this;
        }
        List<Optional<Instant>> times = time != null
                ? List.of(time())
                : sets.values().stream()
                        .filter(set -> !set.firstTwoTimes().isEmpty())
                        .map(ObservationSet::nominalTime)
                        .distinct()
                        .toList();
        return times.size() == 1 && times.get(0).isPresent()
                ? dated(times.get(0).get(), TimedBackground::at)
                : this;
    }

    /** The same at this time, by a function that reads such a background. The grid and the units stay the first's. */
    @Internal
    public Experiment dated(Instant when, BiFunction<TimedBackground, Instant, BackgroundSource> reader) {
        Experiment dated = withGrid(grid().orElse(null));
        for (Map.Entry<String, Background> each : backgrounds.entrySet()) {
            if (each.getValue().source() instanceof TimedBackground timed) {
                String declared = declaredUnits(each.getKey());
                dated = dated.withBackground(
                        each.getKey(),
                        Background.from(reader.apply(timed, when), when),
                        declared.isEmpty() ? timed.units() : declared);
            }
        }
        return dated;
    }

    public Experiment withObservations(ObservationSet set) {
        return changed(copy -> copy.sets = put(sets, set.name(), set));
    }

    public Experiment withoutObservations(String name) {
        return changed(copy -> copy.sets = put(sets, name, null));
    }

    public Experiment withBackground(Background background) {
        return withBackground("", background, "");
    }

    /** The analysis is made in these units. If they are empty, it takes the background's or the observations'. */
    public Experiment withBackground(String variable, @Nullable Background background, String inUnits) {
        return changed(copy -> {
            copy.backgrounds = put(backgrounds, variable, background);
            copy.units = put(units, variable, Units.canonical(inUnits));
        });
    }

    public Experiment withBackgroundError(CovarianceModel covariance) {
        return withBackgroundError("", covariance);
    }

    public Experiment withBackgroundError(String variable, @Nullable CovarianceModel covariance) {
        return changed(copy -> copy.errors = put(errors, variable, covariance));
    }

    @Internal
    public Experiment withModel(@Nullable ForecastModel newModel) {
        return changed(copy -> copy.model = newModel);
    }

    /** A twin's truth starts near this state of its model. It stays the background of any other model on its grid. */
    @Internal
    public Experiment keepingModelStart() {
        Field start =
                backgrounds.isEmpty() ? model().flatMap(ForecastModel::start).orElse(null) : null;
        return changed(copy -> copy.startOfTwin = start);
    }

    @Internal
    public boolean hasMembers() {
        return backgrounds.values().stream().anyMatch(each -> each.source().hasMembers());
    }

    /** An ensemble filter needs no B but that of the background's members, and successive correction none at all. */
    @Internal
    public Experiment readyFor(Scheme scheme) {
        if (errors.isEmpty() && needsErrors != scheme.method().usesErrors()) {
            return changed(copy -> copy.needsErrors = !needsErrors).readyFor(scheme);
        }
        return errors.isEmpty()
                        && scheme.method() instanceof EnsembleFilter filter
                        && (hasMembers() || !filter.drawsMembers())
                ? withBackgroundError(filter.errors())
                : this;
    }

    /** Q, which is added at each step of the model. */
    @Internal
    public Experiment withModelError(String variable, @Nullable CovarianceModel covariance) {
        return changed(copy -> copy.modelErrors = put(modelErrors, variable, covariance));
    }

    /** With these fields, one for each variable, in place of the grid and all the backgrounds. */
    @Internal
    public Experiment startingFrom(List<Field> fields) {
        Experiment next = changed(copy -> {
            copy.grid = fields.get(0).getGrid();
            copy.backgrounds = Map.of();
        });
        for (Field field : fields) {
            // The time would only be printed, and a bare one as a date.
            Background forecast = Background.of(List.of(field.withTime(null)), "the forecast", false);
            next = next.withBackground(field.getName(), forecast, field.getUnits());
        }
        return next;
    }

    /** With only the observations of these times. */
    @Internal
    public Experiment during(TimeWindow times) {
        Experiment chosen = this;
        for (ObservationSet set : sets.values()) {
            chosen = chosen.withObservations(set.during(times));
        }
        return chosen;
    }

    /** The times of all the observations. It is an error, for the word that asks, if a set has none. */
    @Internal
    public SortedSet<Instant> observedTimes(String word) {
        SortedSet<Instant> times = new TreeSet<>();
        sets.values().forEach(set -> times.addAll(set.times()));
        String lacking = sets.values().stream()
                .filter(set -> !set.table().has("time"))
                .map(set -> set.table().source() + " has none")
                .findFirst()
                .orElse(times.isEmpty() ? "there are none" : "");
        if (!lacking.isEmpty()) {
            throw new AnalabException(
                    word + " needs observations with times, and " + lacking + ".",
                    "Give each row a time, or draw observations with simulate(every: ..., cycles: ...).");
        }
        return times;
    }

    @Internal
    public Optional<ForecastModel> model() {
        return Optional.ofNullable(model);
    }

    @Internal
    public Optional<Clock> clock() {
        return model().map(each -> new Clock(each.step()));
    }

    /** A time for a message: the model's own, or else a date. */
    @Internal
    public String spell(Instant when) {
        return clock().map(clock -> clock.spell(when)).orElseGet(() -> Text.time(when));
    }

    /** The model, or an error for the word that needs it. */
    @Internal
    public ForecastModel requireModel(String word) {
        return model().orElseThrow(() -> new AnalabException(
                word + " needs a model, and none is declared.", "Declare one first, like model lorenz96()."));
    }

    /** Refuses unknown parameters, for a scheme that would never estimate them. */
    @Internal
    public void requireKnownModel(String scheme) {
        if (model != null && !model.unknowns().isEmpty()) {
            throw new AnalabException(
                    scheme + " does not estimate the model's unknown "
                            + Text.list(model.unknowns().keySet()) + ".",
                    "Give the model a number, or estimate it in a cycle with kalman or an ensemble filter.");
        }
    }

    Map<String, CovarianceModel> modelErrors() {
        return modelErrors;
    }

    /** Each variable's background. Unless it is fitted to observations, it needs neither them nor B. */
    @Internal
    public List<Field> backgroundFields() {
        boolean fitted =
                backgrounds.values().stream().anyMatch(each -> each.source().isDerived());
        if (!fitted && (grid().isEmpty() || backgrounds().isEmpty())) {
            throw new AnalabException(
                    "The model has no state to start from.", "Declare a grid and a background first.");
        }
        if (!fitted) {
            return new StateVariables(dated())
                    .fixedGuesses().stream().map(Guess::field).toList();
        }
        Setup setup = Setup.unchecked(during(TimeWindow.ALL));
        return IntStream.range(0, setup.guesses().size())
                .mapToObj(v ->
                        setup.distribution(v).restored(setup.guesses().get(v).field()))
                .toList();
    }

    /** The checks run in this order. If a set of observations has the name, they apply to that set alone. */
    public Experiment withQualityControl(String name, List<Check> inOrder) {
        return changed(copy -> copy.checks = put(checks, name, inOrder.isEmpty() ? null : List.copyOf(inOrder)));
    }

    public Experiment withoutQualityControl() {
        return changed(copy -> copy.checks = Map.of());
    }

    @Internal
    public Experiment withEdits(Edits newEdits) {
        return changed(copy -> copy.edits = newEdits);
    }

    /** The declared grid, or else the background's, or else the terrain's or a covariate's, or else the model's. */
    public Optional<Grid> grid() {
        if (grid != null) {
            return Optional.of(grid);
        }
        return Stream.concat(
                        backgrounds.values().stream().flatMap(each -> each.source().grid().stream()),
                        Stream.concat(terrain().stream(), covariates.values().stream())
                                .map(Field::getGrid))
                .findFirst()
                .or(() -> model().flatMap(ForecastModel::grid));
    }

    public Optional<Field> terrain() {
        return Optional.ofNullable(terrain);
    }

    public List<ObservationSet> observationSets() {
        return List.copyOf(sets.values());
    }

    /** Those declared; if there are none, any that the model brings. */
    public Map<String, Background> backgrounds() {
        return backgrounds.isEmpty()
                ? modelStart()
                        .map(start -> Map.of("", Background.of(List.of(start), "the model's attractor", false)))
                        .orElse(backgrounds)
                : backgrounds;
    }

    private Optional<Field> modelStart() {
        Optional<Grid> own = model().flatMap(ForecastModel::grid);
        return Optional.ofNullable(startOfTwin)
                .filter(start -> own.filter(start.getGrid()::hasPointsOf).isPresent())
                .or(() -> model().flatMap(ForecastModel::start));
    }

    /** The units declared with the background of this name; empty if there were none. */
    String declaredUnits(String name) {
        return units.getOrDefault(name, "");
    }

    public Map<String, CovarianceModel> backgroundErrors() {
        return errors;
    }

    public Map<String, List<Check>> qualityControl() {
        return checks;
    }

    @Internal
    public Edits edits() {
        return edits;
    }

    /** The words that must still be declared before it can be analyzed. */
    @Internal
    public List<String> missing() {
        return Stream.of(
                        grid().isEmpty() ? "grid" : "",
                        sets.isEmpty() ? "observations" : "",
                        backgrounds.isEmpty()
                                        && model().flatMap(ForecastModel::grid).isEmpty()
                                ? "background"
                                : "",
                        errors.isEmpty() && needsErrors ? "backgroundError" : "")
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Stops with an example of each word that is {@link #missing}. */
    @Internal
    public void requireComplete() {
        Screening.requireComplete(this);
    }

    /** The BLUE, by the fastest way for this problem. */
    public Analysis analyze() {
        return analyze(Scheme.fastest());
    }

    public Analysis analyze(Scheme scheme) {
        return Setup.of(this, scheme).analyze(scheme);
    }

    /** A line for each declaration. */
    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        grid().ifPresent(each -> lines.add(line("grid", "", each)));
        terrain().ifPresent(each -> lines.add(line("terrain", "", heights(each))));
        covariates.forEach((name, each) -> lines.add(
                line("covariate", name, Text.number(each.getMin(), 4) + " to " + Text.number(each.getMax(), 4))));
        masks.forEach((name, each) -> lines.add(line("mask", name, Text.list(each))));
        sets.values().forEach(set -> lines.add(line("observations", "", set.toString(this::spell))));
        edits.describe().forEach(edit -> lines.add(line("", "", edit)));
        backgrounds.forEach((name, each) -> lines.add(line(
                "background",
                name,
                each + (declaredUnits(name).isEmpty() ? "" : " (" + Units.display(declaredUnits(name)) + ")"))));
        transforms.forEach((name, each) -> lines.add(line("transform", name, each)));
        bounds.forEach((name, each) -> lines.add(line("bounds", name, each)));
        errors.forEach((name, each) -> lines.add(line("backgroundError", name, each.script())));
        model().ifPresent(each -> lines.add(line("model", "", each)));
        modelErrors.forEach((name, each) -> lines.add(line("modelError", name, each.script())));
        checks.forEach((name, each) -> lines.add(line("qualityControl", name, Text.list(each))));
        return lines.isEmpty() ? "Nothing is declared." : String.join("\n", lines);
    }

    private static String heights(Field terrain) {
        return Text.number(terrain.getMin(), 4) + " to " + Text.number(terrain.getMax(), 4) + " m";
    }

    private static String line(String word, String name, Object declaration) {
        return String.format("%-16s %s", word, Text.safe((name.isEmpty() ? "" : name + ": ") + declaration));
    }
}
