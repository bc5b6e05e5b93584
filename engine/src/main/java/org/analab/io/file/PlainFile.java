package org.analab.io.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.jspecify.annotations.Nullable;

/**
 * A file for readers that must seek: the file itself, or a temporary copy of what is packed inside it. Use it in a
 * {@code try}, and name the original file in messages.
 */
public final class PlainFile implements AutoCloseable {
    /** The most that is unpacked to the disk. */
    static final long MOST_BYTES = 10_000_000_000L;
    /** A script reads one file for its grid, its terrain and each of its times, so the latest copies are kept. */
    private static final int KEPT = 3;

    private static final Deque<PlainFile> IDLE = new ArrayDeque<>();

    private final Path path;
    private final @Nullable List<Object> original;

    private PlainFile(Path path, @Nullable List<Object> original) {
        this.path = path;
        this.original = original;
    }

    public static PlainFile of(Path file) {
        return of(file, MOST_BYTES);
    }

    static PlainFile of(Path file, long mostBytes) {
        PackedFile packed = PackedFile.of(file);
        if (packed.packing().isEmpty()) {
            return new PlainFile(file, null);
        }
        List<Object> original = identity(file);
        synchronized (IDLE) {
            for (PlainFile idle : IDLE) {
                if (original.equals(idle.original) && Files.exists(idle.path)) {
                    IDLE.remove(idle);
                    return idle;
                }
            }
        }
        return new PlainFile(unpack(packed, FileKind.name(file), mostBytes), original);
    }

    private static List<Object> identity(Path file) {
        try {
            return List.of(file.toRealPath(), Files.size(file), Files.getLastModifiedTime(file));
        } catch (IOException e) {
            throw FileKind.unreadable(file, e);
        }
    }

    private static Path unpack(PackedFile packed, String name, long mostBytes) {
        Path copy = null;
        boolean whole = false;
        try {
            copy = TemporaryFiles.create(() -> Files.createTempFile("analab-", ".unpacked"));
            try (OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
                packed.copyTo(out, size -> {
                    if (size > mostBytes) {
                        throw new AnalabException(
                                name + " unpacks to more than the limit of " + Memory.size((double) mostBytes) + ".",
                                "Unpack it yourself, and name the unpacked file.");
                    }
                });
            }
            whole = true;
            return copy;
        } catch (IOException e) {
            throw packed.noRoom(e);
        } finally {
            if (copy != null && !whole) {
                TemporaryFiles.delete(copy);
            }
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        synchronized (IDLE) {
            if (original != null && !IDLE.contains(this)) {
                IDLE.addFirst(this);
            }
            if (IDLE.size() > KEPT) {
                TemporaryFiles.delete(IDLE.removeLast().path);
            }
        }
    }
}
