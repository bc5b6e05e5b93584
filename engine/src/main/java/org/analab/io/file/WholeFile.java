package org.analab.io.file;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Text;

/** Writes a file whole or not at all, so that a failure leaves the old one intact. Missing folders are created. */
public final class WholeFile {
    /** Produces a file's bytes. It need not close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Writes the text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        try {
            // Writing through a link keeps the link.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not an ordinary file");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
            Path folder = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            replace(target, content);
        } catch (IOException e) {
            if (TemporaryFiles.hasEnded() || Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Interrupted.");
            }
            throw new AnalabException(
                    "Cannot write " + Text.quote(file.toString()) + ": " + reason(e) + ".",
                    "Choose another name or folder.",
                    e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        String name = startOfDrafts(target)
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        Path draft = TemporaryFiles.create(() -> Files.createFile(target.resolveSibling(name)));
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.WRITE), 1 << 16)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                content.writeTo(out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            TemporaryFiles.delete(draft);
        }
    }

    private static String startOfDrafts(Path target) {
        UUID name = UUID.nameUUIDFromBytes(String.valueOf(target.getFileName()).getBytes(StandardCharsets.UTF_8));
        return ".analab-" + Long.toHexString(name.getMostSignificantBits()) + "-";
    }

    /** Deletes what a program that was killed had written of these files. Other files' drafts may be in use. */
    public static void removeDrafts(Collection<Path> files) {
        Set<String> starts = files.stream().map(WholeFile::startOfDrafts).collect(Collectors.toSet());
        for (Path folder : files.stream().map(Path::getParent).collect(Collectors.toSet())) {
            File[] drafts = folder.toFile()
                    .listFiles((in, name) ->
                            name.endsWith(".tmp") && starts.contains(name.substring(0, name.lastIndexOf('-') + 1)));
            Stream.ofNullable(drafts).flatMap(Stream::of).forEach(draft -> TemporaryFiles.delete(draft.toPath()));
        }
    }

    /** The system's own messages are mostly a bare path. */
    static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof FileAlreadyExistsException clash) {
            return Text.quote(String.valueOf(clash.getFile())) + " is a file, not a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system refused" : Text.safe(reason);
    }
}
