package org.analab.io.gridded;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.analab.core.Quantity;
import org.analab.grid.Field;
import org.analab.io.dataset.FileTime;
import org.analab.io.dataset.Slice;
import org.analab.io.dataset.StoredVariable;
import org.analab.linear.Vectors;

/** Most models sum from the start of their run, so the sum over a shorter period is the difference of two fields. */
final class Accumulations {
    private Accumulations() {}

    /** The slices of one time, and those of the period that can be made from them, unless the file has its own. */
    static List<Slice> withPeriod(StoredVariable stored, List<Slice> slices, Quantity period) {
        if (!stored.remark().startsWith(StoredVariable.ACCUMULATION)
                || stored.role() != Field.Role.VALUE
                || stored.remark().contains("percentile")) {
            return slices;
        }
        List<Slice> all = new ArrayList<>(slices);
        for (Slice later : slices) {
            if (all.stream().noneMatch(other -> period.equals(other.period()) && isOfSameSeries(other, later))) {
                stored.slices().stream()
                        .filter(earlier -> isOfSameSeries(earlier, later) && endsEarlier(earlier, later, period))
                        .findFirst()
                        .ifPresent(earlier -> all.add(later.with(
                                period,
                                () -> Vectors.addTo(
                                        later.values().read(),
                                        -1,
                                        earlier.values().read()))));
            }
        }
        return all;
    }

    private static boolean isOfSameSeries(Slice a, Slice b) {
        return Objects.equals(a.run(), b.run())
                && Objects.equals(a.member(), b.member())
                && Objects.equals(a.level(), b.level());
    }

    /** Whether the two start together, and the first ends this much earlier. */
    private static boolean endsEarlier(Slice earlier, Slice later, Quantity period) {
        FileTime first = earlier.time();
        FileTime second = later.time();
        Quantity shorter = earlier.period();
        return first != null
                && second != null
                && shorter != null
                && shorter.plus(period).equals(later.period())
                && first.instant()
                        .map(end -> FileTime.of(end.plusSeconds((long) period.value())))
                        .equals(Optional.of(second));
    }
}
