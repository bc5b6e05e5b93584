package org.analab.io.gridded;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.analab.core.AnalabException;
import org.analab.io.dataset.Contents;
import org.analab.io.file.FileKind;
import org.analab.io.file.PlainFile;
import org.analab.io.geotiff.GeoTiff;
import org.analab.io.grib.GribContents;
import org.analab.io.netcdf.NetcdfContents;
import ucar.unidata.io.RandomAccessFile;

/** Opens a grid file of any format. */
final class FileOpener {
    /** netCDF-Java fills its tables on first use, with no locks of its own. */
    private static final Object LIBRARY = new Object();

    private FileOpener() {}

    static <T> T read(Path file, Contents.Use<T> use) {
        FileKind kind = FileKind.of(file);
        String source = FileKind.name(file);
        if (kind == FileKind.BUFR || kind == FileKind.GEOJSON) {
            throw new AnalabException(
                    source + " is " + kind.format() + ", which holds stations and no grid.",
                    "Give it to observations.");
        }
        try {
            if (!kind.isGridded()) {
                return use.of(TableContents.of(file));
            }
            try (PlainFile plain = PlainFile.of(file)) {
                return kind == FileKind.TIFF
                        ? GeoTiff.read(plain.path(), source, use)
                        : read(plain.path(), kind, source, use);
            }
        } catch (AnalabException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
            throw damaged(source, kind, e);
        }
    }

    /** The library gets an open local file and never a name, which it might take for an address, or index. */
    private static <T> T read(Path file, FileKind kind, String source, Contents.Use<T> use) throws IOException {
        synchronized (LIBRARY) {
            try (RandomAccessFile in =
                    new RandomAccessFile(file.toAbsolutePath().toString(), "r")) {
                in.order(RandomAccessFile.BIG_ENDIAN);
                return use.of(kind == FileKind.GRIB ? GribContents.of(in, source) : NetcdfContents.of(in, source));
            }
        }
    }

    private static AnalabException damaged(String source, FileKind kind, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof EOFException
                    || String.valueOf(cause.getMessage()).contains("truncated")) {
                return Contents.truncated(source);
            }
        }
        return new AnalabException(
                source + " is damaged, or uses a feature of its format that cannot be read.",
                "Fetch it again, or rewrite it with "
                        + switch (kind) {
                            case GRIB -> "grib_set -r -s packingType=grid_simple";
                            case TIFF -> "gdal_translate -co COMPRESS=DEFLATE";
                            default -> "nccopy -k nc6";
                        }
                        + " IN OUT.",
                failure);
    }
}
