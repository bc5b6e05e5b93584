package org.analab.io.time;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;

/** Times as scripts give them. A time with no zone is UTC. */
public final class Times {
    private Times() {}

    /** The value of a {@code time:} option: text in any usual spelling, a number, or one of Java's own times. */
    public static Instant parse(Object time) {
        return parse(time, ZoneOffset.UTC);
    }

    /** The same, where a time that names no zone is in this one. */
    public static Instant parse(Object time, ZoneId zone) {
        if (time instanceof Instant instant) {
            return instant;
        } else if (time instanceof ZonedDateTime zoned) {
            return zoned.toInstant();
        } else if (time instanceof OffsetDateTime offset) {
            return offset.toInstant();
        } else if (time instanceof LocalDateTime local) {
            return local.atZone(zone).toInstant();
        } else if (time instanceof LocalDate day) {
            return day.atStartOfDay(zone).toInstant();
        } else if (time instanceof Date date) {
            return date.toInstant();
        } else if (time instanceof Quantity since && since.kind() == Quantity.Kind.DURATION) {
            return Instant.ofEpochMilli(Math.round(1000 * since.value()));
        }
        String text = time instanceof Number number && Double.isFinite(number.doubleValue())
                ? BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString()
                : time.toString();
        try {
            return new TimeSpelling(() -> Stream.of(text), zone).parse(text);
        } catch (DateTimeException e) {
            throw new AnalabException(
                    "The time " + Text.quote(text) + " " + e.getMessage() + ".",
                    "Write it like '2018-11-20T12:00Z'.",
                    e);
        }
    }
}
