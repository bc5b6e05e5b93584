package org.analab.tuning;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.analysis.CoveringGrid;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.covariance.CovarianceModel;
import org.analab.linear.Indices;
import org.analab.observation.Observations;
import org.analab.scheme.ensemble.EnsembleFilter;
import org.analab.validation.CrossValidation;
import org.analab.validation.ValidationPlan;

/** Makes a {@link Sweep}. Quality control runs once, under the declared statistics. */
public final class SweepPlan {
    private static final String WHOLE_MODEL = "backgroundError";

    private final Experiment declared;
    private final Settings settings;

    private final boolean ofFilter;
    private final boolean usesErrors;

    public SweepPlan(Experiment declared) {
        this(declared, Scheme.fastest());
    }

    /** An ensemble filter's localization is its own, and not that of an ensemble term of B. */
    public SweepPlan(Experiment declared, Scheme scheme) {
        this.declared = declared;
        ofFilter = scheme.method() instanceof EnsembleFilter;
        usesErrors = scheme.method().usesErrors();
        settings = new Settings(declared);
    }

    /** The names of the statistics that can be varied. */
    public List<String> names() {
        return settings.names().stream()
                .filter(name -> usesErrors || knows(name))
                .toList();
    }

    /** Whether a name is that of a statistic. */
    public boolean knows(String key) {
        if (!usesErrors) {
            return key.endsWith("lapseRate") && !settings.matching(key).isEmpty();
        }
        return key.endsWith(WHOLE_MODEL)
                || (!settings.matching(key).isEmpty() && !(ofFilter && key.endsWith("ocalization")));
    }

    /**
     * Scores every combination of the choices.
     *
     * @param choices the values of each option; those that are no statistics are the scheme's
     * @param schemes makes a row's scheme from the values of the scheme's options
     * @param byScheme whether the rows' own schemes make the predictions, and not OI
     */
    public Sweep run(
            Map<String, List<?>> choices,
            Function<Map<String, Object>, Scheme> schemes,
            ValidationPlan validation,
            boolean byScheme) {
        ValidationPlan.requireOneTime(schemes.apply(Map.of()));
        Experiment covered = byScheme ? declared.readyFor(schemes.apply(Map.of())) : CoveringGrid.cover(declared);
        Setup accepted = Setup.of(covered);
        List<Map<String, Object>> rows = combinations(choices);
        List<Scheme> own =
                rows.stream().map(row -> schemes.apply(ofScheme(row))).toList();
        List<Setup> setups = onCommonRows(IntStream.range(0, rows.size())
                .mapToObj(row -> accepted.under(
                        changed(byScheme ? declared : covered, rows.get(row)).readyFor(own.get(row))))
                .toList());
        // Work is done on a fresh setup, so that no matrix is kept.
        List<CrossValidation> scores = each(
                rows.size(),
                row -> validation
                        .scoring(byScheme ? own.get(row) : null)
                        .of(setups.get(row).fresh()));
        List<Sweep.Trial> trials = IntStream.range(0, rows.size())
                .mapToObj(row -> new Sweep.Trial(
                        shown(rows.get(row)),
                        TableRows.row(
                                "rmse",
                                scores.get(row).getRmse(),
                                "mae",
                                scores.get(row).getMae(),
                                "bias",
                                scores.get(row).getBias(),
                                "ratio",
                                scores.get(row).getRatio()),
                        // The scores may do without a grid, and then the analysis asks for one.
                        () -> declared.grid().isEmpty()
                                ? declared.analyze(own.get(row))
                                : setups.get(row).fresh().analyze(own.get(row))))
                .toList();
        return new Sweep(
                trials,
                declared,
                scores.get(0).heading(),
                scores.get(0).notes(),
                scores.get(0).unitsOf(""));
    }

    /** Scores a row by running its whole experiment. */
    public interface Scorer {
        /** Among them is {@code rmse}, unless the row failed. */
        Map<String, Object> scores(Experiment experiment, Scheme scheme);

        Analysis analysis(Experiment experiment, Scheme scheme);

        /** What follows "Scored on". */
        String heading();
    }

    /** The same with other scores, for which quality control runs in every row. */
    public Sweep run(Map<String, List<?>> choices, Function<Map<String, Object>, Scheme> schemes, Scorer scorer) {
        List<Map<String, Object>> rows = combinations(choices);
        List<Experiment> experiments =
                rows.stream().map(row -> changed(declared, row)).toList();
        List<Scheme> own =
                rows.stream().map(row -> schemes.apply(ofScheme(row))).toList();
        List<Sweep.Trial> trials = each(
                rows.size(),
                row -> new Sweep.Trial(
                        shown(rows.get(row)),
                        scorer.scores(experiments.get(row), own.get(row)),
                        () -> scorer.analysis(experiments.get(row), own.get(row))));
        return new Sweep(trials, declared, scorer.heading(), "", "");
    }

