package org.analab.analysis.background;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.observation.Guess;
import org.analab.observation.ScreenedSet;

/** A background that is a field already: a forecast, or an earlier result with one field for each variable. */
public final class FieldBackground extends BackgroundSource {
    private static final Duration SAME_TIME = Duration.ofHours(3);

    private final List<Field> fields;
    private final String source;
    private final boolean forecast;

    public FieldBackground(List<Field> fields, String source, boolean forecast) {
        this.fields = fields;
        this.source = source;
        this.forecast = forecast;
    }

    @Override
    public Guess guess(Evidence evidence) {
        Field given = fields.get(0);
        Grid grid = evidence.state().grid();
        String units = evidence.state().units().get(evidence.variable());
        // What a file calls a difference or a spread converts with no offset.
        Field converted = (forecast ? given : given.withRole(Field.Role.VALUE))
                .inUnits(units)
                .withRole(Field.Role.VALUE);
        if (forecast && given.getRole() == Field.Role.ERROR) {
            Monitor.current().warn("The background " + this + " is a standard deviation. Check variable:.");
        }
        Field field = converted.on(grid).named(evidence.state().names().get(evidence.variable()));
        if (Double.isInfinite(field.getMaxAbs())) {
            throw new AnalabException("The background " + this + " contains an infinite value.", "Correct it.");
        }
        boolean interpolated = !given.getGrid().hasPointsOf(grid);
        if (interpolated) {
            checkCover(field);
        }
        if (forecast) {
            given.validTime().ifPresent(valid -> checkTime(valid, evidence));
        }
        String conversion = Units.conversion(given.getUnits(), units, "").equals(Units.Conversion.NONE)
                ? ""
                : Text.safe(", converted from " + Units.display(given.getUnits()) + " to " + Units.display(units));
        return new FieldGuess(field, this + conversion + (interpolated ? ", interpolated" : ""));
    }

    private void checkCover(Field field) {
        Grid grid = field.getGrid();
        int masked = 0;
        for (int point = 0; point < grid.size(); point++) {
            masked += Double.isNaN(field.getAt(point)) ? 1 : 0;
        }
        if (masked == grid.size()) {
            throw new AnalabException(
                    "The background (" + fields.get(0).getGrid() + ") has no value on the grid (" + grid + ").",
                    "Declare a grid inside it, or none, so that the background's own is used.");
        }
        if (masked > 0) {
            Monitor.current()
                    .warn("The background has no value at " + Text.count(masked, "grid point")
                            + ", which stay masked.");
        }
    }

    private void checkTime(Instant valid, Evidence evidence) {
        for (ScreenedSet each : evidence.observations().sets()) {
            SortedSet<Instant> times = each.set().times();
            // A time of day with no date falls in 1970, and says nothing about the date.
            if (!times.isEmpty()
                    && times.first().isAfter(Instant.EPOCH.plus(Duration.ofDays(2)))
                    && (times.first().minus(SAME_TIME).isAfter(valid)
                            || times.last().plus(SAME_TIME).isBefore(valid))) {
                Monitor.current()
                        .warn("The background is for " + Text.time(valid) + ", and the observations "
                                + Text.quote(each.set().label()) + " are of " + Text.time(times.first()) + ".");
            }
        }
    }

    @Override
    public List<String> variables() {
        return fields.stream().map(Field::getName).toList();
    }

    @Override
    public boolean suitsAnyVariable() {
        return fields.size() > 1;
    }

    @Override
    public BackgroundSource part(String variable) {
        if (fields.size() == 1) {
            return this;
        }
        int number = variables().indexOf(variable);
        if (number < 0) {
            throw new AnalabException(
                    "The earlier result has no variable " + Text.quote(variable) + ".",
                    Spelling.advice(variable, variables()));
        }
        return new FieldBackground(List.of(fields.get(number)), source, forecast);
    }

    @Override
    public String units() {
        return fields.get(0).getUnits();
    }

    @Override
    public Optional<Grid> grid() {
        return Optional.of(fields.get(0).getGrid());
    }

    @Override
    public String toString() {
        return Text.list(variables()) + " from " + Text.safe(source)
                + fields.get(0)
                        .validTime()
                        .map(time -> " for " + Text.time(time))
                        .orElse("");
    }
}
