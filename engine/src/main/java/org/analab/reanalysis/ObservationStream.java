package org.analab.reanalysis;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Shared;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.observation.ObservationFiles;
import org.analab.observation.ObservationRows;
import org.analab.observation.ObservationSet;
import org.analab.observation.TimeWindow;
import org.jspecify.annotations.Nullable;

/**
 * One set's rows, a time after another. Each file is read once and cut into blocks of times, which wait in a {@link
 * RowStore}. Only the blocks of the time at hand are in memory.
 */
final class ObservationStream implements AutoCloseable {
    /** With a file for each station, each has a block in memory at once. */
    private static final int BLOCK_ROWS = 256;

    /** Holds each row's number in its file, for as long as the rows are out of that order. */
    private static final String ORDER = "\0order";

    /** Rows of one file, in the order of their times. */
    private record Block(int file, TimeWindow span, Supplier<ObservationRows> rows) {}

    /** A block that is not yet stored. */
    private record Cut(TimeWindow span, Supplier<Supplier<ObservationRows>> store) {}

    private record Parsed(SortedSet<Instant> times, Set<String> stations, List<Cut> cuts) {}

    private final ObservationSet set;
    private final @Nullable ObservationFiles files;
    private final TimeWindow wanted;
    private final FileIndex index;
    private final Troubles troubles;
    private final String reading;
    private final RowStore store = new RowStore();
    private final List<Block> blocks = new ArrayList<>();
    /** The spans of the files that the index knows, until they are read. */
    private final Map<Integer, TimeWindow> unread = new TreeMap<>();

    private final Set<String> stations = new HashSet<>();
    private Spans<Block> byTime = new Spans<>(List.of(), Block::span);
    private Map<Block, ObservationRows> inMemory = Map.of();

    /** Rows outside the wanted times are dropped. */
    ObservationStream(
            ObservationSet set, TimeWindow wanted, FileIndex index, Troubles troubles, Fingerprint fingerprint) {
        this.set = set;
        this.wanted = wanted;
        this.index = index;
        this.troubles = troubles;
        files = set.files().orElse(null);
        reading = files == null ? "" : fingerprint.of(files.options());
        requireTimes(set.columns());
    }

    private static void requireTimes(Table table) {
        if (!table.has("time")) {
            throw new AnalabException(
                    "reanalyze steps through times, and " + table.source() + " has none.",
                    "Name its column with columns: [time: '...']. If the date is in the file's name, write the pattern"
                            + " like 'obs-{yyyyMMddHH}.csv'.");
        }
    }

    /**
     * Adds the set's times to those known: all that are wanted, or else only the first and the last of each file.
     * It reads the files of which the index cannot tell that.
     */
    void survey(SortedSet<Instant> times, boolean all) {
        Consumer<SortedSet<Instant>> note = own -> {
            if (!own.isEmpty()) {
                times.addAll(List.of(own.first(), own.last()));
                times.addAll(own.stream()
                        .filter(time -> all && wanted.contains(time))
                        .toList());
            }
        };
        if (files == null) {
            note.accept(keep(0, parse(set.rows(), rows -> () -> () -> rows)));
            return;
        }
        List<Integer> needed = new ArrayList<>();
        for (int file = 0; file < files.paths().size(); file++) {
            List<Instant> ends = index.ends(reading, files.paths().get(file)).orElse(null);
            TimeWindow span = ends == null || ends.isEmpty() ? null : new TimeWindow(ends.get(0), ends.get(1));
            if (ends == null || (span != null && all && Spans.overlap(span, wanted))) {
                needed.add(file);
            } else if (span != null) {
                times.addAll(ends);
                unread.put(file, span);
            }
        }
        read(needed, note);
    }

    /** Reads the remaining files whose spans are needed. The rows can be asked for after this. */
    void prepare(Predicate<TimeWindow> needed) {
        read(
                unread.keySet().stream()
                        .filter(file -> needed.test(unread.get(file)))
                        .toList(),
                times -> {});
        byTime = new Spans<>(blocks, Block::span);
    }

