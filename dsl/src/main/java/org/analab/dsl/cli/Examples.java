package org.analab.dsl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.dsl.session.Console;
import org.analab.dsl.session.Installation;

/** Copies the scripts and samples to a user's folder. It never replaces a file, which may hold their edits. */
final class Examples {
    private Examples() {}

    static void write(Path target, String name, Console console) {
        Path home = Installation.home();
        List<String> kept = new ArrayList<>();
        int written = 0;
        try {
            for (Path file : files(home)) {
                Path copy = target.resolve(home.relativize(file));
                if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
                    Files.createDirectories(copy.resolveSibling(""));
                    // Files.copy would carry over the permissions of a read-only installation.
                    Files.write(copy, Files.readAllBytes(file), StandardOpenOption.CREATE_NEW);
                    written++;
                } else if (!Files.isRegularFile(copy) || Files.mismatch(file, copy) >= 0) {
                    kept.add(home.relativize(file).toString());
                }
            }
        } catch (IOException e) {
            throw new AnalabException(
                    "Cannot write the examples to " + Text.quote(name) + ".",
                    "Name a folder that you may write in.",
                    e);
        }
        if (!kept.isEmpty()) {
            console.warn("Warning: Kept your " + Text.list(kept) + ". Remove a file to get the original again.");
        }
        console.out()
                .println("Wrote " + Text.count(written, "file") + " to " + Text.safe(name) + ". Start with: analab run "
                        + Text.safe(
                                Path.of(name, "scripts", "quickstart.groovy").toString()));
    }

    private static List<Path> files(Path home) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("samples", "scripts")) {
            if (Files.isDirectory(home.resolve(folder))) {
                try (Stream<Path> walk = Files.walk(home.resolve(folder))) {
                    walk.filter(file -> Files.isRegularFile(file)
                                    && !file.toString().endsWith(".pyc"))
                            .sorted()
                            .forEach(files::add);
                }
            }
        }
        return files;
    }
}
