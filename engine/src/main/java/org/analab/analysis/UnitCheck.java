package org.analab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.linear.Vectors;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;

/** Where the departures look as if two units had been mixed up, it stops; or warns, if the units are declared. */
final class UnitCheck {
    private static final int SAMPLE = 501;
    /** Fewer stations than this may all be odd by chance or by design, unless the gap is as wide as K against °C. */
    private static final int ENOUGH_FOR_A_NARROW_GAP = 5;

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

    private UnitCheck() {}

    static void run(Screening screening, Setup setup) {
        Observations all = setup.observations();
        for (int number = 0; number < all.sets().size(); number++) {
            ScreenedSet set = all.sets().get(number);
            if (set.variable() == ScreenedSet.NO_VARIABLE) {
                continue;
            }
            Observations own = all.select(sample(all.inSet(number)));
            if (own.size() == 0) {
                continue;
            }
            double sigma = Math.hypot(setup.b().typicalSigma(set.variable()), median(own.sigmas()));
            if (!screening.isDerived(set.variable())) {
                double[] background = setup.guesses().get(set.variable()).at(own.sites());
                mixUp(set, own.values(), background, sigma, "the background")
                        .ifPresent(found -> report(screening, set, found));
                continue;
            }
            // A mean would sit between two sets in different units, so they are held against each other.
            for (int other = 0; other < number; other++) {
                int[] theirs = sample(all.inSet(other));
                if (all.sets().get(other).variable() == set.variable() && theirs.length > 0) {
                    double[] typical = {median(Vectors.select(all.values(), theirs))};
                    String name =
                            "the set " + Text.quote(all.sets().get(other).set().label());
                    mixUp(set, new double[] {median(own.values())}, typical, sigma, name)
                            .ifPresent(found -> report(screening, set, found));
                }
            }
        }
    }

    private static int[] sample(int[] members) {
        int count = Math.min(SAMPLE, members.length);
        int[] sample = new int[count];
        Arrays.setAll(sample, s -> members[(int) ((long) s * members.length / count)]);
        return sample;
    }

    private static void report(Screening screening, ScreenedSet set, String found) {
        if (!screening.unitsAreDeclared(set)) {
            throw new AnalabException(
                    found,
                    "Declare units: on both, and they will be converted. If they do agree, give both the same units:.");
        }
        Monitor.current().warn(found + " Check the units: that are declared.");
    }

    private static Optional<String> mixUp(
            ScreenedSet set, double[] values, double[] others, double sigma, String other) {
        double gap = medianGap(values, others, Units.Conversion.NONE);
        double typical = median(values);
        double expected = median(others);
        for (Candidate from : gap > 4 * sigma ? CANDIDATES : List.<Candidate>of()) {
            for (Candidate to : CANDIDATES) {
                if (!from.allows(typical) || !to.allows(expected) || !Units.convertible(from.units(), to.units())) {
                    continue;
                }
                double left = medianGap(values, others, Units.conversion(from.units(), to.units(), "the values"));
                boolean narrow = gap < 150;
                if (left < gap / (narrow ? 4 : 6) && (!narrow || values.length >= ENOUGH_FOR_A_NARROW_GAP)) {
                    return Optional.of(
                            "The observations " + Text.quote(set.set().label()) + " are about "
                                    + Text.number(typical, 4) + " and " + other + " about " + Text.number(expected, 4)
                                    + ", which looks like a mix-up of units: '" + from.units() + "' against '"
                                    + to.units() + "'.");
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
