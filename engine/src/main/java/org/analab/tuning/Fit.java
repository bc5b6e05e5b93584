package org.analab.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.analab.analysis.Experiment;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Prose;
import org.analab.core.Quantity;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.covariance.MatrixModel;
import org.analab.linear.Indices;
import org.analab.observation.ObservationSet;

/** The statistics that {@link Tuning} found, with their standard errors. */
public final class Fit {
    /** A standard error of the logarithm above this leaves a value open by more than a factor of two. */
    private static final double UNSETTLED = Math.log(2);

    private final Experiment declared;
    private final Experiment experiment;
    private final List<Setting> fitted;
    private final List<Map<String, Object>> rows = new ArrayList<>();
    private final List<String> unsettled = new ArrayList<>();
    private final FisherScoring.Summit summit;
    private final int count;
    private final String method;
    private final Table candidates;

    Fit(
            FreeSettings unknowns,
            Experiment experiment,
            FisherScoring.Summit summit,
            int[] bounded,
            Setup setup,
            String method,
            Table candidates) {
        this.candidates = candidates;
        this.summit = summit;
        this.method = method;
        declared = unknowns.declared();
        fitted = unknowns.free();
        count = setup.observations().size();
        this.experiment = experiment;
        for (int k = 0; k < fitted.size(); k++) {
            Quantity value = unknowns.value(k, summit.logs()[k]).rounded(3);
            boolean open = summit.errors()[k] > UNSETTLED || Arrays.binarySearch(bounded, k) >= 0;
            if (open) {
                unsettled.add(fitted.get(k).name());
            }
            rows.add(TableRows.row(
                    "setting",
                    fitted.get(k).name(),
                    "declared",
                    cell(unknowns.value(k, 0)),
                    "fitted",
                    cell(value),
                    "error",
                    Double.isNaN(summit.errors()[k])
                            ? (Object) Double.NaN
                            : cell(unknowns.error(k, value, summit.errors()[k]).rounded(2)),
                    "settled",
                    !open));
        }
        warn();
    }

    private static Object cell(Quantity value) {
        return value.kind() == Quantity.Kind.BARE ? (Object) value.value() : value;
    }

    private void warn() {
        if (Double.isNaN(summit.logLikelihood())) {
            Monitor.current().warn(method);
        } else if (!unsettled.isEmpty() && candidates.isEmpty()) {
            Monitor.current()
                    .warn("The observations cannot determine " + Text.list(unsettled)
                            + ": very different values fit about as well. Keep one constant with fix: "
                            + Text.quote(unsettled.get(0)) + ", or use a simpler model.");
        }
        if (!summit.converged()) {
            Monitor.current()
                    .warn("The fit stopped short of the maximum. Run tune() again from here, or use a simpler model.");
        }
    }

    /** The experiment with the fitted statistics. */
    public Experiment getExperiment() {
        return experiment;
    }

    /** Each setting as declared and as fitted, with its standard error. */
    public Table getSettings() {
        return Table.of(rows);
    }

    /** The forms of B that {@code choose: true} tried, with their scores. It is empty for a plain fit. */
    public Table getCandidates() {
        return candidates;
    }

    /** A fitted value by name: a number, or a length. */
    public Object getAt(String name) {
        int[] found = Indices.where(fitted.size(), k -> fitted.get(k).name().equals(name));
        found = found.length == 1
                ? found
                : Indices.where(fitted.size(), k -> fitted.get(k).answersTo(name));
        if (found.length != 1) {
            throw new AnalabException(
                    Text.quote(name) + " names no single fitted setting.",
                    Spelling.advice(name, fitted.stream().map(Setting::name).toList()));
        }
        return Objects.requireNonNull(rows.get(found[0]).get("fitted"));
    }

    /** The names of the settings that the observations leave open. */
    public List<String> getUnsettled() {
        return List.copyOf(unsettled);
    }

    /** It compares models of B on the same observations and the same background. */
    public double getLogLikelihood() {
        return summit.logLikelihood();
    }

    /** The number of observations that it was fitted to. */
    public int getCount() {
        return count;
    }

    /** The lines that declare the fit. */
    public String getScript() {
        List<String> lines = new ArrayList<>();
        experiment.backgroundErrors().forEach((name, model) -> {
            if (!model.terms().stream().allMatch(MatrixModel.class::isInstance)) {
                lines.add("backgroundError " + model.script().replace(" + ", " +\n    ") + named(name));
            }
        });
        for (int number = 0; number < experiment.observationSets().size(); number++) {
            ObservationSet set = experiment.observationSets().get(number);
            boolean terms =
                    !set.errors().equals(declared.observationSets().get(number).errors());
            lines.add("observationError " + (set.sigmaColumn().isPresent() ? "factor: " : "sigma: ")
                    + Text.number(set.sigma()) + named(set.name())
                    + (terms
                            ? set.errors().stream()
                                    .map(Object::toString)
                                    .collect(Collectors.joining(",\n    ", ", errors: [\n    ", "]"))
                            : ""));
        }
        return String.join("\n", lines);
    }

    private static String named(String name) {
        return name.isEmpty()
                ? ""
                : ", name: " + Text.quote(name.replace("\\", "\\\\").replace("'", "\\'"));
    }

    @Override
    public String toString() {
        Table shown = Table.EMPTY.with("setting", getSettings().column("setting"));
        for (String name : candidates.isEmpty() ? List.of("declared", "fitted", "error") : List.of("fitted", "error")) {
            shown = shown.with(
                    name,
                    Column.of(rows.stream()
                            .map(row -> TableRows.spell(row.get(name)))
                            .toList()));
        }
        shown = shown.with(
                "",
                Column.of(fitted.stream()
                        .map(each -> unsettled.contains(each.name()) ? "unsettled" : "")
                        .toList()));
        return (candidates.isEmpty()
                        ? ""
                        : Prose.lines(
                                        "The candidates for B, each from a quick fit. The lowest AIC is the best.",
                                        candidates)
                                + "\n")
                + Prose.lines(
                        method,
                        shown,
                        "The log likelihood is " + Text.number(getLogLikelihood(), 5)
                                + ". The fit is now declared, as if you had written:")
                + "\n" + getScript();
    }
}
