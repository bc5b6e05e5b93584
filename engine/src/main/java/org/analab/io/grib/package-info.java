/** Reads GRIB, editions 1 and 2. Start at {@link GribContents}. */
package org.analab.io.grib;
