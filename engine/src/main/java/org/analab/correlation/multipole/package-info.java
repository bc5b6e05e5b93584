/**
 * Correlations between scattered points by a fast multipole method: near pairs are summed, and boxes of points that are
 * far enough apart meet through polynomials. Start at {@link MultipoleSum}.
 */
package org.analab.correlation.multipole;
