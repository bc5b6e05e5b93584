package org.analab.io.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** The content of a file, which may be packed by gzip or bzip2, or be the one data file in a zip archive. */
public final class PackedFile {
    private static final String NONE = "";
    private static final String ZIP = "zip";
    private static final int BUFFER = 1 << 16;

    private final Path file;
    private final String packing;
    private final String member;
    private final boolean workbook;

    private PackedFile(Path file, String packing, String member, boolean workbook) {
        this.file = file;
        this.packing = packing;
        this.member = member;
        this.workbook = workbook;
    }

    private interface Reading<T> {
        T from(InputStream in) throws IOException;
    }

    /** Refuses a file that is missing, and an archive that does not hold exactly one data file. */
    public static PackedFile of(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new AnalabException(
                    Text.quote(file.toString())
                            + (Files.exists(file) ? " is not an ordinary file." : " does not exist."),
                    "Check the name and the folder.");
        }
        String start = new String(new PackedFile(file, NONE, "", false).head(10), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return inArchive(file);
        }
        boolean bzip2 = start.startsWith("BZh") && start.startsWith("1AY&SY", 4);
        return new PackedFile(file, start.startsWith("\037\213") ? "gzip" : bzip2 ? "bzip2" : NONE, "", false);
    }

    private static PackedFile inArchive(Path file) {
        List<String> names;
        try (ZipFile zip = archive(file)) {
            names = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        } catch (IOException | IllegalArgumentException e) {
            throw new AnalabException(
                    FileKind.name(file) + " is a truncated or damaged workbook or zip archive.",
                    "Fetch or save it again.",
                    e);
        }
        if (names.stream().anyMatch(name -> name.matches("/?xl/workbook.*\\.xml"))) {
            return new PackedFile(file, NONE, "", true);
        }
        return new PackedFile(file, ZIP, onlyData(names, FileKind.name(file)), false);
    }

    /** Names that are no UTF-8 are in some code page of DOS or Windows, and any bytes are valid in Latin-1. */
    private static ZipFile archive(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        }
    }

    private static String onlyData(List<String> names, String source) {
        if (names.contains("content.xml") || names.contains("xl/workbook.bin")) {
            throw ForeignFormat.refusal(source, "an OpenDocument or binary Excel file", "Save it as .xlsx or as CSV.");
        }
        if (names.contains("word/document.xml")) {
            throw ForeignFormat.refusal(source, "a Word document", "Copy its table into a CSV file.");
        }
        List<String> data = names.stream().filter(name -> !isAside(name)).toList();
        List<String> choice = data.isEmpty() ? names : data;
        if (choice.size() != 1) {
            throw choice.isEmpty()
                    ? new AnalabException(source + " is an empty zip archive.", "Fetch or write it again.")
                    : new AnalabException(
                            source + " is a zip archive of several files: " + Text.list(choice) + ".",
                            "Unpack it, and name the one that you need.");
        }
        return choice.get(0);
    }

    /** What archivers and data centres put beside the data. */
    private static boolean isAside(String name) {
        return name.toLowerCase(Locale.ROOT)
                .matches("(?s)__macosx/.*|(.*/)?(\\.|readme|licen[cs]e|metadat|provenance)[^/]*"
                        + "|.*\\.(pdf|html?|xml|md|png|md5)");
    }

    /** The name of the packing, such as gzip; empty for a plain file. */
    public String packing() {
        return packing;
    }

    boolean isWorkbook() {
        return workbook;
    }

    /** The content, as the subject of a sentence. */
    String subject() {
        String name = FileKind.name(file);
        return packing.isEmpty() ? name : (member.isEmpty() ? "The file" : Text.quote(member)) + " inside " + name;
    }

    byte[] head(int bytes) {
        return read(in -> in.readNBytes(bytes));
    }

    /** The whole content. {@code limit} is told its size, or its size so far, and throws if that is too much. */
    public byte[] bytes(LongConsumer limit) {
        // A small file can unpack to any size, so it is measured before it is kept.
        long size = packing.isEmpty() ? file.toFile().length() : copyTo(OutputStream.nullOutputStream(), limit);
        limit.accept(size);
        byte[] bytes = new byte[Math.toIntExact(size)];
        if (read(in -> in.readNBytes(bytes, 0, bytes.length)) < size) {
            throw new AnalabException(FileKind.name(file) + " changed while it was read.", "Try again.");
        }
        return bytes;
    }

    /** Unpacks to a stream, and gives the size. */
    long copyTo(OutputStream out, LongConsumer limit) {
        return read(in -> {
            byte[] buffer = new byte[BUFFER];
            CRC32 sum = new CRC32();
            long size = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                Monitor.checkCancelled();
                size += read;
                limit.accept(size);
                sum.update(buffer, 0, read);
                write(out, buffer, read);
            }
            requireSum(sum.getValue());
            return size;
        });
    }

    private void write(OutputStream out, byte[] buffer, int length) {
        try {
            out.write(buffer, 0, length);
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    AnalabException noRoom(IOException failure) {
        return new AnalabException(
                "Cannot unpack " + FileKind.name(file) + " into the folder for temporary files: "
                        + WholeFile.reason(failure) + ".",
                "Unpack it yourself, and name the unpacked file.",
                failure);
    }

    /** The streams of gzip and bzip2 test their own checksums, but that of a zip member does not. */
    private void requireSum(long sum) throws IOException {
        if (packing.equals(ZIP)) {
            try (ZipFile zip = archive(file)) {
                if (zip.getEntry(member).getCrc() != sum) {
                    throw new ZipException("wrong checksum");
                }
            }
        }
    }

    private <T> T read(Reading<T> reading) {
        try (ZipFile zip = packing.equals(ZIP) ? archive(file) : null;
                InputStream stored =
                        zip != null ? zip.getInputStream(zip.getEntry(member)) : Files.newInputStream(file);
                InputStream in = unpacked(stored)) {
            return reading.from(in);
        } catch (IOException e) {
            Monitor.checkCancelled();
            throw packing.isEmpty() || e instanceof FileSystemException
                    ? FileKind.unreadable(file, e)
                    : new AnalabException(
                            FileKind.name(file) + " is a truncated or damaged " + packing + " file.",
                            "Fetch it again.",
                            e);
        }
    }

    private InputStream unpacked(InputStream stored) throws IOException {
        return switch (packing) {
            case "gzip" -> new GZIPInputStream(stored, BUFFER);
            case "bzip2" -> Bzip2.unpacked(stored);
            default -> stored;
        };
    }

    /** Keeps the library from being loaded for other files. */
    private static final class Bzip2 {
        static InputStream unpacked(InputStream stored) throws IOException {
            return new BZip2CompressorInputStream(new BufferedInputStream(stored, BUFFER), true);
        }
    }
}
