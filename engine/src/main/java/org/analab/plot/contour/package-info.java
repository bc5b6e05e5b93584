/** Finds the contours of gridded values. Start at {@link Contour}. */
package org.analab.plot.contour;
