package org.analab.model;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.Text;

/** A model's step against the calendar. A bare time counts as seconds from the start of 1970. */
public record Clock(Quantity step) {
    /** In steps: what rounding may leave of a whole number of them. */
    private static final double SLACK = 1e-5;

    public static Duration duration(double seconds) {
        double whole = Math.floor(seconds);
        return Duration.ofSeconds((long) whole, Math.round(1e9 * (seconds - whole)));
    }

    public static double seconds(Duration duration) {
        return duration.getSeconds() + duration.getNano() / 1e9;
    }

    public boolean isBare() {
        return step.kind() == Quantity.Kind.BARE;
    }

    public Instant after(Instant from, int steps) {
        return from.plus(duration(steps * step.value()));
    }

    /** How many steps lead from one time to another, whole or not. */
    public double between(Instant from, Instant to) {
        double steps = seconds(Duration.between(from, to)) / step.value();
        return Math.abs(steps - Math.rint(steps)) <= SLACK ? Math.rint(steps) : steps;
    }

    /** The fewest steps that reach a time. */
    public int reaching(Instant from, Instant to) {
        double steps = Math.ceil(between(from, to));
        if (steps > 1e8) {
            throw new AnalabException(
                    "From " + spell(from) + " to " + spell(to) + " the model would take "
                            + Text.count((long) steps, "step") + " of " + step + ".",
                    "Check the times, and the unit of the model's step:.");
        }
        return (int) steps;
    }

    /** The steps in a span, which must be whole; {@code what} is the subject of the message if they are not. */
    public int stepsIn(Duration span, Supplier<String> what) {
        Instant end = Instant.EPOCH.plus(span);
        int steps = reaching(Instant.EPOCH, end);
        if (steps != between(Instant.EPOCH, end) || (steps == 0 && !span.isZero())) {
            throw new AnalabException(
                    what.get() + " is " + new Quantity(seconds(span), step.kind())
                            + ", which is not a whole number of the model's steps of " + step + ".",
                    "Make it one, or change the model's step:.");
        }
        return steps;
    }

    /** Whether a time is only a count from the start of a run, with no date. */
    public boolean isElapsed(Instant time) {
        return isBare() || Math.abs(time.getEpochSecond()) < 365 * 86_400L;
    }

    /** A time for a message. */
    public String spell(Instant time) {
        double seconds = seconds(Duration.between(Instant.EPOCH, time));
        if (!isElapsed(time)) {
            return Text.time(time);
        }
        if (!isBare() && seconds % 60 == 0 && seconds % 900 != 0) {
            return "time " + (long) (seconds / 60) + " minutes";
        }
        return "time " + (seconds == 0 ? "0" : new Quantity(seconds, step.kind()).inWords());
    }

    /** The table with its column {@code time} in the model's own numbers, if it has one with no dates. */
    public Table timed(Table table) {
        if (!table.has("time")) {
            return table;
        }
        Column cells = table.column("time");
        double[] numbers = new double[table.size()];
        for (int row = 0; row < numbers.length; row++) {
            Object cell = cells.get(row);
            if (cell != null && !(cell instanceof Instant time && isElapsed(time))) {
                return table;
            }
            numbers[row] = cell instanceof Instant time ? number(time) : Double.NaN;
        }
        return table.with("time", Column.of(numbers, isBare() ? "" : "hours"));
    }

    private double number(Instant time) {
        return seconds(Duration.between(Instant.EPOCH, time)) / (isBare() ? 1 : 3600);
    }

    /** Times for a table or a picture: dates, or else numbers, which are hours unless the step is bare. */
    public Column column(List<Instant> times) {
        if (!times.isEmpty() && !isElapsed(times.get(0))) {
            return Column.of(times);
        }
        return Column.of(times.stream().mapToDouble(this::number).toArray(), isBare() ? "" : "hours");
    }
}
