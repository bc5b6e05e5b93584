package org.analab.covariance;

import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.correlation.Shape;
import org.analab.grid.Grid;
import org.analab.grid.Lengths;
import org.analab.grid.State;
import org.jspecify.annotations.Nullable;

/**
 * A taper that keeps an ensemble's chance correlations from acting far away: Gaspari and Cohn's function of distance,
 * zero at twice the length, times exp(−(dz/V)²) if there is a vertical length V.
 */
public record Localization(Quantity length, @Nullable Quantity vertical) {
    public Localization {
        for (Quantity each : vertical == null ? List.of(length) : List.of(length, vertical)) {
            if (!(each.value() > 0)) {
                throw new AnalabException("A localization cannot be " + each + ".", "Give a length above zero.");
            }
        }
    }

    /** As a correlation on the state's grid. */
    public KernelSpace on(State state) {
        if (state.grid().kind() != Grid.Kind.COLUMN) {
            Lengths.on(state.grid(), length, "localization");
        }
        if (vertical != null && state.grid().levels().isEmpty()) {
            Lengths.on(state.grid(), vertical, "verticalLocalization");
            state.requireTerrain("verticalLocalization");
        }
        return new KernelSpace(Kernel.of(Shape.GASPARI_COHN, length, 1).withVerticalLength(vertical), state);
    }

    /** As options in a script. */
    @Override
    public String toString() {
        return "localization: " + length + (vertical == null ? "" : ", verticalLocalization: " + vertical);
    }
}
