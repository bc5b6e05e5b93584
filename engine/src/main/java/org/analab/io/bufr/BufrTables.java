package org.analab.io.bufr;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/** Tables B and D as one centre uses them in one version. A descriptor FXXYYY is held as that decimal number. */
final class BufrTables {
    /** An entry of table B. Its key is the name that ecCodes gives it. */
    record Element(int code, String key, String units, int scale, long reference, int width) {
        boolean isText() {
            return units.equals("text");
        }

        /** Whether it is an entry of a code table or a flag table, whose width no operator changes. */
        boolean isCode() {
            return units.equals("code");
        }
    }

    /** The lines of the resource by centre and descriptor, in the order of their versions. */
    private static final Map<String, List<String>> LINES = load();

    private final int centre;
    private final int version;
    private final int localVersion;
    private final Map<Integer, Element> elements = new HashMap<>();
    private final Map<Integer, int[]> sequences = new HashMap<>();

    BufrTables(int centre, int version, int localVersion) {
        this.centre = centre;
        this.version = version;
        this.localVersion = localVersion;
    }

    private static Map<String, List<String>> load() {
        Map<String, List<String>> lines = new HashMap<>();
        try (InputStream packed = Objects.requireNonNull(BufrTables.class.getResourceAsStream("tables.txt.gz"));
                InputStream in = new GZIPInputStream(packed)) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                int end = line.indexOf('|', line.indexOf('|') + 1);
                lines.computeIfAbsent(line.substring(0, end), key -> new ArrayList<>())
                        .add(line.substring(end + 1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    Element element(int code) {
        return elements.computeIfAbsent(code, key -> {
            String[] cells = entry(code);
            return new Element(
                    code,
                    cells[1],
                    cells[2],
                    Integer.parseInt(cells[3]),
                    Long.parseLong(cells[4]),
                    Integer.parseInt(cells[5]));
        });
    }

    int[] sequence(int code) {
        return sequences.computeIfAbsent(
                code,
                key -> Arrays.stream(entry(code)[2].split(" ", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray());
    }

    /** Some messages use a descriptor that is newer than the version which they name. */
    private String[] entry(int code) {
        List<String> wmo = LINES.get("0|" + code);
        List<String> lines = wmo != null ? wmo : LINES.get(centre + "|" + code);
        if (lines == null) {
            boolean local = code / 1000 % 100 >= 48 || code % 1000 >= 192;
            throw new Undecodable(String.format(Locale.ROOT, "uses the descriptor %06d, which ", code)
                    + (local ? "is local to centre " + centre : "is not in the tables at hand"));
        }
        String[] chosen = lines.get(0).split("\\|", -1);
        for (String line : lines) {
            String[] cells = line.split("\\|", -1);
            chosen = Integer.parseInt(cells[0]) <= (wmo != null ? version : localVersion) ? cells : chosen;
        }
        return chosen;
    }
}
