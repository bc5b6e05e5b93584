package org.analab.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sentences and tables as lines for a terminal of 80 columns. */
public final class Prose {
    private static final int WIDTH = 79;

    private Prose() {}

    /** The parts that are not empty, each from a new line. Sentences are wrapped, and tables are left alone. */
    public static String lines(Object... parts) {
        return Stream.of(parts)
                .flatMap(part -> part instanceof String text
                        ? text.lines().map(line -> wrap("", line.strip()))
                        : Stream.of(part.toString()))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** The text after its heading. A long text goes on under its own start. */
    public static String wrap(String heading, String text) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(heading);
        // A number stays with the word that it counts.
        for (String word : text.split("(?<!\\d) |(?<=\\d) (?![a-z])", -1)) {
            if (line.length() > heading.length() && line.length() + word.length() > WIDTH) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(heading.length()));
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString().stripTrailing());
        return String.join("\n", lines);
    }
}
