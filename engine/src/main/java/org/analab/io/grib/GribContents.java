package org.analab.io.grib;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.io.dataset.Contents;
import org.analab.io.dataset.Slice;
import org.analab.io.dataset.StoredVariable;
import org.jspecify.annotations.Nullable;
import ucar.unidata.io.KMPMatch;
import ucar.unidata.io.RandomAccessFile;

/**
 * Walks through a GRIB file's messages and gathers their fields into variables. netCDF-Java's own scan writes indexes,
 * and passes over a broken message in silence.
 */
public final class GribContents {
    private static final KMPMatch START = new KMPMatch("GRIB".getBytes(StandardCharsets.US_ASCII));
    private static final Pattern COMPONENT = Pattern.compile("(?i)(.*)\\b([uv])[- ]comp(.*)");
    private static final int END = 0x37373737;

    private GribContents() {}

    public static Contents of(RandomAccessFile in, String source) throws IOException {
        Grib1Messages first = new Grib1Messages(in, source);
        Grib2Messages second = new Grib2Messages(in, source);
        Set<String> editions = new TreeSet<>();
        Map<GribField.Kind, List<Slice>> kinds = new LinkedHashMap<>();
        while (in.getFilePointer() < in.length() && in.searchForward(START, -1)) {
            Monitor.checkCancelled();
            long start = in.getFilePointer();
            Octets head = read(in, start, 16);
            int edition = head.get(8);
            if (edition != 1 && edition != 2) {
                in.seek(start + 4);
                continue;
            }
            long end = start + (edition == 1 ? first.length(start) : head.unsigned(9, 8));
            requireWhole(in, start, end, source);
            for (GribField field : edition == 1 ? List.of(first.field(start)) : second.fields(start, end)) {
                kinds.computeIfAbsent(field.kind(), kind -> new ArrayList<>()).add(field.slice());
            }
            editions.add("GRIB" + edition);
            in.seek(end);
        }
        return new Contents(source, editions.isEmpty() ? "GRIB" : String.join(" and ", editions), variables(kinds));
    }

    static Octets read(RandomAccessFile in, long from, long count) throws IOException {
        if (count < 0 || from + count > in.length()) {
            throw new EOFException();
        }
        byte[] bytes = new byte[Math.toIntExact(count)];
        in.seek(from);
        in.readFully(bytes);
        return new Octets(bytes);
    }

    private static void requireWhole(RandomAccessFile in, long start, long end, String source) throws IOException {
        if (end < start + 16 || read(in, end - 4, 4).unsigned(1, 4) != END) {
            throw new AnalabException(
                    source + " is damaged: the GRIB message at byte " + start + " has lost its end.",
                    "Fetch it again, as a binary file.");
        }
    }

    static AnalabException unsupportedPacking(String name, String packing, String source) {
        return new AnalabException(
                Text.quote(name) + " in " + source + " has " + packing + ", which cannot be read.",
                "Repack it: grib_set -r -s packingType=grid_simple IN OUT.");
    }

    /** A short name that several share gets its kind of level, and then whatever else tells them apart. */
    private static List<StoredVariable> variables(Map<GribField.Kind, List<Slice>> kinds) {
        Map<String, Integer> uses = new LinkedHashMap<>();
        for (GribField.Kind kind : kinds.keySet()) {
            uses.merge(kind.after(kind.shortName(), GribStatistic::name), 1, Integer::sum);
        }
        Set<String> taken = new HashSet<>();
        List<StoredVariable> variables = new ArrayList<>();
        kinds.forEach((kind, slices) -> {
            String place = "_" + kind.surface() + (kind.statistic().isEmpty() ? "" : "_" + kind.statistic());
            String own = kind.after(kind.shortName(), GribStatistic::name);
            String base = uses.getOrDefault(own, 0) > 1 ? (own.equals("tp") ? own : kind.shortName()) + place : own;
            String name = base;
            for (int n = 2; !taken.add(name); n++) {
                name = base + "_" + n;
            }
            String library = GribNames.joined(kind.description());
            List<String> names = Stream.of(
                            name,
                            own,
                            kind.shortName(),
                            GribNames.otherName(kind.shortName()),
                            kind.shortName() + place,
                            library + place,
                            library + "_" + kind.surface(),
                            library)
                    .distinct()
                    .toList();
            variables.add(new StoredVariable(
                    names,
                    kind.description(),
                    kind.statistics().stream().map(GribStatistic::words).collect(Collectors.joining(", ")),
                    kind.after(kind.units(), GribStatistic::units),
                    kind.after(Field.Role.VALUE, GribStatistic::role),
                    false,
                    kind.surface().startsWith("depth_below"),
                    gridWind(kind, place),
                    kind.grid().mesh(),
                    slices));
        });
        return variables;
    }

    private static StoredVariable.@Nullable GridWind gridWind(GribField.Kind kind, String place) {
        String name = kind.shortName();
        Matcher component = COMPONENT.matcher(kind.description());
        // Only what is linear in the components can be turned.
        if (!kind.grid().windsAlongGrid()
                || kind.after(Field.Role.VALUE, GribStatistic::role) == Field.Role.ERROR
                || kind.after("", GribStatistic::units).length() > 0) {
            return null;
        } else if (name.matches("\\d*[uv]")) {
            return new StoredVariable.GridWind(name.replace('v', 'u') + place, name.endsWith("u"), true);
        }
        return component.matches()
                ? new StoredVariable.GridWind(
                        (component.group(1) + component.group(3)).toLowerCase(Locale.ROOT) + place,
                        component.group(2).equalsIgnoreCase("u"),
                        false)
                : null;
    }
}
