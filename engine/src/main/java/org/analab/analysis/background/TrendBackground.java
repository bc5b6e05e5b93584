package org.analab.analysis.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.grid.Coordinates;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.grid.Position;
import org.analab.grid.Sites;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;
import org.analab.observation.Guess;
import org.analab.observation.Observations;

/** A least-squares plane through the accepted observations. With no predictors it is their mean. */
public final class TrendBackground extends BackgroundSource {
    private final List<String> predictors;

    public TrendBackground(List<String> predictors) {
        this.predictors = predictors;
    }

    @Override
    public boolean isDerived() {
        return true;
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
    public Guess guess(Evidence evidence) {
        return new Fit(evidence);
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

    private final class Fit implements Guess {
        private final Evidence evidence;
        private final Grid grid;
        private final double centre;
        private final double mean;
        private final double[] means = new double[predictors.size()];
        private final double[] slopes;
        private final Lazy<Field> field = new Lazy<>(this::onGrid);

        Fit(Evidence evidence) {
            this.evidence = evidence;
            grid = evidence.state().grid();
            centre = grid.centre().x();
            requireKnown();
            Observations own = own(evidence, TrendBackground.this);
            double[] values = new double[own.size()];
            Arrays.setAll(values, i -> own.values()[i] - own.lapse(i));
            mean = centred(values);
            double[][] columns = new double[means.length][own.size()];
            for (int c = 0; c < columns.length; c++) {
                String name = predictors.get(c);
                Arrays.setAll(
                        columns[c],
                        i -> predictor(
                                name, own.sites().position(i), own.sites().ground()[i]));
                means[c] = centred(columns[c]);
            }
            slopes = regress(columns, values);
        }

        private void requireKnown() {
            List<String> known = new ArrayList<>(Coordinates.names(grid));
            if (grid.levels().isEmpty()) {
                known.add("elevation");
            }
            for (String name : predictors) {
                if (!known.contains(name)) {
                    throw new AnalabException(
                            "trend cannot use " + Text.quote(name) + ", which the grid's points do not have.",
                            Spelling.advice(name, known));
                }
            }
        }

        private double[] regress(double[][] columns, double[] values) {
            try {
                return Cholesky.of(columns.length, (a, b) -> Vectors.dot(columns[a], columns[b]))
                        .solve(Arrays.stream(columns)
                                .mapToDouble(column -> Vectors.dot(column, values))
                                .toArray());
            } catch (Cholesky.Singular e) {
                throw new AnalabException(
                        "The " + Text.count(values.length, "accepted observation") + " cannot settle a trend on "
                                + Text.quote(predictors.get(e.row())) + ": it is constant, or follows from the others.",
                        "Leave it out, or use background mean.",
                        e);
            }
        }

        private double predictor(String name, Position position, double elevation) {
            return switch (name) {
                case "elevation" -> elevation;
                case "lon" -> Points.shortest(position.x() - centre, 360);
                default -> Coordinates.get(position, name);
            };
        }

        private double value(Position position, double elevation) {
            double sum = mean;
            for (int c = 0; c < slopes.length; c++) {
                sum += slopes[c] * (predictor(predictors.get(c), position, elevation) - means[c]);
            }
            return sum;
        }

        private Field onGrid() {
            double[] terrain =
                    needsElevation() ? evidence.state().requireTerrain("A trend on elevation") : new double[] {0};
            double[] values = Vectors.filled(grid.size(), mean);
            if (!predictors.isEmpty()) {
                Arrays.setAll(values, point -> value(grid.position(point), terrain[point % terrain.length]));
            }
            return evidence.field(values);
        }

        @Override
        public Field field() {
            return field.get();
        }

        @Override
        public double[] at(Sites sites) {
            return IntStream.range(0, sites.size())
                    .mapToDouble(site -> value(sites.position(site), sites.ground()[site]))
                    .toArray();
        }

        @Override
        public List<double[]> regressors(Sites sites) {
            List<double[]> columns = new ArrayList<>(List.of(Vectors.filled(sites.size(), 1)));
            predictors.forEach(name -> columns.add(IntStream.range(0, sites.size())
                    .mapToDouble(site -> predictor(name, sites.position(site), sites.ground()[site]))
                    .toArray()));
            return columns;
        }

        @Override
        public String description() {
            StringBuilder text = new StringBuilder("mean " + Text.number(mean, 5));
            for (int c = 0; c < slopes.length; c++) {
                String name = predictors.get(c);
                boolean metres = name.equals("elevation") || (name.length() == 1 && !grid.isBare());
                String unit = metres ? "km of " : name.equals("lat") || name.equals("lon") ? "degree of " : "unit of ";
                text.append(", " + Text.number(slopes[c] * (metres ? 1000 : 1), 3) + " per " + unit + name);
            }
            return text.toString();
        }
    }

    /** Takes the mean out of the values, and returns it. Rounding is not left to pass for variation. */
    private static double centred(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        boolean constant = Arrays.stream(values).allMatch(value -> value == values[0]);
        Arrays.setAll(values, i -> constant ? 0 : values[i] - mean);
        return mean;
    }

    @Override
    public String toString() {
        return predictors.isEmpty()
                ? "mean"
                : "trend("
                        + String.join(", ", predictors.stream().map(Text::quote).toList()) + ")";
    }
}
