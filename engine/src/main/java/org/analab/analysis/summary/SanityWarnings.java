package org.analab.analysis.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Grid;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.observation.ObservationSet;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;
import org.analab.scheme.MinimizationRun;

/** The summary's notes on an experiment that is valid, but probably not what was meant. */
final class SanityWarnings {
    /** Fewer observations than this may be odd by design. */
    private static final int ENOUGH = 5;
    /** Of the departures over their expected size. One gross error among a hundred stations stays below it. */
    private static final double MOST_MISFIT = 5;

    private static final Pattern RAIN = Pattern.compile(
            "(?i)(.*[^a-z])?(rain(fall|nc|c)?|pre(c|cip|cipitation)?|prcp|pr|ppt|a?pcp|tp|rr+|p\\d\\d[im])([^a-z].*)?|.*(?-i:Precip|Rain).*");
    private static final Pattern HUMIDITY =
            Pattern.compile("(?i)(.*[^a-z])?(rh|relh|hurs?|r2|2r|(rel(ative)?)?hum(idity)?)([^a-z].*|m)?");

    private final SolvedProblem solved;
    private final State state;
    private final List<ScreenedSet> sets;
    private final int count;
    private final List<String> notes = new ArrayList<>();

    private SanityWarnings(SolvedProblem solved) {
        this.solved = solved;
        state = solved.setup().state();
        sets = solved.setup().observations().sets();
        count = solved.setup().observations().size();
    }

    static List<String> of(SolvedProblem solved) {
        SanityWarnings doubts = new SanityWarnings(solved);
        doubts.namesMerged();
        IntStream.range(0, doubts.state.names().size()).forEach(doubts::unobserved);
        IntStream.range(0, doubts.state.names().size()).forEach(doubts::outOfRange);
        if (doubts.count >= ENOUGH) {
            doubts.misfit();
            doubts.kilometresAsMetres();
        }
        doubts.sets.forEach(set -> doubts.lapseRatePerMetre(set.set()));
        doubts.sets.forEach(doubts::direction);
        doubts.sets.forEach(doubts::sigmaInOtherUnits);
        return doubts.notes;
    }

    private void namesMerged() {
        List<String> names = sets.stream()
                .map(ScreenedSet::set)
                .filter(set -> set.operator().isEmpty())
                .map(set -> set.observed().orElse(set.variable()))
                .distinct()
                .toList();
        if (state.names().size() == 1 && names.size() > 1) {
            notes.add("The observations of " + Text.list(names) + " are taken as one variable.");
        }
    }

    private void unobserved(int variable) {
        if (sets.stream().noneMatch(set -> set.variable() == variable || set.variable() == ScreenedSet.NO_VARIABLE)
                && solved.increments().get(variable).getMaxAbs() == 0) {
            notes.add("Nothing observes " + state.names().get(variable)
                    + ", so it keeps its background. A set names what it observes with of:.");
        }
    }

    /** Rain and humidity are known by their names, or by their units and values. */
    private void outOfRange(int variable) {
        Observations own = solved.setup()
                .observations()
                .select(solved.setup().observations().ofVariable(variable));
        DoubleSummaryStatistics seen =
                IntStream.range(0, own.size()).mapToDouble(own::reading).summaryStatistics();
        String name = state.names().get(variable);
        String units = state.units().get(variable);
        List<String> names = Stream.concat(
                        Stream.of(name),
                        sets.stream()
                                .filter(set -> set.variable() == variable)
                                .map(set -> set.set().variable()))
                .toList();
        boolean rain = names.stream().anyMatch(RAIN.asMatchPredicate()) || (units.equals("mm") && seen.getMin() == 0);
        boolean humidity = names.stream().anyMatch(HUMIDITY.asMatchPredicate())
                || Units.display(units).equals("%");
        if (!(rain || humidity) || own.size() == 0 || seen.getMin() < 0 || (!rain && seen.getMax() > 110)) {
            return;
        }
        int top = seen.getMax() > 1.1 ? 100 : 1;
        long outside = Arrays.stream(solved.fields().get(variable).getValues())
                .filter(value -> value < -1e-9 * seen.getMax() || (!rain && value > top * (1 + 1e-9)))
                .count();
        if (outside > 0) {
            String transform = solved.setup().distribution(variable).isTransformed()
                    ? ""
                    : "transform " + (rain ? "boxCox(0.5)" : "logit(0, " + top + ")") + ", or ";
            notes.add(
                    name + " is " + (rain ? "negative" : "outside 0 to " + top) + " at " + Text.count(outside, "point")
                            + ". Declare " + transform + "bounds " + (rain ? "low: 0" : "0, " + top) + ".");
        }
    }

    private void misfit() {
        MinimizationRun run = solved.solution().run();
        double ratio = Math.sqrt(2 * solved.solution().cost().total() / count);
        if (ratio > MOST_MISFIT && (run == null || run.shortfall() == null)) {
            String units = sets.stream().anyMatch(set -> !set.transform().isIdentity())
                    ? "the transformed variable"
                    : state.names().size() == 1 ? Units.display(state.units().get(0)) : "";
            notes.add("The departures are " + Text.number(ratio, 2)
                    + " times as large as B and R allow. Look for gross errors, and check the sigmas"
                    + (units.isEmpty() ? "." : ": that of B is in " + units + "."));
        }
    }

    private void kilometresAsMetres() {
        Grid grid = state.grid();
        if (grid.kind() != Grid.Kind.PLANE || grid.isBare()) {
            return;
        }
        Sites sites = solved.setup().observations().sites();
        double share = Math.max(spread(sites.i()) / grid.nx(), spread(sites.j()) / grid.ny());
        if (share > 0 && share <= 1e-3) {
            notes.add("The observations all lie within a thousandth of the grid's width: x and y are in metres.");
        }
    }

    private static double spread(double[] values) {
        var all = Arrays.stream(values).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    private void direction(ScreenedSet set) {
        String name = set.set().variable();
        if (set.variable() != ScreenedSet.NO_VARIABLE
                && name.matches("(?i)(wind.*direction|wind_?dir|wdir|dd|drct)(_deg)?")) {
            notes.add(name + " is taken as a plain number, so 350 and 10 average to 180. Analyze 'u' and 'v' instead.");
        }
    }

    /** Gauges in mm against a forecast in m invite a sigma of B in mm, which gives the forecast no weight. */
    private void sigmaInOtherUnits(ScreenedSet set) {
        double scale = set.sigmaScale();
        if (scale > 0.02 || set.set().sigmaColumn().isPresent() || set.set().sigma() == 0) {
            return;
        }
        double ratio = solved.setup().b().typicalSigma(set.variable())
                / (scale * set.set().sigma());
        if (ratio > 0.2 / scale && ratio > 50) {
            notes.add("The sigma of B is in " + Units.display(state.units().get(set.variable())) + ", not in "
                    + Units.display(set.set().units()) + ", so it is " + Text.number(ratio, 2)
                    + " times that of the observations.");
        }
    }

    private void lapseRatePerMetre(ObservationSet set) {
        boolean temperature = Stream.of("K", "degC", "degF").anyMatch(set.units()::equals);
        if (temperature && set.lapseRate() != 0 && Math.abs(set.lapseRate()) < 0.02) {
            notes.add("lapseRate: is per kilometre, so " + Text.number(set.lapseRate(), 3) + " has almost no effect.");
        }
    }
}
