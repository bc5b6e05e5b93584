package org.analab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.background.BackgroundSource;
import org.analab.analysis.background.ListedBackground;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.covariance.BackgroundCovariance;
import org.analab.grid.Covariates;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.grid.State;
import org.analab.grid.surface.LandFraction;
import org.analab.observation.Guess;
import org.analab.observation.ObservationOperator;
import org.analab.observation.ObservationSet;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;
import org.analab.transform.Bounds;
import org.analab.transform.Distribution;
import org.analab.transform.Transform;

/** Works out an experiment's state variables, and which background and observations belong to each. */
final class StateVariables {
    private static final Pattern PRESSURE = Pattern.compile("(?i)p|ps|msl|mslp|slp|pmsl|pressure");

    private final Experiment experiment;
    private final Map<String, BackgroundSource> backgrounds;
    private final List<String> names;

    StateVariables(Experiment experiment) {
        this.experiment = experiment;
        backgrounds = new LinkedHashMap<>();
        experiment.backgrounds().forEach((name, background) -> backgrounds.put(name, background.source()));
        names = findNames();
        if (names.size() == 1) {
            requireOneQuantity();
        }
    }

    /** Files call one quantity by different names, but two columns of one table, or u and v, are two quantities. */
    private void requireOneQuantity() {
        List<ObservationSet> sets =
                linearSets().filter(set -> set.observed().isEmpty()).toList();
        for (ObservationSet first : sets) {
            for (ObservationSet second : sets) {
                if (areDistinct(first, second)) {
                    throw new AnalabException(
                            "The observations of " + Text.quote(first.variable()) + " and of "
                                    + Text.quote(second.variable()) + " would be analyzed as one variable.",
                            "For two variables, declare a background with name: for each, like background mean, name: "
                                    + Text.quote(second.variable()) + ". For one, give both sets of: "
                                    + Text.quote(names.get(0)) + ".");
                }
            }
        }
    }

    private static boolean areDistinct(ObservationSet first, ObservationSet second) {
        String one = first.variable();
        String other = second.variable();
        boolean sideBySide = !one.equals("value")
                && !other.equals("value")
                && first.table().has(other)
                && second.table().has(one);
        return !one.equals(other) && (sideBySide || (one + other).matches("(?i)(\\d*)u(\\d*m?)\\1v\\2"));
    }

    private List<String> findNames() {
        BackgroundSource unnamed = backgrounds.get("");
        List<String> brought = unnamed == null ? List.of() : unnamed.variables();
        Set<String> found = new LinkedHashSet<>(brought.size() > 1 ? brought : List.of());
        found.addAll(backgrounds.keySet());
        ErrorAssignment.balances(experiment).forEach(balance -> found.addAll(balance.variables()));
        List<String> observed = linearSets().map(StateVariables::wanted).toList();
        Set<String> ofErrors = experiment.backgroundErrors().keySet();
        if (unnamed != null) {
            // Beside an unnamed error, a name that nothing else has is more likely a slip than a variable.
            ofErrors.stream()
                    .filter(name -> !ofErrors.contains("") || observed.isEmpty() || observed.contains(name))
                    .forEachOrdered(found::add);
        }
        found.remove("");
        if (unnamed != null && brought.size() <= 1 && backgrounds.size() > 1) {
            // Beside named backgrounds, the unnamed one is that of what else is observed.
            found.addAll(observed);
        }
        if (found.isEmpty()) {
            found.add(Stream.of(observed, brought, List.of(ObservationOperator.UNNAMED))
                    .flatMap(List::stream)
                    .findFirst()
                    .orElseThrow());
        }
        return List.copyOf(found);
    }

    private Stream<ObservationSet> linearSets() {
        return experiment.observationSets().stream()
                .filter(set -> set.operator().isEmpty());
    }

    private static String wanted(ObservationSet set) {
        return set.observed().orElse(set.variable());
    }

    List<String> names() {
        return names;
    }

    /** Each variable's background, where none is computed from observations. */
    List<Guess> fixedGuesses() {
        Grid grid = experiment.grid().orElseThrow();
        double[] terrain = experiment
                .terrain()
                .map(heights -> heights.on(grid.withLevels(Levels.NONE)).getValues())
                .orElse(null);
        State state = new State(grid, names, names.stream().map(this::units).toList(), terrain);
        Observations none = Observations.of(state, List.of());
        BackgroundCovariance b = new BackgroundCovariance(state, List.of());
        return IntStream.range(0, names.size())
                .mapToObj(v -> background(names.get(v)).guess(new BackgroundSource.Evidence(none, v, b)))
                .toList();
    }

    /** A variable's transform and bounds. */
    Distribution distribution(String variable) {
        return new Distribution(
                own("transform", experiment.transforms(), variable).orElse(new Transform.Identity()),
                own("bounds", experiment.bounds(), variable).orElse(Bounds.NONE));
    }

