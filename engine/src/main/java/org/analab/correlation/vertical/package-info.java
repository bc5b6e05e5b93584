/**
 * Adds height to a horizontal method, for a grid with levels or over terrain. Start at {@link LevelCorrelation} and
 * {@link TerrainCorrelation}.
 */
package org.analab.correlation.vertical;
