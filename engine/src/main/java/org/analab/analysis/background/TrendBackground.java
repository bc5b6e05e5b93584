package org.analab.analysis.background;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.grid.Covariates;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Sites;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;
import org.analab.observation.Drift;
import org.analab.observation.Guess;
import org.analab.observation.Observations;
import org.jspecify.annotations.Nullable;

/**
 * A plane through the accepted observations. With no predictors it is their mean. It is fitted here by least squares.
 * For a drift that is only the start, which the analysis corrects with S.
 */
public final class TrendBackground extends BackgroundSource {
    private final List<String> predictors;
    private final boolean drift;

    public TrendBackground(List<String> predictors, boolean drift) {
        this.predictors = predictors;
        this.drift = drift;
    }

    @Override
    public boolean isDerived() {
        return true;
    }

    @Override
    public boolean isDrift() {
        return drift;
    }

    @Override
    public boolean needsGrid() {
        return false;
    }

    @Override
    public boolean needsElevation() {
        return predictors.contains("elevation");
    }

    @Override
    public List<String> predictors() {
        return predictors;
    }

    @Override
    public List<Covariates.Use> covariates(Grid grid, int variable) {
        if (needsElevation() && !grid.levels().isEmpty()) {
            throw new AnalabException(word() + " cannot use 'elevation' on a grid with levels.", "Use 'level'.");
        }
        return predictors.stream()
                .filter(name -> Predictors.isCovariate(name, grid))
                .map(name -> new Covariates.Use(name, word(), variable))
                .toList();
    }

    @Override
    public Guess guess(Evidence evidence) {
        Observations own = own(evidence, this);
        Predictors design = new Predictors(word(), predictors, evidence.state(), own.sites());
        double[] values = new double[own.size()];
        Arrays.setAll(values, i -> own.values()[i] - own.lapse(i));
        double mean = Predictors.mean(values);
        Arrays.setAll(values, i -> values[i] - mean);
        double[] coefficients = Vectors.join(List.of(new double[] {mean}, slopes(design.at(own.sites()), values)));
        return new Fit(evidence, design, coefficients, null);
    }

    private double[] slopes(List<double[]> all, double[] values) {
        List<double[]> columns = all.subList(1, all.size());
        try {
            return Cholesky.of(columns.size(), (a, b) -> Vectors.dot(columns.get(a), columns.get(b)))
                    .solve(columns.stream()
                            .mapToDouble(column -> Vectors.dot(column, values))
                            .toArray());
        } catch (Cholesky.Singular e) {
            throw new AnalabException(
                    "The " + Text.count(values.length, "accepted observation") + " cannot determine a " + word()
                            + " on "
                            + Text.quote(predictors.get(e.row()))
                            + ": it is constant, or follows from the others (they are collinear).",
                    "Leave it out, or use background " + (drift ? "drift()." : "mean."),
                    e);
        }
    }

    /** The observations of the variable itself, from which a background can be computed. */
    static Observations own(Evidence evidence, BackgroundSource background) {
        int[] own = evidence.observations().ofVariable(evidence.variable());
        if (own.length == 0) {
            throw new AnalabException(
                    "background " + background + " needs observations of "
                            + Text.quote(evidence.state().names().get(evidence.variable())) + " itself, and none is"
                            + " accepted.",
                    "Give that variable a number, a closure or a file as its background.");
        }
        return evidence.observations().select(own);
    }

    private final class Fit implements Guess, Drift.Part {
        private final Evidence evidence;
        private final Predictors design;
        private final double[] coefficients;
        private final double @Nullable [] errors;
        private final Lazy<Field> field;

        Fit(Evidence evidence, Predictors design, double[] coefficients, double @Nullable [] errors) {
            this.evidence = evidence;
            this.design = design;
            this.coefficients = coefficients;
            this.errors = errors;
            field = new Lazy<>(() -> evidence.field(design.onGrid(coefficients)));
        }

        @Override
        public Field field() {
            return field.get();
        }

        @Override
        public double[] at(Sites sites) {
            double[] values = new double[sites.size()];
            List<double[]> columns = design.at(sites);
            IntStream.range(0, size()).forEach(c -> Vectors.addTo(values, coefficients[c], columns.get(c)));
            return values;
        }

        @Override
        public List<double[]> regressors(Sites sites) {
            return design.at(sites);
        }

        @Override
        public Optional<Drift.Part> drift() {
            return drift ? Optional.of(this) : Optional.empty();
        }

        @Override
        public int size() {
            return coefficients.length;
        }

        @Override
        public double[] onGrid(double[] weights) {
            return design.onGrid(weights);
        }

        @Override
        public Guess corrected(double[] change, double[] uncertainties) {
            return new Fit(evidence, design, Vectors.sum(coefficients, 1, change), uncertainties);
        }

        @Override
        public List<Map<String, Object>> rows() {
            return IntStream.range(0, size())
                    .mapToObj(c -> TableRows.row(
                            "term",
                            c == 0 ? "mean" : predictors.get(c - 1),
                            "estimate",
                            coefficients[c],
                            "uncertainty",
                            Objects.requireNonNull(errors)[c],
                            "centre",
                            c == 0 ? 0 : design.centre(c - 1)))
                    .toList();
        }

        @Override
        public String description() {
            StringBuilder text = new StringBuilder((drift ? "drift: " : "") + "mean " + spelt(0, 1, 5));
            for (int c = 0; c < predictors.size(); c++) {
                String name = predictors.get(c);
                String unit = design.unit(name);
                text.append(", "
                        + spelt(
                                c + 1,
                                unit.equals("km")
                                                && !Predictors.isCovariate(
                                                        name, evidence.state().grid())
                                        ? 1000
                                        : 1,
                                3)
                        + " per " + unit + " of " + name);
            }
            return text.toString();
        }

        private String spelt(int c, double factor, int digits) {
            return Text.number(factor * coefficients[c], digits)
                    + (errors == null ? "" : " +- " + Text.number(factor * errors[c], 2));
        }
    }

    private String word() {
        return drift ? "drift" : "trend";
    }

    @Override
    public String toString() {
        return predictors.isEmpty() && !drift
                ? "mean"
                : word() + "("
                        + String.join(", ", predictors.stream().map(Text::quote).toList()) + ")";
    }
}
