package org.analab.io.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.core.AnalabException;
import org.analab.core.Text;

/** What a file holds, judged by its first bytes and never by its name. A packed file is judged by what is inside. */
public enum FileKind {
    TEXT("text"),
    WORKBOOK("xlsx"),
    NETCDF("NetCDF"),
    GRIB("GRIB"),
    TIFF("TIFF"),
    BUFR("BUFR"),
    GEOJSON("GeoJSON");

    /** How many bytes are searched for the first GRIB or BUFR message, which may stand behind a header. */
    public static final int HEAD = 1 << 16;

    private static final String HDF5 = "\211HDF\r\n\032\n";

    private final String format;

    FileKind(String format) {
        this.format = format;
    }

    /** Refuses a file that is missing, empty or of a well-known kind that cannot be read. */
    public static FileKind of(Path file) {
        PackedFile packed = PackedFile.of(file);
        if (packed.isWorkbook()) {
            return WORKBOOK;
        }
        return of(new String(packed.head(HEAD), StandardCharsets.ISO_8859_1), packed.subject());
    }

    private static FileKind of(String head, String subject) {
        if (head.isEmpty()) {
            throw new AnalabException(subject + " is empty.", "Fetch or write it again.");
        }
        if (head.startsWith("CDF\1") || head.startsWith("CDF\2") || head.startsWith("\211HDF")) {
            return NETCDF;
        }
        if (head.startsWith("II*\0")
                || head.startsWith("MM\0*")
                || head.startsWith("II+\0")
                || head.startsWith("MM\0+")) {
            return TIFF;
        }
        if (head.startsWith("PK\3\4") && head.contains("xl/")) {
            return WORKBOOK;
        }
        ForeignFormat.refuseBinary(head, subject);
        int grib = firstMessage(head, "GRIB", 2);
        int bufr = firstMessage(head, "BUFR", 4);
        if (grib != bufr) {
            return grib < bufr ? GRIB : BUFR;
        }
        if (head.startsWith(HDF5, 512) || head.startsWith(HDF5, 1024) || head.startsWith(HDF5, 2048)) {
            return NETCDF;
        }
        String text = asAscii(head);
        if ((text.startsWith("{") || text.startsWith("/")) && isGeoJson(text)) {
            return GEOJSON;
        }
        ForeignFormat.refuseText(text, subject);
        return TEXT;
    }

    /** The eighth byte of a message is its edition, which no text has there. */
    private static int firstMessage(String head, String mark, int latestEdition) {
        for (int at = head.indexOf(mark); at >= 0 && at + 7 < head.length(); at = head.indexOf(mark, at + 1)) {
            if (head.charAt(at + 7) <= latestEdition) {
                return at;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** Without a byte-order mark, leading blanks, or the zeros of UTF-16. */
    private static String asAscii(String head) {
        int start = 0;
        while (start < head.length() && (head.charAt(start) <= ' ' || (start < 4 && head.charAt(start) > 0xba))) {
            start++;
        }
        return head.substring(start).replace("\0", "");
    }

    private static boolean isGeoJson(String text) {
        Matcher type = Pattern.compile("\"type\"\\s*:\\s*\"Feature(Collection)?\"|\"features\"\\s*:\\s*\\[")
                .matcher(text);
        return type.find();
    }

    /** Whether it is a format of fields. NetCDF may hold stations too. */
    public boolean isGridded() {
        return this == NETCDF || this == GRIB || this == TIFF;
    }

    /** The format's usual name. */
    public String format() {
        return format;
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
