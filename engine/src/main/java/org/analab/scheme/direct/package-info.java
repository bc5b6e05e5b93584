/**
 * The schemes that solve directly: the BLUE and optimal interpolation, also in boxes. Start at {@link Blue} and {@link
 * Oi}.
 */
package org.analab.scheme.direct;
