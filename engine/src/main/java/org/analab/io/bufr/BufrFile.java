package org.analab.io.bufr;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.io.file.FileKind;
import org.analab.io.file.PackedFile;
import org.analab.io.file.StoredTable;

/** Reads the messages of a BUFR file, whatever stands between them, as one table. */
public final class BufrFile {
    static final long MOST_BYTES = 1_000_000_000;

    private static final String FIX = "Fetch it again, or decode it to a table with ecCodes' bufr_dump or pdbufr.";

    private final byte[] bytes;
    private final ReportTable table;
    private final Map<List<Integer>, BufrTables> tables = new HashMap<>();
    private final SortedSet<Integer> editions = new TreeSet<>();
    private int messages;
    private int failures;
    private String firstFailure = "";

    private BufrFile(byte[] bytes, String source) {
        this.bytes = bytes;
        table = new ReportTable(source);
    }

    /** A message that cannot be decoded is left out with a warning, since a day's bulletins nearly always hold one. */
    public static StoredTable read(Path file) {
        String source = FileKind.name(file);
        BufrFile read = new BufrFile(PackedFile.of(file).bytes(size -> requireRoomFor(size, source)), source);
        read.scan();
        if (read.table.reports() == 0) {
            throw new AnalabException(
                    source + " has no report that can be read" + (read.failures == 0 ? "" : ": " + read.firstFailure)
                            + ".",
                    FIX);
        }
        if (read.failures > 0) {
            Monitor.current()
                    .warn(source + " is read without " + read.failures + " of its "
                            + Text.count(read.messages, "message") + (read.failures > 1 ? ". For one, " : ": ")
                            + read.firstFailure + ".");
        }
        return new StoredTable(
                read.table.table(),
                "BUFR edition "
                        + String.join(
                                " and ",
                                read.editions.stream().map(String::valueOf).toList()) + ", "
                        + Text.count(read.table.reports(), "report") + " in " + Text.count(read.messages, "message"));
    }

    private static void requireRoomFor(long size, String source) {
        String fix = "Split it, with bufr_copy or bufr_filter.";
        if (size > MOST_BYTES) {
            throw new AnalabException(source + " is past the limit of 1 GB for BUFR.", fix);
        }
        Memory.require(size / 4.0, "Reading " + source, fix);
    }

    private void scan() {
        int at = 0;
        while (at + 8 <= bytes.length) {
            if (!spells(at, "BUFR") || bytes[at + 7] < 0 || bytes[at + 7] > 4) {
                at++;
                continue;
            }
            Monitor.checkCancelled();
            messages++;
            int end = at + BufrMessage.number(bytes, at + 4, 3);
            boolean whole = bytes[at + 7] >= 2 && end >= at + 12 && end <= bytes.length && spells(end - 4, "7777");
            try {
                if (!whole) {
                    throw new Undecodable(
                            bytes[at + 7] < 2
                                    ? "is of edition 0 or 1, which cannot be read"
                                    : "is truncated or damaged: it does not end where it should");
                }
                add(new BufrMessage(bytes, at, end));
            } catch (Undecodable fault) {
                firstFailure = failures++ == 0 ? "message " + messages + " " + fault.getMessage() : firstFailure;
            }
            at = whole ? end : at + 4;
        }
    }

    private void add(BufrMessage message) {
        BufrTables known =
                tables.computeIfAbsent(message.tables, key -> new BufrTables(key.get(0), key.get(1), key.get(2)));
        List<List<BufrValue>> subsets = BufrDecoder.decode(message, known);
        editions.add(message.edition);
        for (int subset = 0; subset < subsets.size(); subset++) {
            table.add(new BufrReport(subsets.get(subset), subset), messages, subset + 1);
        }
    }

    private boolean spells(int at, String mark) {
        for (int i = 0; i < mark.length(); i++) {
            if (bytes[at + i] != mark.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
