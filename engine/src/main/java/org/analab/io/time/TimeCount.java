package org.analab.io.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.analab.core.Units;

/** Real times as a count of units since an origin, such as days since 1950-01-01. */
public record TimeCount(double seconds, Instant origin) {
    private static final Pattern SINCE = Pattern.compile("(\\w+) since (?:(\\d{1,4})(-\\d\\d?-\\d\\d?.*)|(.+))");
    private static final int FIRST_GREGORIAN_YEAR = 1583;

    /** Whether the units have an origin. */
    public static boolean hasOrigin(String units) {
        return units.toLowerCase(Locale.ROOT).contains(" since ");
    }

    /** The length of a unit of time in seconds, if it is one. Months and years have none. */
    public static Optional<Double> secondsIn(String units) {
        // Among other units ms is a speed.
        String unit = Units.canonical(units).equals("m/s") ? "milliseconds" : units;
        return Optional.of(unit)
                .filter(text -> Units.measures(text, "s"))
                .map(text -> Units.conversion(text, "s", "the times").scale())
                .filter(seconds -> seconds < 28 * 86_400);
    }

    /**
     * Reads units that have an origin, which is in this zone unless it names its own.
     *
     * @param julian whether an origin before 1583 is in the Julian calendar, as it is in CF's standard one
     * @throws DateTimeException if they cannot be read
     */
    public static TimeCount of(String units, ZoneId zone, boolean julian) {
        Matcher m = SINCE.matcher(units.strip().toLowerCase(Locale.ROOT));
        if (!m.matches()) {
            throw new DateTimeException("no origin");
        }
        double seconds = secondsIn(m.group(1)).orElseThrow(() -> new DateTimeException("no unit of time"));
        int year = m.group(2) == null ? FIRST_GREGORIAN_YEAR : Integer.parseInt(m.group(2));
        boolean early = year < FIRST_GREGORIAN_YEAR;
        // The year 1 would be taken for 2001, so an early date is read in a leap year and then moved.
        String text = (m.group(2) == null ? m.group(4) : (early ? 2000 : year) + m.group(3))
                .replaceAll(":(\\d)(?!\\d)", ":0$1")
                .replaceFirst("(:\\d\\d(\\.\\d+)?) 0?0:00$", "$1z");
        Instant origin = new TimeSpelling(() -> Stream.of(text), zone).parse(text);
        return new TimeCount(seconds, early ? inYear(origin.atZone(ZoneOffset.UTC), year, julian) : origin);
    }

    private static Instant inYear(ZonedDateTime time, int year, boolean julian) {
        if (!julian) {
            return time.withYear(year).toInstant();
        }
        GregorianCalendar mixed = new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC));
        mixed.clear();
        mixed.set(year, time.getMonthValue() - 1, time.getDayOfMonth());
        return mixed.toInstant().plusNanos(time.toLocalTime().toNanoOfDay());
    }

    /** Fractions of an hour or a day seldom fall on the second, so they are rounded to it. */
    public Instant at(double count) {
        if (!(Math.abs(count * seconds) < 1e12)) {
            throw new DateTimeException("is too far from " + origin);
        }
        return seconds > 1
                ? origin.plusSeconds(Math.round(count * seconds))
                : origin.plusMillis(Math.round(1000 * seconds * count));
    }
}
