package org.analab.reanalysis;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.analab.analysis.Background;
import org.analab.analysis.background.BackgroundSource;
import org.analab.analysis.background.TimedBackground;
import org.analab.core.AnalabException;
import org.analab.core.FileSet;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.io.file.FileKind;
import org.analab.io.gridded.FieldChoice;
import org.analab.io.gridded.FileOpener;
import org.analab.io.gridded.GridFile;
import org.analab.observation.TimeWindow;
import org.jspecify.annotations.Nullable;

/** A background from the files that a pattern names. Each time takes the one field that is valid then. */
public final class BackgroundFiles extends TimedBackground {
    /**
     * How the files are read.
     *
     * @param options stand for the reader: with equal options it gives equal fields
     * @param reader is given no time for a file that has its date only in its name
     */
    public record Reading(FieldChoice choice, Object options, BiFunction<Path, @Nullable Instant, Background> reader) {
        SortedSet<Instant> times(Path file, FileSet names) {
            SortedSet<Instant> times = new TreeSet<>(GridFile.times(file, choice));
            if (times.isEmpty()) {
                times.add(names.dateOf(file)
                        .orElseThrow(() -> new AnalabException(
                                FileKind.name(file)
                                        + " does not say for which time its field is, or is of another run:.",
                                "If the date is in the file's name, write the pattern like 'T-{yyyyMMddHH}.tif'."))
                        .toInstant(ZoneOffset.UTC));
            }
            return times;
        }

        BackgroundSource read(Path file, Instant time) {
            boolean stated = !GridFile.times(file, choice).isEmpty();
            return reader.apply(file, stated ? time : null).source();
        }
    }

    private record Known(Path file, TimeWindow span) {}

    private final FileSet names;
    private final Reading reading;
    /** A script asks for one time again and again, as it tunes and analyzes. */
    private volatile Map.@Nullable Entry<Instant, BackgroundSource> last;

    private final FileIndex ownIndex = new FileIndex(null);

    public BackgroundFiles(FileSet names, Reading reading) {
        super(names.first(file -> reading.read(file, reading.times(file, names).first())));
        this.names = names;
        this.reading = reading;
    }

    FileSet names() {
        return names;
    }

    Object options() {
        return reading.options;
    }

    @Override
    public BackgroundSource at(Instant time) {
        Map.Entry<Instant, BackgroundSource> known = last;
        if (known == null || !known.getKey().equals(time)) {
            Troubles troubles = new Troubles();
            try (Open open = new Open(ownIndex, "", troubles)) {
                troubles.unreadable().values().forEach(Monitor.current()::warn);
                known = Map.entry(time, open.at(time));
            }
            last = known;
        }
        return known.getValue();
    }

    /** The files on their way through one thread. Each stays open while the times fall within its span. */
    final class Open implements AutoCloseable {
        private record Held(FileOpener file, SortedSet<Instant> times) {}

        private final FileIndex index;
        private final Spans<Known> spans;
        private final Map<Path, Held> held = new HashMap<>();

        /** It looks into the files whose times the index does not have for this way of reading. */
        Open(FileIndex index, String way, Troubles troubles) {
            this.index = index;
            List<Known> known = new ArrayList<>();
            for (Path file : names.files().keySet()) {
                Monitor.step(
                        "reading the times of " + names,
                        known.size(),
                        names.files().size(),
                        Double.NaN);
                index.ends(way, file)
                        .filter(ends -> !ends.isEmpty())
                        .or(() -> troubles.reading(
                                        nameOf(file),
                                        () -> index.learnEnds(way, file, () -> reading.times(file, names), all -> all))
                                .map(all -> List.of(all.first(), all.last())))
                        .ifPresent(ends -> known.add(new Known(file, new TimeWindow(ends.get(0), ends.get(1)))));
            }
            spans = new Spans<>(known, Known::span);
        }

        private String nameOf(Path file) {
            return String.valueOf(names.files().get(file));
        }

        private List<Path> around(Instant time) {
            return spans.overlapping(TimeWindow.at(time)).stream()
                    .map(Known::file)
                    .toList();
        }

        BackgroundSource at(Instant time) {
            List<Path> around = around(time);
            List.copyOf(held.keySet()).stream()
                    .filter(file -> !around.contains(file))
                    .forEach(this::release);
            List<Path> having = around.stream()
                    .filter(file -> held.computeIfAbsent(file, this::hold).times.contains(time))
                    .toList();
            if (having.size() > 1) {
                throw new AnalabException(
                        "Several files have a background for " + Text.time(time) + ": "
                                + Text.list(having.stream().map(this::nameOf).toList()) + ".",
                        "Narrow the pattern, or cut each file down to the times that it should serve.");
            }
            if (having.isEmpty()) {
                throw new AnalabException(
                        "There is no background for " + Text.time(time) + " in " + Text.quote(names.toString()) + ".",
                        spans.whole()
                                .map(span -> "Its times run from " + span + ".")
                                .orElse(""));
            }
            return reading.read(having.get(0), time);
        }

        private Held hold(Path file) {
            FileOpener opener = FileOpener.hold(file);
            try {
                return new Held(opener, reading.times(file, names));
            } catch (RuntimeException e) {
                opener.close();
                throw e;
            }
        }

        private void release(Path file) {
            Objects.requireNonNull(held.remove(file)).file.close();
        }

        /** By name, those of the files that these times may take their fields from. */
        Map<String, String> fingerprints(List<Instant> times) {
            Map<String, String> found = new LinkedHashMap<>();
            times.stream()
                    .flatMap(time -> around(time).stream())
                    .distinct()
                    .forEachOrdered(file -> found.put(nameOf(file), index.fingerprint(file)));
            return found;
        }

        @Override
        public void close() {
            List.copyOf(held.keySet()).forEach(this::release);
        }
    }

    @Override
    public String toString() {
        return Text.list(variables()) + " from " + names + ", for each time its own";
    }
}
