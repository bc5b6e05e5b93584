package org.analab.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.surface.Mask;

/** The declared masks of one variable, on an analysis's grid. */
final class ResultMask {
    private final List<Mask> masks;
    private final BitSet hidden = new BitSet();
    private final boolean observed;

    ResultMask(Setup setup, int variable) {
        masks = setup.masks(variable);
        observed = setup.observations().size() > 0;
        Grid grid = setup.state().grid();
        for (Mask mask : masks) {
            boolean[] out = mask.on(grid, setup.observations().points());
            IntStream.range(0, grid.size())
                    .filter(point -> out[point % out.length])
                    .forEach(hidden::set);
        }
    }

    Field hiding(Field field) {
        if (hidden.isEmpty()) {
            return field;
        }
        double[] values = field.getValues();
        hidden.stream().forEach(point -> values[point] = Double.NaN);
        return field.holding(values);
    }

    /** With the other's values at the hidden points where it has none. */
    Field filling(Field field, Field other) {
        if (hidden.isEmpty() || !field.getGrid().hasPointsOf(other.getGrid())) {
            return field;
        }
        double[] values = field.getValues();
        Field converted = other.inUnits(field.getUnits());
        hidden.stream()
                .filter(point -> Double.isNaN(values[point]))
                .forEach(point -> values[point] = converted.getAt(point));
        return field.holding(values);
    }

    /** One time of a series may have no observations, and then everything is beyond them. */
    void requireSomeLeft(Field masked) {
        if (observed && !hidden.isEmpty() && masked.statistics().getCount() == 0) {
            throw new AnalabException(
                    "The mask (" + Text.list(masks) + ") leaves nothing of the grid (" + masked.getGrid() + ").",
                    "A mask names what is left out. Change it, or remove it with mask none.");
        }
    }
}
