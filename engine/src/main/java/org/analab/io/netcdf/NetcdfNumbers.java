package org.analab.io.netcdf;

import ucar.nc2.Variable;

/** Gives the reader of stations a variable's numbers, unpacked and masked as those of a field are. */
public final class NetcdfNumbers {
    private NetcdfNumbers() {}

    /** All its values in the file's order, NaN where they are missing. */
    public static double[] of(Variable variable) {
        return new NetcdfVariable(variable).coordinates();
    }
}
