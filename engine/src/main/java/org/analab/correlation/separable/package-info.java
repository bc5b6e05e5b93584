/** A Gaussian on a plane, applied one axis at a time. Start at {@link SeparableCorrelation}. */
package org.analab.correlation.separable;
