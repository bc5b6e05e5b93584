package org.analab.io.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import ucar.nc2.NetcdfFile;
import ucar.nc2.iosp.IOServiceProvider;
import ucar.nc2.iosp.hdf5.H5iosp;
import ucar.nc2.iosp.netcdf3.N3header;
import ucar.nc2.iosp.netcdf3.N3raf;
import ucar.unidata.io.RandomAccessFile;

/** The door to netCDF-Java, for NetCDF and for GRIB. */
public final class NetcdfLibrary {
    /** Held for every use: the library fills its tables when it first needs them, with no locks of its own. */
    public static final Object LOCK = new Object();

    /** Names its reader outright: the library would load and try a hundred formats. */
    private static final class Opened extends NetcdfFile {
        Opened(IOServiceProvider reader, RandomAccessFile in) throws IOException {
            super(reader, in, "", null);
        }
    }

    private NetcdfLibrary() {}

    /** The library gets an open local file and never a name, which it might take for an address, or index. */
    public static RandomAccessFile open(Path file) throws IOException {
        RandomAccessFile in = new RandomAccessFile(file.toAbsolutePath().toString(), "r");
        in.order(RandomAccessFile.BIG_ENDIAN);
        return in;
    }

    static boolean isClassic(RandomAccessFile in) throws IOException {
        in.seek(0);
        boolean classic = in.read() == 'C';
        in.seek(0);
        return classic;
    }

    public static NetcdfFile netcdf(RandomAccessFile in) throws IOException {
        // Otherwise the lost end of a file reads as zeros.
        N3header.disallowFileTruncation = true;
        return new Opened(isClassic(in) ? new N3raf() : new H5iosp(), in);
    }

    /** A global attribute's text; empty if there is no such attribute, or no whole NetCDF file. */
    public static Optional<String> attribute(Path file, String name) {
        synchronized (LOCK) {
            try (RandomAccessFile in = open(file)) {
                return Optional.ofNullable(netcdf(in).findAttValueIgnoreCase(null, name, null));
            } catch (IOException | RuntimeException | AssertionError unreadable) {
                return Optional.empty();
            }
        }
    }
}
