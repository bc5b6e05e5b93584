package org.analab.io.grib;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.analab.core.Quantity;
import org.analab.io.dataset.FileTime;
import org.analab.io.dataset.Slice;
import org.jspecify.annotations.Nullable;

/** One field of a GRIB file of either edition. Fields of the same kind make a variable. */
record GribField(Kind kind, Slice slice) {
    /**
     * @param shortName as ecCodes has it, such as 2t
     * @param surface the kind of level as netCDF-Java names it, such as height_above_ground
     * @param statistic empty, or netCDF-Java's name for the statistics, such as Accumulation
     * @param statistics in the order in which they were taken
     */
    record Kind(
            String shortName,
            String description,
            String units,
            String surface,
            String statistic,
            List<GribStatistic> statistics,
            GribGrid.Placed grid) {
        /** A name, a unit or a role after each of the statistics has changed it. */
        <T> T after(T plain, BiFunction<GribStatistic, T, T> change) {
            T changed = plain;
            for (GribStatistic each : statistics) {
                changed = change.apply(each, changed);
            }
            return changed;
        }
    }

    /** When a field is valid, and how long its statistic lasts. Nothing is known of a field with no date. */
    record Validity(
            @Nullable Instant run,
            @Nullable Instant start,
            @Nullable Instant end) {
        static final Validity TIMELESS = new Validity(null, null, null);

        Slice slice(@Nullable Integer member, @Nullable Quantity level, Slice.Values values) {
            return new Slice(
                    end == null ? null : FileTime.of(end),
                    run == null ? null : FileTime.of(run),
                    start == null || end == null || end.isBefore(start)
                            ? null
                            : Quantity.seconds(
                                    (double) Duration.between(start, end).toSeconds()),
                    member,
                    level,
                    null,
                    null,
                    values);
        }
    }

    /** The date with its month, day, hour and minute from this octet on; null where they are missing, as in a climatology. */
    static @Nullable Instant date(int year, Octets octets, int month) {
        if (octets.get(month) % 255 == 0 || octets.get(month + 1) % 255 == 0) {
            return null;
        }
        return LocalDate.of(year, octets.get(month), octets.get(month + 1))
                .atTime(octets.get(month + 2) % 255, octets.get(month + 3) % 255)
                .toInstant(ZoneOffset.UTC);
    }

    /** The time some steps later. The editions share the codes of their time units, but for 13 and 14. */
    static Instant later(Instant time, long steps, int unit, int edition) {
        int months = switch (unit) {
            case 3 -> 1;
            case 4 -> 12;
            case 5 -> 120;
            case 6 -> 360;
            case 7 -> 1200;
            default -> 0;
        };
        int seconds = switch (unit) {
            case 0 -> 60;
            case 1 -> 3600;
            case 2 -> 86_400;
            case 10 -> 10_800;
            case 11 -> 21_600;
            case 12 -> 43_200;
            case 13 -> edition == 1 ? 900 : 1;
            case 14 -> 1800;
            case 254 -> 1;
            default -> 0;
        };
        if (months + seconds == 0 && steps != 0) {
            throw new IllegalArgumentException("Time unit " + unit);
        }
        return time.atOffset(ZoneOffset.UTC)
                .plusMonths(steps * months)
                .plusSeconds(steps * seconds)
                .toInstant();
    }

    /** Gives the values in turn to the points that the bitmap, if there is one, does not mask. */
    static double[] spread(byte @Nullable [] bitmap, int points, IntToDoubleFunction values) {
        double[] all = new double[points];
        int next = 0;
        for (int i = 0; i < points; i++) {
            boolean present = bitmap == null || (bitmap[i / 8] & (128 >> (i % 8))) != 0;
            all[i] = present ? values.applyAsDouble(next++) : Double.NaN;
        }
        return all;
    }

    /** A level in the units of the WMO's tables; null for a surface that has no value, such as the tropopause. */
    static @Nullable Quantity level(double value, @Nullable String units) {
        return switch (units == null ? "" : units) {
            case "" -> null;
            case "Pa" -> Quantity.hectopascals(value / 100);
            case "hPa" -> Quantity.hectopascals(value);
            case "m" -> Quantity.metres(value);
            case "cm" -> Quantity.metres(value / 100);
            default -> Quantity.bare(value);
        };
    }
}
