package org.analab.io.file;

import java.util.List;
import java.util.Locale;
import org.analab.core.AnalabException;

/** A well-known format that cannot be read: its mark, the byte at which that stands, its name and the way round. */
record ForeignFormat(String mark, int at, String name, String fix) {
    private static final String UNPACK = "Unpack it first.";
    private static final String EXPORT = "Export its table as CSV, or its field as NetCDF.";
    private static final String PICTURE = "Give the data that it was drawn from.";
    private static final String OGR = "Convert it: ogr2ogr -f GeoJSON -t_srs EPSG:4326 OUT IN.";
    private static final String GDAL = "Convert it: gdal_translate -of GTiff IN OUT.";

    private static final List<ForeignFormat> BINARY = List.of(
            new ForeignFormat("CDF\5", 0, "NetCDF in the CDF-5 format", "Convert it: nccopy -k nc4 IN OUT."),
            new ForeignFormat(
                    "\320\317\021\340",
                    0,
                    "an old or password-protected Excel workbook",
                    "Save it as plain .xlsx or as CSV."),
            new ForeignFormat("\016\3\023\1", 0, "HDF4", "Convert it to NetCDF, with h4tonccf or gdal_translate."),
            new ForeignFormat("PK\3\4", 0, "a zip archive inside another", UNPACK),
            new ForeignFormat("\037\213", 0, "packed twice", UNPACK),
            new ForeignFormat("\037\235", 0, "packed by Unix compress (.Z)", UNPACK),
            new ForeignFormat("\3757zXZ\0", 0, "packed by xz", UNPACK),
            new ForeignFormat("(\265/\375", 0, "packed by Zstandard", UNPACK),
            new ForeignFormat("\4\"M\030", 0, "packed by LZ4", UNPACK),
            new ForeignFormat("7z\274\257", 0, "a 7-Zip archive", UNPACK),
            new ForeignFormat("Rar!\032", 0, "a RAR archive", UNPACK),
            new ForeignFormat("ustar\0", 257, "a tar archive", UNPACK),
            new ForeignFormat("ustar  \0", 257, "a tar archive", UNPACK),
            new ForeignFormat("PAR1\025", 0, "Parquet", EXPORT),
            new ForeignFormat("ARROW1\0", 0, "Arrow (Feather)", EXPORT),
            new ForeignFormat("\223NUMPY", 0, "a NumPy array", EXPORT),
            new ForeignFormat("\200\4\225", 0, "a Python pickle", EXPORT),
            new ForeignFormat("\200\5\225", 0, "a Python pickle", EXPORT),
            new ForeignFormat("MATLAB 5.0 MAT-file", 0, "a MATLAB file", EXPORT),
            new ForeignFormat("MATLAB 7.3 MAT-file", 0, "a MATLAB file", EXPORT),
            new ForeignFormat("X\n\0\0\0", 0, "an R object (RDS)", EXPORT),
            new ForeignFormat("X\n\0\0\0", 5, "an R workspace (RData)", EXPORT),
            new ForeignFormat("\377\377ODA", 0, "ODB-2", "Export its table as CSV, with odc sql."),
            new ForeignFormat("SQLite format 3\0", 0, "an SQLite database or a GeoPackage", OGR),
            new ForeignFormat("\0\0\047\n\0\0\0\0", 0, "a shapefile", OGR),
            new ForeignFormat("\0\0\0\14jP  ", 0, "a JPEG 2000 image", GDAL),
            new ForeignFormat("EHFA_HEADER_TAG", 0, "an ERDAS image", GDAL),
            new ForeignFormat("\211PNG", 0, "a PNG picture", PICTURE),
            new ForeignFormat("\377\330\377", 0, "a JPEG picture", PICTURE),
            new ForeignFormat("GIF89a", 0, "a GIF picture", PICTURE),
            new ForeignFormat("%PDF-", 0, "a PDF document", "Copy its table into a CSV file."));

    /** The marks are in lower case. */
    private static final List<ForeignFormat> TEXTUAL = List.of(
            webPage("<!doctype html"),
            webPage("<html"),
            new ForeignFormat("<?xml", 0, "XML", "Export its table as CSV. For KML or GML, use ogr2ogr -f GeoJSON."),
            new ForeignFormat(
                    "version https://git-lfs", 0, "a Git LFS pointer to a file", "Fetch the file: git lfs pull."));

    private static ForeignFormat webPage(String mark) {
        return new ForeignFormat(
                mark,
                0,
                "a web page (HTML)",
                "If you downloaded it, open it in a browser: it may say what went wrong.");
    }

    static void refuseBinary(String head, String subject) {
        BINARY.forEach(format -> format.refuse(head, subject));
    }

    static void refuseText(String text, String subject) {
        String start = text.substring(0, Math.min(200, text.length())).toLowerCase(Locale.ROOT);
        TEXTUAL.forEach(format -> format.refuse(start, subject));
        if (start.startsWith("ncols") && start.matches("(?s)ncols\\s+\\d+\\s+nrows\\s.*")) {
            throw refusal(subject, "an Esri ASCII grid", GDAL);
        }
        if (start.startsWith("netcdf ") && start.matches("(?s)netcdf \\S+ \\{.*")) {
            throw refusal(subject, "CDL, the text form of NetCDF", "Convert it: ncgen -o OUT IN.");
        }
        if ((start.startsWith("{") || start.startsWith("["))
                && start.matches("(?s)(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:.*")) {
            throw refusal(subject, "JSON other than GeoJSON", "Export its table as CSV.");
        }
    }

    private void refuse(String head, String subject) {
        if (head.startsWith(mark, at)) {
            throw refusal(subject, name, fix);
        }
    }

    static AnalabException refusal(String subject, String name, String fix) {
        return new AnalabException(subject + " is " + name + ", which cannot be read.", fix);
    }
}
