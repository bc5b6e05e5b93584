package org.analab.io.gridded;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.analab.core.AnalabException;
import org.analab.io.dataset.Contents;
import org.analab.io.file.FileKind;
import org.analab.io.file.PlainFile;
import org.analab.io.geotiff.GeoTiff;
import org.analab.io.grib.GribContents;
import org.analab.io.netcdf.NetcdfContents;
import org.analab.io.netcdf.NetcdfLibrary;
import org.jspecify.annotations.Nullable;
import ucar.unidata.io.RandomAccessFile;

/** Opens a grid file of any format. While one is held open, every reading of it shares its list of contents. */
public final class FileOpener implements AutoCloseable {
    private static final ThreadLocal<Map<Path, FileOpener>> HELD = ThreadLocal.withInitial(HashMap::new);

    private final Path file;
    private final FileKind kind;
    private final String source;
    private @Nullable PlainFile plain;
    private @Nullable RandomAccessFile in;
    private @Nullable Contents contents;

    private FileOpener(Path file) {
        this.file = file;
        kind = FileKind.of(file);
        source = FileKind.name(file);
        if (kind == FileKind.BUFR || kind == FileKind.GEOJSON) {
            throw new AnalabException(
                    source + " is " + kind.format() + ", which holds stations and no grid.",
                    "Give it to observations.");
        }
    }

    /** Keeps the file open for this thread, from its first reading until the result is closed. */
    public static FileOpener hold(Path file) {
        return HELD.get().computeIfAbsent(file, FileOpener::new);
    }

    static <T> T read(Path file, Contents.Use<T> use) {
        FileOpener held = HELD.get().get(file);
        if (held != null) {
            return held.use(use);
        }
        try (FileOpener opener = new FileOpener(file)) {
            return opener.use(use);
        }
    }

    private <T> T use(Contents.Use<T> use) {
        try {
            if (!kind.isGridded()) {
                contents = contents == null ? TableContents.of(file) : contents;
                return use.of(contents);
            }
            plain = plain == null ? PlainFile.of(file) : plain;
            if (kind == FileKind.TIFF) {
                return GeoTiff.read(plain.path(), source, use);
            }
            in = in == null ? NetcdfLibrary.open(plain.path()) : in;
            synchronized (NetcdfLibrary.LOCK) {
                if (contents == null) {
                    in.seek(0);
                    contents = kind == FileKind.GRIB ? GribContents.of(in, source) : NetcdfContents.of(in, source);
                }
                return use.of(contents);
            }
        } catch (AnalabException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
            throw damaged(source, kind, e);
        }
    }

    @Override
    public void close() {
        HELD.get().remove(file, this);
        try {
            if (in != null) {
                in.close();
            }
        } catch (IOException e) {
            throw damaged(source, kind, e);
        } finally {
            if (plain != null) {
                plain.close();
            }
            in = null;
            plain = null;
            contents = null;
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
