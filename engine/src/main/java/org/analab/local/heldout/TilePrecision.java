package org.analab.local.heldout;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.analab.local.Neighbourhoods;
import org.analab.observation.InnovationCovariance;

/**
 * The rows of S⁻¹ for a tile's own observations, as one choice of their neighbours gives them.
 *
 * @param members the neighbours, and then the tile's own
 * @param columns for each member, its entry in each of those rows
 */
record TilePrecision(int[] members, double[][] columns) {
    static TilePrecision of(InnovationCovariance s, Neighbourhoods.Choice choice, int own) {
        return new TilePrecision(choice.members(), choice.factor(s).lastColumnsOfInverse(own));
    }

    /** Between one of the tile's own, counted from 0, and any member. */
    double get(int own, int member) {
        return columns[member][own];
    }

    /** Between two of the tile's own. */
    double among(int own, int other) {
        return columns[members.length - columns[0].length + other][own];
    }

    /** As {@link Neighbourhoods.Answer#sensitivities}, given the share of each residual's variance that is tolerated. */
    double[] sensitivities(IntToDoubleFunction tolerated) {
        double[] scales = new double[columns[0].length];
        Arrays.setAll(scales, own -> 1 / (among(own, own) * tolerated.applyAsDouble(own)));
        double[] sensitivities = new double[members.length];
        for (int m = 0; m < members.length; m++) {
            for (int own = 0; own < scales.length; own++) {
                sensitivities[m] = Math.max(sensitivities[m], columns[m][own] * columns[m][own] * scales[own]);
            }
        }
        return sensitivities;
    }
}
