/** The land and the sea, and the masks that leave part of a grid out. Start at {@link Mask} and {@link LandFraction}. */
package org.analab.grid.surface;
