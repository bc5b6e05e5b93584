/**
 * The one approximation for many observations: S taken apart into families, a sparse factor of its inverse, and the
 * choice of the observations that matter in a tile. Start at {@link LocalCovariance} and {@link Neighbourhoods}.
 */
package org.analab.local;
