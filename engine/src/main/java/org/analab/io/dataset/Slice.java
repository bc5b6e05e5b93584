package org.analab.io.dataset;

import java.io.IOException;
import java.time.Instant;
import java.util.function.Supplier;
import org.analab.core.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One horizontal layer of a variable, with those of its coordinates that the file gives.
 *
 * @param period how long the sum, mean or extreme lasts that it holds
 * @param version null unless the file holds several releases of the same data, of which the lowest is the best
 * @param mesh null unless the variable's grid moves with time
 */
public record Slice(
        @Nullable FileTime time,
        @Nullable FileTime run,
        @Nullable Quantity period,
        @Nullable Integer member,
        @Nullable Quantity level,
        @Nullable Integer version,
        @Nullable Supplier<Mesh> mesh,
        Values values) {
    /** A layer of a file that knows no forecasts. */
    public static Slice of(@Nullable Instant time, @Nullable Quantity level, Values values) {
        return new Slice(time == null ? null : FileTime.of(time), null, null, null, level, null, null, values);
    }

    public Slice with(@Nullable Quantity newPeriod, Values newValues) {
        return new Slice(time, run, newPeriod, member, level, version, mesh, newValues);
    }

    /** Reads the layer in the file's order of rows and columns, x fastest, with NaN where it is masked. */
    public interface Values {
        double[] read() throws IOException;
    }

    /** Whether it lies at this level. A bare number stands for metres or hectopascals too. */
    public boolean isAt(Quantity wanted) {
        return level != null
                && (wanted.kind() == level.kind() || wanted.kind() == Quantity.Kind.BARE)
                && Math.abs(wanted.value() - level.value()) <= 1e-6 * Math.abs(level.value());
    }
}
