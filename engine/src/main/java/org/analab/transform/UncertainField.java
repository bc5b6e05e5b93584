package org.analab.transform;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.jspecify.annotations.Nullable;

/**
 * One variable's analysis as a distribution at each grid point.
 *
 * @param centres the analysis of its transform; NaN where it is masked
 * @param sigmas of that, which take long to compute
 * @param members null unless it is an ensemble, which is then the distribution
 */
public record UncertainField(
        Distribution distribution,
        Field centres,
        Supplier<double[]> sigmas,
        @Nullable Supplier<Ensemble> members) {
    private static final List<String> LIMITS = List.of("above", "below");

    public Field mean() {
        return distribution.isGaussian()
                ? centres.named(centres.getName() + "_mean")
                : members != null ? named(members.get().getMean(), "mean") : each("mean", distribution::mean);
    }

    public Field error() {
        return (members == null || distribution.isGaussian()
                        ? each("error", distribution::error)
                        : named(members.get().getSpread(), "error"))
                .withRole(Field.Role.ERROR);
    }

    public Field quantile(double probability) {
        DoubleBinaryOperator quantile = distribution.quantile(probability);
        String name = "q" + Text.number(100 * probability, 10);
        return members == null ? each(name, quantile) : named(members.get().quantile(probability), name);
    }

    /** The limits are {@code above:}, {@code below:} or both. */
    public Field probability(Map<String, ?> limits) {
        if (limits.isEmpty()
                || !LIMITS.containsAll(limits.keySet())
                || !limits.values().stream()
                        .allMatch(limit -> limit instanceof Number number && Double.isFinite(number.doubleValue()))) {
            throw new AnalabException(
                    "probability takes above:, below: or both, each a number in the variable's units.",
                    "Write it like a.probability(above: 10).");
        }
        double above = limits.get("above") instanceof Number number ? number.doubleValue() : Double.NEGATIVE_INFINITY;
        double below = limits.get("below") instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY;
        if (above >= below) {
            throw new AnalabException(
                    "Nothing is above " + Text.number(above) + " and below " + Text.number(below) + ".",
                    "For both tails, add two probabilities.");
        }
        String name = (limits.containsKey("above") ? "_above_" + Text.number(above) : "")
                + (limits.containsKey("below") ? "_below_" + Text.number(below) : "");
        return (members == null
                        ? each("probability" + name, distribution.probability(above, below))
                        : named(members.get().shareBetween(above, below), "probability" + name))
                .withUnits("1");
    }

    private Field each(String suffix, DoubleBinaryOperator statistic) {
        double[] spread = sigmas.get();
        double[] values = centres.getValues();
        Parallel.blocks(values.length, 8192, (from, to) -> {
            Monitor.checkCancelled();
            for (int point = from; point < to; point++) {
                values[point] = Double.isNaN(values[point])
                        ? Double.NaN
                        : statistic.applyAsDouble(values[point], spread[point]);
            }
        });
        return named(centres.holding(values), suffix);
    }

    private Field named(Field field, String suffix) {
        return field.named(centres.getName() + "_" + suffix);
    }
}
