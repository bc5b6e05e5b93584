/**
 * Correlations on a latitude-longitude grid, applied by a Fourier transform of each row. Start at {@link
 * RingCorrelation}.
 */
package org.analab.correlation.rings;
