package org.analab.correlation;

import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.linear.LinearOperator;

/** Keeps the control vector of a square root, which may be longer than the state, within the memory. */
public final class ControlVectors {
    private static final String WHAT = "The square root of this correlation";
    private static final String FIX = "Use psas, which needs none, or a gaussian, or a coarser grid.";
    /** A product holds a few copies of the vector. */
    private static final int COPIES = 4;

    private static final double LONGEST_ARRAY = 2e9;

    private ControlVectors() {}

    public static boolean fit(double columns) {
        return columns <= LONGEST_ARRAY && Memory.fits(COPIES * columns);
    }

    /** The number of columns, or an error if they are too many. */
    public static int count(double columns) {
        Memory.require(COPIES * columns, WHAT, FIX);
        if (columns > LONGEST_ARRAY) {
            throw new AnalabException(WHAT + " has more than two billion columns.", FIX);
        }
        return (int) columns;
    }

    /** The root of a sum, from the roots of its terms. */
    public static LinearOperator beside(List<LinearOperator> roots) {
        count(roots.stream().mapToDouble(LinearOperator::columns).sum());
        return LinearOperator.beside(roots);
    }
}
