package org.analab.plot.field;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.Units;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.model.Clock;
import org.analab.plot.axis.Measure;
import org.analab.plot.colour.ColourRequest;
import org.analab.plot.drawing.Span;
import org.analab.plot.map.ShownStations;
import org.analab.plot.map.WindArrows;
import org.analab.plot.option.Options;
import org.jspecify.annotations.Nullable;

/**
 * A field with what is shown beside it.
 *
 * @param observations with the grid's coordinates, and any of station, value, sigma and flag
 * @param shown the number that each observation has on the field's scale; empty if they have none
 * @param background with {@code error}, drawn only along lines and profiles, and computed only then
 */
public record Scene(
        String title,
        Field field,
        Table observations,
        double[] shown,
        @Nullable Field background,
        @Nullable Supplier<Field> error,
        @Nullable WindArrows wind) {

    private static final long YEAR = 365 * 86_400L;
    private static final Pattern PROBABILITY = Pattern.compile("(.*)_probability(_(above|below)_.*)");

    public static Scene of(Field field) {
        return new Scene(dated(name(field), field), field, Table.EMPTY, new double[0], null, null, null);
    }

    /** T_increment reads as T increment. */
    static String name(Field field) {
        if (field.getName().endsWith("_derived")) {
            return "derived from "
                    + field.getName().replaceFirst("_derived$", "").replace('_', ' ');
        }
        Matcher probability = PROBABILITY.matcher(field.getName());
        String name = probability.matches()
                ? "probability of " + probability.group(1)
                        + probability.group(2).replace('_', ' ').replaceFirst("(\\d) below", "$1 and below")
                : field.getName()
                        .replaceFirst("_(background|increment|error|spread|mean)$", " $1")
                        .replaceFirst("_q(\\d[\\d.]*)$", ", $1% quantile");
        boolean plainDifference =
                field.getRole() == Field.Role.DIFFERENCE && !name.isEmpty() && !name.endsWith(" increment");
        return plainDifference ? name + " difference" : name;
    }

    /** What its values measure, which is the same for an analysis and its background. */
    String quantity() {
        return name(field)
                .replaceFirst("( background| mean|, [\\d.]+% quantile)$", "")
                .replaceFirst("^probability of .*", "probability");
    }

    public static String dated(String title, Field field) {
        // Off the earth, a time early in 1970 is a model's count from the start of its run.
        Clock clock = new Clock(field.getGrid().isBare() ? Quantity.bare(1) : Quantity.seconds(1));
        return title
                + field.validTime()
                        .map(time -> ", "
                                + (!field.getGrid().isGeographic() && Math.abs(time.getEpochSecond()) < YEAR
                                        ? clock.spell(time)
                                        : Measure.text(time)))
                        .orElse("");
    }

    Grid grid() {
        return field.getGrid();
    }

    /** Whether it has only one direction to be drawn along. */
    public boolean isLine() {
        return (grid().nx() > 1 ? 1 : 0) + (grid().ny() > 1 ? 1 : 0) + (grid().nz() > 1 ? 1 : 0) <= 1;
    }

    /** One level, with the observations that are nearer to it than to another of the grid's. */
    Scene level(Quantity level) {
        Field layer = field.level(level);
        Levels levels = grid().levels();
        ShownStations near = new ShownStations(observations, shown, "");
        if (observations.has("level")) {
            double[] at = observations.numbers("level");
            near = near.select(row -> Math.abs(levels.indexOf(at[row]) - levels.indexOf(level.value())) <= 0.5);
        }
        Supplier<Field> whole = error;
        return new Scene(
                title + ", " + (level.kind() == Quantity.Kind.BARE ? "level " : "") + Measure.text(level)
                        + (levels.isDepth() ? " depth" : ""),
                layer,
                near.table(),
                near.shown(),
                background == null ? null : background.level(level),
                whole == null ? null : () -> whole.get().level(level),
                wind == null
                        ? null
                        : WindArrows.of(wind.u().level(level), wind.v().level(level)));
    }

    Scene withWind(WindArrows newWind) {
        return new Scene(title, field, observations, shown, background, error, newWind);
    }

    ShownStations stations(Options options) {
        return ShownStations.chosen(
                new ShownStations(
                        observations,
                        shown,
                        "",
                        field.getRole() == Field.Role.DIFFERENCE ? "observation − background" : ""),
                options);
    }

    ColourRequest shading(double[] values, Options options) {
        return ColourRequest.of(quantity(), field.getUnits(), field.getRole(), Span.of(values), options)
                .labelled(options.text("label").orElse(""));
    }

    /** Whether its highs and lows get an H and an L, as those of pressure do unless the options say otherwise. */
    boolean marksExtremes(Options options) {
        boolean pressure = field.getRole() == Field.Role.VALUE
                && !field.getUnits().isEmpty()
                && Units.convertible(field.getUnits(), "Pa");
        return options.flag("highsAndLows", pressure && grid().isGeographic());
    }
}
