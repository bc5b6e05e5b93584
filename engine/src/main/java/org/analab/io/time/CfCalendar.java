package org.analab.io.time;

import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.analab.io.dataset.FileTime;

/** The calendars of the CF conventions. Each numbers its days from an origin of its own. */
public enum CfCalendar {
    /** Julian until 4 October 1582, which 15 October follows. */
    STANDARD("|standard|gregorian|utc"),
    PROLEPTIC("prolepticgregorian|tai|iso8601"),
    JULIAN("julian"),
    NO_LEAP("noleap|365(days?)?"),
    ALL_LEAP("allleap|366(days?)?"),
    THIRTY_DAY_MONTHS("360(days?)?|uniform30day");

    private static final long DAY = 86_400_000;
    private static final FileTime REFORM = new FileTime(1582, 10, 15, 0);
    private static final int MOST_YEARS = 100_000_000;

    private final String names;

    CfCalendar(String names) {
        this.names = names;
    }

    public static Optional<CfCalendar> named(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
        return Stream.of(values()).filter(each -> plain.matches(each.names)).findFirst();
    }

    /** The time this many milliseconds later. */
    public FileTime plus(FileTime start, long milliseconds) {
        long total = Math.addExact(start.millisecond(), milliseconds);
        return date(number(start) + Math.floorDiv(total, DAY), (int) Math.floorMod(total, DAY));
    }

    /** A fraction is one of the month that it falls in. The 31st becomes the last day of a shorter month. */
    public FileTime plusMonths(FileTime start, double months) {
        double whole = Math.floor(months + 1e-9);
        long count = 12L * start.year() + start.month() - 1 + (long) Math.max(-1e12, Math.min(1e12, whole));
        int year = year(Math.floorDiv(count, 12));
        int month = Math.floorMod(count, 12) + 1;
        int length = days(year, month);
        FileTime moved = new FileTime(year, month, Math.min(start.day(), length), start.millisecond());
        return plus(moved, 1000 * Math.round((months - whole) * length * 86_400));
    }

    public double secondsBetween(FileTime from, FileTime to) {
        return 86_400.0 * (number(to) - number(from)) + (to.millisecond() - from.millisecond()) / 1000.0;
    }

    /** Whether its dates are those of the world's clocks, at least since 1582. */
    public boolean isReal() {
        return this == STANDARD || this == PROLEPTIC;
    }

    /** The start of a day. Any fractions are dropped, and a day that it lacks is an IllegalArgumentException. */
    public FileTime day(double year, double month, double day) {
        FileTime date = new FileTime((int) year, (int) month, (int) day, 0);
        if (!has(date)) {
            throw new IllegalArgumentException("No such date");
        }
        return date;
    }

    private boolean has(FileTime date) {
        return date.month() >= 1
                && date.month() <= 12
                && date.day() >= 1
                && date.day() <= days(date.year(), date.month());
    }

    private int days(int year, int month) {
        boolean leap = daysBefore(year + 1) - daysBefore(year) == 366;
        return this == STANDARD
                ? (year < REFORM.year() ? JULIAN : PROLEPTIC).days(year, month)
                : this == THIRTY_DAY_MONTHS ? 30 : Month.of(month).length(leap);
    }

    /** Julian and Gregorian dates count from the same day. */
    private long daysBefore(long year) {
        long leaps = Math.floorDiv(year - 1, 4);
        return switch (this) {
            case THIRTY_DAY_MONTHS -> 360 * year;
            case NO_LEAP -> 365 * year;
            case ALL_LEAP -> 366 * year;
            case JULIAN -> 365 * year + leaps - 2;
            case STANDARD, PROLEPTIC ->
                365 * year + leaps - Math.floorDiv(year - 1, 100) + Math.floorDiv(year - 1, 400);
        };
    }

    private long number(FileTime date) {
        if (this == STANDARD) {
            return (date.compareTo(REFORM) < 0 ? JULIAN : PROLEPTIC).number(date);
        }
        long number = daysBefore(date.year()) + date.day() - 1;
        for (int month = 1; month < date.month(); month++) {
            number += days(date.year(), month);
        }
        return number;
    }

    private FileTime date(long number, int millisecond) {
        if (this == STANDARD) {
            return (number < PROLEPTIC.number(REFORM) ? JULIAN : PROLEPTIC).date(number, millisecond);
        }
        int year = year(Math.floorDiv(400 * number, daysBefore(400) - daysBefore(0))) + 1;
        while (daysBefore(year) > number) {
            year--;
        }
        int day = (int) (number - daysBefore(year));
        int month = 1;
        while (day >= days(year, month)) {
            day -= days(year, month++);
        }
        return new FileTime(year, month, day + 1, millisecond);
    }

    private static int year(long year) {
        if (Math.abs(year) > MOST_YEARS) {
            throw new IllegalArgumentException("The year " + year);
        }
        return (int) year;
    }
}
