package org.analab.io.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.io.dataset.FileTime;
import org.analab.io.time.CfCalendar;
import org.analab.io.time.TimeCount;
import org.analab.io.time.Times;
import ucar.ma2.Array;
import ucar.ma2.ArrayChar;
import ucar.ma2.DataType;

/** The times of a NetCDF file: counts since a date in some calendar, or text. */
final class NetcdfTimes {
    /** CDO's dates as numbers, such as 20181120.5. */
    private static final Pattern ABSOLUTE = Pattern.compile("(day|month|year) as %y(%m)?(%d)?(\\.%f)?");

    private NetcdfTimes() {}

    static boolean isTime(NetcdfVariable variable) {
        return isText(variable)
                ? variable.isCalled("times?|valid_time")
                : TimeCount.hasOrigin(variable.units())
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
        return CfCalendar.named(name).filter(CfCalendar::isReal).isPresent() ? "" : name;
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
            DoubleFunction<FileTime> date = TimeCount.hasOrigin(variable.units())
                    ? TimeCount.of(variable.units(), calendar, ZoneOffset.UTC)::date
                    : number -> absolute(calendar, units(variable), number);
            return Arrays.stream(counts).mapToObj(date).toList();
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
            throw new AnalabException(
                    "The times of " + what + " cannot be read: their units are " + Text.quote(variable.units()) + ".",
                    "The file should have units like 'hours since 2018-11-20 00:00', and no missing time.",
                    e);
        }
    }

    private static FileTime absolute(CfCalendar calendar, String units, double number) {
        double whole = Math.floor(number);
        if (units.startsWith("day")) {
            FileTime day = calendar.day(whole / 10_000, whole / 100 % 100, whole % 100);
            return calendar.plus(day, 1000 * Math.round(86_400 * (number - whole)));
        }
        return units.startsWith("month")
                ? calendar.plusMonths(calendar.day(whole / 100, whole % 100, 1), number - whole)
                : calendar.plusMonths(calendar.day(whole, 1, 1), 12 * (number - whole));
    }

    /** Forecast lengths, which are hours unless they say otherwise. */
    static List<Double> seconds(NetcdfVariable lead, String what) {
        double scale = TimeCount.secondsIn(lead.units().isEmpty() ? "hours" : lead.units())
                .orElseThrow(() -> new AnalabException(
                        "The forecast lengths of " + what + " are in " + Text.quote(lead.units())
                                + ", which has no fixed length.",
                        "Give them in hours or days, or add the valid times to the file."));
        return Arrays.stream(lead.coordinates())
                .mapToObj(count -> scale * count)
                .toList();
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
