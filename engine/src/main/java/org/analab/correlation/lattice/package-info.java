/**
 * Correlations between scattered points, applied through lattices and sums over neighbours. Start at {@link
 * ScatteredCorrelation} and {@link Interaction}.
 */
package org.analab.correlation.lattice;
