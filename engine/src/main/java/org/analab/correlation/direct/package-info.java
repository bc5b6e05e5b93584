/**
 * Correlations that are applied exactly: a stored matrix, a recursion along a line, or group by group. Start at {@link
 * DenseCorrelation}, {@link MarkovCorrelation} and {@link GroupedCorrelation}.
 */
package org.analab.correlation.direct;
