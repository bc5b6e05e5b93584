package org.analab.correlation.lattice;

/** A function of distance, in a form that is several times faster than its formula. */
interface Profile {
    /** The distance beyond which it does not matter. */
    double reach();

    /** Replaces the first squared distances with the function's values. */
    void evaluate(double[] squares, int count);
}
