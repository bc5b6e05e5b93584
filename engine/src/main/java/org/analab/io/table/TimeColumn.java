package org.analab.io.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.io.time.TimeSpelling;
import org.analab.io.time.Times;
import org.jspecify.annotations.Nullable;

/** The time of each row, from one column or from several: a date and a time, or year, month, day, hour and minute. */
final class TimeColumn {
    private static final Pattern DATED = Pattern.compile("\\d+[-/]\\w+[-/]\\d|\\d+\\.\\d+\\.\\d{4}|\\d{8}");

    private static final long NONE = Long.MIN_VALUE;

    private final Roles roles;
    private final TableOptions options;
    private final int size;

    private TimeColumn(Roles roles, TableOptions options) {
        this.roles = roles;
        this.options = options;
        this.size = roles.table().size();
    }

    static Table addTo(Table stations, Roles roles, TableOptions options) {
        Column times = new TimeColumn(roles, options).times();
        if (times == null && options.text("timeFormat").isPresent()) {
            throw new AnalabException(
                    roles.table().source() + " has no column of times for timeFormat: to read.",
                    "Name it with columns: [time: ...].");
        }
        return times == null ? stations : stations.with(Role.TIME.key(), times);
    }

    private @Nullable Column times() {
        if (roles.has(Role.TIME) && !roles.has(Role.DATE) && holdsObjects()) {
            Column given = roles.table().column(roles.name(Role.TIME));
            return Column.of(IntStream.range(0, size)
                    .mapToObj(given::get)
                    .map(cell -> cell == null ? null : Times.parse(cell))
                    .toList());
        }
        IntFunction<String> date = date();
        IntFunction<String> clock = clock();
        if (date == null) {
            return roles.has(Role.TIME)
                    ? parsed(inSeconds())
                    : hasSeveralHours() && clock != null ? parsed(clock) : null;
        }
        return parsed(row -> joined(date.apply(row), clock == null ? "" : clock.apply(row)));
    }

    private boolean holdsObjects() {
        Column column = roles.table().column(roles.name(Role.TIME));
        return !(column instanceof ReadColumn)
                && IntStream.range(0, size)
                        .mapToObj(column::get)
                        .anyMatch(cell -> cell != null && !(cell instanceof CharSequence) && !(cell instanceof Number));
    }

    /** An hour with no date is no time to choose by, unless the reports are hours apart. */
    private boolean hasSeveralHours() {
        if (!roles.has(Role.HOUR) || !roles.column(Role.HOUR).isNumeric()) {
            return false;
        }
        double[] hours = roles.numbers(roles.name(Role.HOUR));
        return Arrays.stream(hours).filter(Double::isFinite).distinct().limit(2).count() > 1;
    }

    private @Nullable IntFunction<String> date() {
        if (roles.has(Role.MONTH) && roles.has(Role.YEAR) && !roles.has(Role.DATE)) {
            IntFunction<String> year = cells(Role.YEAR);
            IntFunction<String> month = cells(Role.MONTH);
            IntFunction<String> day = roles.has(Role.DAY) ? cells(Role.DAY) : row -> "1";
            return row -> year.apply(row).isEmpty()
                            || month.apply(row).isEmpty()
                            || day.apply(row).isEmpty()
                    ? ""
                    : padded(year.apply(row), 4) + "-" + padded(month.apply(row), 2) + "-" + padded(day.apply(row), 2);
        }
        return roles.has(Role.DATE) ? cells(Role.DATE) : null;
    }

    private @Nullable IntFunction<String> clock() {
        Role role = roles.has(Role.TIME) ? Role.TIME : Role.HOUR;
        if (!roles.has(role)) {
            return null;
        }
        IntFunction<String> hour = cells(role);
        IntFunction<String> minute = role == Role.HOUR && roles.has(Role.MINUTE) ? cells(Role.MINUTE) : row -> "";
        // Among 600 and 1200, a 30 is half past midnight.
        int digits = IntStream.range(0, size)
                .mapToObj(hour)
                .takeWhile(text -> text.indexOf(':') < 0)
                .filter(TimeColumn::isDigits)
                .mapToInt(String::length)
                .max()
                .orElse(2);
        return row -> {
            String text = hour.apply(row);
            if (!isDigits(text) || digits > 6) {
                return text;
            }
            return digits > 2
                    ? padded(text, digits + digits % 2)
                    : padded(text, 2) + ":" + padded(minute.apply(row), 2);
        };
    }

