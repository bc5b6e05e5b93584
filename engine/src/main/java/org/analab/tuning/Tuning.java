package org.analab.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.analab.analysis.CoveringGrid;
import org.analab.analysis.Experiment;
import org.analab.analysis.Linearized;
import org.analab.analysis.Setup;
import org.analab.analysis.TrendRegressors;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.linear.Cholesky;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.local.LocalCovariance;
import org.analab.observation.Observations;
import org.jspecify.annotations.Nullable;

/** Fits an experiment's statistics by maximum likelihood. */
public final class Tuning {
    /** Beyond this many observations the likelihood is a local approximation. */
    private static final int MOST_EXACT = 1500;
    /** Beyond this many, a rough local fit is the quicker way to the neighbourhood of the maximum. */
    private static final int MOST_WITHOUT_ROUGH_FIT = 400;

    private static final int ROUGH_STAGE = 600;
    /** The most observations of one stage of the local likelihood that count. */
    private static final int FULLEST_STAGE = 8000;

    /** The same for the likelihood that is reported, which takes one evaluation only. */
    private static final int FULLEST_FINAL_STAGE = 40_000;

    private static final int MOST_ROUNDS = 4;

    /** Among thousands, some observation is always so near a limit that the least change decides it otherwise. */
    private static final double DISPUTED = 1.0 / MOST_EXACT;

    /** In standard errors: with a nonlinear operator, a round that changes the fit by less than this is the last. */
    private static final double STEADY = 0.5;

    private static final double WIDEST_FACTOR = Math.log(1e4);
    /** In the log likelihood, of which 0.5 is one standard error. */
    private static final double TOLERANCE = 2e-3;

    private final Experiment declared;
    private final FreeSettings unknowns;
    private final Table candidates;

    /** The candidates are those from which the declared B was chosen, if it was. */
    Tuning(Experiment declared, FreeSettings unknowns, Table candidates) {
        this.candidates = candidates;
        this.declared = declared;
        this.unknowns = unknowns;
    }

    /**
     * Quality control depends on the statistics, so it runs again under the fit, and the fit again on what it then
     * accepts, until they agree. So does the analysis about which a nonlinear operator is linearized.
     *
     * @param fixed the names of the settings that keep their values
     * @param errorTerms whether the observations' error terms are fitted too
     */
    public static Fit of(Experiment declared, List<String> fixed, boolean errorTerms) {
        Experiment covered = CoveringGrid.cover(declared);
        Setup setup = Setup.of(covered);
        return new Tuning(
                        declared,
                        new FreeSettings(covered, free(setup, new Settings(covered), fixed, errorTerms)),
                        Table.EMPTY)
                .run(setup, null);
    }

    /** From a start that is near the maximum, if one is known. */
    Fit run(Setup setup, double @Nullable [] start) {
        if (setup.observations().areRobust()) {
            Monitor.current()
                    .warn(
                            "tune takes every error as Gaussian, whatever robust: says, so gross errors raise its sigmas. Declare qualityControl to keep them out.");
        }
        if (!TrendRegressors.areComplete(setup)) {
            Monitor.current()
                    .warn(
                            "The background was made from these observations, so its fitted error is too small. The fit corrects this only for mean, drift(...) and trend(...), in sets with no operator.");
        }
        return isFlat(setup) ? unchanged(setup) : fit(setup, start);
    }

    /** As on a dry day: the departures are all zero, and the likelihood grows without limit as the sigmas shrink. */
    static boolean isFlat(Setup setup) {
        double size = Vectors.norm(setup.observations().values());
        return Vectors.norm(setup.problem().departures()) <= 1e-12 * size
                && setup.observations().size() > TrendRegressors.of(setup).size();
    }

    private Fit unchanged(Setup setup) {
        double[] logs = new double[unknowns.size()];
        return new Fit(
                new FreeSettings(declared, unknowns.free()),
                declared,
                new FisherScoring.Summit(logs, Double.NaN, Vectors.filled(logs.length, Double.NaN), true),
                IntStream.range(0, logs.length).toArray(),
                setup,
                "The observations all equal the background, so they say nothing of the errors. The declared values stay.",
                candidates);
    }

