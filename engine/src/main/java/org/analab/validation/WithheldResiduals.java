package org.analab.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.analysis.Linearized;
import org.analab.analysis.RobustWeights;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.analysis.TrendRegressors;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.linear.Cholesky;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.local.heldout.Groups;
import org.analab.local.heldout.HeldOut;
import org.analab.observation.ObservationOperator;
import org.analab.observation.Observations;
import org.jspecify.annotations.Nullable;

/**
 * Each observation against what the others predict for it. A background that is computed from observations is
 * computed without those that are being predicted.
 *
 * @param residuals the observation less its prediction
 * @param variances what OI expects of each residual's square
 * @param folds each observation's fold, from 0
 * @param note how it was approximated; empty if it is exact
 */
record WithheldResiduals(double[] residuals, double[] variances, int[] folds, String note) {
    private static final String ROBUST =
            "The robust weights come from the analysis of all observations. With scheme: they are found in each fold.";
    private static final int MOST_REFITS = 100;
    private static final int BATCHES_OF_REFITS = 10;

    /** With no scheme the prediction is OI's at the stations; with one, its analysis on the grid is interpolated. */
    static WithheldResiduals of(Setup setup, Groups groups, @Nullable Scheme scheme) {
        int count = setup.observations().size();
        if (scheme == null) {
            return byOi(setup, groups);
        }
        WithheldResiduals found = setup.b().declared().isEmpty()
                ? new WithheldResiduals(new double[count], Vectors.filled(count, Double.NaN), groups.numbers(), "")
                : byOi(setup, groups);
        Linearized linear = Linearized.of(setup);
        for (int group = 0; group < groups.count(); group++) {
            Monitor.step("cross-validation", group, groups.count(), Double.NaN);
            double[] left = byScheme(setup, linear, others(groups.numbers(), group), scheme);
            Arrays.stream(groups.members()[group]).forEach(i -> found.residuals[i] = left[i]);
        }
        return new WithheldResiduals(
                found.residuals,
                found.variances,
                found.folds,
                found.note.replace(ROBUST, "").strip());
    }

    private static WithheldResiduals byOi(Setup declared, Groups groups) {
        Setup setup = RobustWeights.atStations(declared);
        Observations observations = setup.observations();
        Linearized linear = Linearized.of(setup);
        double[] departures = linear.problem().departures();
        if (setup.hasDrift()) {
            List<double[]> columns = TrendRegressors.of(setup);
            Stream.of(groups.members())
                    .forEach(group -> withoutRows(
                            columns.stream()
                                    .map(column -> Vectors.select(column, group))
                                    .toList(),
                            () -> setup.observations().describe(group[0])));
        }
        HeldOut heldOut = HeldOut.of(linear.problem().atStations(), groups, departures);
        double[] residuals;
        String note = "";
        if (!setup.hasPlainFit()) {
            residuals = heldOut.residuals(departures);
        } else if (groups.count() > BATCHES_OF_REFITS && TrendRegressors.areComplete(setup)) {
            residuals = withTrendRefitted(setup, groups, heldOut);
        } else {
            boolean batched = groups.count() > MOST_REFITS;
            residuals = withBackgroundRefitted(setup, linear, groups, heldOut, batched);
            note = batched ? " The background was fitted 10 times, leaving out a tenth each time." : "";
        }
        heldOut.warnIfShort();
        double[] variances = IntStream.range(0, residuals.length)
                .mapToDouble(i -> heldOut.variance(i)
                        + (Math.pow(observations.declaredSigma(i), 2)
                                - Math.pow(observations.sigmas()[i], 2)))
                .toArray();
        return new WithheldResiduals(
                residuals,
                variances,
                groups.numbers(),
                (heldOut.note() + note + (observations.areRobust() ? " " + ROBUST : "")).strip());
    }

    /** Random folds whose sizes differ by one at most. */
    static int[] deal(int size, int folds, long seed) {
        return Arrays.stream(Indices.shuffled(size, seed))
                .map(place -> place % folds)
                .toArray();
    }