    /** A time column may be whole by itself, and a workbook gives a date its midnight. */
    private static String joined(String date, String clock) {
        boolean whole = clock.length() >= 8
                && clock.charAt(2) != ':'
                && DATED.matcher(clock).lookingAt();
        if (whole || clock.isEmpty() || date.isEmpty()) {
            return whole ? clock : date;
        }
        int ownClock = date.indexOf(':');
        return ownClock < 0 ? date + " " + clock : date.endsWith("T00:00") ? date.replace("T00:00", " " + clock) : date;
    }

    /** Numbers count seconds, unless the heading gives other units. */
    private IntFunction<String> inSeconds() {
        ReadColumn column = roles.column(Role.TIME);
        double unit = switch (column.units()) {
            case "min", "minutes" -> 60;
            case "h", "hours" -> 3600;
            case "days" -> 86_400;
            default -> 1;
        };
        IntFunction<String> text = cells(Role.TIME);
        return row -> {
            String cell = text.apply(row);
            boolean counted = (unit != 1 || cell.indexOf('E') > 0) && NumberSpelling.isNumber(cell);
            return counted ? String.format(Locale.ROOT, "%.3f", unit * column.written()[row]) : cell;
        };
    }

    private IntFunction<String> cells(Role role) {
        ReadColumn column = roles.column(role);
        return row -> {
            String text = column.text(row);
            boolean missing = text.length() < 10
                    ? roles.marks().isWord(text)
                            || (text.startsWith("-") && roles.marks().isSure(NumberSpelling.parse(text, '.')))
                    : roles.marks().isName(text);
            return missing ? "" : text.endsWith(".0") && text.indexOf(':') < 0 ? text.replace(".0", "") : text;
        };
    }

    private Column parsed(IntFunction<String> spelt) {
        Function<String, Instant> parser = options.text("timeFormat")
                .map(this::formatted)
                .orElseGet(() ->
                        new TimeSpelling(() -> IntStream.range(0, size).mapToObj(spelt), options.timeZone())::parse);
        long[] millis = new long[size];
        String last = "";
        for (int row = 0; row < size; row++) {
            String text = spelt.apply(row);
            // Rows come in runs of one time, so each run is read once.
            millis[row] = text.isEmpty() ? NONE : text.equals(last) ? millis[row - 1] : parse(parser, text, row);
            last = text;
        }
        return Column.computed(size, row -> millis[row] == NONE ? null : Instant.ofEpochMilli(millis[row]));
    }

    private long parse(Function<String, Instant> parser, String text, int row) {
        try {
            return parser.apply(text).toEpochMilli();
        } catch (DateTimeException | ArithmeticException e) {
            String cause = options.text("timeFormat")
                    .map(format -> "does not fit timeFormat: " + Text.quote(format))
                    .orElse(e.getMessage());
            throw new AnalabException(
                    roles.table().place(row) + ": the time " + Text.quote(text) + " " + cause + ".",
                    "Say how times are spelt, like timeFormat: 'dd/MM/yyyy HH:mm' or 'MM/dd/yyyy HH:mm'; or leave"
                            + " them unread with columns: [" + (roles.has(Role.DATE) ? "date: null, " : "")
                            + "time: null].",
                    e);
        }
    }

    private Function<String, Instant> formatted(String pattern) {
        DateTimeFormatter format;
        try {
            format = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .parseLenient()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH);
        } catch (IllegalArgumentException e) {
            throw options.wrong("timeFormat", "'dd/MM/yyyy HH:mm'");
        }
        ZoneId zone = options.timeZone();
        return text -> {
            TemporalAccessor parts = format.parse(text);
            LocalTime clock = parts.query(TemporalQueries.localTime());
            if (clock == null && pattern.contains("h")) {
                throw new DateTimeException("A 12-hour clock needs its AM or PM");
            }
            return LocalDate.from(parts)
                    .atTime(Objects.requireNonNullElse(clock, LocalTime.MIDNIGHT))
                    .atZone(Objects.requireNonNullElse(parts.query(TemporalQueries.zone()), zone))
                    .toInstant();
        };
    }

    private static boolean isDigits(String text) {
        boolean digits = !text.isEmpty();
        for (int i = 0; digits && i < text.length(); i++) {
            digits = Character.isDigit(text.charAt(i));
        }
        return digits;
    }

    private static String padded(String number, int digits) {
        return "0".repeat(Math.max(0, digits - number.length())) + number;
    }
}
