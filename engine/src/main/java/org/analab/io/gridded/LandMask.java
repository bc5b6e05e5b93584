package org.analab.io.gridded;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.io.dataset.Slice;
import org.analab.io.dataset.StoredVariable;

/**
 * Many models fill the land with zeros, and say where it is in a variable of its own. The land is masked if the field
 * has one value all over it.
 */
final class LandMask {
    /** Those of ROMS, NEMO, MOM, the MITgcm and CF, which are 0 on land. */
    private static final String OF_OCEANS = "mask_(rho|u|v|psi)|[tuv]mask|wet(_[uvc])?|maskc|sea_binary_mask";
    /** These are 1 on land, where only a quantity of the sea has no meaning. */
    private static final String OF_ATMOSPHERES = "landmask|lsm|land_binary_mask";

    private static final String OF_THE_SEA = "sstk?|tos|sea_(water|surface)_.*";
    /** An ocean model's grid and floor have values everywhere. */
    private static final String FIXED = "h|hraw|f|pm|pn|angle|sea_floor_depth.*|(lat|lon|x|y)_.*|.*mask.*|wet.*";

    private final Selection selection;
    private final StoredVariable stored;
    private final Grid grid;
    private final double[] values;

    /** The values are those of the slices, on the grid, and are masked in place. */
    LandMask(Selection selection, StoredVariable stored, Grid grid, double[] values) {
        this.selection = selection;
        this.stored = stored;
        this.grid = grid;
        this.values = values;
    }

    /** The name of the mask that was applied, if any. */
    Optional<String> apply(List<Slice> slices) throws IOException {
        String names = OF_OCEANS + "|mask" + (stored.isCalled(OF_THE_SEA) ? "|" + OF_ATMOSPHERES : "");
        if (stored.keepsLevel() || stored.isCalled(FIXED)) {
            return Optional.empty();
        }
        for (StoredVariable mask : selection.contents().variables()) {
            if (mask.isCalled(names) && !mask.slices().isEmpty() && isOnGrid(mask)) {
                double[] flags = flags(mask, slices);
                boolean sure = mask.isCalled(OF_OCEANS);
                // A variable that is only called mask may be either way round.
                if ((!mask.isCalled(OF_ATMOSPHERES) && blank(flags, 0, sure)) || (!sure && blank(flags, 1, false))) {
                    return Optional.of(mask.name());
                }
                if (sure && IntStream.range(0, flags.length).anyMatch(p -> flags[p] == 0 && !Double.isNaN(values[p]))) {
                    Monitor.current()
                            .warn("The land mask " + Text.quote(mask.name()) + " is not applied to "
                                    + selection.what(stored) + ", which has values of its own on land.");
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private boolean isOnGrid(StoredVariable mask) {
        try {
            return mask.mesh().get().grid().hasPointsOf(grid.withLevels(Levels.NONE));
        } catch (AnalabException unusable) {
            return false;
        }
    }

    /** A mask with no levels serves them all. */
    private double[] flags(StoredVariable mask, List<Slice> slices) throws IOException {
        double[] flags = new double[values.length];
        for (int k = 0; k < slices.size(); k++) {
            Quantity level = slices.get(k).level();
            Slice own = mask.slices().stream()
                    .filter(slice -> Objects.equals(slice.level(), level))
                    .findFirst()
                    .orElse(mask.slices().get(0));
            mask.mesh().get().arrange(own.values().read(), flags, k * grid.cells());
        }
        return flags;
    }

    /** Masks the points with this flag if they hold one value. Unless it is sure to be land, no other point may. */
    private boolean blank(double[] flags, double land, boolean sure) {
        int[] points = IntStream.range(0, flags.length)
                .filter(p -> flags[p] == land && !Double.isNaN(values[p]))
                .toArray();
        if (points.length < (sure ? 1 : 2) || Arrays.stream(points).anyMatch(p -> values[p] != values[points[0]])) {
            return false;
        }
        long alike = Arrays.stream(values)
                .filter(value -> value == values[points[0]])
                .count();
        if (!sure && (alike > points.length || alike == values.length)) {
            return false;
        }
        Arrays.stream(points).forEach(p -> values[p] = Double.NaN);
        return true;
    }
}