    static List<Setting> free(Setup setup, Settings settings, List<String> fixed, boolean errorTerms) {
        List<Setting> free = new ArrayList<>(settings.all().stream()
                .filter(each ->
                        (each.isSigma() || each.isLength() || each.option().equals("across"))
                                && each.value() != null
                                && each.value().value() > 0)
                .toList());
        List<String> names = free.stream().map(Setting::name).toList();
        for (String key : fixed) {
            if (settings.matching(key).isEmpty()) {
                throw new AnalabException(
                        "fix: names " + Text.quote(key) + ", which is not among the statistics.",
                        Spelling.advice(key, names));
            }
            free.removeAll(settings.matching(key));
        }
        free.removeIf(each -> !errorTerms && each.part() instanceof Setting.OfTerm);
        if (setup.state().grid().kind() == Grid.Kind.COLUMN) {
            List<Setting> all = settings.all();
            // A column's one length is its verticalLength, if it has one.
            free.removeIf(each -> each.option().equals("length")
                    && all.stream()
                            .anyMatch(other -> other.part().equals(each.part())
                                    && other.option().equals("verticalLength")
                                    && other.value() != null));
        }
        if (free.isEmpty()) {
            throw new AnalabException("Nothing is left to tune.", "Fix fewer settings. A sigma of 0 stays 0.");
        }
        return free;
    }

    private Fit fit(Setup first, double @Nullable [] start) {
        Setup setup = first;
        double[] logs = start;
        for (int round = 1; ; round++) {
            FisherScoring scoring = scoring(setup, unknowns);
            FisherScoring.Summit summit = climb(setup, scoring, logs);
            double moved = round == 1 || logs == null ? Double.POSITIVE_INFINITY : summit.distanceFrom(logs);
            logs = summit.logs();
            boolean linear = setup.operator().isLinear();
            Experiment fitted = unknowns.roundedAt(logs);
            Setup next = declared.qualityControl().isEmpty() && linear ? setup : Setup.of(fitted);
            int disputed = disputed(setup.observations(), next.observations());
            boolean agreed = disputed == 0;
            boolean steady = disputed <= DISPUTED * setup.observations().size() && (linear || moved < STEADY);
            if (steady || round == (linear ? MOST_ROUNDS : 2 * MOST_ROUNDS)) {
                int[] bounded = Indices.where(logs.length, k -> scoring.isAtBound(summit.logs(), k));
                FreeSettings own = new FreeSettings(declared, unknowns.free());
                // The very experiment that was checked last, so that quality control need not run again.
                Experiment result = declared.equals(unknowns.declared()) ? fitted : own.roundedAt(logs);
                return new Fit(
                        own,
                        result,
                        withWholeLikelihood(setup, summit),
                        bounded,
                        setup,
                        method(setup, agreed),
                        candidates);
            }
            setup = next;
        }
    }

    /** How many rows are in one and not in the other. */
    private static int disputed(Observations one, Observations other) {
        int count = 0;
        for (int set = 0; set < one.sets().size(); set++) {
            BitSet rows = new BitSet();
            for (Observations each : List.of(one, other)) {
                Arrays.stream(each.inSet(set)).forEach(i -> rows.flip(each.rows()[i]));
            }
            count += rows.cardinality();
        }
        return count;
    }

    /** A thinned likelihood counts only some of the observations, and which ones depends on the model. */
    private FisherScoring.Summit withWholeLikelihood(Setup setup, FisherScoring.Summit summit) {
        if (setup.observations().size() <= FULLEST_STAGE) {
            return summit;
        }
        Linearized linear = Linearized.of(setup);
        LocalCovariance local = LocalCovariance.roughly(linear.problem().atStations());
        double whole = new Likelihood(
                        setup, linear, unknowns, LikelihoodBlock.local(local, MOST_EXACT, FULLEST_FINAL_STAGE))
                .at(summit.logs())
                .logLikelihood;
        return new FisherScoring.Summit(summit.logs(), whole, summit.errors(), summit.converged());
    }

