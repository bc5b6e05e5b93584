package org.analab.io.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.io.file.FileKind;
import org.analab.io.file.PackedFile;

/**
 * A text file, unpacked and decoded.
 *
 * @param utf8 its text, with no byte-order mark
 * @param form how it was stored, in words
 */
public record TextFile(byte[] utf8, String form) {
    /** The most text that a table may hold, unpacked. */
    static final int MOST_BYTES = 1_000_000_000;
    /** The text, the places of its cells and their numbers take about this many doubles for each byte. */
    private static final double DOUBLES_PER_BYTE = 0.6;

    private static final String WESTERN = "Windows-1252";
    private static final int SNIFFED = 4096;
    /**
     * What another code page looks like as the Western one: a run or a whole word of accented letters, as Cyrillic and
     * Greek give; a sign among letters, as Polish and Japanese give; or a byte that stands for nothing.
     */
    private static final Pattern FOREIGN = Pattern.compile("[À-ÿ]{4}|(?<!\\p{L})[À-ÿ]{3}(?!\\p{L})"
            + "|[£¥¯¼¾¿¹]\\p{Ll}|\\p{L}[£¥¯¼¾¿]|[a-ln-z][³¹º][a-zà-ÿ]|[ƒ†‡ˆ‹˜]\\P{ASCII}|\ufffd");

    /** Reads UTF-8, UTF-16, UTF-32 or Windows-1252, packed or not. */
    public static TextFile read(Path file, TableOptions options) {
        PackedFile packed = PackedFile.of(file);
        String name = FileKind.name(file);
        byte[] bytes = packed.bytes(size -> requireRoomFor(size, name));
        Charset charset = options.encoding().orElseGet(() -> charsetOf(bytes));
        String text = new String(bytes, charset);
        boolean western = charset.equals(StandardCharsets.UTF_8) && text.indexOf('\ufffd') >= 0;
        byte[] utf8 = charset.equals(StandardCharsets.UTF_8) && !western
                ? bytes
                : (western ? mended(bytes, name) : text).getBytes(StandardCharsets.UTF_8);
        return new TextFile(
                trimmed(utf8, name),
                (western ? WESTERN : charset.name()) + " text"
                        + (packed.packing().isEmpty() ? "" : " inside " + packed.packing()));
    }

    static void requireRoomFor(long bytes, String name) {
        String fix = "Split it, or keep only the rows and columns that you need.";
        if (bytes > MOST_BYTES) {
            throw new AnalabException(name + " is past the limit of " + Memory.size(MOST_BYTES) + " for a table.", fix);
        }
        if (!Memory.fits(DOUBLES_PER_BYTE * bytes)) {
            Memory.require(DOUBLES_PER_BYTE * bytes, "Reading " + name, fix);
        }
    }

    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        }
        int sniffed = Math.min(bytes.length, SNIFFED);
        int[] zeros = new int[2];
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sniffed / 3) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Bytes that are no UTF-8 are Windows-1252, so a file that was edited under both comes out right. */
    private static String mended(byte[] bytes, String name) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int first = Integer.MAX_VALUE;
        int last = 0;
        while (utf8.decode(in, out, true).isError()) {
            first = Math.min(first, out.position());
            out.put(new String(new byte[] {in.get()}, Charset.forName(WESTERN)));
            last = out.position();
        }
        String text = out.flip().toString();
        Matcher foreign = FOREIGN.matcher(text)
                .region(Math.max(0, Math.min(first, last) - 2), Math.min(text.length(), last + 2))
                .useTransparentBounds(true);
        if (foreign.find()) {
            Monitor.current()
                    .warn(name
                            + " is not UTF-8, and its text looks wrong as Windows-1252, at "
                            + Text.quote(foreign.group())
                            + ". Name its character set, such as encoding: 'windows-1250' for Central Europe or"
                            + " 'windows-1251' for Cyrillic.");
        }
        return text;
    }

    private static byte[] trimmed(byte[] utf8, String name) {
        for (int i = 0; i < Math.min(utf8.length, SNIFFED); i++) {
            if (utf8[i] == 0) {
                String before = new String(utf8, 0, i, StandardCharsets.UTF_8);
                if (before.contains("\n") && before.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c))) {
                    throw new AnalabException(
                            name + ", line " + before.split("\n", -1).length + " holds a zero byte, which no text has.",
                            "Remove it, or fetch the file again.");
                }
                throw new AnalabException(
                        name + " is a binary file of a format that is not known.",
                        "Convert it to CSV, xlsx, BUFR or GeoJSON for stations, or to NetCDF, GRIB or GeoTIFF for"
                                + " a field.");
            }
        }
        int start = startsWith(utf8, 0xef, 0xbb, 0xbf) ? 3 : 0;
        // DOS ends a file with Ctrl-Z.
        int end = utf8.length > start && utf8[utf8.length - 1] == 0x1a ? utf8.length - 1 : utf8.length;
        return end - start == utf8.length ? utf8 : Arrays.copyOfRange(utf8, start, end);
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        boolean same = bytes.length >= start.length;
        for (int i = 0; same && i < start.length; i++) {
            same = bytes[i] == (byte) start[i];
        }
        return same;
    }
}
