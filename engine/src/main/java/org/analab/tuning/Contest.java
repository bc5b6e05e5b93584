package org.analab.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.CoveringGrid;
import org.analab.analysis.Experiment;
import org.analab.analysis.Linearized;
import org.analab.analysis.Setup;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.covariance.Kernel;
import org.analab.linear.Cholesky;
import org.analab.local.LocalCovariance;

/** Forms of B, each fitted roughly to the same observations by the same likelihood, so that they can be compared. */
final class Contest {
    /** In the log likelihood: well below the 1 that a setting costs. */
    private static final double TOLERANCE = 0.1;

    private final Setup setup;
    private final Function<Experiment, FreeSettings> unknowns;
    private final Linearized linear;
    private final List<LikelihoodBlock> blocks;
    private final List<Candidate> candidates = new ArrayList<>();

    /** A fitted form, with the number of settings that were fitted. */
    record Candidate(Experiment experiment, List<Kernel> kernels, int settings, double logLikelihood) {
        /** Akaike's information criterion. */
        double aic() {
            return 2 * (settings - logLikelihood);
        }
    }

    Contest(Setup setup, Function<Experiment, FreeSettings> unknowns) {
        this.setup = setup;
        this.unknowns = unknowns;
        linear = Linearized.of(setup);
        blocks = Tuning.roughBlocks(
                setup.observations().size(),
                () -> LocalCovariance.roughly(linear.problem().atStations()));
    }

    /** Fits a form from the likeliest of these starts. The first form must succeed, and later ones may drop out. */
    void enter(List<Experiment> starts) {
        try {
            FreeSettings free = unknowns.apply(starts.size() == 1 ? starts.get(0) : likeliest(starts));
            // With few observations, a richer form would only fit their noise.
            if (candidates.isEmpty() || setup.observations().size() >= 4 * free.size()) {
                FisherScoring.Summit summit = Tuning.scoring(setup, free)
                        .climb(new Likelihood(setup, linear, free, blocks), new double[free.size()], TOLERANCE);
                Experiment fitted = free.at(summit.logs());
                candidates.add(new Candidate(
                        fitted, CoveringGrid.kernels(fitted).toList(), free.size(), summit.logLikelihood()));
            }
        } catch (Cholesky.Singular e) {
            if (candidates.isEmpty()) {
                throw Tuning.singular(e);
            }
        }
    }

    private Experiment likeliest(List<Experiment> starts) {
        double[] scores = starts.stream()
                .map(unknowns)
                .mapToDouble(
                        free -> new Likelihood(setup, linear, free, blocks).at(new double[free.size()]).logLikelihood)
                .toArray();
        return starts.get(IntStream.range(0, scores.length).reduce(0, (a, b) -> scores[b] > scores[a] ? b : a));
    }

    Candidate best() {
        return Collections.min(candidates, Comparator.comparingDouble(Candidate::aic));
    }

    Table table() {
        return Table.of(candidates.stream()
                        .map(each -> TableRows.row(
                                "form",
                                each.kernels.stream().map(Contest::form).collect(Collectors.joining(" + ")),
                                "settings",
                                each.settings,
                                "aic",
                                Math.rint(10 * each.aic()) / 10,
                                "best",
                                each.equals(best()) ? "*" : ""))
                        .toList())
                .from("the candidates");
    }

    private static String form(Kernel kernel) {
        List<String> options = Stream.of(
                        kernel.isIsotropic() ? "" : "angle", kernel.verticalLength() == null ? "" : "verticalLength")
                .filter(option -> !option.isEmpty())
                .toList();
        return kernel.shape().word() + (options.isEmpty() ? "" : "(" + String.join(", ", options) + ")");
    }
}
