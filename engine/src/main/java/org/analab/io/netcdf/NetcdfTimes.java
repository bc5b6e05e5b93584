package org.analab.io.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.io.dataset.FileTime;
import org.analab.io.time.Times;
import ucar.ma2.Array;
import ucar.ma2.ArrayChar;
import ucar.ma2.DataType;

/** The times of a NetCDF file: counts since a date in some calendar, or text. */
final class NetcdfTimes {
    private static final Pattern SINCE = Pattern.compile("(?:calendar )?(.+?) +(?:since|after|from|ref|@) +(.+)");
    private static final Pattern ORIGIN =
            Pattern.compile("(?:(-?\\d{1,6})[-/](\\d{1,2})(?:[-/](\\d{1,2}))?|(\\d{4})(?:(\\d\\d)(\\d\\d))?)"
                    + "(?:[t_ ]+(\\d{1,2})(?::?(\\d{1,2})(?::?(\\d{1,2}(?:\\.\\d*)?))?)?)?"
                    + " *(?:z|utc|gmt)? *(?:([-+ ])(\\d{1,2})(?::?(\\d\\d))?)?(?: *(?:z|utc))?");
    /** CDO's dates as numbers, such as 20181120.5. */
    private static final Pattern ABSOLUTE = Pattern.compile("(day|month|year) as %y(%m)?(%d)?(\\.%f)?");

    private NetcdfTimes() {}

    static boolean isTime(NetcdfVariable variable) {
        return isText(variable)
                ? variable.isCalled("times?|valid_time")
                : SINCE.matcher(units(variable)).matches()
                        || ABSOLUTE.matcher(units(variable)).matches();
    }

    private static String units(NetcdfVariable variable) {
        return variable.units().toLowerCase(Locale.ROOT);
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

    /** The times in their own calendar; none for WRF's mark of a field that holds at any time. */
    static List<FileTime> dates(NetcdfVariable variable, String what) {
        if (!isText(variable)) {
            return dates(variable, variable.coordinates(), what);
        }
        List<String> texts = texts(variable);
        return texts.stream().allMatch(text -> text.isBlank() || text.startsWith("0000-00-00"))
                ? List.of()
                : texts.stream().map(Times::parse).map(FileTime::of).toList();
    }

    /** How long it is between each pair of bounds. */
    static List<Quantity> periods(NetcdfVariable time, NetcdfVariable bounds, String what) {
        double[] counts = bounds.coordinates();
        if (counts.length != 2 * time.variable().getSize()
                || !Arrays.stream(counts).allMatch(Double::isFinite)) {
            return List.of();
        }
        List<FileTime> ends = dates(isTime(bounds) ? bounds : time, counts, what);
        CfCalendar calendar = calendar(time, what);
        return IntStream.range(0, counts.length / 2)
                .mapToObj(i ->
                        Quantity.seconds(Math.abs(calendar.secondsBetween(ends.get(2 * i), ends.get(2 * i + 1)))))
                .toList();
    }

    /** The name of a calendar that is not ours; else empty. */
    static String calendarName(NetcdfVariable variable) {
        String name = variable.text("calendar");
        return CfCalendar.named(name)
                        .filter(own -> own.compareTo(CfCalendar.JULIAN) < 0)
                        .isPresent()
                ? ""
                : name;
    }

    private static CfCalendar calendar(NetcdfVariable variable, String what) {
        String name = variable.number("month_lengths", 0) > 0 ? "month_lengths" : variable.text("calendar");
        return CfCalendar.named(name)
                .orElseThrow(() -> new AnalabException(
                        "The times of " + what + " are in the calendar " + Text.quote(name) + ", which is not known.",
                        "The known ones are standard, proleptic_gregorian, julian, noleap, all_leap and 360_day."));
    }

    private static List<FileTime> dates(NetcdfVariable variable, double[] counts, String what) {
        CfCalendar calendar = calendar(variable, what);
        try {
            if (!Arrays.stream(counts).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("A time is missing");
            }
            Matcher since = SINCE.matcher(units(variable));
            DoubleFunction<FileTime> date = since.matches()
                    ? counted(calendar, since.group(1), origin(calendar, since.group(2)))
                    : number -> absolute(calendar, units(variable), number);
            return Arrays.stream(counts).mapToObj(date).toList();
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new AnalabException(
                    "The times of " + what + " cannot be read: their units are " + Text.quote(variable.units()) + ".",
                    "The file should have units like 'hours since 2018-11-20 00:00', and no missing time.",
                    e);
        }
    }

    /** Fractions of a day seldom fall on the second, so they are rounded to it. */
    private static DoubleFunction<FileTime> counted(CfCalendar calendar, String unit, FileTime origin) {
        if (unit.matches("(month|mon|year|yr)s?")) {
            return count -> calendar.plusMonths(origin, unit.startsWith("y") ? 12 * count : count);
        }
        double seconds = secondsIn(unit);
        return count -> calendar.plus(
                origin,
                seconds > 1
                        ? Math.multiplyExact(1000, Math.round(seconds * count))
                        : Math.round(1000 * seconds * count));
    }

    private static FileTime origin(CfCalendar calendar, String text) {
        Matcher parts = ORIGIN.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(text);
        }
        IntToDoubleFunction part =
                group -> Double.parseDouble(Objects.requireNonNullElse(parts.group(group), group < 7 ? "1" : "0"));
        int first = parts.group(1) != null ? 1 : 4;
        double zone = ("-".equals(parts.group(10)) ? -1 : 1) * (60 * part.applyAsDouble(11) + part.applyAsDouble(12));
        double minutes = 60 * part.applyAsDouble(7) + part.applyAsDouble(8) - zone;
        FileTime day =
                day(calendar, part.applyAsDouble(first), part.applyAsDouble(first + 1), part.applyAsDouble(first + 2));
        return calendar.plus(day, Math.round(1000 * (60 * minutes + part.applyAsDouble(9))));
    }

