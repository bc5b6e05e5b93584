package org.analab.io.dataset;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Optional;
import org.analab.core.Text;

/** A date and a time of day in a file's own calendar, which may have a 30 February. */
public record FileTime(int year, int month, int day, int millisecond) implements Comparable<FileTime> {
    private static final Comparator<FileTime> ORDER = Comparator.comparingInt(FileTime::year)
            .thenComparingInt(FileTime::month)
            .thenComparingInt(FileTime::day)
            .thenComparingInt(FileTime::millisecond);

    public static FileTime of(Instant instant) {
        LocalDateTime time = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        int millisecond = (int) (time.toLocalTime().toNanoOfDay() / 1_000_000);
        return new FileTime(time.getYear(), time.getMonthValue(), time.getDayOfMonth(), millisecond);
    }

    /** The same date in our calendar, if that has it. */
    public Optional<Instant> instant() {
        return YearMonth.of(year, month).isValidDay(day) ? Optional.of(on(day)) : Optional.empty();
    }

    private Instant on(int dayOfMonth) {
        return LocalDate.of(year, month, dayOfMonth)
                .atStartOfDay()
                .toInstant(ZoneOffset.UTC)
                .plusMillis(millisecond);
    }

    @Override
    public int compareTo(FileTime other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return instant().map(Text::time).orElseGet(() -> Text.time(on(1)).replace("-01T", "-" + day + "T"));
    }
}
