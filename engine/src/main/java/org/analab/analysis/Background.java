package org.analab.analysis;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.analab.analysis.background.BackgroundSource;
import org.analab.analysis.background.EnsembleBackground;
import org.analab.analysis.background.FieldBackground;
import org.analab.analysis.background.FunctionBackground;
import org.analab.analysis.background.ListedBackground;
import org.analab.analysis.background.SmoothBackground;
import org.analab.analysis.background.TrendBackground;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.grid.PointFunction;
import org.analab.scheme.ensemble.EnsembleFilter;
import org.jspecify.annotations.Nullable;

/** A declared first guess of one variable. It never changes. */
public final class Background {
    private final BackgroundSource source;

    private final @Nullable Instant time;

    private Background(BackgroundSource source) {
        this(source, null);
    }

    private Background(BackgroundSource source, @Nullable Instant time) {
        this.source = source;
        this.time = time;
    }

    /** Fields, with their origin for the summary. */
    static Background of(List<Field> fields, String origin, boolean forecast) {
        return new Background(
                new FieldBackground(List.copyOf(fields), origin, forecast),
                fields.get(0).validTime().orElse(null));
    }

    /** Any source, such as the files of many times. */
    @Internal
    public static Background from(BackgroundSource source, @Nullable Instant time) {
        return new Background(source, time);
    }

    /** The time of its field, if it is one and has one. */
    @Internal
    public Optional<Instant> validTime() {
        return Optional.ofNullable(time);
    }

    public static Background constant(double value) {
        return new Background(new ListedBackground(new double[] {value}));
    }

    /** One value for each level, or one for each grid point. */
    public static Background values(double[] values) {
        return new Background(new ListedBackground(values.clone()));
    }

    /** A field, which is interpolated if the grid is not its own. */
    public static Background of(Field field) {
        return of(List.of(field), "a field", false);
    }

    /** A field read from this file. */
    @Internal
    public static Background of(Field field, String file) {
        return of(List.of(field), file, true);
    }

    /** The members of an ensemble, read from this file if it is not empty. */
    @Internal
    public static Background of(Ensemble members, String file) {
        List<Field> means = members.getVariables().stream()
                .map(name -> members.getAt(name).getMean())
                .toList();
        String origin = "the mean of " + Text.count(members.size(), "member") + (file.isEmpty() ? "" : " in " + file);
        Background mean = of(means, origin, !file.isEmpty());
        return new Background(new EnsembleBackground(members, mean.source), mean.time);
    }

    /** An earlier result, with all its variables, and its members if it has any. */
    public static Background of(Analysis earlier) {
        if (earlier.getScheme().method() instanceof EnsembleFilter) {
            return of(earlier.unmaskedMembers(), "");
        }

        List<Field> fields = earlier.getVariables().stream()
                .map(name -> earlier.details().restored(earlier.getAt(name).getField(), name))
                .toList();
        return of(fields, "an earlier result", false);
    }

    /** A function of each point's coordinates: lat and lon or x and y, level, and the terrain's elevation. */
    public static Background function(Function<Map<String, Object>, @Nullable Object> function) {
        return new Background(new FunctionBackground(new PointFunction("The background's closure", function)));
    }

    /** The mean of the accepted observations. */
    public static Background mean() {
        return new Background(new TrendBackground(List.of(), false));
    }

    /** A least-squares fit to the accepted observations, linear in these coordinates, covariates or columns. */
    public static Background trend(List<String> predictors) {
        return new Background(new TrendBackground(List.copyOf(predictors), false));
    }

    /** As {@link #trend}, by generalized least squares: universal kriging. Errors include those of the coefficients. */
    public static Background drift(List<String> predictors) {
        return new Background(new TrendBackground(List.copyOf(predictors), true));
    }

    /** The BLUE about the mean with a Gaussian of this length; its sigma is the declared B's unless one is given. */
    public static Background smooth(Quantity length, @Nullable Double sigma) {
        return new Background(new SmoothBackground(length, sigma));
    }

    @Internal
    public BackgroundSource source() {
        return source;
    }

    @Override
    public String toString() {
        return source.toString();
    }
}
