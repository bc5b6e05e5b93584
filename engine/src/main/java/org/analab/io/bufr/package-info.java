/** Decodes BUFR, editions 3 and 4, into a table of reports. Start at {@link BufrFile}. */
package org.analab.io.bufr;
