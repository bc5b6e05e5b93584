package org.analab.grid;

/**
 * A place as users give it.
 *
 * @param x the longitude in degrees on a geographic grid, and otherwise x in metres or bare numbers
 * @param y the latitude, or y
 * @param level in metres or hectopascals, as the grid's levels are, so a depth on a grid of depths; unused on a surface grid
 */
public record Position(double x, double y, double level) {}
