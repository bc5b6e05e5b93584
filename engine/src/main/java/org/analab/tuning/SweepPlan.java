package org.analab.tuning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.analysis.CoveringGrid;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.covariance.CovarianceModel;
import org.analab.linear.Indices;
import org.analab.observation.Observations;
import org.analab.validation.ValidationPlan;

/** Makes a {@link Sweep}. Quality control runs once, under the declared statistics. */
public final class SweepPlan {
    private static final String WHOLE_MODEL = "backgroundError";

    private final Experiment declared;
    private final Settings settings;

    public SweepPlan(Experiment declared) {
        this.declared = declared;
        settings = new Settings(declared);
    }

    /** The names of the statistics that can be varied. */
    public List<String> names() {
        return settings.names();
    }

    /** Whether a name is that of a statistic. */
    public boolean knows(String key) {
        return key.endsWith(WHOLE_MODEL) || !settings.matching(key).isEmpty();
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
        Experiment covered = byScheme ? declared : CoveringGrid.cover(declared);
        Setup accepted = Setup.of(covered);
        List<Map<String, Object>> rows = combinations(choices);
        List<Setup> setups = onCommonRows(
                rows.stream().map(row -> accepted.under(changed(covered, row))).toList());
        List<Sweep.Trial> trials = new ArrayList<>();
        for (int number = 0; number < rows.size(); number++) {
            Map<String, Object> own = new LinkedHashMap<>(rows.get(number));
            own.keySet().removeIf(this::knows);
            Map<String, Object> shown = new LinkedHashMap<>(rows.get(number));
            shown.replaceAll((name, value) -> cell(value));
            trials.add(new Sweep.Trial(shown, setups.get(number), schemes.apply(own), declared));
        }
        AtomicInteger done = new AtomicInteger();
        return new Sweep(trials, Sweep.each(trials, trial -> {
            Monitor.step("sweep", done.getAndIncrement(), trials.size(), Double.NaN);
            return validation
                    .scoring(byScheme ? trial.scheme() : null)
                    .of(trial.setup().fresh());
        }));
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

    private static Experiment withModel(Experiment experiment, String key, Object value) {
        Set<String> names = experiment.backgroundErrors().keySet();
        String name = key.equals(WHOLE_MODEL) && names.size() == 1
                ? names.iterator().next()
                : key.replaceFirst("\\.?" + WHOLE_MODEL + "$", "");
        if (!names.contains(name)) {
            throw new AnalabException(
                    Text.quote(key) + " is no declared background error.",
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
