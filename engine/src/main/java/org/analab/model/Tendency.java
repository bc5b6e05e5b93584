package org.analab.model;

/** The right side of dx/dt = f(x). */
interface Tendency {
    /** f(x) as a new array, and its derivative. Nobody changes x afterwards, so the derivative may keep it. */
    Dynamics.Linearization at(double[] x);

    default double[] rate(double[] x) {
        return at(x).value();
    }
}
