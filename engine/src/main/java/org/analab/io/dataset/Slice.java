package org.analab.io.dataset;

import java.io.IOException;
import java.time.Instant;
import org.analab.core.Quantity;
import org.jspecify.annotations.Nullable;

/** One horizontal layer of a variable, with those of its coordinates that the file gives. */
public record Slice(
        @Nullable Instant time,
        @Nullable Instant run,
        @Nullable Integer member,
        @Nullable Quantity level,
        Values values) {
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
