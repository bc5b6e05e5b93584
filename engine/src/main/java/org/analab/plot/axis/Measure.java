package org.analab.plot.axis;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.plot.axis.Ticks.Tick;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;
import org.jspecify.annotations.Nullable;

/**
 * What an axis measures.
 *
 * @param unit the size of the unit on its ticks, in the base units in which values come
 * @param warp from values to places along the axis
 */
public record Measure(String label, double unit, Ticks.Rule rule, DoubleUnaryOperator warp) {
    private static final double[] PRESSURES = {
        1000, 850, 700, 500, 400, 300, 200, 150, 100, 70, 50, 30, 20, 10, 5, 2, 1, 0.1, 0.01
    };

    public static Measure plain(String label) {
        return new Measure(label, 1, Ticks.linear(1, 0), value -> value);
    }

    /** With ticks at whole numbers only. */
    public static Measure whole(String label) {
        return new Measure(label, 1, Ticks.linear(1, 1), value -> value);
    }

    /** In the unit that suits the largest value. */
    public static Measure of(String name, Quantity largest) {
        double unit = largest.value() == 0 ? 1 : largest.value() / largest.inUnit();
        return new Measure(label(name, largest.unit()), unit, Ticks.linear(unit, 0), value -> value);
    }

    public static Measure times(String name, Span span) {
        String day = span.isEmpty() ? "" : ", from " + Ticks.time(span.low(), "d MMM uuuu");
        return new Measure(name + " (UTC" + day + ")", 1, Ticks.times(), value -> value);
    }

    /** Names at 0, 1, 2 and so on. */
    public static Measure categories(String name, List<String> names) {
        List<Tick> ticks = new ArrayList<>();
        names.forEach(text -> ticks.add(new Tick(ticks.size(), Theme.fitted(text, Theme.TEXT, 190))));
        return new Measure(name, 1, Ticks.fixed(ticks), value -> value);
    }

    /** A coordinate of a grid, by its name in scripts. */
    public static Measure along(Grid grid, String name, Span span) {
        return switch (name) {
            case "lon" -> new Measure("", 1, Ticks.degrees(Ticks::longitude), value -> value);
            case "lat" -> new Measure("", 1, Ticks.degrees(Ticks::latitude), value -> value);
            case "level" -> levels(grid.levels());
            default -> grid.isBare() ? plain(name) : of(name, Quantity.metres(span.reach()));
        };
    }

    /** Upwards is up, so depth grows downwards. Pressure is logarithmic. */
    private static Measure levels(Levels levels) {
        if (levels.kind() != Quantity.Kind.PRESSURE) {
            double top = levels.values().stream()
                    .mapToDouble(level -> Math.abs(level.value()))
                    .max()
                    .orElse(0);
            Measure up = levels.isDepth()
                    ? plain("depth (m)")
                    : of(levels.kind() == Quantity.Kind.BARE ? "level" : "height", new Quantity(top, levels.kind()));
            return levels.isDownward() ? up.reversed() : up;
        }
        List<Tick> ticks = Arrays.stream(
                        levels.values().size() <= 12
                                ? levels.values().stream()
                                        .mapToDouble(Quantity::value)
                                        .toArray()
                                : PRESSURES)
                .mapToObj(pressure -> new Tick(levels.heightOf(pressure), Text.number(pressure, 4)))
                .toList();
        return new Measure("pressure (hPa)", 1, Ticks.fixed(ticks), levels::heightOf);
    }

    public Measure logarithmic() {
        return new Measure(label, unit, Ticks.logarithmic(unit), Math::log10);
    }

    /** The other way along. */
    public Measure reversed() {
        Ticks.Rule mirrored = (span, room) -> rule.within(new Span(-span.high(), -span.low()), room).stream()
                .map(tick -> new Tick(-tick.at(), tick.label()))
                .toList();
        return new Measure(label, unit, mirrored, value -> -warp.applyAsDouble(value));
    }

    /** An axis over these places. */
    public AxisScale scale(Span places) {
        return new AxisScale(label, places, rule);
    }

    public static String label(String name, String units) {
        return units.isEmpty() || units.equals("1")
                ? name
                : name.isEmpty() ? Units.display(units) : name + " (" + Units.display(units) + ")";
    }

    /** A cell in its base unit, or a time in seconds; NaN for anything else. */
    public static double number(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return number.doubleValue();
        }
        if (cell instanceof Quantity quantity) {
            return quantity.value();
        }
        return cell instanceof Instant time ? time.toEpochMilli() / 1000.0 : Double.NaN;
    }

    /** A cell as it reads in a title or a legend. */
    public static String text(@Nullable Object cell) {
        if (cell instanceof Quantity quantity) {
            return quantity.inWords();
        }
        if (cell instanceof Instant) {
            return Ticks.time(number(cell), "uuuu-MM-dd HH:mm") + " UTC";
        }
        return cell instanceof Double || cell instanceof BigDecimal
                ? Text.number(number(cell))
                : cell == null ? "" : cell.toString();
    }
}
