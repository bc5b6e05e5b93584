package org.analab.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.analab.analysis.Check;
import org.analab.analysis.Setup;
import org.analab.core.Monitor;
import org.analab.observation.InnovationCovariance;

/** Holds each observation against the OI analysis made without it. It rejects the worst, and repeats. */
record LeaveOneOutCheck(Limits limits, boolean byAnalysisErrorAlone) implements Check {
    @Override
    public String name() {
        return "leaveOneOut";
    }

    @Override
    public String approximation(int observations) {
        return observations <= HeldOut.MOST_EXACT
                ? ""
                : "At this size leaveOneOut is local: each observation is held against its nearest "
                        + LocalHeldOut.NEIGHBOURS + ".";
    }

    @Override
    public List<Verdict> examine(Setup setup, IntPredicate applies) {
        InnovationCovariance s = setup.problem().atStations();
        HeldOut heldOut = HeldOut.of(s);
        IntToDoubleFunction expected =
                i -> Math.sqrt(Math.max(1e-300, heldOut.variance(i) - (byAnalysisErrorAlone ? s.variances()[i] : 0)));
        RemainingObservations survivors = new RemainingObservations(setup);
        List<Verdict> verdicts = new ArrayList<>();
        while (true) {
            Monitor.step("quality control", verdicts.size(), 0, Double.NaN);
            double[] residuals = heldOut.residuals(survivors.departures());
            IntToDoubleFunction score = i -> Math.abs(residuals[i]) / expected.applyAsDouble(i);
            int[] judged = Arrays.stream(survivors.all()).filter(applies).toArray();
            int[] failing = past(limits.reject(), judged, score);
            int[] found = failing.length == 0 ? past(limits.suspect(), judged, score) : heldOut.independent(failing);
            for (int i : found) {
                double value = setup.observations().values()[i];
                verdicts.add(
                        limits.verdict(i, value, residuals[i], expected.applyAsDouble(i), "the analysis without it"));
            }
            if (failing.length == 0) {
                return verdicts;
            }
            for (int i : found) {
                heldOut.withdraw(i);
                survivors.reject(i);
            }
        }
    }

    /** Those whose score is past the limit, worst first. */
    private static int[] past(double limit, int[] judged, IntToDoubleFunction score) {
        return Arrays.stream(judged)
                .filter(i -> score.applyAsDouble(i) > limit)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -score.applyAsDouble(i)))
                .mapToInt(i -> i)
                .toArray();
    }

    @Override
    public String toString() {
        return "leaveOneOut(" + limits + (byAnalysisErrorAlone ? ", scale: 'analysis')" : ")");
    }
}
