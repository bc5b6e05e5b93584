/** Reads NetCDF grids, and writes CF NetCDF. Start at {@link NetcdfContents} and {@link NetcdfWriter}. */
package org.analab.io.netcdf;
