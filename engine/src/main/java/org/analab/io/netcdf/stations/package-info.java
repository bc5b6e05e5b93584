/** Reads stations, profiles and tracks from NetCDF as a table, in each layout of CF. Start at {@link StationFile}. */
package org.analab.io.netcdf.stations;
