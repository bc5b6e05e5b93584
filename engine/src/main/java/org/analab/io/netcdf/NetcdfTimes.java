package org.analab.io.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.io.time.Times;
import ucar.ma2.Array;
import ucar.ma2.ArrayChar;
import ucar.ma2.DataType;
import ucar.nc2.time.Calendar;
import ucar.nc2.time.CalendarDate;
import ucar.nc2.time.CalendarDateUnit;

/** The times of a NetCDF file: counts since a date in some calendar, or text. */
final class NetcdfTimes {
    private NetcdfTimes() {}

    static boolean isTime(NetcdfVariable variable) {
        return isText(variable)
                ? variable.isCalled("times?|valid_time")
                : variable.units().contains(" since ");
    }

    private static boolean isText(NetcdfVariable variable) {
        return variable.variable().getDataType().isString();
    }

    /** Its dimensions, less the one that counts the characters of text. */
    static List<String> dimensions(NetcdfVariable variable) {
        List<String> all = variable.dimensions();
        return variable.variable().getDataType() == DataType.CHAR && !all.isEmpty()
                ? all.subList(0, all.size() - 1)
                : all;
    }

    static List<Instant> instants(NetcdfVariable variable, String what) {
        if (isText(variable)) {
            return texts(variable).stream().map(Times::parse).toList();
        }
        String[] units = variable.units().split(" since ", 2);
        try {
            String calendar = variable.text("calendar").isEmpty() ? "standard" : variable.text("calendar");
            boolean byMonths = units[0].toLowerCase(Locale.ROOT).matches("(calendar )?(month|year)s?");
            CalendarDateUnit unit = CalendarDateUnit.withCalendar(
                    Calendar.get(calendar),
                    (byMonths ? "calendar " + units[0].replace("calendar ", "") : "seconds") + " since " + units[1]);
            double scale = byMonths ? 1 : secondsIn(units[0]);
            return Arrays.stream(variable.coordinates())
                    .mapToObj(count -> instant(unit, scale * count, byMonths))
                    .toList();
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            throw new AnalabException(
                    "The times of " + what + " cannot be read: their units are " + Text.quote(variable.units()) + ".",
                    "The file should have units like 'hours since 2018-11-20 00:00', and no missing time.",
                    e);
        }
    }

    /** Fractions of a day seldom fall on the second, so times are rounded to it. */
    private static Instant instant(CalendarDateUnit unit, double count, boolean byMonths) {
        if (!Double.isFinite(count)) {
            throw new IllegalArgumentException("A time is missing");
        }
        CalendarDate date = byMonths
                ? unit.makeCalendarDate(count)
                : CalendarDate.of(
                        unit.getCalendar(), unit.getBaseCalendarDate().getMillis() + 1000 * Math.round(count));
        // By its parts, since a model's calendar need not keep step with ours.
        String[] parts = date.toString().split("-(?=\\d\\dT)|T", -1);
        return Instant.parse(parts[0] + "-01T" + parts[2]).plus(Duration.ofDays(Long.parseLong(parts[1]) - 1));
    }

    /** Forecast lengths, which are hours unless they say otherwise. */
    static List<Double> seconds(NetcdfVariable lead) {
        double scale = secondsIn(lead.units().isEmpty() ? "hours" : lead.units());
        return Arrays.stream(lead.coordinates())
                .mapToObj(count -> scale * count)
                .toList();
    }

    private static double secondsIn(String unit) {
        return switch (unit.strip().toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "")) {
            case "nanosecond" -> 1e-9;
            case "microsecond" -> 1e-6;
            case "millisecond", "msec", "ms" -> 1e-3;
            case "second", "sec", "s" -> 1;
            case "minute", "min" -> 60;
            case "hour", "hr", "h" -> 3600;
            case "day", "d" -> 86_400;
            default -> throw new IllegalArgumentException(unit);
        };
    }

    private static List<String> texts(NetcdfVariable variable) {
        try {
            Array array = variable.variable().read();
            Array strings = array instanceof ArrayChar characters ? characters.make1DStringArray() : array;
            List<String> texts = new ArrayList<>();
            while (strings.hasNext()) {
                texts.add(strings.next().toString());
            }
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