    private static FileTime absolute(CfCalendar calendar, String units, double number) {
        double whole = Math.floor(number);
        if (units.startsWith("day")) {
            FileTime day = day(calendar, whole / 10_000, whole / 100 % 100, whole % 100);
            return calendar.plus(day, 1000 * Math.round(86_400 * (number - whole)));
        }
        return units.startsWith("month")
                ? calendar.plusMonths(day(calendar, whole / 100, whole % 100, 1), number - whole)
                : calendar.plusMonths(day(calendar, whole, 1, 1), 12 * (number - whole));
    }

    private static FileTime day(CfCalendar calendar, double year, double month, double day) {
        FileTime date = new FileTime((int) year, (int) month, (int) day, 0);
        if (!calendar.has(date)) {
            throw new IllegalArgumentException("No such date");
        }
        return date;
    }

    /** Forecast lengths, which are hours unless they say otherwise. */
    static List<Double> seconds(NetcdfVariable lead, String what) {
        double scale;
        try {
            scale = secondsIn(lead.units().isEmpty() ? "hours" : lead.units());
        } catch (IllegalArgumentException e) {
            throw new AnalabException(
                    "The forecast lengths of " + what + " are in " + Text.quote(lead.units())
                            + ", which has no fixed length.",
                    "Give them in hours or days, or add the valid times to the file.",
                    e);
        }
        return Arrays.stream(lead.coordinates())
                .mapToObj(count -> scale * count)
                .toList();
    }

    private static double secondsIn(String unit) {
        return switch (unit.strip().toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "")) {
            case "nanosecond", "ns" -> 1e-9;
            case "microsecond", "us" -> 1e-6;
            case "millisecond", "msec", "ms" -> 1e-3;
            case "second", "sec", "s" -> 1;
            case "minute", "min" -> 60;
            case "hour", "hr", "h" -> 3600;
            case "day", "d" -> 86_400;
            case "week" -> 604_800;
            case "common_year" -> 365 * 86_400;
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
