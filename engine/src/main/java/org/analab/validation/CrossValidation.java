package org.analab.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.analab.analysis.Setup;
import org.analab.core.Column;
import org.analab.core.Internal;
import org.analab.core.Prose;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;

/** How well each observation is predicted without it. A residual is the observation less its prediction. */
public final class CrossValidation {
    private final Observations observations;
    private final WithheldResiduals withheld;
    private final String method;
    /** In the variables' own units, so that transforms can be compared. The ratio alone is taken after the transform. */
    private final double[] residuals;

    private final double[] expected;
    private final int[] all;
    private final boolean mixed;
    /** The residuals, made comparable if the sets measure different things. */
    private final double[] comparable;

    CrossValidation(Setup setup, WithheldResiduals withheld, String method) {
        observations = setup.observations();
        residuals = withheld.residuals().clone();
        expected = Arrays.stream(withheld.variances()).map(Math::sqrt).toArray();
        for (int i = 0; i < residuals.length; i++) {
            int variable = observations.setOf(i).variable();
            if (variable != ScreenedSet.NO_VARIABLE
                    && !setup.distribution(variable).isGaussian()) {
                double centre = observations.values()[i] - residuals[i];
                residuals[i] =
                        observations.reading(i) - setup.distribution(variable).median(centre);
                expected[i] = setup.distribution(variable).error(centre, expected[i]);
            }
        }
        this.withheld = withheld;
        this.method = method;
        all = IntStream.range(0, observations.size()).toArray();
        int[] sets = observations.setsInUse();
        mixed = Arrays.stream(sets)
                        .mapToObj(observations.sets()::get)
                        .map(set -> set.variable() == ScreenedSet.NO_VARIABLE
                                ? set.set().variable()
                                : (Object) set.variable())
                        .distinct()
                        .count()
                > 1;
        comparable = residuals.clone();
        for (int set : mixed ? sets : new int[0]) {
            int[] own = observations.inSet(set);
            double mean = Indices.mean(own, observations::reading);
            double spread = Indices.rms(own, i -> observations.reading(i) - mean);
            Arrays.stream(own).forEach(i -> comparable[i] /= spread > 0 ? spread : 1);
        }
    }

    public int getCount() {
        return all.length;
    }

    public double getRmse() {
        return Indices.rms(all, i -> comparable[i]);
    }

    public double getMae() {
        return Indices.mean(all, i -> Math.abs(comparable[i]));
    }

    /** The mean residual. */
    public double getBias() {
        return Indices.mean(all, i -> comparable[i]);
    }

    /** The root mean square of the residuals over their expected sizes: 1 if B and R are right. */
    public double getRatio() {
        return Indices.rms(all, this::score);
    }

    private double score(int i) {
        return withheld.residuals()[i] / Math.sqrt(withheld.variances()[i]);
    }

    /** The scores of each set, in the units of the analysis. */
    public Table getSets() {
        return Table.of(bySet());
    }

    private List<Map<String, Object>> bySet() {
        return Arrays.stream(observations.setsInUse())
                .mapToObj(set -> scores(observations.sets().get(set).set().label(), observations.inSet(set), residuals))
                .toList();
    }

    private Map<String, Object> scores(String label, int[] chosen, double[] misses) {
        return TableRows.row(
                "set",
                label,
                "count",
                chosen.length,
                "rmse",
                Indices.rms(chosen, i -> misses[i]),
                "mae",
                Indices.mean(chosen, i -> Math.abs(misses[i])),
                "bias",
                Indices.mean(chosen, i -> misses[i]),
                "ratio",
                Indices.rms(chosen, this::score));
    }

    /** Each observation with its fold, its prediction, the residual, and the size that is expected of that. */
    public Table getRows() {
        double[] readings =
                Arrays.stream(all).mapToDouble(observations::reading).toArray();
        return observations
                .listing()
                .with("fold", Column.computed(all.length, i -> withheld.folds()[i] + 1))
                .with("value", Column.of(readings, ""))
                .with("predicted", Column.of(Vectors.sum(readings, -1, residuals), ""))
                .with("residual", Column.of(residuals, ""))
                .with("expected", Column.of(expected, ""));
    }

    @Internal
    public String heading() {
        return Text.count(all.length, "observation") + " (" + method + ")";
    }

    @Internal
    public String notes() {
        return withheld.note()
                + (mixed
                        ? "\nThe sets measure different things, so the overall scores are in units of each set's standard deviation."
                        : "");
    }

    /** The units of a set; with no label, those of all. */
    @Internal
    public String unitsOf(String set) {
        return observations.unitsOf(set);
    }

    @Override
    public String toString() {
        List<Map<String, Object>> rows = new ArrayList<>(bySet());
        if (rows.size() > 1) {
            rows.add(scores("all", all, comparable));
        }
        return Prose.lines(
                "Cross-validation of " + heading(),
                Table.of(rows),
                Double.isNaN(getRatio())
                        ? ""
                        : "The ratio of the residuals to their expected size is 1 if B and R are right.",
                notes());
    }
}
