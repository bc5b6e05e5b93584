package org.analab.io;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads times in their usual spellings. What one time leaves open, such as day and month, its fellows may settle. */
public final class TimeSpelling {
    private static final String CLOCK = "(\\d{1,2})(?:[:.h]?(\\d\\d)(?::?(\\d\\d(?:[.,]\\d{1,9})?))?)? ?([ap]m)?"
            + " ?(?:(z|utc|gmt)? ?([+-]\\d{1,2}(?::?\\d\\d)?)?(?: utc)?)";
    private static final Pattern TIME_OF_DAY = Pattern.compile(CLOCK);
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/. ](\\d{1,2}|[a-z]{3,9})[-/. ](\\d{1,2})(?:[t_ ,]+(.+)|z)?");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)(?:[t_ ,]+(.+))?");
    private static final Pattern DAY_NAME_YEAR =
            Pattern.compile("(?:[a-z]+,? )?(\\d{1,2})[-/. ]*([a-z]{3,9})[-/., ]*(\\d{4}|\\d\\d)(?:[t_ ,:]+(.+))?");
    private static final Pattern NAME_DAY_YEAR =
            Pattern.compile("(?:[a-z]+,? )?([a-z]{3,9})[-. ]+(\\d{1,2})[-, ]+(\\d{4})(?:[t_ ,]+(.+))?");
    private static final Pattern COMPACT = Pattern.compile(
            "((?:1[89]|2[01])\\d\\d)(0[1-9]|1[0-2])([0-2]\\d|3[01])(?:[-t_/ :]?(\\d\\d(?:\\d\\d){0,2}(?:\\D.*)?))?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,13}(\\.\\d+)?");
    private static final List<String> MONTHS = List.of(
            "january february march april may june july august september october november december".split(" ", -1));
    /** Two-digit years below this are in the present century. */
    private static final int PIVOT_YEAR = 50;
    /** Counts since 1970 above this are milliseconds: as seconds they would reach the year 5000. */
    private static final double MOST_SECONDS = 1e11;

    private final ZoneId zone;
    private boolean dayFirst;
    private boolean monthFirst;
    private boolean counted;

    private TimeSpelling(ZoneId zone) {
        this.zone = zone;
    }

    /** The spelling that these times share. Those that name no zone are in the given one. */
    public static TimeSpelling of(Collection<String> times, ZoneId zone) {
        TimeSpelling spelling = new TimeSpelling(zone);
        for (String time : times) {
            if (!isIso(time)) {
                spelling.learnFrom(tidy(time));
            }
        }
        return spelling;
    }

    private void learnFrom(String time) {
        Matcher date = YEAR_LAST.matcher(time);
        if (date.matches()) {
            dayFirst |= number(date, 1) > 12;
            monthFirst |= number(date, 3) > 12;
        }
        counted |= NUMBER.matcher(time).matches() && !COMPACT.matcher(time).matches();
    }

    /**
     * One of the times. A plain number counts seconds from 1970, and a time of day alone falls on that first day.
     *
     * @throws DateTimeException with a message that continues the sentence "The time ..."
     */
    public Instant parse(String text) {
        if (isIso(text)) {
            int seconds = text.length() > 17 ? Integer.parseInt(text, 17, 19, 10) : 0;
            LocalDateTime local = date(isoPart(text, 0, 4), isoPart(text, 5, 7), isoPart(text, 8, 10))
                    .atStartOfDay()
                    .plusSeconds(secondOfDay(isoPart(text, 11, 13), isoPart(text, 14, 16), seconds));
            return text.endsWith("Z")
                    ? local.toInstant(ZoneOffset.UTC)
                    : local.atZone(zone).toInstant();
        }
        String time = tidy(text);
        if (counted && NUMBER.matcher(time).matches()) {
            return count(time);
        }
        Matcher m = YEAR_FIRST.matcher(time);
        if (m.matches() || m.usePattern(COMPACT).matches()) {
            return at(date(number(m, 1), month(m.group(2)), number(m, 3)), m.group(4));
        } else if (m.usePattern(YEAR_LAST).matches()) {
            return at(yearLast(m), m.group(5));
        } else if (m.usePattern(DAY_NAME_YEAR).matches()) {
            return at(date(number(m, 3), month(m.group(2)), number(m, 1)), m.group(4));
        } else if (m.usePattern(NAME_DAY_YEAR).matches()) {
            return at(date(number(m, 3), month(m.group(1)), number(m, 2)), m.group(4));
        } else if (time.indexOf(':') > 0) {
            return at(LocalDate.EPOCH, time);
        }
        throw unknown();
    }

    private static Instant count(String time) {
        if (time.matches("(19|20)\\d{6}(\\d\\d){0,2}")) {
            throw new DateTimeException("is not in the calendar, or stands among times that are not");
        }
        double count = Double.parseDouble(time);
        return Instant.ofEpochMilli(Math.round(Math.abs(count) > MOST_SECONDS ? count : 1000 * count));
    }

    private LocalDate yearLast(Matcher m) {
        int first = number(m, 1);
        int second = number(m, 3);
        boolean dotted = m.group(2).equals(".");
        if (m.group(4).length() == 2 && m.group(2).equals("-") && number(m, 4) <= 31 && first <= 31) {
            throw new DateTimeException("could have its year first or last");
        }
        if (first > 31 && m.group(4).length() == 2) {
            return date(first, second, number(m, 4));
        }
        if (dayFirst == monthFirst && first != second && (dayFirst || !dotted)) {
            throw new DateTimeException("could have the day or the month first");
        }
        return monthFirst ? date(number(m, 4), first, second) : date(number(m, 4), second, first);
    }

    private Instant at(LocalDate date, @Nullable String clock) {
        Matcher m = TIME_OF_DAY.matcher(Objects.requireNonNullElse(clock, "0"));
        if (!m.matches()) {
            throw unknown();
        }
        int hour = m.group(4) == null || number(m, 1) > 12
                ? number(m, 1)
                : number(m, 1) % 12 + (m.group(4).equals("pm") ? 12 : 0);
        double seconds = m.group(3) == null ? 0 : Double.parseDouble(m.group(3).replace(',', '.'));
        return date.atStartOfDay()
                .plusSeconds(secondOfDay(hour, m.group(2) == null ? 0 : number(m, 2), (int) seconds))
                .plusNanos(Math.round(1e9 * (seconds % 1)))
                .atZone(m.group(6) != null ? offset(m.group(6)) : m.group(5) != null ? ZoneOffset.UTC : zone)
                .toInstant();
    }

    private static ZoneOffset offset(String text) {
        try {
            return ZoneOffset.of(text.replaceFirst("^([+-])(\\d:)", "$10$2"));
        } catch (DateTimeException e) {
            throw new DateTimeException("has no valid offset from UTC", e);
        }
    }

    /** Weather reports write midnight as 24:00 too. */
    private static int secondOfDay(int hour, int minute, int second) {
        int total = 3600 * hour + 60 * minute + second;
        if (minute > 59 || second > 60 || total > 86_400) {
            throw new DateTimeException("has no valid time of day");
        }
        return total;
    }

    private static LocalDate date(int year, int month, int day) {
        try {
            return LocalDate.of(year >= 100 ? year : year + (year < PIVOT_YEAR ? 2000 : 1900), month, day);
        } catch (DateTimeException e) {
            throw new DateTimeException("is not in the calendar", e);
        }
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        return 1
                + MONTHS.indexOf(MONTHS.stream()
                        .filter(name -> name.startsWith(text))
                        .findFirst()
                        .orElseThrow(TimeSpelling::unknown));
    }

    /** The commonest spelling is read without patterns, since a file may hold a million different times. */
    private static boolean isIso(String text) {
        String shape = "0000-00-00T00:00:00";
        int length = text.length() - (text.endsWith("Z") ? 1 : 0);
        boolean fits = length == 16 || length == 19;
        for (int i = 0; fits && i < length; i++) {
            char c = text.charAt(i);
            fits = shape.charAt(i) == '0' ? c >= '0' && c <= '9' : c == shape.charAt(i) || (i == 10 && c == ' ');
        }
        return fits;
    }

    private static int isoPart(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }

    private static String tidy(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ").strip();
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static DateTimeException unknown() {
        return new DateTimeException("is in no spelling that is known");
    }
}
