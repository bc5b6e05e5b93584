/** Chooses a field from a grid file of any format. Start at {@link GridFile}. */
package org.analab.io.gridded;
