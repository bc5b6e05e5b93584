package org.analab.io.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.io.time.CfCalendar;
import org.analab.io.time.TimeCount;
import org.analab.io.time.TimeFormat;
import org.analab.io.time.TimeSpelling;
import org.analab.io.time.Times;
import org.analab.io.time.WallClock;
import org.jspecify.annotations.Nullable;

/** The time of each row, from one column or from several: a date and a time, or year, month, day, hour and minute. */
final class TimeColumn {
    private static final Pattern DATED = Pattern.compile("\\d+[-/]\\w+[-/]\\d|\\d+\\.\\d+\\.\\d{4}|\\d{8}");

    private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00(\\.0+)?)?$");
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
        if (roles.has(Role.TIME) && holdsObjects()) {
            options.refuse(
                    List.of("timeFormat"), "The times of " + roles.table().source() + " are not text");
            Column given = roles.table().column(roles.name(Role.TIME));
            if (!roles.has(Role.DATE) || given.get(0) instanceof Instant) {
                return parsed(given::get, zone -> cell -> Times.parse(cell, zone));
            }
        }
        for (Role role : List.of(Role.TIME, Role.DATE)) {
            if (roles.has(role) && TimeCount.hasOrigin(roles.units(roles.name(role)))) {
                return counted(roles.name(role));
            }
        }
        IntFunction<String> date = date();
        IntFunction<String> clock = clock();
        if (date == null) {
            return roles.has(Role.TIME) ? spelt(inSeconds()) : hasSeveralHours() && clock != null ? spelt(clock) : null;
        }
        return spelt(row -> joined(date.apply(row), clock == null ? "" : clock.apply(row)));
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
        if (!roles.has(Role.DATE) || options.timeFormat().isPresent()) {
            return roles.has(Role.DATE) ? cells(Role.DATE) : null;
        }
        IntFunction<String> date = cells(Role.DATE);
        String first = IntStream.range(0, size)
                .mapToObj(date)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        // No day is above 31, so 950318 starts with its year.
        if (first.matches("[5-9]\\d(0[1-9]|1[0-2])[0-3]\\d")) {
            return row -> date.apply(row).length() == 6 && isDigits(date.apply(row))
                    ? (date.apply(row).charAt(0) < '5' ? "20" : "19") + date.apply(row)
                    : date.apply(row);
        }
        if (first.matches("\\d{1,7}(\\.\\d+)?")) {
            Monitor.current()
                    .warn("The dates of " + roles.table().source() + ", such as " + Text.quote(first) + ", are taken as"
                            + " seconds since 1970. Say how they are spelt, like timeFormat: 'yyMMdd'.");
        }
        return date;
    }

    private @Nullable IntFunction<String> clock() {
        Role role = roles.has(Role.TIME) ? Role.TIME : Role.HOUR;
        if (!roles.has(role)) {
            return null;
        }
        IntFunction<String> hour = cells(role);
        IntFunction<String> minute = role == Role.HOUR && roles.has(Role.MINUTE) ? cells(Role.MINUTE) : row -> "";
        if (countsHours(role, hour)) {
            double[] hours = roles.column(role).written();
            return row -> hour.apply(row).isEmpty() || !(hours[row] >= 0) ? hour.apply(row) : clockOf(hours[row]);
        }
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

    /** 12.25 is a quarter past twelve in a column of hours, unless the others read like 12.10 and 12.40. */
    private boolean countsHours(Role role, IntFunction<String> hour) {
        if (role != Role.HOUR && !Units.measures(roles.units(roles.name(role)), "h")) {
            return false;
        }
        List<String> fractions = IntStream.range(0, size)
                .mapToObj(hour)
                .filter(text -> !isDigits(text) && text.indexOf(':') < 0 && NumberSpelling.isNumber(text))
                .map(text -> text.replaceFirst("^\\d*[.,]", ""))
                .distinct()
                .toList();
        return !fractions.isEmpty()
                && (fractions.stream().allMatch(digits -> digits.matches("00|25|50"))
                        || !fractions.stream().allMatch(digits -> digits.matches("[0-5]\\d")));
    }

    private static String clockOf(double hours) {
        long second = Math.round(3600 * hours);
        return String.format(Locale.ROOT, "%02d:%02d:%02d", second / 3600, second / 60 % 60, second % 60);
    }

    /** A time column may be whole by itself, and a workbook gives a date its midnight. */
    private static String joined(String date, String clock) {
        boolean whole = clock.length() >= 8
                && clock.charAt(2) != ':'
                && DATED.matcher(clock).lookingAt();
        if (whole || clock.isEmpty() || date.isEmpty()) {
            return whole ? clock : date;
        }
        String day = date.indexOf(':') < 0 ? date : MIDNIGHT.matcher(date).replaceFirst("");
        return day.indexOf(':') < 0 ? day + " " + clock : date;
    }

    /** Numbers count seconds, unless the heading gives other units. */
    private IntFunction<String> inSeconds() {
        ReadColumn column = roles.column(Role.TIME);
        String units = roles.units(roles.name(Role.TIME));
        double unit = TimeCount.secondsIn(units).orElse(1.0);
        if (Units.isUnit(units) && TimeCount.secondsIn(units).isEmpty() && column.isNumeric()) {
            throw unknownUnits(roles.name(Role.TIME));
        }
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

    private Column counted(String name) {
        options.refuse(List.of("timeFormat"), "The times of " + roles.table().source() + " are counts");
        double[] counts = roles.numbers(name);
        return parsed(row -> Double.isNaN(counts[row]) ? null : counts[row], zone -> {
            try {
                TimeCount count = TimeCount.ofInstants(roles.units(name), CfCalendar.STANDARD, zone);
                return cell -> count.at((Double) cell);
            } catch (DateTimeException e) {
                throw unknownUnits(name);
            }
        });
    }

    private AnalabException unknownUnits(String name) {
        return new AnalabException(
                "The times of " + roles.table().source() + " cannot be read: their units are "
                        + Text.quote(roles.units(name)) + ".",
                "Give them like 'days since 1950-01-01', or leave them unread with columns: [time: null].");
    }

    private Column spelt(IntFunction<String> texts) {
        TimeFormat format = options.timeFormat().orElse(null);
        return parsed(texts::apply, zone -> {
            TimeSpelling usual = new TimeSpelling(() -> IntStream.range(0, size).mapToObj(texts), zone);
            return cell -> format != null ? format.parse((String) cell, zone) : usual.parse((String) cell);
        });
    }

    /** A cell that gives another instant in another zone names no zone of its own, so it is in the table's. */
    private Column parsed(IntFunction<@Nullable Object> cells, Function<ZoneId, Function<Object, Instant>> parsers) {
        ZoneId zone = options.timeZone();
        Function<Object, Instant> inUtc = parsers.apply(ZoneOffset.UTC);
        Function<Object, Instant> elsewhere = zone.equals(ZoneOffset.UTC) ? null : parsers.apply(ZoneOffset.ofHours(1));
        long[] millis = new long[size];
        BitSet local = new BitSet();
        Object last = "";
        for (int row = 0; row < size; row++) {
            Object cell = Objects.requireNonNullElse(cells.apply(row), "");
            if (cell.equals("")) {
                millis[row] = NONE;
            } else if (cell.equals(last)) {
                // Rows come in runs of one time, so each run is read once.
                millis[row] = millis[row - 1];
                local.set(row, local.get(row - 1));
            } else {
                millis[row] = parse(inUtc, cell, row);
                local.set(row, elsewhere != null && parse(elsewhere, cell, row) != millis[row]);
            }
            last = cell;
        }
        if (!local.isEmpty()) {
            new WallClock(zone, series(), roles.table()::place).toUtc(millis, local);
        }
        return Column.computed(size, row -> millis[row] == NONE ? null : Instant.ofEpochMilli(millis[row]));
    }

    /** What the rows of one instrument have in common. */
    private IntFunction<Object> series() {
        Stream<Role> place = roles.has(Role.STATION)
                ? Stream.of(Role.STATION, Role.BLOCK, Role.LEVEL, Role.DEPTH, Role.ELEVATION)
                : Stream.of(Role.LAT, Role.LON, Role.X, Role.Y, Role.LEVEL, Role.DEPTH, Role.ELEVATION);
        List<ReadColumn> columns = Stream.concat(
                        place.filter(roles::has).map(roles::name),
                        LongTable.of(roles.table()).map(LongTable::quantities).stream())
                .map(roles::column)
                .toList();
        return row -> columns.stream().map(column -> column.text(row)).toList();
    }

    private long parse(Function<Object, Instant> parser, Object cell, int row) {
        try {
            return parser.apply(cell).toEpochMilli();
        } catch (DateTimeException | ArithmeticException e) {
            String cause = options.text("timeFormat")
                    .map(format -> "does not fit timeFormat: " + Text.quote(format) + ", or is not in the calendar")
                    .orElse(e.getMessage());
            throw new AnalabException(
                    roles.table().place(row) + ": the time " + Text.quote(cell.toString()) + " " + cause + ".",
                    "Say how times are spelt, like timeFormat: 'dd/MM/yyyy HH:mm' or 'MM/dd/yyyy HH:mm'; or leave"
                            + " them unread with columns: [" + (roles.has(Role.DATE) ? "date: null, " : "")
                            + "time: null].",
                    e);
        }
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
