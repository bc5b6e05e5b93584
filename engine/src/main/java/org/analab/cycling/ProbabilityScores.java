package org.analab.cycling;

import java.util.Arrays;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.transform.Normal;

/** Scores of a whole distribution against the truth, over the grid points that are not masked. */
final class ProbabilityScores {
    private ProbabilityScores() {}

    /** The mean of E|X − truth| − ½ E|X − X′|, with X and X′ drawn from the members. */
    static double crps(Ensemble members, Field truth) {
        return members.changed(member -> member.minus(truth))
                .atEachPoint(errors -> {
                    Arrays.sort(errors);
                    int count = errors.length;
                    double sum = 0;
                    for (int k = 0; k < count; k++) {
                        sum += Math.abs(errors[k]) - errors[k] * (2 * k + 1 - count) / count;
                    }
                    return sum / count;
                })
                .getMean();
    }

    /** The same for a normal distribution (Gneiting and Raftery 2007). */
    static double crps(Field mean, Field sigma, Field truth) {
        double[] scores = truth.minus(mean).getValues();
        Arrays.setAll(scores, point -> {
            double z = scores[point] / sigma.getAt(point);
            return sigma.getAt(point) == 0
                    ? Math.abs(scores[point])
                    : sigma.getAt(point)
                            * (z * (2 * Normal.below(z) - 1)
                                    + (Math.sqrt(2) * Math.exp(-z * z / 2) - 1) / Math.sqrt(Math.PI));
        });
        return mean.holding(scores).getMean();
    }

    /** At how many points 0, 1, ... N members lie below the truth. A tie is shared among its ranks. */
    static double[] ranks(Ensemble members, Field truth) {
        double[] counts = new double[members.size() + 1];
        Field[] fields = members.toArray(Field[]::new);
        for (int point = 0; point < truth.getGrid().size(); point++) {
            int below = 0;
            int equal = 0;
            for (Field member : fields) {
                below += member.getAt(point) < truth.getAt(point) ? 1 : 0;
                equal += member.getAt(point) == truth.getAt(point) ? 1 : 0;
            }
            for (int tie = 0; tie <= equal && !Double.isNaN(truth.getAt(point) + fields[0].getAt(point)); tie++) {
                counts[below + tie] += 1.0 / (equal + 1);
            }
        }
        return counts;
    }
}
