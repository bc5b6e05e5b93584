package org.analab.io;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;

/** Times as scripts give them and as messages show them. A time with no zone is UTC. */
public final class Times {
    private static final int LISTED_IN_FULL = 8;

    private Times() {}

    /** The value of a {@code time:} option: text in any usual spelling, a number, or one of Java's own times. */
    public static Instant parse(Object time) {
        if (time instanceof Instant instant) {
            return instant;
        } else if (time instanceof ZonedDateTime zoned) {
            return zoned.toInstant();
        } else if (time instanceof OffsetDateTime offset) {
            return offset.toInstant();
        } else if (time instanceof LocalDateTime local) {
            return local.toInstant(ZoneOffset.UTC);
        } else if (time instanceof LocalDate day) {
            return day.atStartOfDay().toInstant(ZoneOffset.UTC);
        } else if (time instanceof Date date) {
            return date.toInstant();
        } else if (time instanceof Quantity since && since.kind() == Quantity.Kind.DURATION) {
            return Instant.ofEpochMilli(Math.round(1000 * since.value()));
        }
        String text = time instanceof Number number && Double.isFinite(number.doubleValue())
                ? BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString()
                : time.toString();
        try {
            return new TimeSpelling(() -> Stream.of(text), ZoneOffset.UTC).parse(text);
        } catch (DateTimeException e) {
            throw new AnalabException(
                    "The time " + Text.quote(text) + " " + e.getMessage() + ".",
                    "Write it like '2018-11-20T12:00Z'.",
                    e);
        }
    }

    /** The times in order, for a message: all of a few, or the first and last of many. */
    public static String list(Collection<Instant> times) {
        List<String> all = times.stream().distinct().sorted().map(Text::time).toList();
        return all.size() <= LISTED_IN_FULL
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, 3)) + " ... " + all.get(all.size() - 1);
    }
}
