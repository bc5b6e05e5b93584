package org.analab.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.analysis.TrendRegressors;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.grid.Points;
import org.analab.linear.Cholesky;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.local.Neighbourhoods;
import org.analab.observation.InnovationCovariance;
import org.analab.observation.ObservationOperator;
import org.analab.observation.Observations;
import org.analab.quality.HeldOut;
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
    private static final int MOST_REFITS = 100;
    private static final int GROUPS_OF_REFITS = 10;
    private static final String LOCAL =
            "At this size it is local: each is predicted from its nearest " + Neighbourhoods.NEAREST + " or more. ";

    static WithheldResiduals oneByOne(Setup setup) {
        int count = setup.observations().size();
        HeldOut heldOut = HeldOut.of(setup.problem().atStations());
        double[] residuals = heldOut.residuals(setup.problem().departures());
        String note = count > HeldOut.MOST_EXACT ? LOCAL : "";
        if (TrendRegressors.areComplete(setup)) {
            refitTrend(setup, heldOut, residuals);
        } else {
            int groups = count <= MOST_REFITS ? count : GROUPS_OF_REFITS;
            refitInGroups(setup, heldOut, groups, residuals);
            note += groups == count ? "" : "The background was computed without a tenth of them at a time.";
        }
        double[] variances =
                IntStream.range(0, count).mapToDouble(heldOut::variance).toArray();
        return new WithheldResiduals(
                residuals, variances, IntStream.range(0, count).toArray(), note);
    }

    /** Without observation i a least-squares fit falls by Q qᵢ dᵢ / (1 − qᵢ·qᵢ), and a residual is linear in that. */
    private static void refitTrend(Setup setup, HeldOut heldOut, double[] residuals) {
        List<double[]> columns = TrendRegressors.of(setup);
        double[] departures = setup.problem().departures();
        double[] free = Vectors.filled(residuals.length, 1);
        columns.forEach(column -> Vectors.addTo(free, -1, Vectors.product(column, column)));
        for (double[] column : columns) {
            double[] missed = heldOut.residuals(column);
            for (int i = 0; i < residuals.length; i++) {
                if (free[i] < 1e-9) {
                    throw new AnalabException(
                            "Without " + setup.observations().describe(i) + " the background cannot be fitted.",
                            "Use more observations, or a simpler background.");
                }
                residuals[i] += missed[i] * column[i] * departures[i] / free[i];
            }
        }
    }

    private static void refitInGroups(Setup setup, HeldOut heldOut, int groups, double[] residuals) {
        int[] folds = deal(residuals.length, groups, 1);
        for (int group = 0; group < groups; group++) {
            Monitor.step("cross-validation", group, groups, Double.NaN);
            Split split = Split.of(setup, folds, group);
            double[] fresh = heldOut.residuals(split.departures(null));
            Arrays.stream(split.test()).forEach(i -> residuals[i] = fresh[i]);
        }
    }

    /** With no scheme the prediction is OI's at the stations; with one, its analysis on the grid is interpolated. */
    static WithheldResiduals inFolds(Setup setup, int count, long seed, @Nullable Scheme scheme) {
        int size = setup.observations().size();
        boolean local = size - size / count > HeldOut.MOST_EXACT;
        WithheldResiduals result = new WithheldResiduals(
                new double[size], new double[size], deal(size, count, seed), local && scheme == null ? LOCAL : "");
        for (int fold = 0; fold < count; fold++) {
            Monitor.step("cross-validation", fold, count, Double.NaN);
            Split split = Split.of(setup, result.folds, fold);
            result.interpolate(split, local);
            if (scheme != null) {
                result.analyze(split, scheme);
            }
        }
        return result;
    }

    private static int[] deal(int size, int folds, long seed) {
        return Arrays.stream(Indices.shuffled(size, seed))
                .map(place -> place % folds)
                .toArray();
    }

    private void interpolate(Split split, boolean local) {
        InnovationCovariance s = split.whole().problem().atStations();
        double[] departures = split.departures(null);
        if (!local) {
            predict(s, departures, split.test(), split.train());
            return;
        }
        Points points = Neighbourhoods.places(s);
        Neighbourhoods.visit(
                points.select(split.test()),
                points.select(split.train()),
                (targets, members) -> predict(
                        s, departures, Indices.select(split.test(), targets), Indices.select(split.train(), members)));
    }

    private void predict(InnovationCovariance s, double[] departures, int[] targets, int[] members) {
        Cholesky factor = s.factor(members);
        double[] whitened = factor.whiten(Vectors.select(departures, members));
        Parallel.blocks(targets.length, 32, (from, to) -> {
            for (int i : Arrays.copyOfRange(targets, from, to)) {
                double[] weights = factor.whiten(
                        Arrays.stream(members).mapToDouble(j -> s.get(i, j)).toArray());
                residuals[i] = departures[i] - Vectors.dot(weights, whitened);
                variances[i] = s.get(i, i) - Vectors.dot(weights, weights);
            }
        });
    }

    private void analyze(Split split, Scheme scheme) {
        Monitor outer = Monitor.current();
        // Each fold would warn in its own words.
        Monitor silent = new Monitor() {
            @Override
            public boolean cancelled() {
                return outer.cancelled();
            }
        };
        Analysis analysis = silent.watch(() -> split.kept().analyze(scheme));
        if (!analysis.isConverged()) {
            outer.warn(scheme + " is scored where it stops, which is short of its solution.");
        }
        AnalysisDetails details = AnalysisDetails.of(analysis);
        double[] left = split.departures(details.increment());
        if (!details.problem().sources().isEmpty()) {
            double[] own = details.solver().solve(details.problem().departures());
            double[] w = new double[left.length];
            IntStream.range(0, own.length).forEach(k -> w[split.train()[k]] = own[k]);
            Vectors.addTo(
                    left, -1, split.whole().problem().atStations().shared().apply(w));
        }
        Arrays.stream(split.test()).forEach(i -> residuals[i] = left[i]);
    }

    private record Split(Setup whole, Setup kept, int[] train, int[] test) {
        static Split of(Setup setup, int[] folds, int fold) {
            int[] train = Indices.where(folds.length, i -> folds[i] != fold);
            return new Split(setup, setup.keeping(train), train, Indices.where(folds.length, i -> folds[i] == fold));
        }

        /** Of all the observations, from the background that the kept ones give, plus any increment. */
        double[] departures(double @Nullable [] increment) {
            Observations all = whole.observations();
            return Vectors.sum(
                    all.values(), -1, new ObservationOperator(all, kept.guesses(), whole.b()).values(increment));
        }
    }
}