    private <T> Optional<T> own(String word, Map<String, T> declared, String variable) {
        for (String name : declared.keySet()) {
            if (name.isEmpty() ? names.size() > 1 : !names.contains(name)) {
                throw new AnalabException(
                        word + (name.isEmpty() ? " is for one variable" : " names " + Text.quote(name))
                                + ", and the state has " + Text.list(names) + ".",
                        "Say which, like name: " + Text.quote(names.get(0)) + ".");
            }
        }
        return Optional.ofNullable(declared.getOrDefault(variable, declared.get("")));
    }

    /** Those that the backgrounds and the errors use, with the fields that there are of them. */
    Covariates covariates(Grid grid) {
        List<Covariates.Use> uses = new ArrayList<>();
        for (int v = 0; v < names.size(); v++) {
            uses.addAll(background(names.get(v)).covariates(grid, v));
        }
        Stream.concat(experiment.backgroundErrors().values().stream(), experiment.modelErrors().values().stream())
                .flatMap(model -> model.kernels().stream())
                .flatMap(kernel -> kernel.across().keySet().stream())
                .forEach(name -> uses.add(new Covariates.Use(name, "across:", Covariates.EVERY_VARIABLE)));
        Map<String, Field> fields = new LinkedHashMap<>(experiment.covariates());
        for (Covariates.Use use : uses) {
            if (use.variable() >= 0
                    && (use.name().equals("value")
                            || setsOf(names.get(use.variable()))
                                    .anyMatch(set -> set.variable().equals(use.name())))) {
                throw new AnalabException(
                        use.word() + " cannot use " + Text.quote(use.name()) + ", which is the observed value itself.",
                        "Leave it out.");
            }
            boolean ownColumn = experiment.observationSets().stream()
                    .allMatch(set -> set.table().has(use.name()));
            if (use.name().equals(LandFraction.NAME) && (grid.isGeographic() || !ownColumn)) {
                fields.computeIfAbsent(use.name(), name -> LandFraction.on(grid));
            }
        }
        return new Covariates(uses, fields);
    }

    /** The number of the variable that a set observes. */
    int observedBy(ObservationSet set) {
        if (set.operator().isPresent()) {
            return ScreenedSet.NO_VARIABLE;
        }
        if (names.size() > 1 || set.observed().isPresent()) {
            if (!names.contains(wanted(set))) {
                throw new AnalabException(
                        "The observations " + Text.quote(set.label()) + " are of " + Text.quote(wanted(set))
                                + ", which is not a state variable.",
                        "Say which one they observe with of:, or declare a background of that name. "
                                + Spelling.advice(wanted(set), names));
            }
            return names.indexOf(wanted(set));
        }
        return 0;
    }

    BackgroundSource background(String variable) {
        BackgroundSource own = backgrounds.get(variable);
        BackgroundSource unnamed = backgrounds.get("");
        long lacking =
                names.stream().filter(name -> !backgrounds.containsKey(name)).count();
        if (own == null && (unnamed == null || (lacking > 1 && !unnamed.suitsAnyVariable()))) {
            throw new AnalabException(
                    "The state has the variables " + Text.list(names) + ", and no background is named "
                            + Text.quote(variable) + ".",
                    "Declare one for each, like background 0, name: " + Text.quote(variable) + ".");
        }
        return Objects.requireNonNull(own != null ? own : unnamed).part(variable);
    }

    /** Those declared with the background, or else its own, or else the first that its observations declare. */
    String units(String variable) {
        String declared = declaredUnits(variable);
        return !declared.isEmpty()
                ? declared
                : setsOf(variable)
                        .map(ObservationSet::units)
                        .filter(units -> !units.isEmpty())
                        .findFirst()
                        .orElseGet(() -> unitsOfPressure(variable));
    }

    /** Those that the background itself has or was given. */
    String declaredUnits(String variable) {
        String declared = experiment.declaredUnits(backgrounds.containsKey(variable) ? variable : "");
        return declared.isEmpty() ? background(variable).units() : declared;
    }

    private Stream<ObservationSet> setsOf(String variable) {
        return linearSets().filter(set -> names.get(observedBy(set)).equals(variable));
    }

    /** A balance needs its mass variable's units, and a sea-level pressure's size leaves no doubt of them. */
    private String unitsOfPressure(String variable) {
        if (!PRESSURE.matcher(variable).matches()
                || ErrorAssignment.balances(experiment)
                        .noneMatch(balance -> balance.mass().equals(variable))) {
            return "";
        }
        double typical = background(variable) instanceof ListedBackground listed
                ? listed.first()
                : setsOf(variable)
                        .flatMapToDouble(set -> Arrays.stream(set.table().numbers("value")))
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(0);
        return typical > 850 && typical < 1100 ? "hPa" : typical > 85_000 && typical < 110_000 ? "Pa" : "";
    }

    /** Whether there is an unnamed background, and every variable has its own. */
    boolean hasUnusedBackground() {
        return backgrounds.containsKey("") && backgrounds.keySet().containsAll(names);
    }
}
