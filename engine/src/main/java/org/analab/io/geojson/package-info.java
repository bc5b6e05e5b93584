/** Reads the points of GeoJSON as a table. Start at {@link GeoJsonFile}. */
package org.analab.io.geojson;
