package org.analab.plot.axis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.analab.core.Text;
import org.analab.plot.drawing.Span;

/** Round numbers, and how they read along an axis. */
public final class Ticks {
    /** A mark on an axis; a minor one has no label. */
    public record Tick(double at, String label) {}

    /** Chooses the ticks of an axis. */
    public interface Rule {
        /** No more than about {@code room} labelled ticks within the span. */
        List<Tick> within(Span span, double room);
    }

    private static final double[] DEGREE_STEPS = {10, 15, 20, 30, 60, 90, 180};
    private static final double[] SECOND_STEPS = {1, 5, 15, 60, 300, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200};
    private static final int MOST_MULTIPLES = 10_000;
    private static final double DAY = 86_400;
    /** In seconds, well within what a date can hold. */
    private static final double LATEST_DATE = 1e15;

    private Ticks() {}

    /** The least of 1, 2 and 5 times a power of ten that is no smaller than this. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * firstReaching(least / power, 1, 2, 5, 10);
    }

    private static double firstReaching(double least, double... steps) {
        for (double step : steps) {
            if (step >= least * (1 - 1e-9)) {
                return step;
            }
        }
        return steps[steps.length - 1];
    }

    /** The multiples of the step within the span, each the double nearest to its decimal; none if it is absurdly fine. */
    public static double[] multiples(Span span, double step) {
        if (!(span.length() / step < MOST_MULTIPLES && span.reach() / step < 1e15)) {
            return new double[0];
        }
        long first = (long) Math.ceil(span.low() / step - 1e-9);
        long last = (long) Math.floor(span.high() / step + 1e-9);
        BigDecimal exact = new BigDecimal(Text.number(step));
        double[] multiples = new double[(int) Math.max(0, last - first + 1)];
        for (int i = 0; i < multiples.length; i++) {
            multiples[i] = exact.multiply(BigDecimal.valueOf(first + i)).doubleValue();
        }
        return multiples;
    }

    /** 1, 2 and 5 times the powers of ten, from the first that reaches one value to the first that reaches another. */
    public static double[] geometric(double from, double to) {
        DoubleStream.Builder steps = DoubleStream.builder();
        for (double step = roundStep(from); step <= 1.01 * roundStep(to); step = roundStep(1.5 * step)) {
            steps.add(Double.parseDouble(Text.number(step)));
        }
        return steps.build().toArray();
    }

    /** With a true minus sign, and no more digits than it needs. */
    public static String label(double value) {
        return Text.number(value, 13).replace('-', '−');
    }

    /** With as many decimals as the step has. */
    public static String label(double value, double step) {
        if (step < 1e-4 && Math.abs(value) < 1e3 * step) {
            return scientific(Math.rint(value / step) * step);
        }
        if (Math.abs(value) >= 1e7 || step < 1e-15) {
            return label(Math.rint(value / step) * step);
        }
        int decimals = Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('-', '−');
    }

