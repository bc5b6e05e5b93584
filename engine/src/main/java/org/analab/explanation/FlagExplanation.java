package org.analab.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.analysis.Check;
import org.analab.analysis.Linearized;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Lazy;
import org.analab.core.Prose;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Coordinates;
import org.analab.linear.Indices;
import org.analab.local.heldout.HeldOut;
import org.analab.local.heldout.LeaveOneOut;
import org.analab.observation.ObservationSet;
import org.analab.observation.Observations;
import org.analab.observation.Scope;
import org.analab.observation.ScreenedSet;
import org.analab.observation.Status;
import org.analab.problem.Problem;

/** Why each report of a station got its flag: its rows of the analysis's observations, with a reason. */
public final class FlagExplanation extends Table {
    private final List<String> paragraphs;

    private FlagExplanation(Table rows, List<String> paragraphs) {
        super(rows);
        this.paragraphs = paragraphs;
    }

    public static FlagExplanation of(Analysis analysis, String station) {
        Setup setup = AnalysisDetails.of(analysis).setup();
        Lazy<IntFunction<String>> gaps = new Lazy<>(() -> gaps(setup, station));
        Table table = analysis.getObservations();
        List<Integer> found = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        List<String> paragraphs = new ArrayList<>();
        int start = 0;
        for (int number = 0; number < setup.observations().sets().size(); number++) {
            ScreenedSet screened = setup.observations().sets().get(number);
            ObservationSet set = screened.set();
            if (!isInView(analysis, setup, screened)) {
                continue;
            }
            Status[] statuses = setup.statuses(number);
            for (int row : Indices.where(set.table().size(), each -> station.equals(set.station(each)))) {
                Status status = statuses[row];
                String reason = reason(setup, number, row, status)
                        + (status == Status.CORRECT
                                        && setup.window().isEmpty()
                                        && !setup.b().declared().isEmpty()
                                ? gaps.get().apply(setup.observations().find(number, row))
                                : "");
                found.add(start + row);
                reasons.add(reason);
                paragraphs.add(Text.safe(set.label()) + " at " + set.describe(row) + ": flag " + status.flag() + ", "
                        + status + ".\n" + reason + numbers(table.get(start + row)));
            }
            start += set.table().size();
        }
        if (found.isEmpty()) {
            throw unknown(table, station);
        }
        return new FlagExplanation(
                table.select(found.stream().mapToInt(i -> i).toArray()).with("reason", Column.of(reasons)), paragraphs);
    }

    /** A view of one variable lists the sets that observe it. */
    private static boolean isInView(Analysis analysis, Setup setup, ScreenedSet set) {
        List<String> names = setup.state().names();
        boolean whole = analysis.getObservations().size()
                == setup.observations().sets().stream()
                        .mapToInt(each -> each.values().length)
                        .sum();
        return whole || set.variable() == names.indexOf(analysis.getVariables().get(0));
    }

    private static AnalabException unknown(Table table, String station) {
        List<String> known = table.stream()
                .map(row -> row.get("station"))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .distinct()
                .toList();
        return new AnalabException(
                "There is no station " + Text.quote(station) + " in the observations.",
                known.isEmpty()
                        ? "They have no station column: name it with columns: [station: '...']."
                        : Spelling.advice(station, known));
    }

    private static String numbers(Map<String, Object> row) {
        String known = Stream.of("value", "background", "analysis")
                .filter(name -> row.get(name) != null)
                .map(name ->
                        name + " " + Text.number(((Number) Objects.requireNonNull(row.get(name))).doubleValue(), 5))
                .collect(Collectors.joining(", "));
        return (known.isEmpty() ? "" : "\nThere: " + known + ".")
                + (row.containsKey("weight") && row.get("weight") instanceof Number weight && weight.doubleValue() < 1
                        ? "\nhuber lowered its weight to " + Text.number(weight.doubleValue(), 3) + "."
                        : "");
    }

    private static String reason(Setup setup, int set, int row, Status status) {
        return switch (status) {
            case CORRECT -> passed(setup, set);
            case SUSPECT -> findings(setup, set, row) + " It is still used.";
            case REJECTED -> findings(setup, set, row) + " It is not used.";
            case NO_VALUE -> "The row has no value, or a mark for a missing one.";
            case NO_POSITION ->
                "The row lacks one of "
                        + String.join(", ", Coordinates.names(setup.state().grid())) + ".";
            case NO_HEIGHT ->
                "The row has no elevation, which lapseRate, verticalLength and a drift or trend on elevation need.";
            case NO_COVARIATE ->
                "Neither the row nor a field gives it a value of "
                        + Text.quote(setup.state()
                                .covariates()
                                .lacking(
                                        setup.observations().sets().get(set).sites(),
                                        row,
                                        setup.observations().sets().get(set).variable())
                                .orElseThrow())
                        + ".";
            case NO_SIGMA -> "The column that gives sigma is empty in this row.";
            case OUTSIDE -> "It lies outside the grid (" + setup.state().grid() + ").";
            case MASKED -> "The background, its error or the terrain has no value at a grid point beside it.";
            case REPEAT -> "A later row is identical, and they count once.";
            case SUPERSEDED -> "A later row has the same station and time, and is taken as its correction.";
            case FILTERED -> "The where: of its observations is false for this row.";
            case EXCLUDED -> "exclude names it.";
        };
    }

    private static String findings(Setup setup, int set, int row) {
        return setup.findings().stream()
                .filter(each -> each.set() == set && each.row() == row)
                .map(each -> each.check() + ": " + each.reason() + ".")
                .collect(Collectors.joining(" "));
    }

    private static String passed(Setup setup, int set) {
        List<ObservationSet> declared = setup.experiment().observationSets();
        List<Check> checks = setup.experiment().qualityControl().entrySet().stream()
                .filter(each -> Scope.of(each.getKey(), declared).contains(declared.get(set)))
                .flatMap(each -> each.getValue().stream())
                .toList();
        return checks.isEmpty() ? "No quality control is declared for it." : "It passed " + Text.list(checks) + ".";
    }

    /** For any of a station's accepted observations, a sentence on what the others say of it.  */
    private static IntFunction<String> gaps(Setup setup, String station) {
        Observations all = setup.observations();
        Problem problem = Linearized.of(setup).problem();
        HeldOut heldOut = LeaveOneOut.of(
                problem.atStations(),
                new LeaveOneOut.Concern(i -> station.equals(all.setOf(i).set().station(all.rows()[i])), 0, false));
        double[] gaps = heldOut.residuals(problem.departures());
        return i -> {
            double expected = Math.sqrt(heldOut.variance(i));
            return (all.setOf(i).transform().isIdentity() ? " It is " : " After the transform, it is ")
                    + Text.number(Math.abs(gaps[i]), 3) + " from the analysis without it, "
                    + Text.number(setup.observations().values()[i] - gaps[i], 5) + "; that is "
                    + Text.number(Math.abs(gaps[i]) / expected, 3) + " times the expected " + Text.number(expected, 3)
                    + ".";
        };
    }

    @Override
    public String toString() {
        int shown = Math.min(6, paragraphs.size());
        return Prose.lines(
                String.join("\n", paragraphs.subList(0, shown)),
                shown == size() ? "" : "... " + Text.count(size() - shown, "more row") + "; inFull() gives them all");
    }
}
