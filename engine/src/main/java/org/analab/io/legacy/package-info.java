/** Reads and writes the files of Huang's Fortran ANALAB. Start at {@link AnalabFolder}. */
package org.analab.io.legacy;
