package org.analab.dsl.session;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.io.file.FilePattern;
import org.jspecify.annotations.Nullable;

/** Where files are looked for: the working directory, then beside the script, then among the samples. */
public record Folders(Path working, @Nullable Path script) {
    /** How far above a script its copy of the samples may lie: scripts/papers/x.groovy uses samples/. */
    private static final int SAMPLES_ABOVE = 3;

    private static final int MOST_LISTED = 10_000;

    /** The folders in the order of the search. */
    public List<Path> searched() {
        List<Path> folders = new ArrayList<>(List.of(working));
        if (script != null) {
            folders.add(script);
        }
        Stream.iterate(script == null ? working : script, folder -> folder != null, Path::getParent)
                .limit(SAMPLES_ABOVE)
                .filter(folder -> Files.isDirectory(folder.resolve("scripts")))
                .forEach(folder -> folders.add(folder.resolve("samples")));
        folders.add(Installation.home().resolve("samples"));
        return folders.stream().distinct().toList();
    }

    /** The file, or an error that offers a near name. */
    public Path find(String name) {
        Path given = path(name);
        Path found = searched().stream()
                .map(folder -> folder.resolve(given))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> missing(name, given));
        if (Files.isDirectory(found)) {
            throw new AnalabException(Text.quote(name) + " is a folder.", "Name a file in it.");
        }
        if (!Files.isReadable(found)) {
            throw new AnalabException("Cannot read " + Text.quote(name) + ".", "Check its permissions.");
        }
        return found;
    }

    /** The pattern in the first folder where a file fits it, or an error. Empty if the name is that of one file. */
    Optional<FilePattern> findPattern(String name) {
        if (name.contains("://")
                || !FilePattern.isPattern(name)
                || searched().stream().anyMatch(folder -> new File(folder.toFile(), name).exists())
                || (new File(name).isAbsolute() && new File(name).exists())) {
            return Optional.empty();
        }
        List<FilePattern> tried = searched().stream()
                .map(folder -> new FilePattern(name, start -> start.isEmpty() ? folder : folder.resolve(path(start))))
                .toList();
        return Optional.of(tried.stream()
                .filter(pattern -> !pattern.files().isEmpty())
                .findFirst()
                .orElseThrow(() -> new AnalabException(
                        "No file fits " + Text.quote(name) + ".",
                        Files.isDirectory(tried.get(0).folder())
                                ? "The folder "
                                        + Text.safe(tried.get(0).folder().toString()) + " holds "
                                        + (names(tried.get(0).folder()).isEmpty()
                                                ? "nothing"
                                                : Text.list(names(tried.get(0).folder())))
                                        + "."
                                : "There is no folder "
                                        + Text.safe(tried.get(0).folder().toString()) + ".")));
    }

    /** A path as the user wrote it, with {@code ~} for the home folder. */
    public static Path path(String name) {
        if (name.isBlank()) {
            throw new AnalabException("The file name is empty.", "Name a file.");
        }
        if (name.contains("://")) {
            throw new AnalabException(
                    Text.quote(name) + " is an address, and Analab uses local files only.", "Download it first.");
        }
        try {
            return name.startsWith("~/") ? Path.of(System.getProperty("user.home"), name.substring(2)) : Path.of(name);
        } catch (InvalidPathException e) {
            throw new AnalabException(
                    Text.quote(name) + " cannot be a file name here.", "Use other characters, or a UTF-8 locale.", e);
        }
    }

    /** The names in a folder, sorted; none if it cannot be listed. */
    public static List<String> names(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.limit(MOST_LISTED)
                    .map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private AnalabException missing(String name, Path given) {
        List<String> neighbours = searched().stream()
                .flatMap(folder -> names(folder.resolve(given).resolveSibling("")).stream())
                .toList();
        Optional<String> near = Spelling.nearest(String.valueOf(given.getFileName()), neighbours);
        String where = given.isAbsolute()
                ? ""
                : " in " + Text.safe(working.toString())
                        + (script == null || script.equals(working) ? "" : " or beside the script");
        return new AnalabException(
                "There is no file " + Text.quote(name) + where + ".",
                near.map(file -> "Did you mean "
                                + Text.quote(given.resolveSibling(file).toString()) + "?")
                        .orElse(
                                FilePattern.isPattern(name)
                                        ? "Only observations and background take a pattern. Name one file here."
                                        : "Check its name, or give its full path."));
    }
}
