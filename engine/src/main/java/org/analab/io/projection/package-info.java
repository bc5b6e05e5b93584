/** Where a file's x and y lie on the earth, from CF attributes, WKT, PROJ text or an EPSG code. Start at {@link Crs}. */
package org.analab.io.projection;
