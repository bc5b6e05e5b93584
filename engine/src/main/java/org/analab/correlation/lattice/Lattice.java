package org.analab.correlation.lattice;

import java.util.function.LongConsumer;

/**
 * Nodes t with areas A on which a Gaussian between two points is Σ g(a − t) A g(b − t). There is no end to them: only
 * those near points are ever made, each known by a key.
 */
interface Lattice {
    /** The function g. */
    Profile kernel();

    /** Visits every node within the range of a place, and perhaps a few more. */
    void near(double[] place, double range, LongConsumer visitor);

    /** The node's x, y and z, and the square root of its area. */
    double[] node(long key);
}
