package org.analab.io.time;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** A user's pattern of times, such as dd/MM/yyyy HH:mm. It refuses what {@link TimeSpelling} would refuse. */
public final class TimeFormat {
    private final DateTimeFormatter format;
    private final boolean shortYears;

    /** Throws an {@link IllegalArgumentException} if this is no pattern. */
    public TimeFormat(String pattern) {
        String letters = pattern.replaceAll("'[^']*'", "");
        // Lenient only in that 4/3/1995 fits dd/MM/yyyy.
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .parseLenient()
                .appendPattern(pattern);
        if (letters.contains("M") && letters.matches("[^dDH]*")) {
            builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
        }
        format = builder.toFormatter(Locale.ENGLISH);
        shortYears = letters.matches("[^yu]*(yy|uu)[^yu]*");
    }

    /** The time, in this zone unless it names its own. Throws a {@link DateTimeException} if it does not fit. */
    public Instant parse(String text, ZoneId zone) {
        TemporalAccessor parts = format.parse(text);
        TemporalAccessor written = Objects.requireNonNull(format.parseUnresolved(text, new ParsePosition(0)));
        LocalDate date = LocalDate.from(parts);
        LocalTime clock = parts.query(TemporalQueries.localTime());
        if (clock == null
                && Arrays.stream(ChronoField.values())
                        .anyMatch(part -> part.isTimeBased() && written.isSupported(part))) {
            throw new DateTimeException("The time of day is incomplete, as a 12-hour clock is without AM or PM");
        }
        // The parser moves 31 February to the end of the month, and 24:00 to the next day.
        boolean midnight =
                written.isSupported(ChronoField.HOUR_OF_DAY) && written.getLong(ChronoField.HOUR_OF_DAY) == 24;
        LocalDate named = date.minusDays(midnight ? 1 : 0);
        if (written.isSupported(ChronoField.DAY_OF_MONTH)
                && written.getLong(ChronoField.DAY_OF_MONTH) != named.getDayOfMonth()) {
            throw new DateTimeException("The month has no such day");
        }
        int year = named.getYear();
        boolean twoDigits = year < 100 || (shortYears && year / 100 == 20 && !text.contains(String.valueOf(year)));
        return date.plusYears(twoDigits ? TimeSpelling.fullYear(year % 100) - year : 0)
                .atTime(Objects.requireNonNullElse(clock, LocalTime.MIDNIGHT))
                .atZone(Objects.requireNonNullElse(parts.query(TemporalQueries.zone()), zone))
                .toInstant();
    }
}
