package org.analab.explanation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.analab.analysis.AnalysisDetails;
import org.analab.core.Parallel;
import org.analab.grid.Points;
import org.analab.linear.Cholesky;
import org.analab.local.Neighbourhoods;
import org.analab.observation.ErrorSource;
import org.analab.observation.InnovationCovariance;

/** The diagonal of H K = H B Hᵀ S⁻¹: exact while S can be factorized, and from the neighbours beyond. */
final class Influence {
    private Influence() {}

    static double[] of(AnalysisDetails details) {
        InnovationCovariance s = details.solver().system();
        double[] influence = new double[s.rows()];
        if (details.solver().isDirect()) {
            double[][] inverse = s.factor().inverse();
            // H B Hᵀ = S − R − E C Eᵀ, and the last two are quicker.
            Parallel.blocks(influence.length, 64, (from, to) -> {
                for (int i = from; i < to; i++) {
                    influence[i] = 1 - s.variances()[i] * inverse[i][i] - shared(s, i, inverse[i]);
                }
            });
            return influence;
        }
        Points points = Neighbourhoods.places(s);
        InnovationCovariance near = details.problem().atStations();
        Neighbourhoods.visit(points, points, (targets, found) -> {
            int[] members = IntStream.concat(Arrays.stream(targets), Arrays.stream(found))
                    .distinct()
                    .toArray();
            Cholesky factor = near.factor(members);
            for (int k = 0; k < targets.length; k++) {
                int i = targets[k];
                influence[i] = factor.solve(Arrays.stream(members)
                        .mapToDouble(j -> near.background().covariance(i, near.background(), j))
                        .toArray())[k];
            }
        });
        return influence;
    }

    private static double shared(InnovationCovariance s, int i, double[] row) {
        double sum = 0;
        for (ErrorSource source : s.sources()) {
            for (int j = 0; j < row.length; j++) {
                sum += source.covariance(i, j) * row[j];
            }
        }
        return sum;
    }
}