    private <T> List<T> each(int rows, IntFunction<T> work) {
        AtomicInteger done = new AtomicInteger();
        return Sweep.each(declared, IntStream.range(0, rows).boxed().toList(), row -> {
            Monitor.step("sweep", done.getAndIncrement(), rows, Double.NaN);
            return work.apply(row);
        });
    }

    private Map<String, Object> ofScheme(Map<String, Object> row) {
        Map<String, Object> own = new LinkedHashMap<>(row);
        own.keySet().removeIf(this::knows);
        return own;
    }

    private static Map<String, Object> shown(Map<String, Object> row) {
        Map<String, Object> shown = new LinkedHashMap<>(row);
        shown.replaceAll((name, value) -> cell(value));
        return shown;
    }

    private static Object cell(Object value) {
        if (value instanceof Number || value instanceof Quantity) {
            return value;
        }
        return value instanceof CovarianceModel model ? model.script() : value.toString();
    }

    private static List<Map<String, Object>> combinations(Map<String, List<?>> choices) {
        List<Map<String, Object>> rows = List.of(Map.of());
        for (Map.Entry<String, List<?>> choice : choices.entrySet()) {
            rows = rows.stream()
                    .flatMap(row -> choice.getValue().stream().map(value -> {
                        Map<String, Object> longer = new LinkedHashMap<>(row);
                        longer.put(choice.getKey(), value);
                        return longer;
                    }))
                    .toList();
        }
        return rows;
    }

    /** With the statistics that a row names. Whole models go in first, so that the other options act on them. */
    public Experiment changed(Experiment experiment, Map<String, Object> row) {
        Experiment result = experiment;
        for (Map.Entry<String, Object> choice : row.entrySet()) {
            if (ofFilter && declared.hasMembers() && isOfB(choice.getKey())) {
                Monitor.current()
                        .warn(
                                choice.getKey()
                                        + ": changes B, and the filter takes its errors from the background's members. Vary its own options, like localization:, or give scheme: oi.");
            }
            if (choice.getKey().endsWith(WHOLE_MODEL)) {
                result = withModel(result, choice.getKey(), choice.getValue());
            }
        }
        Settings own = new Settings(result);
        for (Map.Entry<String, Object> choice : row.entrySet()) {
            if (!choice.getKey().endsWith(WHOLE_MODEL) && knows(choice.getKey())) {
                result = only(own, choice.getKey()).applied(result, choice.getValue());
            }
        }
        return result;
    }

    private boolean isOfB(String key) {
        return knows(key)
                && settings.matching(key).stream()
                        .map(Setting::part)
                        .allMatch(part -> part instanceof Setting.OfBackground || part instanceof Setting.OfOtherTerm);
    }

    private static Experiment withModel(Experiment experiment, String key, Object value) {
        Set<String> names = experiment.backgroundErrors().keySet();
        String name = key.equals(WHOLE_MODEL) && names.size() == 1
                ? names.iterator().next()
                : key.replaceFirst("\\.?" + WHOLE_MODEL + "$", "");
        if (!names.contains(name)) {
            throw new AnalabException(
                    Text.quote(key) + " is not a declared background error.",
                    "Choose among "
                            + Text.list(names.stream()
                                    .map(each -> Text.quote(each.isEmpty() ? WHOLE_MODEL : each + "." + WHOLE_MODEL))
                                    .toList())
                            + ".");
        }
        if (!(value instanceof CovarianceModel model)) {
            throw new AnalabException(
                    key + ": cannot be " + Text.safe(value.toString()) + ".",
                    "Give models, like [gaussian(length: 200.km, sigma: 2), soar(length: 80.km, sigma: 2)].");
        }
        return experiment.withBackgroundError(name, model);
    }

    private static Setting only(Settings among, String key) {
        List<Setting> found = among.matching(key);
        return found.stream()
                .filter(setting -> found.size() == 1 || setting.name().equals(key))
                .findFirst()
                .orElseThrow(() -> new AnalabException(
                        Text.quote(key) + (found.isEmpty() ? " does not fit every model." : " fits several settings."),
                        "Say which, in quotes: "
                                + Text.list((found.isEmpty() ? among.all() : found)
                                        .stream()
                                                .map(setting -> Text.quote(setting.name()))
                                                .toList())
                                + "."));
    }

    /** A row that needs heights cannot use stations that have none, and then no row does. */
    private static List<Setup> onCommonRows(List<Setup> setups) {
        Set<Long> common = new HashSet<>(keys(setups.get(0)));
        setups.forEach(setup -> common.retainAll(new HashSet<>(keys(setup))));
        return setups.stream()
                .map(setup -> {
                    List<Long> keys = keys(setup);
                    return setup.keeping(Indices.where(keys.size(), i -> common.contains(keys.get(i))));
                })
                .toList();
    }

    private static List<Long> keys(Setup setup) {
        Observations used = setup.observations();
        return IntStream.range(0, used.size())
                .mapToObj(i -> ((long) used.setNumbers()[i] << 32) + used.rows()[i])
                .toList();
    }
}
