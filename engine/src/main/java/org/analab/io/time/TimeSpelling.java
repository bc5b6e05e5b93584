package org.analab.io.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.analab.core.Lazy;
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
    private final Map<String, LocalDate> dates = new HashMap<>();
    private final Lazy<Habits> habits;

    /** What the times show when they are taken together. */
    private record Habits(boolean dayFirst, boolean monthFirst, boolean counted) {}

    /** The fellows are read only if a time leaves something open. Times that name no zone are in the given one. */
    public TimeSpelling(Supplier<Stream<String>> fellows, ZoneId zone) {
        this.zone = zone;
        this.habits = new Lazy<>(() -> fellows.get()
                .map(time -> time.substring(0, dateEnd(time)))
                .distinct()
                .map(TimeSpelling::habitsOf)
                .reduce(
                        new Habits(false, false, false),
                        (a, b) -> new Habits(
                                a.dayFirst || b.dayFirst, a.monthFirst || b.monthFirst, a.counted || b.counted)));
    }

    private static Habits habitsOf(String text) {
        String time = tidy(text);
        Matcher date = YEAR_LAST.matcher(time);
        return date.matches()
                ? new Habits(number(date, 1) > 12, number(date, 3) > 12, false)
                : new Habits(
                        false,
                        false,
                        NUMBER.matcher(time).matches() && !COMPACT.matcher(time).matches());
    }

    /**
     * One of the times. A plain number counts seconds from 1970, and a time of day alone falls on that first day.
     *
     * @throws DateTimeException with a message that continues the sentence "The time ..."
     */
    public Instant parse(String text) {
        int end = dateEnd(text);
        if (end == text.length()) {
            return whole(tidy(text), zone);
        }
        // A million times fall on few dates, so each date is read once.
        LocalDate date = dates.computeIfAbsent(
                text.substring(0, end), part -> LocalDate.ofInstant(whole(tidy(part), ZoneOffset.UTC), ZoneOffset.UTC));
        int second = plainClock(text, end + 1);
        return second < 0
                ? at(date, tidy(text.substring(end + 1)), zone)
                : date.atStartOfDay()
                        .plusSeconds(second)
                        .atZone(text.endsWith("Z") ? ZoneOffset.UTC : zone)
                        .toInstant();
    }

    /** The second of the day that hh:mm or hh:mm:ss stands for, read without patterns; -1 for any other spelling. */
    private static int plainClock(String text, int from) {
        int length = text.length() - from - (text.endsWith("Z") ? 1 : 0);
        int[] parts = new int[3];
        boolean plain = length == 5 || length == 8;
        for (int i = 0; plain && i < length; i++) {
            char c = text.charAt(from + i);
            plain = i % 3 == 2 ? c == ':' : c >= '0' && c <= '9';
            parts[i / 3] = i % 3 == 2 ? parts[i / 3] : 10 * parts[i / 3] + c - '0';
        }
        return plain ? secondOfDay(parts[0], parts[1], parts[2]) : -1;
    }

    /** Where the date ends, if a time of day with a colon follows it; otherwise the end of the text. */
    private static int dateEnd(String text) {
        int end = text.indexOf(':') - 1;
        for (int digits = 0; digits < 2 && end > 0 && Character.isDigit(text.charAt(end)); digits++) {
            end--;
        }
        boolean parted = end > 5 && (text.charAt(end) == ' ' || text.charAt(end) == 'T');
        return parted && Character.isDigit(text.charAt(end - 1)) ? end : text.length();
    }

    private Instant whole(String time, ZoneId local) {
        if (NUMBER.matcher(time).matches() && habits.get().counted) {
            return count(time);
        }
        Matcher m = YEAR_FIRST.matcher(time);
        if (m.matches() || m.usePattern(COMPACT).matches()) {
            return at(date(number(m, 1), month(m.group(2)), number(m, 3)), m.group(4), local);
        } else if (m.usePattern(YEAR_LAST).matches()) {
            return at(yearLast(m), m.group(5), local);
        } else if (m.usePattern(DAY_NAME_YEAR).matches()) {
            return at(date(number(m, 3), month(m.group(2)), number(m, 1)), m.group(4), local);
        } else if (m.usePattern(NAME_DAY_YEAR).matches()) {
            return at(date(number(m, 3), month(m.group(1)), number(m, 2)), m.group(4), local);
        } else if (time.indexOf(':') > 0) {
            return at(LocalDate.EPOCH, time, local);
        }
        throw unknown();
    }

    private static Instant count(String time) {
        if (time.matches("(19|20)\\d{6}(\\d\\d){0,2}")) {
            throw new DateTimeException("is not in the calendar, or other times of its column are not");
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
        boolean dayFirst = habits.get().dayFirst;
        boolean monthFirst = habits.get().monthFirst;
        if (dayFirst == monthFirst && first != second && (dayFirst || !dotted)) {
            throw new DateTimeException("could have the day or the month first");
        }
        return monthFirst ? date(number(m, 4), first, second) : date(number(m, 4), second, first);
    }

    private Instant at(LocalDate date, @Nullable String clock, ZoneId local) {
        Matcher m = TIME_OF_DAY.matcher(Objects.requireNonNullElse(clock, "0"));
        if (!m.matches()) {
            throw unknown();
        }
        int hour = m.group(4) == null || number(m, 1) > 12
                ? number(m, 1)
                : number(m, 1) % 12 + (m.group(4).equals("pm") ? 12 : 0);
        String second = Objects.requireNonNullElse(m.group(3), "00");
        double seconds = second.length() == 2 ? Integer.parseInt(second) : Double.parseDouble(second.replace(',', '.'));
        return date.atStartOfDay()
                .plusSeconds(secondOfDay(hour, m.group(2) == null ? 0 : number(m, 2), (int) seconds))
                .plusNanos(Math.round(1e9 * (seconds % 1)))
                .atZone(m.group(6) != null ? offset(m.group(6)) : m.group(5) != null ? ZoneOffset.UTC : local)
                .toInstant();
    }

    private static ZoneOffset offset(String text) {
        try {
            return ZoneOffset.of(text.indexOf(':') == 2 ? text.charAt(0) + "0" + text.substring(1) : text);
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
            return LocalDate.of(year >= 100 ? year : fullYear(year), month, day);
        } catch (DateTimeException e) {
            throw new DateTimeException("is not in the calendar", e);
        }
    }

    static int fullYear(int twoDigits) {
        return twoDigits + (twoDigits < PIVOT_YEAR ? 2000 : 1900);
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

    private static String tidy(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\t', ' ')
                .strip();
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static DateTimeException unknown() {
        return new DateTimeException("is not in a known format");
    }
}
