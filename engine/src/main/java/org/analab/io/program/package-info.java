/** A forecast model that is another program, reached through NetCDF files. Start at {@link ProgramModel}. */
package org.analab.io.program;
