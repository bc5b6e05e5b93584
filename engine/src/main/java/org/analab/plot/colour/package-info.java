/** Palettes, colour scales and the colour bar. Start at {@link ColourScale}. */
package org.analab.plot.colour;
