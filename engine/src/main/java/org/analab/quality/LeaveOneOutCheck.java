package org.analab.quality;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.analab.analysis.Check;
import org.analab.analysis.Experiment;
import org.analab.analysis.Linearized;
import org.analab.analysis.Setup;
import org.analab.core.Monitor;
import org.analab.linear.Indices;
import org.analab.local.heldout.HeldOut;
import org.analab.local.heldout.LeaveOneOut;
import org.analab.observation.InnovationCovariance;
import org.analab.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Compares each observation with the OI analysis made without it. It rejects the worst, and repeats. */
final class LeaveOneOutCheck implements Check {
    private final Limits limits;
    private final boolean byAnalysisErrorAlone;

    /** A script often tunes, analyzes and cross-validates one experiment, and each would check it again. */
    private volatile @Nullable Examination last;

    /** An experiment never changes, but a closure in it may give another background, and so other departures. */
    private record Examination(
            WeakReference<Experiment> experiment,
            int[] rows,
            double[] departures,
            int[] judged,
            List<Verdict> verdicts) {}

    LeaveOneOutCheck(Limits limits, boolean byAnalysisErrorAlone) {
        this.limits = limits;
        this.byAnalysisErrorAlone = byAnalysisErrorAlone;
    }

    @Override
    public String name() {
        return "leaveOneOut";
    }

    @Override
    public String approximation(int observations) {
        return observations <= HeldOut.MOST_EXACT
                ? ""
                : "At this size leaveOneOut is approximate. It differs from the exact check only for scores within 0.2 of a limit.";
    }

    @Override
    public List<Verdict> examine(Setup setup, IntPredicate applies) {
        setup.b().require(name());
        if (!setup.operator().isLinear()) {
            return examineAfresh(setup, applies);
        }
        double[] departures = setup.problem().departures();
        int[] judged = Indices.where(departures.length, applies);
        int[] rows = setup.observations().rows();
        Examination known = last;
        if (known == null
                || !setup.experiment().equals(known.experiment.get())
                || !Arrays.equals(rows, known.rows)
                || !Arrays.equals(departures, known.departures)
                || !Arrays.equals(judged, known.judged)) {
            known = new Examination(
                    new WeakReference<>(setup.experiment()), rows, departures, judged, examineAfresh(setup, applies));
            last = known;
        }
        return known.verdicts;
    }

    private List<Verdict> examineAfresh(Setup setup, IntPredicate applies) {
        List<Verdict> verdicts = new ArrayList<>();
        int[] kept = IntStream.range(0, setup.observations().size()).toArray();
        for (Setup now = setup; ; now = setup.keeping(kept)) {
            int[] numbers = kept;
            Pass pass = new Pass(now, i -> applies.test(numbers[i]));
            boolean finished = pass.run();
            pass.verdicts.forEach(
                    each -> verdicts.add(new Verdict(numbers[each.observation()], each.status(), each.reason())));
            kept = Indices.select(numbers, pass.remaining.all());
            if (finished || kept.length == 0) {
                return verdicts;
            }
        }
    }

    /** The rejections that one linearization of the operators can make. */
    private final class Pass {
        private final Setup setup;
        private final IntPredicate applies;
        private final InnovationCovariance s;
        private final RemainingObservations remaining;
        private final LeaveOneOut heldOut;
        private final List<Verdict> verdicts = new ArrayList<>();

        Pass(Setup setup, IntPredicate applies) {
            this.setup = setup;
            this.applies = applies;
            Problem problem = Linearized.of(setup).problem();
            s = problem.atStations();
            remaining = new RemainingObservations(setup, problem, false);
            heldOut = LeaveOneOut.of(
                    s,
                    new LeaveOneOut.Concern(
                            applies, Math.min(limits.suspect(), limits.reject()), byAnalysisErrorAlone));
        }

        /** Says whether the check is finished. If not, the operators must be linearized again. */
        boolean run() {
            boolean linear = setup.operator().isLinear();
            double first = 0;
            while (true) {
                Monitor.step("quality control", verdicts.size(), 0, Double.NaN);
                double[] residuals = heldOut.residuals(remaining.departures());
                double[] expected = new double[residuals.length];
                Arrays.setAll(
                        expected,
                        i -> Math.sqrt(
                                Math.max(1e-300, heldOut.variance(i) - (byAnalysisErrorAlone ? s.variances()[i] : 0))));
                double[] scores = new double[residuals.length];
                Arrays.setAll(
                        scores, i -> remaining.has(i) && applies.test(i) ? Math.abs(residuals[i]) / expected[i] : 0);
                first = first > 0 ? first : Arrays.stream(scores).max().orElse(0);
                // A gross error has bent the analysis, so only those nearly as gross are judged about it.
                double limit = linear ? limits.reject() : Math.max(limits.reject(), first / 2);
                int[] failing = past(limit, scores);
                if (failing.length == 0 && !linear && !verdicts.isEmpty()) {
                    return false;
                }
                int[] found = failing.length == 0
                        ? past(limits.suspect(), scores)
                        : heldOut.withdrawWorst(failing, scores, limit, remaining.drag());
                for (int i : found) {
                    verdicts.add(limits.verdict(
                            setup.observations(), i, residuals[i], expected[i], "the analysis without it"));
                }
                if (failing.length == 0) {
                    heldOut.warnIfShort();
                    return true;
                }
                Arrays.stream(found).forEach(remaining::reject);
                if (!linear && remaining.shareTheBackground()) {
                    return false;
                }
            }
        }
    }

    /** Those whose score is past the limit, worst first. */
    private static int[] past(double limit, double[] scores) {
        return IntStream.range(0, scores.length)
                .filter(i -> scores[i] > limit)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -scores[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    @Override
    public String toString() {
        return "leaveOneOut(" + limits + (byAnalysisErrorAlone ? ", scale: 'analysis')" : ")");
    }
}
