package org.analab.io.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Files that must not outlive the program, even if Ctrl-C ends it before any {@code finally} can run. */
final class TemporaryFiles {
    private static final Set<Path> FILES = new HashSet<>();
    private static boolean watching;
    private static boolean ended;

    private TemporaryFiles() {}

    interface Creation {
        Path create() throws IOException;
    }

    /** The file is made under the lock, so that none can appear after the last sweep. */
    static synchronized Path create(Creation creation) throws IOException {
        if (ended) {
            throw new CancellationException("Interrupted.");
        }
        watchForTheEnd();
        Path file = creation.create();
        FILES.add(file);
        return file;
    }

    private static void watchForTheEnd() {
        try {
            if (!watching) {
                Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::sweep, "analab-temporary-files"));
            }
        } catch (IllegalStateException alreadyEnding) {
            // A program may save from a shutdown hook of its own, which runs to its end.
        }
        watching = true;
    }

    /** A file that cannot be deleted now is tried again at the end. */
    static synchronized void delete(Path file) {
        if (file.toFile().delete() || !file.toFile().exists()) {
            FILES.remove(file);
        }
    }

    static synchronized boolean hasEnded() {
        return ended;
    }

    private static synchronized void sweep() {
        ended = true;
        List.copyOf(FILES).forEach(TemporaryFiles::delete);
    }
}
