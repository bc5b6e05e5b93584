package org.analab.grid;

import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a state vector: each variable's field in turn.
 *
 * @param units of each variable; empty where unknown
 * @param terrain the height of each cell, NaN where unknown
 */
public record State(
        Grid grid, List<String> names, List<String> units, double @Nullable [] terrain, Covariates covariates) {
    public State(Grid grid, List<String> names, List<String> units, double @Nullable [] terrain) {
        this(grid, names, units, terrain, Covariates.NONE);
    }

    public int size() {
        return names.size() * grid.size();
    }

    /** Where a variable's values start. */
    public int offset(int variable) {
        return variable * grid.size();
    }

    /** The number of a variable, or an error that offers the nearest name. */
    public int variable(String name) {
        int variable = names.indexOf(name);
        if (variable < 0) {
            throw new AnalabException(
                    "There is no state variable " + Text.quote(name) + ".", Spelling.advice(name, names));
        }
        return variable;
    }

    /** The terrain, or an error that says what needs it. */
    public double[] requireTerrain(String user) {
        if (terrain == null) {
            throw new AnalabException(
                    user + " needs the height of every grid point, and no terrain is declared.",
                    "Declare it, like terrain 'orography.nc', or use predict, which takes each site's own height.");
        }
        return terrain;
    }
}
