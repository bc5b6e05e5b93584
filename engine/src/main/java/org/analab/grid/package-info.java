/** Grids, places on them, distances, fields and interpolation. Start at {@link Grid} and {@link Field}. */
package org.analab.grid;
