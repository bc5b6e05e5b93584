package org.analab.analysis.summary;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Text;
import org.analab.grid.Grid;
import org.analab.observation.ObservationSet;
import org.analab.observation.ScreenedSet;
import org.analab.observation.Status;

/** Counts what became of each set's rows, and says what looks wrong. */
public final class ObservationCounts {
    private static final int MOST_NAMED = 6;

    private final CheckedProblem setup;
    private final List<ScreenedSet> sets;

    public ObservationCounts(CheckedProblem setup) {
        this.setup = setup;
        this.sets = setup.observations().sets();
    }

    private Map<Status, Integer> counts(int set) {
        Map<Status, int[]> counts = new EnumMap<>(Status.class);
        for (Status status : setup.statuses(set)) {
            counts.computeIfAbsent(status, absent -> new int[1])[0]++;
        }
        Map<Status, Integer> present = new EnumMap<>(Status.class);
        counts.forEach((status, count) -> present.put(status, count[0]));
        return present;
    }

    private static int used(Map<Status, Integer> counts) {
        return counts.getOrDefault(Status.CORRECT, 0) + counts.getOrDefault(Status.SUSPECT, 0);
    }

    /** "91 used (2 suspect), 2 rejected (HVN, MWN), 12 missing". */
    String of(int set) {
        Map<Status, Integer> counts = counts(set);
        List<String> parts = new ArrayList<>();
        Integer suspect = counts.get(Status.SUSPECT);
        parts.add(number(used(counts)) + " used" + (suspect == null ? "" : " (" + number(suspect) + " suspect)"));
        counts.forEach((status, count) -> {
            if (!status.isUsed()) {
                parts.add(number(count) + " " + status + (status == Status.REJECTED ? rejectedNames(set) : ""));
            }
        });
        return String.join(", ", parts);
    }

    private static String number(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    private String rejectedNames(int set) {
        ObservationSet declared = sets.get(set).set();
        List<String> names = setup.findings().stream()
                .filter(each -> each.set() == set && each.status() == Status.REJECTED)
                .flatMap(each -> Stream.ofNullable(declared.station(each.row())))
                .toList();
        String shown = Text.list(names.subList(0, Math.min(MOST_NAMED, names.size())));
        return names.isEmpty() ? "" : " (" + shown + (names.size() > MOST_NAMED ? ", ...)" : ")");
    }

    /** Every set's counts. */
    public String all() {
        return IntStream.range(0, sets.size()).mapToObj(this::withSource).collect(Collectors.joining("; "));
    }

    private String withSource(int set) {
        var table = sets.get(set).set().table();
        return "of " + Text.count(table.size(), "row") + " in " + Text.safe(table.source()) + ", " + of(set);
    }

    /** What to do when nothing is left. */
    public String advice() {
        return advice(0);
    }

    private String advice(int set) {
        Map<Status, Integer> counts = counts(set);
        if (sets.get(set).looksSwapped(setup.state())) {
            return swapped();
        }
        if (counts.containsKey(Status.REJECTED)) {
            return "Loosen the quality control, or check the units and the background.";
        }
        if (counts.containsKey(Status.NO_COVARIATE)) {
            return "Check that the covariates cover the stations, or give the stations columns of those names.";
        }
        if (counts.containsKey(Status.OUTSIDE)) {
            return "The grid is " + setup.state().grid() + ": check that it covers the stations"
                    + (setup.state().grid().kind() == Grid.Kind.PLANE
                                    && !setup.state().grid().isBare()
                            ? ", whose x and y are in metres."
                            : ".");
        }
        return "Check the variable, and the options that choose rows.";
    }

    private String swapped() {
        return setup.state().grid().isGeographic()
                ? "Latitude and longitude look swapped: exchange them in the grid, or with columns: [lat: 'lon', lon:"
                        + " 'lat']."
                : "x and y look swapped: exchange them in the grid, or with columns: [x: 'y', y: 'x'].";
    }

    /** The sets that are all but lost, though the analysis can go on. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (int set = 0; set < sets.size(); set++) {
            Map<Status, Integer> counts = counts(set);
            int rejected = counts.getOrDefault(Status.REJECTED, 0);
            if (used(counts) == 0
                    || (rejected > 5 && rejected > used(counts))
                    || (counts.getOrDefault(Status.OUTSIDE, 0) > 5 * used(counts)
                            && sets.get(set).looksSwapped(setup.state()))) {
                warnings.add("Few of the observations "
                        + Text.quote(sets.get(set).set().label()) + " can be used: " + withSource(set) + ". "
                        + advice(set));
            }
        }
        return warnings;
    }
}
