package org.analab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.analab.linear.Vectors;
import org.analab.observation.Observations;

/** What a fitted mean or trend spans at the observations, as orthonormal columns. There are none if nothing is fitted. */
public final class TrendRegressors {
    private TrendRegressors() {}

    public static List<double[]> of(Setup setup) {
        Observations observations = setup.observations();
        List<double[]> columns = new ArrayList<>();
        for (int variable = 0; variable < setup.guesses().size(); variable++) {
            for (double[] column : setup.guesses().get(variable).regressors(observations.sites())) {
                double[] own = new double[column.length];
                Arrays.stream(observations.ofVariable(variable)).forEach(i -> own[i] = column[i]);
                columns.forEach(earlier -> Vectors.addTo(own, -Vectors.dot(earlier, own), earlier));
                columns.add(Vectors.scaled(1 / Vectors.norm(own), own));
            }
        }
        return columns;
    }

    /** Whether they account for all that the background takes from the observations. */
    public static boolean areComplete(Setup setup) {
        return !setup.hasDerivedBackground()
                || (setup.operator().isLinear()
                        && setup.experiment().backgrounds().values().stream()
                                .noneMatch(each -> each.source().isDerived()
                                        && each.source().needsGrid()));
    }
}
