package org.analab.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.covariance.BackgroundCovariance;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.PointFunction;
import org.analab.grid.State;
import org.analab.observation.Guess;
import org.analab.observation.Observations;
import org.jspecify.annotations.Nullable;

/** A declared first guess of one variable. It never changes. */
public abstract class Background {
    /** What a background may be made from. The observations are the accepted ones, of every variable. */
    record Evidence(Observations observations, int variable, BackgroundCovariance b) {
        State state() {
            return b.state();
        }

        Field field(double[] values) {
            State state = state();
            return Field.wrapping(
                    state.grid(),
                    values,
                    state.names().get(variable),
                    state.units().get(variable));
        }
    }

    Background() {}

    public static Background constant(double value) {
        return new ListedBackground(new double[] {value});
    }

    /** One value for each level, or one for each grid point. */
    public static Background values(double[] values) {
        return new ListedBackground(values.clone());
    }

    /** A field, which is interpolated if the grid is not its own. */
    public static Background of(Field field) {
        return new FieldBackground(List.of(field), "a field", false);
    }

    /** A field read from this file. */
    @Internal
    public static Background of(Field field, String file) {
        return new FieldBackground(List.of(field), file, true);
    }

    /** An earlier result, with all its variables. */
    public static Background of(Analysis earlier) {
        return of(earlier.getVariables().stream()
                .map(name -> earlier.getAt(name).getField())
                .toList());
    }

    /** The fields of several variables, known by their names. */
    private static Background of(List<Field> fields) {
        return new FieldBackground(List.copyOf(fields), "an earlier result", false);
    }

    /** A function of each point's coordinates: lat and lon or x and y, level, and the terrain's elevation. */
    public static Background function(Function<Map<String, Object>, @Nullable Object> function) {
        return new FunctionBackground(new PointFunction("The background's closure", function));
    }

    /** The mean of the accepted observations. */
    public static Background mean() {
        return new TrendBackground(List.of());
    }

    /** A least-squares fit to the accepted observations, linear in these coordinates. */
    public static Background trend(List<String> predictors) {
        return new TrendBackground(List.copyOf(predictors));
    }

    /** The BLUE about the mean with a Gaussian of this length; its sigma is the declared B's unless one is given. */
    public static Background smooth(Quantity length, @Nullable Double sigma) {
        return new SmoothBackground(length, sigma);
    }

    abstract Guess guess(Evidence evidence);

    /** Whether it is computed from the observations. */
    @Internal
    public boolean isDerived() {
        return false;
    }

    /** Whether its value at a site is interpolated from the grid. */
    @Internal
    public boolean needsGrid() {
        return true;
    }

    boolean needsElevation() {
        return false;
    }

    /** Whether it makes sense for several variables at once. */
    boolean suitsAnyVariable() {
        return isDerived();
    }

    /** The variables that it brings; empty unless it holds fields. */
    List<String> variables() {
        return List.of();
    }

    /** The part of it that is this variable's. */
    Background part(String variable) {
        return this;
    }

    /** Empty if it has none of its own. */
    String units() {
        return "";
    }

    Optional<Grid> grid() {
        return Optional.empty();
    }
}
