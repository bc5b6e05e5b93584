/** Reads GeoTIFF, with the image decoder of TwelveMonkeys. Start at {@link GeoTiff}. */
package org.analab.io.geotiff;
