/** The layers of a map: filled contours, isolines, coasts, stations and wind. Start at {@link MapLayers}. */
package org.analab.plot.map;