    private void read(List<Integer> numbers, Consumer<SortedSet<Instant>> note) {
        if (files == null || numbers.isEmpty()) {
            return;
        }
        try (SideBySide<Optional<Parsed>> parsed =
                new SideBySide<>(numbers, file -> () -> parse(file), lanes(numbers), new Shared())) {
            for (int done = 0; done < numbers.size(); done++) {
                Monitor.step("reading " + files.names(), done, numbers.size(), Double.NaN);
                int file = numbers.get(done);
                parsed.next().ifPresent(found -> note.accept(keep(file, found)));
                unread.remove(file);
            }
        }
    }

    /** A file may be packed to a tenth, and its parsed rows and their blocks take several times its text. */
    private int lanes(List<Integer> numbers) {
        long largest = numbers.stream()
                .mapToLong(file ->
                        Objects.requireNonNull(files).paths().get(file).toFile().length())
                .max()
                .orElse(0);
        return (int) (Runtime.getRuntime().maxMemory() / (100 * largest + (1 << 20)));
    }

    private Optional<Parsed> parse(int file) {
        ObservationFiles many = Objects.requireNonNull(files);
        Path path = many.paths().get(file);
        Supplier<Parsed> parsing = () -> parse(many.read(path), rows -> {
            byte[] encoded = RowStore.encode(rows);
            return () -> store.keep(encoded);
        });
        return troubles.reading(many.nameOf(file), () -> index.learnEnds(reading, path, parsing, Parsed::times));
    }

    private Parsed parse(ObservationRows all, Function<ObservationRows, Supplier<Supplier<ObservationRows>>> storing) {
        Table table = all.table();
        requireTimes(table);
        ObservationSet own = set.withRows(all);
        NavigableMap<Instant, IntStream.Builder> rows = new TreeMap<>();
        Set<String> names = new HashSet<>();
        Column column = table.column("time");
        int timeless = 0;
        for (int row = 0; row < table.size(); row++) {
            Optional.ofNullable(own.station(row)).ifPresent(names::add);
            if (!(column.get(row) instanceof Instant time)) {
                timeless++;
            } else if (wanted.contains(time)) {
                rows.computeIfAbsent(time, first -> IntStream.builder()).add(row);
            }
        }
        if (timeless > 0) {
            Monitor.current()
                    .warn("reanalyze leaves out " + Text.count(timeless, "row") + " of " + table.source()
                            + " with no time.");
        }
        ObservationRows numbered =
                new ObservationRows(table.with(ORDER, Column.computed(table.size(), row -> row)), all.filtered());
        List<Cut> cuts = new ArrayList<>();
        List<int[]> block = new ArrayList<>();
        int size = 0;
        Instant start = Instant.MIN;
        for (Map.Entry<Instant, IntStream.Builder> each : rows.entrySet()) {
            start = block.isEmpty() ? each.getKey() : start;
            block.add(each.getValue().build().toArray());
            size += block.get(block.size() - 1).length;
            if (size >= BLOCK_ROWS || each.getKey().equals(rows.lastKey())) {
                int[] chosen = block.stream().flatMapToInt(IntStream::of).toArray();
                cuts.add(new Cut(new TimeWindow(start, each.getKey()), storing.apply(numbered.select(chosen))));
                block.clear();
                size = 0;
            }
        }
        return new Parsed(own.times(), names, cuts);
    }

    private SortedSet<Instant> keep(int file, Parsed parsed) {
        parsed.cuts.forEach(cut -> blocks.add(new Block(file, cut.span, cut.store.get())));
        stations.addAll(parsed.stations);
        return parsed.times;
    }

    /** The set with a row for each of its stations; empty if some files were not read. */
    Optional<ObservationSet> stations() {
        Table names = Table.EMPTY.with("station", Column.of(List.copyOf(stations)));
        return unread.isEmpty() ? Optional.of(files == null ? set : set.withTable(names)) : Optional.empty();
    }

