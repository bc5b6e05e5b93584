/**
 * Any correlation on an even plane or line, applied by the fast Fourier transform. Start at {@link
 * SpectralCorrelation}.
 */
package org.analab.correlation.fft;
