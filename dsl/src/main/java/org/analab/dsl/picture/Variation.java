package org.analab.dsl.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.io.table.Stations;
import org.analab.io.table.TableOptions;
import org.analab.observation.ObservationSet;
import org.analab.tuning.LengthsAndSigmas;
import org.analab.validation.CrossValidation;
import org.analab.validation.ValidationPlan;

/**
 * An analysis with some things changed by hand. As in a sweep, quality control decides under the declared lengths and
 * sigmas, so that the scores of different values are those of the same observations.
 *
 * @param steps how far each length and sigma is from its declared value, in hundredths of a factor of ten
 * @param planted rows with a position and a value, by variable
 */
record Variation(
        Experiment declared,
        Scheme scheme,
        List<Integer> steps,
        List<String> withheld,
        Map<String, List<Map<String, Object>>> planted) {
    private static final String EXCLUSION = "explored";

    /** The score is empty where there are too few observations to leave one out. */
    record Result(Analysis analysis, String score) {}

    static Variation of(Analysis analysis) {
        Experiment declared = analysis.getExperiment();
        return new Variation(
                declared,
                analysis.getScheme(),
                Collections.nCopies(LengthsAndSigmas.of(declared).size(), 0),
                List.of(),
                Map.of());
    }

    Variation by(Scheme other) {
        return new Variation(declared, other, steps, withheld, planted);
    }

    Variation moving(int slider, int step) {
        List<Integer> moved = new ArrayList<>(steps);
        moved.set(slider, step);
        return new Variation(declared, scheme, moved, withheld, planted);
    }

    /** Withholds a station, or takes it back. */
    Variation toggling(String station) {
        List<String> stations = new ArrayList<>(withheld);
        if (!stations.remove(station)) {
            stations.add(station);
        }
        return new Variation(declared, scheme, steps, stations, planted);
    }

    Variation planting(String variable, Map<String, Object> row) {
        Map<String, List<Map<String, Object>>> more = new LinkedHashMap<>(planted);
        more.merge(
                variable,
                List.of(row),
                (old, one) -> Stream.concat(old.stream(), one.stream()).toList());
        return new Variation(declared, scheme, steps, withheld, more);
    }

    /** What each slider stands at, by its name. A second set changes the names, but not their order. */
    Map<String, Quantity> values() {
        Map<String, Quantity> values = new LinkedHashMap<>();
        LengthsAndSigmas.of(edited()).entrySet().stream().limit(steps.size()).forEach(setting -> {
            int step = steps.get(values.size());
            Quantity own = setting.getValue();
            values.put(
                    setting.getKey(),
                    step == 0 ? own : own.multiply(Math.pow(10, step / 100.0)).rounded(3));
        });
        return values;
    }

    private Experiment edited() {
        Experiment edited = declared.withEdits(declared.edits().excluding(EXCLUSION, withheld));
        for (Map.Entry<String, List<Map<String, Object>>> rows : planted.entrySet()) {
            String variable = rows.getKey();
            Table table = Stations.of(Table.of(rows.getValue()), "value", TableOptions.of(Map.of()));
            edited = edited.withObservations(
                    ObservationSet.of(table, variable, sigmaOf(variable)).named(setName(variable)));
        }
        return edited;
    }

    private static String setName(String variable) {
        return "planted " + variable;
    }

    /** A planted observation is as good as the others of its variable are declared to be. */
    private double sigmaOf(String variable) {
        return declared.observationSets().stream()
                .filter(set -> set.observed().orElse(set.variable()).equals(variable)
                        && set.sigmaColumn().isEmpty())
                .mapToDouble(ObservationSet::sigma)
                .findFirst()
                .orElse(1);
    }

    private Map<String, Quantity> changes() {
        Map<String, Quantity> changes = values();
        List<String> names = List.copyOf(changes.keySet());
        IntStream.range(0, steps.size())
                .filter(slider -> steps.get(slider) == 0)
                .mapToObj(names::get)
                .forEach(changes::remove);
        return changes;
    }

    /** The observations as quality control leaves them, which no slider changes. */
    Setup checked() {
        return Setup.of(edited(), scheme);
    }

    boolean hasObservationsOf(Variation other) {
        return scheme.equals(other.scheme) && withheld.equals(other.withheld) && planted.equals(other.planted);
    }

    Result run(Setup accepted) {
        Map<String, Quantity> changes = changes();
        Setup varied = changes.isEmpty() ? accepted : accepted.under(LengthsAndSigmas.set(edited(), changes));
        Analysis analysis = varied.analyze(scheme);
        if (varied.observations().size() < 2) {
            return new Result(analysis, "");
        }
        CrossValidation scores = new ValidationPlan(0, 1, null).of(varied);
        return new Result(
                analysis,
                "RMSE " + Text.number(scores.getRmse(), 4) + ", ratio " + Text.number(scores.getRatio(), 3) + ", of "
                        + scores.heading());
    }

    /** The lines that make it again as {@code b}, after the declarations of the first analysis. */
    List<String> script(boolean scored) {
        List<String> lines = new ArrayList<>();
        if (!withheld.isEmpty()) {
            lines.add("exclude " + withheld.stream().map(Variation::literal).collect(Collectors.joining(", "))
                    + ", name: " + literal(EXCLUSION));
        }
        planted.forEach((variable, rows) -> lines.add("observations("
                + rows.stream().map(row -> "[" + options(row) + "]").toList() + ", variable: " + literal(variable)
                + ", sigma: " + Text.number(sigmaOf(variable), 15) + ", name: " + literal(setName(variable)) + ")"));
        if (changes().isEmpty()) {
            lines.add("b = analyze " + scheme);
        } else if (scored) {
            lines.add("b = sweep(" + options(changes()) + ", scheme: " + scheme + ").bestAnalysis");
        } else {
            lines.addAll(declarations());
            lines.add("b = analyze " + scheme);
        }
        return lines;
    }

    /** A sweep needs two observations to score, so with one the changed statistics are spelt out. */
    private List<String> declarations() {
        Experiment varied = LengthsAndSigmas.set(edited(), changes());
        List<String> lines = new ArrayList<>();
        varied.backgroundErrors()
                .forEach((name, model) -> lines.add(
                        "backgroundError " + model.script() + (name.isEmpty() ? "" : ", name: " + literal(name))));
        changes().forEach((name, value) -> {
            if (name.matches(".*(observationSigma|errorSigma|errorLength)")) {
                lines.add("// and the observations declared with " + Text.safe(name) + " " + value);
            }
        });
        return lines;
    }

    static String options(Map<String, ?> given) {
        return given.entrySet().stream()
                .map(option -> (option.getKey().matches("[a-zA-Z]\\w*") ? option.getKey() : literal(option.getKey()))
                        + ": " + (option.getValue() instanceof String text ? literal(text) : option.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** A station's name comes from a file, and must stay text in a script. */
    private static String literal(String text) {
        return "'" + Text.safe(text.replace("\\", "\\\\").replace("'", "\\'")) + "'";
    }
}
