package org.analab.analysis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.analysis.summary.PositionWarnings;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.model.ForecastModel;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;
import org.analab.transform.Transform;

/**
 * Looks for a set that is far from the background, or from another set. Where that looks like a mix-up of units or
 * of variables it stops; if the units are declared, or it sees no cause, it warns.
 */
record UnitCheck(Screening screening, Setup setup) {
    private static final int SAMPLE = 501;
    /** Fewer stations than this may all be odd by chance or by design, unless the gap is as wide as K against °C. */
    private static final int ENOUGH = 5;
    /** In sigmas: a typical gap beyond this is no error of the weather. */
    private static final double ABSURD = 25;
    /** Amounts this many times the background's are in a smaller unit. */
    private static final double FAR_LARGER = 40;

    /** A unit, with the values that the atmosphere gives in it. */
    private record Candidate(String units, double low, double high) {
        boolean allows(double value) {
            return value >= low && value <= high;
        }
    }

    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate("K", 170, 340),
            new Candidate("degC", -100, 65),
            new Candidate("degF", -100, 135),
            new Candidate("hPa", 300, 1100),
            new Candidate("Pa", 30_000, 110_000),
            new Candidate("m", 500, 35_000),
            new Candidate("m2/s2", 5000, 350_000));

    void run() {
        PositionWarnings.issue(setup);
        List<ScreenedSet> sets = setup.observations().sets();
        for (int number = 0; number < sets.size(); number++) {
            int variable = sets.get(number).variable();
            Observations own = sample(number);
            warnOfGuess(sets.get(number));
            if (variable == ScreenedSet.NO_VARIABLE || own.size() == 0) {
                continue;
            }
            if (setup.distribution(variable).isTransformed()) {
                // Its sigmas say nothing of a gap in its own units.
                if (!screening.isDerived(variable)
                        && screening.backgroundHasUnits(variable)
                        && own.setOf(0).set().units().isEmpty()) {
                    Transform transform = own.setOf(0).transform();
                    warnsOfSmallUnits(
                            own,
                            Arrays.stream(setup.guesses().get(variable).at(own.sites()))
                                    .map(transform::inverse)
                                    .toArray(),
                            "the background");
                }
                continue;
            }
            // With no B, a constant background may be anything: the first pass of a correction replaces it.
            if (!screening.isDerived(variable)
                    && (!setup.b().declared().isEmpty() || screening.backgroundHasUnits(variable))) {
                judge(
                        own,
                        setup.guesses().get(variable).at(own.sites()),
                        "the background",
                        false,
                        screening.backgroundHasUnits(variable));
            }
            // A mean would sit between two sets in different units, so they are held against each other.
            for (int other = 0; screening.isDerived(variable) && other < number; other++) {
                if (sets.get(other).variable() == variable && sample(other).size() > 0) {
                    double[] typical = new double[own.size()];
                    Arrays.fill(typical, median(sample(other).values()));
                    String name = "the set " + Text.quote(sets.get(other).set().label());
                    String variableThere = sets.get(other).set().variable();
                    judge(
                            own,
                            typical,
                            name,
                            !variableThere.equals(sets.get(number).set().variable()),
                            !sets.get(other).set().units().isEmpty());
                }
            }
        }
    }

    /** The F of TA_F means gap-filled to FLUXNET, and the C of T_C may be a control run. */
    private static void warnOfGuess(ScreenedSet set) {
        String heading = set.set().table().column("value").unitsGuessedFrom();
        if (!heading.isEmpty() && !set.conversion().equals(Units.Conversion.NONE)) {
            Monitor.current()
                    .warn("The last letter of " + Text.quote(heading) + " is taken to mean "
                            + Units.display(set.set().units())
                            + ", so its values are converted. Confirm that with units: "
                            + Text.quote(set.set().units()) + ", or give its real units.");
        }
    }

    private Observations sample(int set) {
        int[] members = setup.observations().inSet(set);
        int count = Math.min(SAMPLE, members.length);
        int[] sample = new int[count];
        Arrays.setAll(sample, s -> members[(int) ((long) s * members.length / count)]);
        return setup.observations().select(sample);
    }

    private void judge(
            Observations own, double[] others, String other, boolean namedDifferently, boolean otherHasUnits) {
        ScreenedSet set = own.setOf(0);
        double gap = medianGap(own.values(), others, Units.Conversion.NONE);
        double sigma = Math.hypot(setup.b().typicalSigma(set.variable()), median(own.sigmas()));
        if (otherHasUnits && set.set().units().isEmpty() && warnsOfSmallUnits(own, others, other)) {
            return;
        }
        if (gap <= 4 * sigma) {
            return;
        }
        String finding = "The observations " + Text.quote(set.set().label()) + " are about "
                + Text.number(median(own.values()), 4) + " and " + other + " about " + Text.number(median(others), 4);
        boolean declared = screening.unitsAreDeclared(set);
        // Where one side alone has units, it is believed. Where both have, either may be wrong.
        String units = setup.state().units().get(set.variable());
        List<Candidate> ours = candidates(declared || set.set().units().isEmpty() ? "" : units);
        List<Candidate> theirs = candidates(declared || !otherHasUnits ? "" : units);
        // Lorenz's numbers are in no unit, however much they look like degrees.
        boolean pure = units.isEmpty()
                && setup.experiment().model().flatMap(ForecastModel::grid).isPresent();
        Optional<String> mixUp = mixUp(own.values(), others, gap, pure ? List.of() : ours, theirs)
                .map(pair -> ", which looks like a mix-up of units: " + pair);
        boolean absurd = own.size() >= ENOUGH && gap > ABSURD * sigma;
        if (mixUp.isPresent() && !declared) {
            throw new AnalabException(
                    finding + mixUp.get() + ".",
                    "Declare units: on both, and they will be converted. If they do agree, give both the same units:.");
        }
        if (absurd && namedDifferently && !declared) {
            throw new AnalabException(
                    finding + ", yet both would be analyzed as one variable.",
                    "For two variables, declare a background with name: for each. For one, declare both sets' units:.");
        }
        if (mixUp.isPresent() || absurd) {
            Monitor.current()
                    .warn(finding + mixUp.orElse(", which is " + Text.number(gap / sigma, 2) + " sigmas apart")
                            + ". Check the variables and their units.");
        }
    }

    /** Rain in mm against m, or a share in % against 1, is within a sigma where it is dry. Only the ratio shows it. */
    private boolean warnsOfSmallUnits(Observations own, double[] others, String other) {
        String units = setup.state().units().get(own.setOf(0).variable());
        DoubleSummaryStatistics ours =
                IntStream.range(0, own.size()).mapToDouble(own::reading).summaryStatistics();
        DoubleSummaryStatistics theirs = Arrays.stream(others).summaryStatistics();
        boolean suspect = ours.getMin() >= 0
                && theirs.getAverage() > 0
                && theirs.getMax() <= 1
                && ours.getAverage() > FAR_LARGER * theirs.getAverage()
                && (units.equals("m")
                        || units.equals("1")
                        || Units.convertible(units, "kg m-2 s-1")
                        || Units.measures(units, "kg/kg"));
        if (suspect) {
            Monitor.current()
                    .warn("The observations " + Text.quote(own.setOf(0).set().label()) + " have no units, so they are"
                            + " taken to be in " + Text.safe(Units.display(units)) + ". But they average "
                            + Text.number(ours.getAverage(), 3) + ", and " + other + " "
                            + Text.number(theirs.getAverage(), 3)
                            + ". Declare their units:, and they will be converted.");
        }
        return suspect;
    }

    private static List<Candidate> candidates(String known) {
        return CANDIDATES.stream()
                .filter(each -> known.isEmpty() || each.units().equals(known))
                .toList();
    }

    /** The two units that would close most of the gap. */
    private static Optional<String> mixUp(
            double[] values, double[] others, double gap, List<Candidate> ours, List<Candidate> theirs) {
        boolean narrow = gap < 150;
        for (Candidate from : narrow && values.length < ENOUGH ? List.<Candidate>of() : ours) {
            for (Candidate to : theirs) {
                if (from.allows(median(values))
                        && to.allows(median(others))
                        && Units.convertible(from.units(), to.units())
                        && medianGap(values, others, Units.conversion(from.units(), to.units(), "the values"))
                                < gap / (narrow ? 4 : 6)) {
                    return Optional.of(Text.quote(from.units()) + " against " + Text.quote(to.units()));
                }
            }
        }
        return Optional.empty();
    }

    private static double medianGap(double[] values, double[] others, Units.Conversion conversion) {
        double[] gaps = new double[values.length];
        Arrays.setAll(gaps, i -> conversion.apply(values[i]) - others[i]);
        return Math.abs(median(gaps));
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}
