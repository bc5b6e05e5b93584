package org.analab.covariance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.analab.grid.Interpolation;
import org.analab.grid.Location;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/**
 * Linear measurements of a state, one at each site. Each is a weighted sum of variables above the site, taken at the
 * site's own level or at the grid's levels.
 *
 * @param weights a row for each site, and a column for each {@link #slot}
 */
public record Probes(State state, Sites sites, SparseMatrix weights) {
    /** The level that stands for a site's own. */
    public static final int OWN_LEVEL = -1;

    /** Each site measures one variable where it is. */
    public static Probes of(State state, Sites sites, int[] variables) {
        int count = sites.size();
        int[] slots =
                Arrays.stream(variables).map(v -> slot(state, v, OWN_LEVEL)).toArray();
        int[] starts = IntStream.rangeClosed(0, count).toArray();
        return new Probes(state, sites, new SparseMatrix(slots(state), starts, slots, Vectors.filled(count, 1)));
    }

    public static int slots(State state) {
        return state.names().size() * (state.grid().nz() + 1);
    }

    public static int slot(State state, int variable, int level) {
        return variable * (state.grid().nz() + 1) + level + 1;
    }

    public static int variable(State state, int slot) {
        return slot / (state.grid().nz() + 1);
    }

    public static int level(State state, int slot) {
        return slot % (state.grid().nz() + 1) - 1;
    }

    /** Where on the grid a slot lies above a site. */
    public static Location location(State state, Sites sites, int site, int slot) {
        int level = level(state, slot);
        return new Location(sites.i()[site], sites.j()[site], level == OWN_LEVEL ? sites.k()[site] : level);
    }

    /** The entries of the state that make up one term of a site's sum, with their weights. */
    void interpolate(int site, int entry, Interpolation.Weights into) {
        int slot = weights.column(entry);
        int offset = state.offset(variable(state, slot));
        double factor = weights.weight(entry);
        Interpolation.weights(
                state.grid(),
                location(state, sites, site, slot),
                (point, weight) -> into.add(offset + point, factor * weight));
    }

    /** H: the measurements as weights on the state, by interpolation. */
    public SparseMatrix onGrid() {
        SparseMatrix.Builder h = new SparseMatrix.Builder();
        Interpolation.Weights add = h::add;
        for (int site = 0; site < sites.size(); site++) {
            for (int e = weights.start(site); e < weights.start(site + 1); e++) {
                interpolate(site, e, add);
            }
            h.endRow();
        }
        return h.build(state.size());
    }
}
