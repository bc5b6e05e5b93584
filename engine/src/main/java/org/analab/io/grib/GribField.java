package org.analab.io.grib;

import org.analab.core.Quantity;
import org.analab.io.dataset.Slice;
import org.jspecify.annotations.Nullable;

/** One field of a GRIB file of either edition. Fields of the same kind make a variable. */
record GribField(Kind kind, Slice slice) {
    /**
     * @param shortName as ecCodes has it, such as 2t
     * @param surface the kind of level as netCDF-Java names it, such as height_above_ground
     * @param statistic empty, or what sets it apart from the plain value, such as Accumulation
     */
    record Kind(
            String shortName,
            String description,
            String units,
            String surface,
            String statistic,
            GribGrid.Placed grid) {}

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
