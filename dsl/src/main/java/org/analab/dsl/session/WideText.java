package org.analab.dsl.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits text to a terminal, which would break a long line in the middle of a word. */
final class WideText {
    private static final int NARROWEST = 20;

    private WideText() {}

    /** A table goes on below with its other columns, and with its first one again. Other lines are left alone. */
    static String foldTables(String text, int width) {
        List<String> lines = List.of(text.split("\n", -1));
        if (width < NARROWEST || lines.stream().allMatch(line -> line.length() <= width)) {
            return text;
        }
        List<String> folded = new ArrayList<>();
        for (int from = 0, to; from < lines.size(); from = to) {
            to = from + 1;
            while (to < lines.size() && isRow(lines.get(from)) && (isRow(lines.get(to)) || isGap(lines.get(to)))) {
                to++;
            }
            folded.addAll(folded(lines.subList(from, to), width));
        }
        return String.join("\n", folded);
    }

    /** Breaks sentences between words. Indented lines are code, and stay whole. */
    static String wrapSentences(String text, int width) {
        return width < NARROWEST
                ? text
                : text.lines()
                        .map(line -> line.startsWith(" ") || line.length() <= width
                                ? line
                                : line.replaceAll("(\\S.{0," + (width - 1) + "})(?: +|$)", "$1\n")
                                        .stripTrailing())
                        .collect(Collectors.joining("\n"));
    }

    private static boolean isRow(String line) {
        return line.strip().contains("  ");
    }

    /** Where a long table leaves rows out. */
    private static boolean isGap(String line) {
        return line.startsWith("... ");
    }

    private static List<String> folded(List<String> table, int width) {
        List<String> rows = table.stream().filter(line -> !isGap(line)).toList();
        int widest = rows.stream().mapToInt(String::length).max().orElse(0);
        // A column ends where two spaces follow in every row.
        int[] ends = IntStream.rangeClosed(1, widest)
                .filter(at ->
                        rows.stream().allMatch(row -> part(row, at, at + 2).isBlank()))
                .filter(at ->
                        rows.stream().anyMatch(row -> !part(row, at - 1, at).isBlank()))
                .toArray();
        if (widest <= width || rows.size() < 2 || ends.length < 3) {
            return table;
        }
        List<String> lines = new ArrayList<>();
        for (int first = 0, last; first < ends.length - 1; first = last) {
            last = first + 1;
            while (last + 1 < ends.length && ends[0] + ends[last + 1] - ends[first] <= width) {
                last++;
            }
            if (first > 0) {
                lines.add("");
            }
            for (String line : table) {
                lines.add(
                        isGap(line)
                                ? line
                                : (part(line, 0, ends[0]) + part(line, ends[first], ends[last])).stripTrailing());
            }
        }
        return lines;
    }

    private static String part(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()));
    }
}
