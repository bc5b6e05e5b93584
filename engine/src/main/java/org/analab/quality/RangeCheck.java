package org.analab.quality;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.analab.analysis.Check;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.observation.Observations;
import org.analab.observation.Status;

/** Rejects what cannot be. The bounds are in each set's own units, and are themselves allowed. */
record RangeCheck(double low, double high) implements Check {
    RangeCheck {
        if (!(low < high)) {
            throw new AnalabException(
                    "range(" + Text.number(low) + ", " + Text.number(high) + ") allows nothing.",
                    "Give the lower bound first.");
        }
    }

    @Override
    public String name() {
        return "range";
    }

    @Override
    public boolean rejects(double value) {
        return value < low || value > high;
    }

    @Override
    public List<Verdict> examine(Setup setup, IntPredicate applies) {
        Observations observations = setup.observations();
        String reason = "it is outside the range from " + Text.number(low) + " to " + Text.number(high);
        return IntStream.range(0, observations.size())
                .filter(applies)
                .filter(i -> {
                    Units.Conversion conversion = observations.setOf(i).conversion();
                    double value = observations.reading(i);
                    return value < conversion.apply(low) || value > conversion.apply(high);
                })
                .mapToObj(i -> new Verdict(i, Status.REJECTED, reason))
                .toList();
    }

    @Override
    public String toString() {
        return "range(" + Text.number(low) + ", " + Text.number(high) + ")";
    }
}
