package org.analab.io.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.analab.core.Units;
import org.analab.io.dataset.FileTime;

/** Times as a count of units since an origin, such as days since 1950-01-01, in a table or in a NetCDF file. */
public final class TimeCount {
    private static final Pattern SINCE = Pattern.compile("(?:calendar )?(.+?) +(?:since|after|from|ref|@) +(.+)");
    private static final Pattern ORIGIN =
            Pattern.compile("(?:(-?\\d{1,6})[-/](\\d{1,2})(?:[-/](\\d{1,2}))?|(\\d{4})(?:(\\d\\d)(\\d\\d))?)"
                    + "(?:[t_ ]+(\\d{1,2})(?::?(\\d{1,2})(?::?(\\d{1,2}(?:\\.\\d*)?))?)?)?"
                    + " *(?:z|utc|gmt)? *(?:([-+ ])(\\d{1,2})(?::?(\\d\\d))?)?(?: *(?:z|utc))?");

    private static final String BY_THE_CALENDAR = "(month|mon|year|yr)s?";

    private final CfCalendar calendar;
    private final String unit;
    /** NaN for months and years. */
    private final double seconds;

    private final FileTime origin;

    private TimeCount(CfCalendar calendar, String unit, FileTime origin) {
        this.calendar = calendar;
        this.unit = unit;
        this.origin = origin;
        seconds = unit.matches(BY_THE_CALENDAR)
                ? Double.NaN
                : secondsIn(unit).orElseThrow(() -> new DateTimeException("no unit of time"));
    }

    /** Whether the units have an origin. A heading such as "km from coast" has none. */
    public static boolean hasOrigin(String units) {
        Matcher since = SINCE.matcher(units.strip().toLowerCase(Locale.ROOT));
        return since.matches()
                && (since.group().contains(" since ")
                        || ORIGIN.matcher(since.group(2)).matches());
    }

    /** The length of a unit of time in seconds, if it is one. Months and years have none. */
    public static Optional<Double> secondsIn(String units) {
        String unit = units.strip().toLowerCase(Locale.ROOT);
        if (unit.matches("common_years?")) {
            return Optional.of(365 * 86_400.0);
        }
        // Among other units ms is a speed.
        return Optional.of(unit.equals("ms") ? "milliseconds" : unit)
                .filter(text -> Units.measures(text, "s"))
                .map(text -> Units.conversion(text, "s", "the times").scale())
                .filter(seconds -> seconds < 28 * 86_400);
    }

    /**
     * Reads units that have an origin, which is in this zone unless it names its own.
     *
     * @throws DateTimeException if they cannot be read
     */
    public static TimeCount of(String units, CfCalendar calendar, ZoneId zone) {
        Matcher since = SINCE.matcher(units.strip().toLowerCase(Locale.ROOT));
        if (!since.matches()) {
            throw new DateTimeException("no origin");
        }
        try {
            return new TimeCount(calendar, since.group(1), origin(calendar, since.group(2), zone));
        } catch (IllegalArgumentException e) {
            throw new DateTimeException("no such date", e);
        }
    }

    /** For observations, whose times are instants. A count of months or years gives none that is exact. */
    public static TimeCount ofInstants(String units, CfCalendar calendar, ZoneId zone) {
        TimeCount count = of(units, calendar, zone);
        if (Double.isNaN(count.seconds)) {
            throw new DateTimeException("no unit of fixed length");
        }
        return count;
    }

    private static FileTime origin(CfCalendar calendar, String text, ZoneId zone) {
        Matcher parts = ORIGIN.matcher(text);
        if (!parts.matches()) {
            return FileTime.of(new TimeSpelling(() -> Stream.of(text), zone).parse(text));
        }
        IntToDoubleFunction part =
                group -> Double.parseDouble(Objects.requireNonNullElse(parts.group(group), group < 7 ? "1" : "0"));
        int first = parts.group(1) != null ? 1 : 4;
        FileTime day =
                calendar.day(part.applyAsDouble(first), part.applyAsDouble(first + 1), part.applyAsDouble(first + 2));
        double offset = ("-".equals(parts.group(10)) ? -1 : 1) * (60 * part.applyAsDouble(11) + part.applyAsDouble(12));
        double minutes = 60 * part.applyAsDouble(7) + part.applyAsDouble(8) - offset;
        FileTime clock = calendar.plus(day, Math.round(1000 * (60 * minutes + part.applyAsDouble(9))));
        boolean zoned = parts.group(10) != null || text.matches(".*(z|utc|gmt).*");
        int ahead = zoned
                ? 0
                : clock.instant()
                        .map(time -> zone.getRules()
                                .getOffset(LocalDateTime.ofInstant(time, ZoneOffset.UTC))
                                .getTotalSeconds())
                        .orElse(0);
        return calendar.plus(clock, -1000L * ahead);
    }

    /**
     * The date in its own calendar. Fractions of an hour or a day seldom fall on the second, so they are rounded to it.
     *
     * @throws DateTimeException if the count is out of all range
     */
    public FileTime date(double count) {
        try {
            if (Double.isNaN(seconds)) {
                return calendar.plusMonths(origin, unit.startsWith("y") ? 12 * count : count);
            }
            return calendar.plus(
                    origin,
                    seconds > 1
                            ? Math.multiplyExact(1000, Math.round(seconds * count))
                            : Math.round(1000 * seconds * count));
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new DateTimeException("is too far from " + origin, e);
        }
    }

    /** The same for a real calendar. */
    public Instant at(double count) {
        if (!(Math.abs(count * seconds) < 1e12)) {
            throw new DateTimeException("is too far from " + origin);
        }
        return date(count).instant().orElseThrow(() -> new DateTimeException("is no day of our calendar"));
    }
}
