package org.analab.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.analab.analysis.Check;
import org.analab.analysis.Setup;
import org.analab.observation.InnovationCovariance;

/**
 * Compares each observation with the background. One gross error can drag a mean so far that all the rest look wrong,
 * so against a background made from the observations the worst go first, and it is made again.
 */
record FirstGuessCheck(Limits limits) implements Check {
    @Override
    public String name() {
        return "firstGuess";
    }

    @Override
    public List<Verdict> examine(Setup setup, IntPredicate applies) {
        setup.b().require(name());
        InnovationCovariance s = setup.problem().atStations();
        double[] variances = new double[s.rows()];
        Arrays.setAll(variances, i -> s.get(i, i));
        RemainingObservations survivors = new RemainingObservations(setup, setup.problem(), true);
        List<Verdict> verdicts = new ArrayList<>();
        while (true) {
            double[] departures = survivors.departures();
            double[] expected = new double[variances.length];
            // A station that settles a coefficient alone has no departure but rounding.
            Arrays.setAll(
                    expected, i -> Math.sqrt(Math.max(1e-9 * variances[i], variances[i] - survivors.driftVariance(i))));
            IntToDoubleFunction score = i -> departures[i] == 0 ? 0 : Math.abs(departures[i]) / expected[i];
            int[] judged = Arrays.stream(survivors.all()).filter(applies).toArray();
            double worst = Arrays.stream(judged).mapToDouble(score).max().orElse(0);
            boolean last = worst <= limits.reject();
            double limit = last
                    ? limits.suspect()
                    : Math.max(limits.reject(), survivors.shareTheBackground() && worst < 1e300 ? 0.75 * worst : 0);
            for (int i : judged) {
                if (score.applyAsDouble(i) > limit) {
                    verdicts.add(limits.verdict(setup.observations(), i, departures[i], expected[i], "the background"));
                    if (!last) {
                        survivors.reject(i);
                    }
                }
            }
            if (last) {
                return verdicts;
            }
        }
    }

    @Override
    public String toString() {
        return "firstGuess(" + limits + ")";
    }
}