    public static String scientific(double value) {
        int power = value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)) + 1e-9);
        return value == 0 ? "0" : (Text.number(value / Math.pow(10, power)) + "e" + power).replace('-', '−');
    }

    private static List<Tick> every(Span span, double step, DoubleFunction<String> label) {
        List<Tick> ticks = new ArrayList<>();
        for (double value : multiples(span, step)) {
            ticks.add(new Tick(value, label.apply(value)));
        }
        return ticks;
    }

    /** Round in a unit of this size, and no closer than {@code finest} of them. */
    static Rule linear(double unit, double finest) {
        return (span, room) -> {
            double step = roundStep(Math.max(finest, span.length() / unit / room));
            return every(span, step * unit, value -> label(value / unit, step));
        };
    }

    /** Along an axis that holds the decimal logarithm. */
    static Rule logarithmic(double unit) {
        return (span, room) -> {
            Span values = new Span(Math.pow(10, span.low()) / unit, Math.pow(10, span.high()) / unit);
            List<Tick> ticks = span.length() < 0.9 ? linear(1, 0).within(values, room + 2) : decades(values, room);
            return ticks.stream()
                    .map(tick -> new Tick(Math.log10(tick.at * unit), tick.label))
                    .toList();
        };
    }

    private static List<Tick> decades(Span values, double room) {
        Span powers = new Span(Math.log10(values.low()), Math.log10(values.high()));
        int stride = (int) Math.ceil(powers.length() / room);
        boolean plain = powers.low() > -4 && powers.high() < 5;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(powers.low()); power <= powers.high() + 1e-9; power++) {
            for (int digit = 1; digit < (stride == 1 ? 10 : 2); digit++) {
                double value = digit * Math.pow(10, power);
                boolean named = digit == 1 ? power % stride == 0 : powers.length() < 2 && (digit == 2 || digit == 5);
                String label = plain ? label(value) : (digit == 1 ? "" : digit + "×") + "10" + superscript(power);
                if (powers.contains(Math.log10(value))) {
                    ticks.add(new Tick(value, named ? label : ""));
                }
            }
        }
        return ticks;
    }

    private static String superscript(int power) {
        StringBuilder text = new StringBuilder();
        String.valueOf(power).chars().forEach(c -> text.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(c))));
        return text.toString();
    }

    public static double degreeStep(double least) {
        return least > 5 ? firstReaching(least, DEGREE_STEPS) : roundStep(least);
    }

    public static Rule degrees(DoubleFunction<String> label) {
        return (span, room) -> every(span, degreeStep(span.length() / room), label);
    }

    public static String latitude(double lat) {
        return Text.number(Math.abs(lat)) + (lat == 0 ? "°" : lat > 0 ? "°N" : "°S");
    }

    public static String longitude(double any) {
        double lon = Math.IEEEremainder(any, 360);
        return Text.number(Math.abs(lon)) + (lon % 180 == 0 ? "°" : lon > 0 ? "°E" : "°W");
    }

    /** Along an axis of seconds since 1970, in UTC. */
    static Rule times() {
        return (span, room) -> {
            double least = 1.3 * span.length() / room;
            if (least > 20 * DAY && span.reach() < LATEST_DATE) {
                return months(span, least / (30 * DAY));
            }
            double step =
                    least > DAY / 2 ? DAY * roundStep(Math.max(1, least / DAY)) : firstReaching(least, SECOND_STEPS);
            String date = span.length() > 300 * DAY ? "uuuu-MM-dd" : "d MMM";
            return every(span, step, at -> time(at, at % DAY == 0 ? date : step < 60 ? "HH:mm:ss" : "HH:mm"));
        };
    }

    /** At the starts of months or of years, no fewer than this many months apart. */
    private static List<Tick> months(Span span, double least) {
        long step = (long) (least > 6 ? 12 * roundStep(Math.max(1, least / 12)) : firstReaching(least, 1, 2, 3, 6));
        long year = Instant.ofEpochSecond((long) span.low())
                .atOffset(ZoneOffset.UTC)
                .getYear();
        List<Tick> ticks = new ArrayList<>();
        for (LocalDate day = LocalDate.of(0, 1, 1).plusMonths(Math.floorDiv(12 * year, step) * step);
                day.toEpochDay() * DAY <= span.high();
                day = day.plusMonths(step)) {
            double at = day.toEpochDay() * DAY;
            if (at >= span.low()) {
                ticks.add(new Tick(at, time(at, day.getMonthValue() == 1 ? "uuuu" : "MMM")));
            }
        }
        return ticks;
    }

    static String time(double seconds, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
                .format(Instant.ofEpochSecond(Math.round(seconds)).atOffset(ZoneOffset.UTC));
    }

    /** These ticks, of which an axis leaves out those that would collide. */
    public static Rule fixed(List<Tick> ticks) {
        return (span, room) ->
                ticks.stream().filter(tick -> span.contains(tick.at)).toList();
    }
}
