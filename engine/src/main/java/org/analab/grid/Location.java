package org.analab.grid;

/** A place as fractional indices along a grid's x axis, y axis and levels. */
public record Location(double i, double j, double k) {}
