package org.analab.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.analab.core.AnalabException;
import org.analab.core.Text;

/** What a file is, judged by its first bytes and never by its name. */
public enum FileKind {
    TEXT,
    GZIP,
    WORKBOOK,
    NETCDF,
    GRIB;

    /** Far enough to pass the bulletin heading that may stand before a GRIB message. */
    private static final int HEAD = 1024;

    /** Refuses a file that is missing, empty or of a well-known kind that cannot be read. */
    public static FileKind of(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new AnalabException(
                    Text.quote(file.toString())
                            + (Files.exists(file) ? " is not an ordinary file." : " does not exist."),
                    "Check the name and the folder.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1), name(file));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static FileKind of(String head, String name) {
        if (head.isEmpty()) {
            throw new AnalabException(name + " is empty.", "Fetch or write it again.");
        }
        if (head.startsWith("CDF\5")) {
            throw new AnalabException(
                    name + " is NetCDF in the CDF-5 format, which cannot be read.",
                    "Convert it: nccopy -k nc4 IN OUT.");
        }
        if (head.startsWith("CDF\1") || head.startsWith("CDF\2") || head.startsWith("\211HDF")) {
            return NETCDF;
        }
        if (head.startsWith("\320\317\021\340")) {
            throw new AnalabException(
                    name + " is an old or password-protected Excel workbook.", "Save it as plain .xlsx or as CSV.");
        }
        if (head.startsWith("PK\3\4") || head.startsWith("\037\213")) {
            return head.startsWith("PK") ? WORKBOOK : GZIP;
        }
        if (hasMessage(head, "BUFR", 4)) {
            throw new AnalabException(
                    name + " is BUFR, which cannot be read.", "Decode it to a table first, with pdbufr or bufr_dump.");
        }
        return hasMessage(head, "GRIB", 2) ? GRIB : TEXT;
    }

    private static boolean hasMessage(String head, String mark, int latestEdition) {
        int at = head.indexOf(mark);
        return at >= 0 && at + 7 < head.length() && head.charAt(at + 7) <= latestEdition;
    }

    public boolean isGridded() {
        return this == NETCDF || this == GRIB;
    }

    /** The file as messages name it. */
    public static String name(Path file) {
        return Text.safe(String.valueOf(file.getFileName()));
    }

    /** The error for a file that the system would not deliver. */
    public static AnalabException unreadable(Path file, IOException failure) {
        return new AnalabException(
                "Cannot read " + Text.quote(file.toString()) + ": " + WholeFile.reason(failure) + ".",
                "Check the file and its permissions.",
                failure);
    }
}