    private static int[] others(int[] folds, int fold) {
        return Indices.where(folds.length, i -> folds[i] != fold);
    }

    /** Without the rows G of Q, a least-squares fit falls by Q (I − GᵀG)⁻¹ Gᵀ d, and a residual is linear in that. */
    private static double[] withTrendRefitted(Setup setup, Groups groups, HeldOut heldOut) {
        double[] departures = setup.problem().departures();
        double[] residuals = heldOut.residuals(departures);
        List<double[]> columns = TrendRegressors.of(setup);
        List<double[]> missed = columns.stream().map(heldOut::residuals).toList();
        for (int[] group : groups.members()) {
            List<double[]> rows = columns.stream()
                    .map(column -> Vectors.select(column, group))
                    .toList();
            double[] own = Vectors.select(departures, group);
            double[] fall = withoutRows(rows, () -> setup.observations().describe(group[0]))
                    .solve(rows.stream()
                            .mapToDouble(row -> Vectors.dot(row, own))
                            .toArray());
            for (int i : group) {
                for (int c = 0; c < fall.length; c++) {
                    residuals[i] += missed.get(c)[i] * fall[c];
                }
            }
        }
        return residuals;
    }

    private static Cholesky withoutRows(List<double[]> rows, Supplier<String> name) {
        try {
            // Less a little, so that rounding cannot pass for what the other observations know.
            Cholesky.of(rows.size(), (a, b) -> (a == b ? 1 - 1e-9 : 0) - Vectors.dot(rows.get(a), rows.get(b)));
            return Cholesky.of(rows.size(), (a, b) -> (a == b ? 1 : 0) - Vectors.dot(rows.get(a), rows.get(b)));
        } catch (Cholesky.Singular e) {
            throw new AnalabException(
                    "Without " + name.get() + " the background cannot be fitted.",
                    "Use more observations, or a simpler background.",
                    e);
        }
    }

    private static double[] withBackgroundRefitted(
            Setup setup, Linearized linear, Groups groups, HeldOut heldOut, boolean batched) {
        int count = batched ? BATCHES_OF_REFITS : groups.count();
        int[] batches = batched ? Indices.select(deal(groups.count(), count, 1), groups.numbers()) : groups.numbers();
        double[] residuals = new double[batches.length];
        for (int batch = 0; batch < count; batch++) {
            Monitor.step("cross-validation", batch, count, Double.NaN);
            double[] departures = linear.departures(setup, setup.keeping(others(batches, batch)));
            double[] fresh = batched ? heldOut.residuals(departures) : heldOut.residuals(departures, batch);
            for (int i = 0; i < residuals.length; i++) {
                residuals[i] = batches[i] == batch ? fresh[i] : residuals[i];
            }
        }
        return residuals;
    }

    /** Every observation less the analysis of some of them. */
    private static double[] byScheme(Setup setup, Linearized linear, int[] used, Scheme scheme) {
        Setup kept = setup.keeping(used);
        // Each fold would warn in its own words.
        Analysis analysis = Monitor.quietly(() -> kept.analyze(scheme));
        if (!analysis.isConverged()) {
            Monitor.current().warn(scheme + " has not converged, and is scored as it is.");
        }
        AnalysisDetails details = AnalysisDetails.of(analysis);
        Observations all = setup.observations();
        double[] left = Vectors.sum(
                all.values(),
                -1,
                new ObservationOperator(all, details.setup().guesses(), setup.b()).values(details.increment()));
        if (scheme.method().usesErrors() && !details.problem().sources().isEmpty()) {
            double[] own = details.solver().solve(details.problem().departures());
            double[] w = new double[left.length];
            IntStream.range(0, own.length).forEach(k -> w[used[k]] = own[k]);
            Vectors.addTo(left, -1, linear.problem().atStations().shared().apply(w));
        }
        return left;
    }
}
