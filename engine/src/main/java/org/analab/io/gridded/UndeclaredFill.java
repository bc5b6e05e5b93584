package org.analab.io.gridded;

import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.io.table.MissingMarks;

/** Finds the -9999 or 1e20 of a file that does not declare its fill value. */
final class UndeclaredFill {
    private UndeclaredFill() {}

    /** Masks the value of the largest size, if it is a usual mark and far from all others. */
    static void mask(double[] values, String what) {
        double extreme = 0;
        for (double value : values) {
            extreme = Math.abs(value) > Math.abs(extreme) ? value : extreme;
        }
        if (Double.isInfinite(extreme) || !MissingMarks.standsOut(extreme, 0)) {
            return;
        }
        double largestOther = -1;
        for (double value : values) {
            largestOther = value != extreme && Math.abs(value) > largestOther ? Math.abs(value) : largestOther;
        }
        if (largestOther < 0 || !MissingMarks.standsOut(extreme, largestOther)) {
            return;
        }
        int count = 0;
        for (int point = 0; point < values.length; point++) {
            if (values[point] == extreme) {
                values[point] = Double.NaN;
                count++;
            }
        }
        Monitor.current()
                .warn(what + " is " + Text.number(extreme, 6) + " at " + Text.count(count, "point")
                        + ". That is taken as missing, though the file does not declare it as a fill value.");
    }
}
