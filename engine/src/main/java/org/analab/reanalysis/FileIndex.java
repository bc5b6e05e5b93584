package org.analab.reanalysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.io.file.WholeFile;
import org.jspecify.annotations.Nullable;

/**
 * Remembers facts about input files between runs, such as their times, so that a run opens only those that it needs.
 * A fact holds while the file's size and dates stay the same. Losing the index costs only time.
 */
final class FileIndex {
    private record Fact(String stamp, String answer) {}

    private final @Nullable Path store;
    /** By the question and the file's path. */
    private final Map<String, Fact> facts = new ConcurrentHashMap<>();

    private final Set<String> questions = ConcurrentHashMap.newKeySet();
    private volatile boolean changed;

    /** With no store, nothing is remembered beyond this object. */
    FileIndex(@Nullable Path store) {
        this.store = store;
        load();
    }

    private void load() {
        if (store == null) {
            return;
        }
        try (Stream<String> lines = Files.lines(store)) {
            lines.map(line -> line.split("\t", 3))
                    .filter(cells -> cells.length == 3)
                    .forEach(cells -> facts.putIfAbsent(cells[2], new Fact(cells[0], cells[1])));
        } catch (IOException | UncheckedIOException absentOrDamaged) {
            changed = true;
        }
    }

    private String key(String question, Path file) {
        questions.add(question);
        return question + "\t" + Text.safe(file.toString());
    }

    /** The time of the last change of any kind also shows an edit that put the file's date back. */
    static String stamp(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            return Files.size(file) + " " + Files.getLastModifiedTime(file)
                    + (unix ? " " + Files.getAttribute(file, "unix:ctime") : "");
        } catch (IOException absent) {
            return "";
        }
    }

    private Optional<String> known(String question, Path file) {
        return Optional.ofNullable(facts.get(key(question, file)))
                .filter(fact -> fact.stamp.equals(stamp(file)))
                .map(Fact::answer);
    }

    /** Works something out from a file, and remembers the answer that it gives to the question. */
    private <T> T learn(String question, Path file, Supplier<T> work, Function<T, String> answer) {
        String before = stamp(file);
        T found = work.get();
        Fact fact = new Fact(before, answer.apply(found));
        if (!fact.equals(facts.put(key(question, file), fact))) {
            changed = true;
        }
        return found;
    }

    /** The first and the last time of a file that is read in this way, or none if it has no rows; empty if unknown. */
    Optional<List<Instant>> ends(String reading, Path file) {
        try {
            return known(reading, file)
                    .map(answer -> answer.isEmpty()
                            ? List.of()
                            : Stream.of(answer.split(" ", -1))
                                    .map(Instant::parse)
                                    .toList());
        } catch (DateTimeException damaged) {
            return Optional.empty();
        }
    }

    <T> T learnEnds(String reading, Path file, Supplier<T> work, Function<T, SortedSet<Instant>> times) {
        return learn(reading, file, work, times.andThen(all -> all.isEmpty() ? "" : all.first() + " " + all.last()));
    }

    /** The {@link Fingerprint} of a file's bytes. */
    String fingerprint(Path file) {
        return known("bytes", file)
                .orElseGet(() -> learn("bytes", file, () -> Fingerprint.ofBytes(file), Function.identity()));
    }

    /** Keeps what other runs have added meanwhile, but for the ways of reading that are no longer used. */
    void save() {
        if (store == null || !changed || facts.isEmpty()) {
            return;
        }
        load();
        StringBuilder text = new StringBuilder();
        new TreeMap<>(facts).forEach((key, fact) -> {
            if (questions.contains(key.split("\t", 2)[0])) {
                text.append(fact.stamp + "\t" + fact.answer + "\t" + key + "\n");
            }
        });
        try {
            WholeFile.write(store, text.toString());
            changed = false;
        } catch (AnalabException readOnly) {
            // A finished archive can be checked and plotted by someone who may not write to it.
        }
    }
}