    /** Gives the rows of these windows block by block, with the number of their file. */
    private void visit(List<TimeWindow> windows, BiConsumer<Integer, ObservationRows> visitor) {
        Spans<TimeWindow> asked = new Spans<>(windows, window -> window);
        TimeWindow span = asked.whole().orElseThrow();
        Map<Block, ObservationRows> before = inMemory;
        inMemory = new HashMap<>();
        for (Block block : byTime.overlapping(span)) {
            Monitor.checkCancelled();
            List<TimeWindow> own = windows.size() == 1 ? windows : asked.overlapping(block.span);
            if (own.isEmpty()) {
                continue;
            }
            ObservationRows rows = Objects.requireNonNullElseGet(before.get(block), block.rows);
            if (block.span.to().isAfter(span.to())) {
                inMemory.put(block, rows);
            }
            Column times = rows.table().column("time");
            BitSet chosen = new BitSet();
            own.forEach(window -> chosen.set(
                    firstWhere(times, time -> !time.isBefore(window.from())),
                    firstWhere(times, time -> time.isAfter(window.to()))));
            if (!chosen.isEmpty()) {
                visitor.accept(block.file, rows.select(chosen.stream().toArray()));
            }
        }
    }

    /** By halving, for a test that holds from some time on. */
    private static int firstWhere(Column times, Predicate<Instant> test) {
        int first = 0;
        for (int end = times.size(); first < end; ) {
            int middle = (first + end) >>> 1;
            if (test.test((Instant) Objects.requireNonNull(times.get(middle)))) {
                end = middle;
            } else {
                first = middle + 1;
            }
        }
        return first;
    }

    /** The set as {@code time:} and {@code within:} would choose it, down to the order of its rows. On a grid with
     * levels, each level of a profile counts on its own, since it may have its own time. */
    ObservationSet at(Instant time, TimeWindow window, boolean levels) {
        List<ObservationRows> parts = new ArrayList<>();
        LongStream.Builder places = LongStream.builder();
        visit(List.of(window), (file, rows) -> {
            Column order = rows.table().column(ORDER);
            IntStream.range(0, order.size()).forEach(row -> places.add(((long) file << 32) + (long) order.number(row)));
            parts.add(rows);
        });
        parts.add(ObservationRows.of(set.columns().select(new int[0])));
        long[] keys = places.build().toArray();
        int[] inOrder = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingLong(row -> keys[row]))
                .mapToInt(row -> row)
                .toArray();
        String source = files == null ? set.table().source() : files.names().toString();
        ObservationRows joined = ObservationRows.joined(parts, source);
        ObservationSet chosen = set.withRows(new ObservationRows(joined.table().without(ORDER), joined.filtered()))
                .during(window, inOrder);
        if (window.from().equals(window.to())) {
            return chosen;
        }
        return levels ? chosen.nearestAtEachPlace(time, true) : chosen.nearestTo(time);
    }

    /** By file, a fingerprint of the rows that can count in these windows. The rest of the file may change. */
    Map<String, String> fingerprints(List<TimeWindow> windows, Fingerprint fingerprint) {
        Map<Integer, Long> sums = new TreeMap<>();
        visit(windows, (file, rows) -> {
            Table table = rows.table().without(ORDER);
            List<String> names = table.columnNames();
            List<Column> columns = names.stream().map(table::column).toList();
            Column values = table.column("value");
            for (int row = 0; row < table.size(); row++) {
                if (!rows.filtered()[row] && values.get(row) != null) {
                    sums.put(file, fingerprint.withRow(sums.getOrDefault(file, 0L), names, columns, row));
                }
            }
        });
        Map<String, String> named = new LinkedHashMap<>();
        sums.forEach((file, sum) ->
                named.put(files == null ? set.table().source() : files.nameOf(file), Long.toHexString(sum)));
        return named;
    }

    ObservationSet declared() {
        return set;
    }

    @Override
    public void close() {
        store.close();
    }
}