    private static String method(Setup setup, boolean agreed) {
        int count = setup.observations().size();
        long rejected = setup.findings().stream()
                .filter(each -> !each.status().isUsed())
                .count();
        return (TrendRegressors.of(setup).isEmpty() ? "Maximum" : "Restricted maximum") + " likelihood from "
                + Text.count(count, "observation")
                + (rejected == 0 ? "." : ", without " + rejected + " rejected.")
                + (count <= MOST_EXACT ? "" : " At this size the likelihood is approximate.")
                + (agreed ? "" : " With this fit, quality control gives a few of them another flag.");
    }

    /** A length far beyond the network's size cannot be told from an infinite one. */
    static FisherScoring scoring(Setup setup, FreeSettings unknowns) {
        int count = unknowns.size();
        int contrasts = setup.observations().size() - TrendRegressors.of(setup).size();
        if (contrasts <= count) {
            throw new AnalabException(
                    Text.count(setup.observations().size(), "observation") + " cannot determine "
                            + Text.count(count, "setting") + ".",
                    "Use more observations, or keep some settings constant with fix:.");
        }
        double extent = setup.observations().points().extent();
        double[] upper = Vectors.filled(count, WIDEST_FACTOR);
        for (int k : Indices.where(count, k -> unknowns.isDistance(k) && extent > 0)) {
            upper[k] = Math.log(2 * extent / unknowns.value(k, 0).value());
        }
        return new FisherScoring(Vectors.filled(count, -WIDEST_FACTOR), upper);
    }

    private FisherScoring.Summit climb(Setup setup, FisherScoring scoring, double @Nullable [] earlier) {
        Points points = setup.observations().points();
        int count = points.size();
        Linearized linear = Linearized.of(setup);
        Lazy<LocalCovariance> local =
                new Lazy<>(() -> LocalCovariance.roughly(linear.problem().atStations()));
        Likelihood full = new Likelihood(
                setup,
                linear,
                unknowns,
                count <= MOST_EXACT
                        ? LikelihoodBlock.whole(count)
                        : LikelihoodBlock.local(local.get(), MOST_EXACT, FULLEST_STAGE));
        try {
            double[] start = earlier;
            if (start == null) {
                Likelihood rough = new Likelihood(setup, linear, unknowns, roughBlocks(count, local));
                start = starts(points.extent()).stream()
                        .map(each -> scoring.climb(rough, each, 0.05))
                        .max(Comparator.comparingDouble(FisherScoring.Summit::logLikelihood))
                        .orElseThrow()
                        .logs();
            }
            return scoring.climb(full, start, count <= MOST_EXACT ? TOLERANCE : 10 * TOLERANCE);
        } catch (Cholesky.Singular e) {
            throw singular(e);
        }
    }

    static AnalabException singular(Cholesky.Singular cause) {
        return new AnalabException(
                "The covariance of the departures is singular, so they have no likelihood.",
                "Give the observations a larger sigma to start from.",
                cause);
    }

    /** For a quick likelihood of so many observations. It is exact if they are few. */
    static List<LikelihoodBlock> roughBlocks(int count, Supplier<LocalCovariance> local) {
        return count <= MOST_WITHOUT_ROUGH_FIT
                ? LikelihoodBlock.whole(count)
                : LikelihoodBlock.local(local.get(), MOST_WITHOUT_ROUGH_FIT, ROUGH_STAGE);
    }

    /** The declared values; and lengths that suit the network, if the declared are so far off that all is flat. */
    private List<double[]> starts(double extent) {
        double[] asDeclared = new double[unknowns.size()];
        int[] lengths = Indices.where(asDeclared.length, unknowns::isDistance);
        double longest = Arrays.stream(lengths)
                .mapToDouble(k -> unknowns.value(k, 0).value())
                .max()
                .orElse(0);
        double shift = Math.log(extent / 12 / longest);
        if (!Double.isFinite(shift) || Math.abs(shift) < Math.log(6)) {
            return List.of(asDeclared);
        }
        double[] suited = asDeclared.clone();
        Arrays.stream(lengths).forEach(k -> suited[k] = shift);
        return List.of(asDeclared, suited);
    }
}
